package org.puiseux.internal.analytic.periods;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.puiseux.arith.Bivariate;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Floats;
import org.puiseux.internal.numeric.Imprecise;
import org.puiseux.internal.numeric.Magnitude;

/**
 * Some sums of terms c x^b u_a. A quadrature adds up the moments of the x^b u_a that occur, with one product for each at a
 * node, and the coefficients c enter only at its end.
 */
final class Numerators {
    private final int[] rows;
    private final int[] powers;
    private final int degree;
    private final int width;
    private final IntFunction<Estimates> coefficients;
    private final Map<Integer, Estimates> rounded = new ConcurrentHashMap<>();

    /** Here u_a takes the place of y^a. */
    <V> Numerators(List<Bivariate<V>> polynomials, Embedding<V> embedding) {
        this.degree = polynomials.stream().mapToInt(Bivariate::degree).max().orElseThrow();
        this.width = polynomials.stream().mapToInt(Bivariate::width).max().orElseThrow();
        IntArrayList support = new IntArrayList();
        for (int at = 0; at < (degree + 1) * width; at++) {
            int a = at / width;
            int b = at % width;
            if (polynomials.stream().anyMatch(p -> a <= p.degree() && b < p.width() && !p.isZero(a, b))) {
                support.add(at);
            }
        }
        this.rows = support.collectInt(at -> at / width, new IntArrayList()).toArray();
        this.powers = support.collectInt(at -> at % width, new IntArrayList()).toArray();
        this.coefficients = bits -> {
            Estimates matrix = new Estimates(bits, polynomials.size(), rows.length);
            for (int i = 0; i < polynomials.size(); i++) {
                Bivariate<V> p = polynomials.get(i);
                List<Box> values = embedding.values(p.coefficients(), bits);
                for (int k = 0; k < rows.length; k++) {
                    if (rows[k] <= p.degree() && powers[k] < p.width()) {
                        matrix.set(i, k, values.get(rows[k] * p.width() + powers[k]));
                    }
                }
            }
            return matrix;
        };
    }

    /** The largest a. */
    int degree() {
        return degree;
    }

    /** One more than the largest b. */
    int width() {
        return width;
    }

    /** The a of a moment. */
    int row(int moment) {
        return rows[moment];
    }

    /** Zeros, with a row for each moment. */
    Estimates moments(int bits, int columns) {
        return new Estimates(bits, rows.length, columns);
    }

    /**
     * Adds one node to a column of moments.
     *
     * @param errors entry a, times the bound on x^b, bounds all errors that the term x^b u_a brings to its moment
     */
    void add(Estimates moments, int column, Powers x, Floats u, long[] errors) {
        for (int k = 0; k < rows.length; k++) {
            long error = Magnitude.multiply(errors[rows[k]], x.bound(powers[k]));
            moments.accumulate(k, column, x.values(), powers[k], u, rows[k], error);
        }
    }

    /**
     * The relative error of a product and quotient of numbers, from the sum of theirs.
     *
     * @throws Imprecise if that is not small
     */
    static long compounded(long sum) {
        if (sum > Magnitude.power2(-3)) {
            throw new Imprecise();
        }
        return Magnitude.times(sum, 2);
    }

    /** A row for each sum. */
    Estimates combine(Estimates moments) {
        return rounded.computeIfAbsent(moments.bits(), coefficients::apply).times(moments);
    }
}
