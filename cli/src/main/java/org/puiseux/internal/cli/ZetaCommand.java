package org.puiseux.internal.cli;

import java.util.List;
import org.puiseux.formats.Report;

/** The command {@code zeta}. */
final class ZetaCommand extends ReportCommand {
    @Override
    public Usage usage() {
        return new Usage(
                "zeta",
                "The L-polynomial and the class number, over a finite field.",
                "--field 'GF(7)' 'y^2 = x^5 + x + 3'");
    }

    @Override
    List<Option> reportOptions() {
        return List.of();
    }

    @Override
    Report report(Job job) {
        return Report.zeta(job.curve(), job.engine().zeta(job.curve()));
    }

    @Override
    boolean hasCondition() {
        return false;
    }
}
