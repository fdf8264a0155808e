package org.puiseux.internal.cli;

import java.util.List;
import org.puiseux.formats.Report;

/** The command {@code periods}. */
final class PeriodsCommand extends ReportCommand {
    @Override
    public Usage usage() {
        return new Usage(
                "periods", "The period matrix over C, and a reduced tau, to proved digits.", "'y^2 - x^5 + 1'");
    }

    @Override
    List<Option> reportOptions() {
        return List.of(Option.DIGITS, Option.EMBEDDING);
    }

    @Override
    boolean hasCondition() {
        return false;
    }

    @Override
    Report report(Job job) {
        Request request = job.request();
        return Report.periods(job.curve(), job.engine().periods(job.curve(), request.digits(20), request.embedding()));
    }
}
