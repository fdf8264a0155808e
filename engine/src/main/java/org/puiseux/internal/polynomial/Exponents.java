package org.puiseux.internal.polynomial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.puiseux.Polynomial;
import org.puiseux.Polynomial.Term;
import org.puiseux.Variable;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Rational;
import org.puiseux.arith.RationalFunction;

/** What is done to a polynomial one term at a time. */
public final class Exponents {
    /** Differences of two exponents must fit an int. */
    private static final int LIMIT = 1_000_000_000;

    private Exponents() {}

    /** The term with these exponents. */
    public static Term term(Rational coefficient, ToLongFunction<Variable> exponent) {
        return new Term(
                coefficient,
                checked(exponent.applyAsLong(Variable.X)),
                checked(exponent.applyAsLong(Variable.Y)),
                checked(exponent.applyAsLong(Variable.T)),
                checked(exponent.applyAsLong(Variable.Z2)),
                checked(exponent.applyAsLong(Variable.Z1)),
                checked(exponent.applyAsLong(Variable.A)));
    }

    public static int checked(long exponent) {
        if (Math.abs(exponent) > LIMIT) {
            throw new InputException("the exponent " + exponent + " is past the limit of " + LIMIT);
        }
        return (int) exponent;
    }

    static IntSummaryStatistics range(Polynomial f, Variable variable) {
        return support(f).stream().mapToInt(variable).summaryStatistics();
    }

    /** The highest exponent less the lowest, for f not zero. */
    static long span(Polynomial f, Variable variable) {
        IntSummaryStatistics range = range(f, variable);
        return (long) range.getMax() - range.getMin();
    }

    /** The terms, or where a parameter occurs only their monomials. */
    public static List<Term> support(Polynomial f) {
        return f.hasParameters() ? List.copyOf(f.parametricTerms().keySet()) : f.terms();
    }

    public static boolean isConstant(Term u) {
        return (u.x() | u.y() | u.t() | u.z2() | u.z1() | u.a()) == 0;
    }

    public static Term times(Rational factor, Term u) {
        return new Term(factor.multiply(u.coefficient()), u.x(), u.y(), u.t(), u.z2(), u.z1(), u.a());
    }

    public static RationalFunction scaled(RationalFunction f, Rational factor) {
        return factor.equals(Rational.ONE)
                ? f
                : new RationalFunction(
                        f.numerator().stream()
                                .map(u -> new RationalFunction.Term(
                                        u.coefficient().multiply(factor), u.exponents()))
                                .toList(),
                        f.denominator());
    }

    /** Moves the terms to distinct monomials, and multiplies each by a number. Functions of the parameters go along. */
    public static Polynomial map(Polynomial f, UnaryOperator<Term> move) {
        if (!f.hasParameters()) {
            return Polynomial.of(f.terms().stream().map(move).toList());
        }
        Map<Term, RationalFunction> moved = new HashMap<>();
        f.parametricTerms().forEach((term, function) -> moved.put(move.apply(term), function));
        return Polynomial.ofParametric(moved);
    }

    public static Polynomial negate(Polynomial f) {
        return map(f, term -> term(term.coefficient().negate(), v -> v.applyAsInt(term)));
    }

    public static Polynomial derivative(Polynomial f, Variable variable) {
        return map(
                f,
                term -> term(
                        term.coefficient().multiply(Rational.of(variable.applyAsInt(term))),
                        v -> v.applyAsInt(term) - (v == variable ? 1L : 0L)));
    }

    public static SortedMap<Integer, Polynomial> coefficients(Polynomial f, Variable variable) {
        SortedMap<Integer, List<Term>> groups = new TreeMap<>();
        for (Term term : support(f)) {
            groups.computeIfAbsent(variable.applyAsInt(term), k -> new ArrayList<>())
                    .add(term);
        }
        UnaryOperator<Term> lowered = term -> term(term.coefficient(), v -> v == variable ? 0 : v.applyAsInt(term));
        SortedMap<Integer, Polynomial> coefficients = new TreeMap<>();
        groups.forEach((k, group) -> coefficients.put(
                k,
                f.hasParameters()
                        ? Polynomial.ofParametric(
                                group.stream().collect(Collectors.toMap(lowered, f.parametricTerms()::get)))
                        : Polynomial.of(group.stream().map(lowered).toList())));
        return Collections.unmodifiableSortedMap(coefficients);
    }
}
