package org.puiseux.internal.analytic.sequences;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * The relation p_0(n) a(n) + p_1(n) a(n - 1) + ... = 0 among the coefficients of a series, for all n from some index on.
 * In characteristic zero p_0 has no root from there on, so the earlier terms determine the series.
 *
 * @param coefficients row i is p_i, and p_0 is monic
 * @param from at least the order
 */
public record Recurrence<V>(Bivariate<V> coefficients, int from) {
    public int order() {
        return coefficients.degree();
    }

    /** Compares the coefficients of x^(n - shift) in the differential equation of the series. */
    public static <V> Recurrence<V> of(DifferentialEquation<V> equation, AlgebraicSeries<V> series) {
        Ring<V> field = series.field();
        int shift = Integer.MIN_VALUE;
        int lowest = Integer.MAX_VALUE;
        for (int k = 0; k <= equation.order(); k++) {
            if (!equation.coefficient(k).isZero()) {
                shift = Math.max(shift, k - equation.coefficient(k).valuation());
                lowest = Math.min(lowest, k - equation.coefficient(k).degree());
            }
        }
        List<Poly<V>> rows = new ArrayList<>();
        for (int lag = 0; lag <= shift - lowest; lag++) {
            rows.add(factor(equation.relation(), shift, lag));
        }
        Bivariate<V> whole = Bivariate.ofRows(field, rows, Bivariate.EXACT);
        Poly<V> right = equation.rightSide();
        int from = Math.max(whole.degree(), right.isZero() ? 0 : right.degree() + shift + 1);
        if (field.characteristic().signum() > 0) {
            return new Recurrence<>(monic(whole), from);
        }
        // A common factor divides p_0, so past the roots of that it may be cancelled.
        return new Recurrence<>(monic(Content.of(whole).primitive()), Math.max(from, lastRoot(whole.row(0)) + 1))
                .sharpened(series);
    }

    /** The term x^j D^k, with k - j = shift - lag, multiplies a(n - lag) by a falling factorial of length k. */
    private static <V> Poly<V> factor(Bivariate<V> relation, int shift, int lag) {
        Work.checkpoint();
        Ring<V> field = relation.ring();
        Poly<V> sum = Poly.integers(field);
        for (int k = relation.degree() - 1; k >= 0; k--) {
            int j = k - shift + lag;
            sum = sum.multiply(Poly.integers(field, -(long) lag - k, 1));
            sum = j < 0 ? sum : sum.add(Poly.of(field, relation.coefficient(k + 1, j)));
        }
        return sum;
    }

    private static <V> Bivariate<V> monic(Bivariate<V> coefficients) {
        return coefficients.scale(
                coefficients.ring().inverse(coefficients.row(0).leading()));
    }

    /** The largest root among the natural numbers, or -1. The roots are exponents of algebraic functions, so rational. */
    private static <V> int lastRoot(Poly<V> indicial) {
        Ring<V> field = indicial.ring();
        V rational = Vectors.inPrimeField(field, indicial.monic().coefficients());
        if (rational == null) {
            throw new IllegalStateException("an exponent of the differential equation is not rational");
        }
        Poly<V> overQ = Poly.of(field.primeField(), rational);
        int last = -1;
        if (overQ.degree() > 0) {
            for (Poly<V> factor : Factoring.factor(Squarefree.radical(overQ.ring(), Squarefree.inField(overQ)), 0)) {
                Rational root = field.primeField()
                        .toRationals(factor.coefficient(0))
                        .get(0)
                        .negate();
                if (factor.degree() == 1 && root.isInteger()) {
                    last = Math.max(last, root.numerator().intValueExact());
                }
            }
        }
        return last;
    }

    /** The same relation from the least index, which the terms below the proved one decide. */
    private Recurrence<V> sharpened(AlgebraicSeries<V> series) {
        Ring<V> field = series.field();
        int least = from;
        for (; least > order(); least--) {
            Work.checkpoint();
            int n = least - 1;
            V factors = coefficients.fibre(field.integers(n)).coefficients(order() + 1);
            V terms = Vectors.reverse(field, field.slice(series.mod(from).coefficients(), n - order(), n + 1));
            if (field.isZero(factors, 0) || !field.isZero(field.matrixProduct(factors, terms, 1, order() + 1, 1), 0)) {
                break;
            }
        }
        return new Recurrence<>(coefficients, least);
    }
}
