package org.puiseux.internal.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The subcommand {@code parameters}: curves over Q(s1, ..., sk) of rising degree, and with a rising k. */
@Command(name = "parameters", description = "Time curves with parameters beside Singular.")
final class Parameters extends Measurement {
    private static final List<String> MONOMIALS = List.of("x*y", "x^2", "y", "1", "x", "y^2");

    enum Row {
        SMOOTH("Smooth plane curves", 4),
        HYPERELLIPTIC("Hyperelliptic curves", 7),
        CUSPS("Tangent cusps", 18);

        private final String title;

        /** At which the family takes more parameters. */
        private final int degree;

        Row(String title, int degree) {
            this.title = title;
            this.degree = degree;
        }

        /** At which it takes one. */
        List<Integer> degrees() {
            return switch (this) {
                case SMOOTH -> List.of(3, 4, 6, 8, 10, 12);
                case HYPERELLIPTIC -> List.of(7, 15, 31, 63, 127);
                case CUSPS -> List.of(6, 12, 24, 48, 96);
            };
        }

        String curve(int d, int k) {
            IntStream each = IntStream.range(0, this == CUSPS ? d / 3 : k);
            return switch (this) {
                case SMOOTH ->
                    each.mapToObj(i -> "s" + (i + 1) + "*" + MONOMIALS.get(i))
                            .collect(Collectors.joining(" + ", "x^" + d + " + y^" + d + " + x^2*y - x + 2 + ", ""));
                case HYPERELLIPTIC ->
                    each.mapToObj(i -> "s" + (i + 1) + "*x^" + (i + 1))
                            .collect(Collectors.joining(" + ", "x^" + d + " - y^2 + 1 + ", ""));
                case CUSPS ->
                    each.mapToObj(i -> "(y^2 - (s" + (i % k + 1) + " + " + i + ")*x^3)")
                            .collect(Collectors.joining("*", "", " + x^" + (d + 1)));
            };
        }
    }

    @Option(names = "--rows", split = ",", paramLabel = "ROW", description = "The families to measure.")
    List<Row> rows = List.of(Row.values());

    @Mixin
    WholeProcess launcher = new WholeProcess();

    Parameters() {
        super(30);
    }

    @Override
    void measure(Sheet sheet) throws IOException, InterruptedException {
        try (Processes processes = new Processes()) {
            launcher.prepare(processes);
            Singular singular = new Singular(processes);
            for (Row row : rows) {
                Singular.Route route =
                        row == Row.CUSPS ? Singular.Route.HAMBURGER_NOETHER : Singular.Route.NORMALISATION;
                Table table = sheet.section(
                        row.title,
                        "Whole processes, on curves such as `"
                                + row.curve(row.degrees().get(0), 2)
                                + "`. Singular gives no condition. A column ends at its first run that does not finish.",
                        new Table("degree", "parameters", "with the condition", "without", singular + " " + route));
                Series byDegree = new Series(sheet, table, processes, singular, row, route);
                for (int d : row.degrees()) {
                    byDegree.add(d, 1);
                }
                Series byParameters = new Series(sheet, table, processes, singular, row, route);
                for (int k = 2; k <= MONOMIALS.size(); k++) {
                    byParameters.add(row.degree, k);
                }
            }
        }
    }

    /** Lines of a table, each harder than the one before. */
    private final class Series {
        private final Sheet sheet;
        private final Table table;
        private final Processes processes;
        private final Singular singular;
        private final Row row;
        private final Singular.Route route;
        private final boolean[] ended = new boolean[3];

        Series(Sheet sheet, Table table, Processes processes, Singular singular, Row row, Singular.Route route) {
            this.sheet = sheet;
            this.table = table;
            this.processes = processes;
            this.singular = singular;
            this.row = row;
            this.route = route;
        }

        void add(int d, int k) throws IOException, InterruptedException {
            String names = IntStream.rangeClosed(1, k).mapToObj(i -> "s" + i).collect(Collectors.joining(","));
            String curve = row.curve(d, k);
            List<Object> cells = new ArrayList<>(List.of(d, k));
            List<String> answers = new ArrayList<>();
            for (int column = 0; column < ended.length; column++) {
                Run run = ended[column]
                        ? Run.skipped("not run")
                        : column == 2
                                ? singular.run(route, "(0," + names + ")", curve, launcher.runs, limit)
                                : own(names, curve, column == 0);
                ended[column] = !run.finished();
                cells.add(run);
                if (run.finished()) {
                    answers.add(run.output());
                    sheet.agree(curve, answers.get(0), run.output());
                }
            }
            table.addRow(cells);
        }

        /** The multiplicity of a cusp, which Singular gives, is its ramification index. */
        private Run own(String names, String curve, boolean condition) throws IOException, InterruptedException {
            List<String> arguments = new ArrayList<>(List.of(
                    row == Row.CUSPS ? "series" : "genus", "--field", "Q(" + names + ")", "--format", "json", curve));
            if (!condition) {
                arguments.add("--no-conditions");
            }
            UnaryOperator<String> answer =
                    row == Row.CUSPS ? Answers::ramification : json -> Answers.of(Problem.Kind.GENUS, json);
            return launcher.run(processes, limit, arguments).read(answer);
        }
    }
}
