package org.puiseux.internal.cli;

import java.util.List;
import org.puiseux.Parametrisation;
import org.puiseux.formats.Report;

/** The command {@code parametrise}. */
final class ParametriseCommand extends ReportCommand {
    @Override
    public Usage usage() {
        return new Usage(
                "parametrise",
                "x and y as rational functions of t, for a curve of genus 0, and the inverse.",
                "'(x^2 + y^2)^2 = 2*(x^2 - y^2)'");
    }

    @Override
    List<Option> reportOptions() {
        return List.of(Option.PLACE, Option.VERIFY);
    }

    @Override
    Report report(Job job) {
        Parametrisation found = job.request().has(Option.PLACE)
                ? job.engine().parametrise(job.curve(), job.place())
                : job.engine().parametrise(job.curve());
        job.verify(verifier -> verifier.parametrisation(found));
        return Report.parametrisation(job.curve(), found);
    }
}
