package org.puiseux.internal.parametric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Rational;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Subresultants;
import org.puiseux.internal.generic.Vectors;

/** The work that the backend of the constants does: in one variable, or in one after Kronecker's substitution. */
record Dense<V>(Field<V> constants) {
    /** The product, if it is large and fills enough of its box; otherwise null. */
    @Nullable
    Multivariate product(Multivariate a, Multivariate b) {
        long pairs = (long) a.terms * b.terms;
        if (pairs < Cutoffs.KRONECKER_PAIRS) {
            return null;
        }
        int[] widths = new int[Math.max(a.variable, b.variable) + 1];
        Arrays.setAll(widths, v -> a.degree(v) + b.degree(v) + 1);
        return box(widths) * Cutoffs.PAIRS_PER_COEFFICIENT > pairs
                ? null
                : unpack(pack(a, widths).multiply(pack(b, widths)), widths);
    }

    /** Res(f, f') in the highest variable, with f' of formal degree deg f - 1; null where subresultants are faster. */
    @Nullable
    Multivariate discriminant(Multivariate f) {
        int degree = f.exponent(f.variable, 0);
        int[] widths = new int[f.variable];
        Arrays.setAll(widths, v -> Vectors.size(f.degree(v), 2L * degree - 1) + 1);
        if (degree < Cutoffs.MODULAR_DEGREE
                || (f.variables().length > 3 && box(widths) > Math.min(Cutoffs.MODULAR_POINTS, Math.pow(f.terms, 4)))) {
            return null;
        }
        List<Poly<V>> rows =
                Stream.of(f.dense(f.variable)).map(row -> pack(row, widths)).toList();
        return unpack(Subresultants.resultant(Bivariate.ofRows(constants, rows, Bivariate.EXACT)), widths);
    }

    /** The irreducible factors of a polynomial in one variable, each up to a number. */
    List<Power<Multivariate>> factors(Multivariate f) {
        List<Power<Multivariate>> factors = new ArrayList<>();
        for (Power<Poly<V>> power : Squarefree.inField(univariate(f))) {
            for (Poly<V> factor : Factoring.factor(power.base(), 0)) {
                factors.add(new Power<>(cleared(factor, f.variable), power.exponent()));
            }
        }
        return factors;
    }

    /** The gcd, up to a number, of polynomials in which only this variable occurs. */
    Multivariate gcd(Multivariate a, Multivariate b, int variable) {
        return cleared(Gcd.inField(univariate(a), univariate(b)), variable);
    }

    private Poly<V> univariate(Multivariate f) {
        return pack(f, line(f.variable, f.degree(f.variable)));
    }

    private Multivariate cleared(Poly<V> f, int variable) {
        BigInteger denominator =
                Integers.lcm(constants.toRationals(f.coefficients()).stream().map(Rational::denominator));
        return unpack(f.scale(constants.fromRationals(List.of(Rational.of(denominator)))), line(variable, f.degree()));
    }

    /** The box of the powers of one variable. */
    private static int[] line(int variable, int degree) {
        int[] widths = new int[variable + 1];
        Arrays.setAll(widths, v -> v == variable ? degree + 1 : 1);
        return widths;
    }

    private static double box(int[] widths) {
        double box = 1;
        for (int width : widths) {
            box *= width;
        }
        return box;
    }

    private Poly<V> pack(Multivariate f, int[] widths) {
        List<Rational> values = new ArrayList<>();
        f.forEach(widths.length, (c, exponents) -> {
            int index = 0;
            for (int v = widths.length - 1; v >= 0; v--) {
                index = Vectors.size(index, widths[v]) + exponents[v];
            }
            if (values.isEmpty()) {
                values.addAll(Collections.nCopies(index + 1, Rational.ZERO));
            }
            values.set(index, Rational.of(c));
        });
        return Poly.of(constants, constants.fromRationals(values));
    }

    /** For integer coefficients. */
    private Multivariate unpack(Poly<V> f, int[] widths) {
        return unpack(constants.toRationals(f.coefficients()), 0, widths, widths.length - 1);
    }

    private static Multivariate unpack(List<Rational> values, long index, int[] widths, int v) {
        if (v < 0) {
            return index < values.size()
                    ? Multivariate.of(values.get((int) index).numerator())
                    : Multivariate.ZERO;
        }
        Multivariate[] parts = new Multivariate[widths[v]];
        Arrays.setAll(parts, k -> unpack(values, index * widths[v] + k, widths, v - 1));
        return Multivariate.ofDense(v, parts);
    }
}
