package org.puiseux.internal.cli;

import java.util.List;
import org.puiseux.formats.Report;

/** The command {@code asymptotics}. */
final class AsymptoticsCommand extends ReportCommand {
    private static final int TERMS = 3;
    private static final int DIGITS = 20;

    @Override
    public Usage usage() {
        return new Usage(
                "asymptotics",
                "The asymptotic expansion of the coefficients of one power series.",
                "--start 1 --terms 3 'y = 1 + x*y^2'");
    }

    @Override
    List<Option> reportOptions() {
        return List.of(Option.START, Option.TERMS, Option.DIGITS, Option.EMBEDDING);
    }

    @Override
    boolean hasCondition() {
        return false;
    }

    @Override
    Report report(Job job) {
        Request request = job.request();
        int terms = (int) request.integer(Option.TERMS, TERMS, 1, Integer.MAX_VALUE);
        return Report.asymptotics(
                job.curve(),
                job.engine().asymptotics(job.curve(), job.start(), terms, request.digits(DIGITS), request.embedding()));
    }
}
