package org.puiseux.internal.cli;

import java.util.List;
import org.puiseux.formats.Report;

/** The command {@code monodromy}. */
final class MonodromyCommand extends ReportCommand {
    @Override
    public Usage usage() {
        return new Usage(
                "monodromy",
                "The branch points over C, their permutations of the roots y, and the group.",
                "'y^5 - y - x'");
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
        return Report.monodromy(
                job.curve(), job.engine().monodromy(job.curve(), request.digits(20), request.embedding()));
    }
}
