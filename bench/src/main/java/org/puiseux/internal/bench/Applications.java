package org.puiseux.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.puiseux.Centre;
import org.puiseux.CoefficientField;
import org.puiseux.Curve;
import org.puiseux.Divisor;
import org.puiseux.FunctionField;
import org.puiseux.Place;
import org.puiseux.Polynomial;
import org.puiseux.arith.Rational;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The subcommand {@code applications}: what is computed from the series, against its targets. */
@Command(name = "applications", description = "Judge the targets for function fields, periods and sequences.")
final class Applications extends Measurement {
    private static final CoefficientField Q = CoefficientField.RATIONALS;
    private static final double MEMORY_BYTES = 2e9;

    /** What Sage 9.5 takes for 30 digits of the periods of X1(19). */
    private static final Run SAGE = new Run(Run.Status.FINISHED, 23, 0, "");

    private static final String FUNCTION = "\"numerator\"";

    enum Row {
        BASES,
        CANONICAL,
        PARAMETRISE,
        DIMENSION,
        PERIODS,
        DIGITS,
        COEFFICIENTS
    }

    @Option(names = "--rows", split = ",", paramLabel = "ROW", description = "What to measure.")
    List<Row> rows = List.of(Row.values());

    @Option(names = "--digits", split = ",", paramLabel = "N", description = "Those of the row digits.")
    List<Integer> digits = List.of(30, 100, 300, 1000);

    @Mixin
    WholeProcess launcher = new WholeProcess();

    Applications() {
        super(300);
    }

    @Override
    void measure(Sheet sheet) throws IOException, InterruptedException {
        Table targets = sheet.section(
                "Targets",
                "Whole processes (median time, peak resident memory), unless a row says warm. U is the genus of X1(101)"
                        + " over " + Arithmetic.SMALL_FIELD + ".",
                Table.ofTargets());
        try (Processes processes = new Processes()) {
            if (!rows.equals(List.of(Row.DIMENSION))) {
                launcher.prepare(processes);
            }
            Problems problems = new Problems(processes, launcher);
            Rows table = new Rows(sheet, targets, problems, new Ratios(sheet, targets, problems, limit, 101));
            for (Row row : rows) {
                table.measure(row);
            }
        }
    }

    private final class Rows {
        private final Sheet sheet;
        private final Table targets;
        private final Problems problems;
        private final Ratios ratios;

        Rows(Sheet sheet, Table targets, Problems problems, Ratios ratios) {
            this.sheet = sheet;
            this.targets = targets;
            this.problems = problems;
            this.ratios = ratios;
        }

        void measure(Row row) throws IOException, InterruptedException {
            switch (row) {
                case BASES -> {
                    Problem curve = problems.x1(53, Arithmetic.SMALL_FIELD);
                    Run genus = problems.run(curve, curve.field(), limit, "genus");
                    judge(curve, 4, genus, "× its genus", "integral-basis");
                    judge(curve, 4, genus, "× its genus", "differentials");
                    judge(problems.x1(43, Q), 4, ratios.unit(), " U", "integral-basis");
                    judge(problems.phi(11, Q), 4, ratios.unit(), " U", "integral-basis");
                }
                case CANONICAL -> {
                    Problem curve = problems.x1(101, Arithmetic.SMALL_FIELD);
                    Run run = judge(curve, 20, ratios.unit(), " U", "riemann-roch", "--divisor", "K");
                    if (run.finished()) {
                        long count = Pattern.compile(FUNCTION)
                                .matcher(run.output())
                                .results()
                                .count();
                        sheet.agree("the dimension of L(K) (formula)", Long.toString(count), curve.expected());
                    }
                }
                case PARAMETRISE ->
                    judge(
                            problems.member(Problem.Kind.GENUS, Family.NODAL, 16, Q, 1, 0),
                            10,
                            ratios.unit(),
                            " U",
                            "parametrise");
                case DIMENSION -> {
                    dimension(0);
                    dimension(2);
                }
                case PERIODS -> {
                    judge(problems.x1(19, Q), 0.1, SAGE, "× Sage's 23 s", "periods", "--digits", "30");
                    judge(problems.x1(29, Q), 1, SAGE, "× Sage's 23 s", "periods", "--digits", "30");
                    report(written("y^2 = B_30(x)", "y^2 - (" + bernoulli(30) + ")"), "periods", "--digits", "38");
                }
                case DIGITS -> {
                    for (int n : digits) {
                        report(problems.x1(17, Q), "periods", "--digits", Integer.toString(n));
                    }
                }
                case COEFFICIENTS -> {
                    String curve = "y = 1 + x*y^2 + x^3*y^5";
                    judge(
                            written(curve, curve),
                            4,
                            ratios.unit(),
                            " U",
                            "coefficients",
                            "--start",
                            "1",
                            "--count",
                            "10000");
                }
            }
        }

