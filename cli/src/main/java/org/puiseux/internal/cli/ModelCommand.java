package org.puiseux.internal.cli;

import java.util.List;
import org.puiseux.Model;
import org.puiseux.formats.Report;

/** The command {@code model}. */
final class ModelCommand extends ReportCommand {
    @Override
    public Usage usage() {
        return new Usage(
                "model",
                "A conic, a Weierstrass or hyperelliptic equation, or the canonical curve, with the map.",
                "'x^3 + y^3 = 9'");
    }

    @Override
    List<Option> reportOptions() {
        return List.of(Option.PLACE, Option.VERIFY);
    }

    @Override
    Report report(Job job) {
        Model model = job.request().has(Option.PLACE)
                ? job.engine().model(job.curve(), job.place())
                : job.engine().model(job.curve());
        job.verify(verifier -> verifier.model(model));
        return Report.model(job.curve(), model);
    }
}
