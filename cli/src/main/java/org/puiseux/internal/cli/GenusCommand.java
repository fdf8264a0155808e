package org.puiseux.internal.cli;

import java.util.List;
import org.puiseux.formats.Report;

/** The command {@code genus}. */
final class GenusCommand extends ReportCommand {
    @Override
    public Usage usage() {
        return new Usage(
                "genus",
                "The geometric genus of the curve, or of its components.",
                "--field 'GF(32003)' 'y^2 = x^5 - x + 1'");
    }

    @Override
    List<Option> reportOptions() {
        return List.of(Option.PROVE, Option.EPSILON, Option.CASES);
    }

    @Override
    Report report(Job job) {
        double epsilon = job.request().isOn(Option.PROVE) ? 0 : job.request().epsilon();
        return job.request().isOn(Option.CASES)
                ? Report.genusCases(job.curve(), job.engine().genusCases(job.curve(), epsilon))
                : Report.genus(job.curve(), job.engine().genus(job.curve(), epsilon));
    }
}
