package org.puiseux.internal.cli;

import java.util.List;
import org.puiseux.formats.Report;

/** The command {@code show}. */
final class ShowCommand extends ReportCommand {
    @Override
    public Usage usage() {
        return new Usage("show", "The curve as it was read, expanded.", "'(y - x)(y + x) = 1/2 x^3'");
    }

    @Override
    List<Option> reportOptions() {
        return List.of();
    }

    @Override
    Report report(Job job) {
        return Report.curve(job.curve());
    }

    @Override
    boolean hasCondition() {
        return false;
    }
}
