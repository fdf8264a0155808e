package org.puiseux.internal.cli;

import java.util.List;
import org.puiseux.Curve;
import org.puiseux.Polynomial;
import org.puiseux.Recurrence;
import org.puiseux.arith.InputException;
import org.puiseux.formats.Report;

/** The command {@code coefficients}. */
final class CoefficientsCommand extends ReportCommand {
    private static final int COUNT = 20;

    @Override
    public Usage usage() {
        return new Usage(
                "coefficients",
                "The coefficients of one power series, and their recurrence.",
                "--start 1 --count 10 --recurrence 'y = 1 + x*y^2'");
    }

    @Override
    List<Option> reportOptions() {
        return List.of(Option.START, Option.COUNT, Option.RECURRENCE, Option.B_FILE);
    }

    @Override
    Report report(Job job) {
        Request request = job.request();
        boolean proof = request.isOn(Option.RECURRENCE);
        boolean bFile = request.isOn(Option.B_FILE);
        if (bFile && (proof || !request.choice(Option.FORMAT, "text").equals("text"))) {
            throw new InputException("a b-file holds the terms alone: it needs --format text, and no --recurrence");
        }
        int count = (int) request.integer(Option.COUNT, proof ? 0 : COUNT, 0, Integer.MAX_VALUE);
        Curve curve = job.curve();
        Recurrence recurrence = proof ? job.engine().recurrence(curve, job.start()) : null;
        List<Polynomial> terms = job.engine().coefficients(curve, job.start(), count);
        return recurrence != null
                ? Report.coefficients(curve, terms, recurrence)
                : bFile ? Report.bFile(curve, terms) : Report.coefficients(curve, terms);
    }
}
