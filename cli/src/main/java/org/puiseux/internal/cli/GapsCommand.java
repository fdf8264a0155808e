package org.puiseux.internal.cli;

import java.util.List;
import org.puiseux.Place;
import org.puiseux.Semigroup;
import org.puiseux.formats.Report;

/** The command {@code gaps}. */
final class GapsCommand extends ReportCommand {
    @Override
    public Usage usage() {
        return new Usage(
                "gaps",
                "The Weierstrass gaps at a place, and the generators of its semigroup.",
                "--place '(0,0)' 'x^3*y + y^3 + x'");
    }

    @Override
    List<Option> reportOptions() {
        return List.of(Option.PLACE, Option.VERIFY);
    }

    @Override
    Report report(Job job) {
        Place place = job.place();
        Semigroup semigroup = job.engine().gaps(job.curve(), place);
        job.verify(verifier -> verifier.gaps(place, semigroup));
        return Report.gaps(job.curve(), place, semigroup);
    }
}
