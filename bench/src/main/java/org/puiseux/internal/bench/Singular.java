package org.puiseux.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.puiseux.Curve;
import org.puiseux.Polynomial;

/** The peer Singular, as a whole process. */
final class Singular {
    private static final String GENUS = """
            int g = genus(ideal(f));
            "answer " + string(g);
            """;

    private static final String ADJOINTS = """
            list L = Adj_div(f);
            "answer " + string(L[2][2]);
            """;

    private static final String BRANCHES = """
            list L = hnexpansion(f, "ess");
            intvec conjugates = L[2];
            if (typeof(L[1]) == "ring") { def S = L[1]; setring S; } else { list hne = L[1]; }
            int i; int j; int m;
            for (i = 1; i <= size(hne); i++) {
              m = multsequence(hne[i])[1];
              for (j = 1; j <= conjugates[i]; j++) { "answer " + string(m); }
            }
            """;

    private static final String PLACES = """
            list L = puiseux(f, -1, 1);
            int i; int j;
            for (i = 1; i <= size(L); i++) {
              if (typeof(L[i]) == "ring") {
                def S = L[i]; setring S;
                for (j = 1; j <= size(PE); j++) { "answer " + string(PE[j][2]); }
                setring R; kill S;
              } else { "answer " + string(L[i][2]); }
            }
            """;

    private static final String ANSWER = "answer ";

    /** A procedure that answers a kind of problem. */
    enum Route {
        NORMALISATION("genus", "normal.lib", GENUS),
        ADJUNCTION("Adj_div", "brnoeth.lib", ADJOINTS),
        HAMBURGER_NOETHER("hnexpansion", "hnoether.lib", BRANCHES),
        PUISEUX("puiseux", "puiseuxexpansions.lib", PLACES);

        private final String procedure;
        private final String library;
        private final String script;

        Route(String procedure, String library, String script) {
            this.procedure = procedure;
            this.library = library;
            this.script = script;
        }

        /** Adj_div takes prime fields alone. */
        static List<Route> of(Problem problem) {
            return switch (problem.kind()) {
                case GENUS ->
                    problem.field().characteristic().signum() > 0
                            ? List.of(NORMALISATION, ADJUNCTION)
                            : List.of(NORMALISATION);
                case BRANCHES -> List.of(HAMBURGER_NOETHER);
                case PLACES -> List.of(PUISEUX);
            };
        }

        @Override
        public String toString() {
            return "`" + procedure + "`";
        }
    }

    /** What each route made of a problem whose answer is known. */
    record Attempts(Map<Route, Run> runs, String expected) {
        static Attempts skipped(Problem problem, Run reason) {
            return new Attempts(Map.of(Route.of(problem).get(0), reason), problem.expected());
        }

        /** The fastest right answer; failing that a run that was stopped, then a wrong answer, then a failure. */
        Run best() {
            return ranked().get(0).getValue();
        }

        private List<Map.Entry<Route, Run>> ranked() {
            Comparator<Run> order = Comparator.comparingInt(this::rank).thenComparingDouble(Run::seconds);
            return runs.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue(order))
                    .toList();
        }

        private int rank(Run run) {
            return run.finished() ? (isWrong(run) ? 2 : 0) : run.status() == Run.Status.STOPPED ? 1 : 3;
        }

        private boolean isWrong(Run run) {
            return run.finished() && !run.output().equals(expected);
        }

        @Override
        public String toString() {
            return runs.size() == 1
                    ? best().toString()
                    : ranked().stream()
                            .map(run -> run.getKey() + " " + run.getValue()
                                    + (isWrong(run.getValue())
                                            ? ", **wrong**: " + run.getValue().output()
                                            : ""))
                            .collect(Collectors.joining("; "));
        }
    }

    private final Processes processes;
    private final Optional<String> version;

    Singular(Processes processes) throws IOException, InterruptedException {
        this.processes = processes;
        this.version = processes.probe("Singular", "--dump-versiontuple");
    }

    Attempts solve(Problem problem, int runs, double limit) throws IOException, InterruptedException {
        if (version.isEmpty()) {
            return Attempts.skipped(problem, Run.skipped("Singular is missing"));
        }
        Map<Route, Run> results = new EnumMap<>(Route.class);
        Curve curve =
                Curve.parse(Files.readString(problem.file()), problem.field().toString());
        String polynomial = balanced(curve.polynomial().terms());
        for (Route route : Route.of(problem)) {
            results.put(route, run(route, problem.field().characteristic().toString(), polynomial, runs, limit));
        }
        return new Attempts(results, problem.expected());
    }

    /** On a polynomial in x and y over a field, both as Singular spells them. */
    Run run(Route route, String field, String polynomial, int runs, double limit)
            throws IOException, InterruptedException {
        Path script = Files.writeString(
                processes.file("script.sing"),
                "LIB \"" + route.library + "\";\nring R = " + field + ", (x, y), dp;\npoly f = " + polynomial + ";\n"
                        + route.script + "quit;\n");
        return read(
                processes.median(List.of("Singular", "-q", "--no-rc", "--no-shell", script.toString()), runs, limit));
    }

    /** Singular exits with 0 after an error, which it reports on a line with a question mark. */
    static Run read(Run run) {
        Optional<String> error = run.output()
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith("? "))
                .findFirst();
        return error.map(Run::failed)
                .orElseGet(() -> run.read(output -> Answers.multiset(output.lines()
                        .filter(line -> line.startsWith(ANSWER))
                        .map(line ->
                                Integer.valueOf(line.substring(ANSWER.length()).strip()))
                        .toList())));
    }

    /** A sum in nested halves, because Singular takes quadratic time to read a flat one. */
    private static String balanced(List<Polynomial.Term> terms) {
        int n = terms.size();
        return n <= 64
                ? Polynomial.of(terms).toString()
                : "(" + balanced(terms.subList(0, n / 2)) + ") +\n(" + balanced(terms.subList(n / 2, n)) + ")";
    }

    @Override
    public String toString() {
        return "Singular" + version.map(number -> " " + number).orElse("");
    }
}
