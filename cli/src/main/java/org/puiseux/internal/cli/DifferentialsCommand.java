package org.puiseux.internal.cli;

import java.util.List;
import org.puiseux.Differential;
import org.puiseux.formats.Report;

/** The command {@code differentials}. */
final class DifferentialsCommand extends ReportCommand {
    @Override
    public Usage usage() {
        return new Usage("differentials", "A basis of the holomorphic differentials.", "'y^3 = x^2*(x^3 - 1)'");
    }

    @Override
    List<Option> reportOptions() {
        return List.of(Option.VERIFY);
    }

    @Override
    Report report(Job job) {
        List<Differential> basis = job.engine().differentials(job.curve());
        job.verify(verifier -> verifier.differentials(basis));
        return Report.differentials(job.curve(), basis);
    }
}
