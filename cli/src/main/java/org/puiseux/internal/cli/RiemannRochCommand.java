package org.puiseux.internal.cli;

import java.util.List;
import org.puiseux.AlgebraicFunction;
import org.puiseux.Divisor;
import org.puiseux.formats.Report;

/** The command {@code riemann-roch}. */
final class RiemannRochCommand extends ReportCommand {
    @Override
    public Usage usage() {
        return new Usage(
                "riemann-roch",
                "A basis of the Riemann-Roch space of a divisor.",
                "--divisor '3*poles(x) - 2*(0,1)' 'y^2 = x^5 + 1'");
    }

    @Override
    List<Option> reportOptions() {
        return List.of(Option.DIVISOR, Option.VERIFY);
    }

    @Override
    Report report(Job job) {
        Divisor divisor = job.divisor();
        List<AlgebraicFunction> basis = divisor.basis();
        job.verify(verifier -> verifier.riemannRoch(divisor, basis));
        return Report.riemannRoch(job.curve(), divisor, basis);
    }
}
