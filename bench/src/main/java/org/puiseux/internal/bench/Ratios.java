package org.puiseux.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.puiseux.CoefficientField;

/** Targets that bound one whole process of Puiseux by a multiple of another, and by a gigabyte. */
final class Ratios {
    static final double MEMORY_BYTES = 1e9;
    private static final double COST_OF_Q = 6;

    private final Sheet sheet;
    private final Table targets;
    private final Problems problems;
    private final double limit;
    private final Problem yardstick;
    private @Nullable Run known;

    /** The unit U is the genus of X1(level) over the small field. */
    Ratios(Sheet sheet, Table targets, Problems problems, double limit, int level) {
        this.sheet = sheet;
        this.targets = targets;
        this.problems = problems;
        this.limit = limit;
        this.yardstick = problems.x1(level, Arithmetic.SMALL_FIELD);
    }

    Problems problems() {
        return problems;
    }

    /** A command over Q against the same over the small field. The two must agree on an invariant. */
    void overQ(Problem curve, UnaryOperator<String> invariant, String... command)
            throws IOException, InterruptedException {
        String work = "`" + String.join(" ", command) + "` on " + curve.name() + " over Q";
        Run modular = problems.run(curve, Arithmetic.SMALL_FIELD, limit, command);
        Run rational = problems.run(curve, CoefficientField.RATIONALS, limit, command);
        boolean right = !rational.finished()
                || !modular.finished()
                || sheet.agree(work, invariant.apply(rational.output()), invariant.apply(modular.output()));
        String length = rational.finished()
                ? "; answer of " + Units.bytes(rational.output().length())
                : "";
        targets.add(
                work,
                rational + " against " + modular + ratio(rational, modular, "×") + length,
                "at most " + Units.times(COST_OF_Q) + " " + Arithmetic.SMALL_FIELD + ", in 1 GB",
                verdict(right, rational, COST_OF_Q, modular));
    }

    /** U, which is measured once. */
    Run unit() throws IOException, InterruptedException {
        if (known == null) {
            known = solve(yardstick);
            targets.add("U", known, "", isRight(yardstick, known) ? "" : Verdict.WRONG);
        }
        return known;
    }

    /** A genus against a multiple of U. */
    void inUnits(Problem problem, double units, String... options) throws IOException, InterruptedException {
        Run unit = unit();
        Run run = solve(problem, options);
        targets.add(
                problem + (options.length == 0 ? "" : ", `" + String.join(" ", options) + "`"),
                run + ratio(run, unit, " U"),
                "at most " + Units.number(units) + " U, in 1 GB",
                verdict(isRight(problem, run), run, units, unit));
    }

    /** A genus against a multiple of another. */
    void beside(Problem problem, double factor, Problem other) throws IOException, InterruptedException {
        Run run = solve(problem);
        Run base = solve(other);
        boolean right = isRight(problem, run);
        targets.add(
                problem,
                run + " against " + base + ratio(run, base, "×"),
                "at most " + Units.times(factor) + " " + other.field() + ", in 1 GB",
                verdict(isRight(other, base) && right, run, factor, base));
    }

    /** A genus against the bound on memory alone. */
    void memory(Problem problem) throws IOException, InterruptedException {
        Run run = solve(problem);
        targets.add(
                problem, run, "in 1 GB", isRight(problem, run) ? Verdict.ofMemory(run, MEMORY_BYTES) : Verdict.WRONG);
    }

    private Run solve(Problem problem, String... options) throws IOException, InterruptedException {
        return Files.exists(problem.file())
                ? problems.options().solve(problems.processes(), limit, problem, options)
                : Problems.NO_FILE;
    }

    private boolean isRight(Problem problem, Run run) {
        return !run.finished() || sheet.agree(problem + " (formula)", run.output(), problem.expected());
    }

    static String ratio(Run run, Run base, String unit) {
        return run.finished() && base.finished() ? ": " + Units.number(run.seconds() / base.seconds()) + unit : "";
    }

    static Verdict verdict(boolean right, Run run, double factor, Run base) {
        return right ? Verdict.ofTimes(run, factor, base).and(Verdict.ofMemory(run, MEMORY_BYTES)) : Verdict.WRONG;
    }
}