        private Problem written(String name, String curve) throws IOException {
            return new Problem(
                    Problem.Kind.GENUS,
                    name,
                    Files.writeString(problems.processes().file("curve.txt"), curve),
                    Q,
                    "");
        }

        private String name(Problem curve, String... command) {
            return "`" + String.join(" ", command) + "` on " + curve.name() + " over " + curve.field();
        }

        private String answer(Run run) {
            return run.finished() ? "; answer of " + Units.bytes(run.output().length()) : "";
        }

        private Run judge(Problem curve, double factor, Run base, String unit, String... command)
                throws IOException, InterruptedException {
            Run run = problems.run(curve, curve.field(), limit, command);
            targets.add(
                    name(curve, command),
                    run + Ratios.ratio(run, base, unit) + answer(run),
                    "at most " + Units.number(factor) + unit + ", in 2 GB",
                    Verdict.ofTimes(run, factor, base).and(Verdict.ofMemory(run, MEMORY_BYTES)));
            return run;
        }

        private void report(Problem curve, String... command) throws IOException, InterruptedException {
            Run run = problems.run(curve, curve.field(), limit, command);
            targets.add(name(curve, command), run + answer(run), "", "");
        }

        /** Random divisors of six terms among twenty rational places, of which so many are negative. */
        private void dimension(int negative) {
            // A plane curve of bidegree (4, 5) has genus 12.
            Curve curve =
                    Curve.parse("y^4*(x^5 + 3*x + 1) + y^3*x^2 + y*(x^4 + 7*x + 2) + 5*x^5 + x^3 - 11", "GF(32003)");
            FunctionField field = sequential().build().functionField(curve);
            sheet.agree("the genus of a curve of bidegree (4, 5) (formula)", field.genus(), 12);
            List<Divisor> places = IntStream.iterate(0, x -> x + 1)
                    .boxed()
                    .flatMap(x -> field.places(Centre.at(x)).stream())
                    .filter(place -> place.degree() == 1)
                    .limit(20)
                    .map((Place place) -> field.divisor(place))
                    .toList();
            Random random = new Random(0);
            int batch = 1000;
            Optional<Double> seconds = new Stopwatch(limit, 4 * patience)
                    .warm(() -> IntStream.range(0, batch)
                            .map(k -> IntStream.range(0, 6)
                                    .mapToObj(i -> places.get(random.nextInt(places.size()))
                                            .multiply(i < negative ? -1 : 1))
                                    .reduce(Divisor::add)
                                    .orElseThrow()
                                    .dimension())
                            .sum())
                    .map(timed -> timed.seconds() / batch);
            targets.add(
                    "the dimension of " + (6 - negative) + " places" + (negative == 0 ? "" : " less " + negative)
                            + " at genus 12, warm",
                    seconds.map(Units::seconds).orElse(stopwatch().exhausted()),
                    "below 0.1 ms",
                    Verdict.of(seconds.filter(time -> time < 1e-4).isPresent()));
        }
    }

    /** B_n is the integral of n B_(n - 1) whose mean from 0 to 1 is zero. */
    static Polynomial bernoulli(int n) {
        List<Rational> b = List.of(Rational.ONE);
        for (int m = 1; m <= n; m++) {
            List<Rational> next = new ArrayList<>(List.of(Rational.ZERO));
            for (int k = 1; k <= m; k++) {
                next.add(b.get(k - 1).multiply(Rational.of(m, k)));
                next.set(0, next.get(0).subtract(next.get(k).divide(Rational.of(k + 1L))));
            }
            b = next;
        }
        List<Polynomial.Term> terms = new ArrayList<>();
        for (int k = 0; k <= n; k++) {
            terms.add(new Polynomial.Term(b.get(k), k, 0, 0, 0, 0, 0));
        }
        return Polynomial.of(terms);
    }
}
