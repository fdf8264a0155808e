package org.puiseux.internal.cli;

import java.util.List;
import org.puiseux.AlgebraicFunction;
import org.puiseux.Centre;
import org.puiseux.Curve;
import org.puiseux.formats.Report;

/** The command {@code integral-basis}. */
final class IntegralBasisCommand extends ReportCommand {
    @Override
    public Usage usage() {
        return new Usage(
                "integral-basis",
                "A basis of the integral closure of K[x], everywhere or --at one centre.",
                "'y^3 = x^2*(x - 1)^4'");
    }

    @Override
    List<Option> reportOptions() {
        return List.of(Option.AT, Option.VERIFY);
    }

    @Override
    Report report(Job job) {
        Curve curve = job.curve();
        if (!job.request().has(Option.AT)) {
            List<AlgebraicFunction> basis = job.engine().integralBasis(curve);
            job.verify(verifier -> verifier.integralBasis(basis));
            return Report.integralBasis(curve, basis);
        }
        Centre centre = job.centre();
        List<AlgebraicFunction> basis = job.engine().integralBasis(curve, centre);
        job.verify(verifier -> verifier.integralBasis(centre, basis));
        return Report.integralBasis(curve, centre, basis);
    }
}
