package org.puiseux.internal.functionfields;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.BivariateDivision;
import org.puiseux.internal.generic.Division;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * Division modulo F, for a result whose denominator and degree are bounded in advance. It runs in series, above a point
 * where F is monic and the divisor is a unit, so that its cost follows the size of the result.
 */
final class RegularFibre {
    /** So many random polynomials of each degree are tried, over a finite field. */
    private static final int TRIALS = 12;

    /** The terms past the bound that are computed only to see them vanish. */
    private static final int SPARE = 2;

    private RegularFibre() {}

    /** The map from A to A B^k H mod F, for those A whose image is a polynomial of at most this degree in x. */
    static <V> UnaryOperator<Bivariate<V>> multiplication(
            CurveField<V> field, Bivariate<V> b, int k, Poly<V> h, int degree) {
        Completion<V> completion = find(field, k < 0 ? b : Bivariate.inX(Poly.integers(h.ring(), 1)));
        int n = Integers.ceiling(degree + 1L + SPARE, completion.q().degree());
        int d = field.curve().degree();
        Bivariate<V> f = completion.series(field.curve()).mod(n);
        Bivariate<V> monic = f.multiply(Bivariate.inX(Division.inverse(f.row(d), n)));
        Bivariate<V> base = BivariateDivision.remainder(completion.series(b).mod(n), monic);
        base = k < 0 ? inverse(base, monic, n) : base;
        Bivariate<V> power = completion.series(Bivariate.inX(h)).mod(n);
        for (int bits = Math.abs(k); bits > 0; bits >>= 1) {
            power = (bits & 1) == 1 ? BivariateDivision.multiplyMod(power, base, monic) : power;
            base = bits > 1 ? BivariateDivision.multiplyMod(base, base, monic) : base;
        }
        // With the quotient of y^d times the factor at hand, a remainder needs no reciprocal.
        Bivariate<V> factor = power;
        Bivariate<V> scaled = BivariateDivision.of(factor.rows(-d, d), monic).quotient();
        UnaryOperator<Bivariate<V>> back = completion.polynomials(n);
        return a -> {
            Bivariate<V> series = completion.series(a).mod(n);
            Bivariate<V> quotient = series.multiply(scaled, d, 2 * d);
            Bivariate<V> image = back.apply(series.multiply(factor, 0, d).subtract(quotient.multiply(monic, 0, d)));
            if (image.width() > degree + 1) {
                throw new IllegalStateException("a quotient of functions exceeds the bound on its degree");
            }
            return image;
        };
    }

    private static <V> Completion<V> find(CurveField<V> field, Bivariate<V> unit) {
        Ring<V> constants = field.constants();
        Random random = new Random(field.settings().seed());
        for (int trial = 0; ; trial++) {
            Work.checkpoint();
            List<Poly<V>> points = List.of(Vectors.linear(constants, Vectors.distinct(constants, trial)));
            if (trial >= TRIALS && Vectors.isFinite(constants)) {
                V tail = Vectors.random(constants, trial / TRIALS, 0, random);
                Poly<V> q = Poly.of(constants, constants.concat(List.of(tail, constants.integers(1))));
                points = Factoring.factor(
                        Squarefree.radical(constants, Squarefree.inField(q)),
                        field.settings().seed());
            } else if (Vectors.isFinite(constants)) {
                points = List.of(Poly.integers(constants, -Vectors.smallInteger(trial), 1));
            }
            for (Poly<V> q : points) {
                Completion<V> completion = Completion.at(field.settings(), q);
                Poly<V> fibre = completion.series(field.curve()).mod(1).column(0);
                if (fibre.degree() == field.curve().degree()
                        && Gcd.inField(fibre, completion.series(unit).mod(1).column(0))
                                        .degree()
                                == 0) {
                    return completion;
                }
            }
        }
    }

    /** By Newton's iteration. */
    private static <V> Bivariate<V> inverse(Bivariate<V> b, Bivariate<V> monic, int n) {
        Ring<V> ring = b.ring();
        if (n == 1) {
            V start = Extensions.quotient(monic.column(0)).inverse(b.column(0).coefficients(monic.degree()));
            return Bivariate.inY(Poly.of(ring, start)).truncate(1);
        }
        int half = (n + 1) / 2;
        Bivariate<V> low = inverse(b, monic, half).withPrecision(n);
        Bivariate<V> error = BivariateDivision.multiplyMod(low, b, monic).shift(-half);
        return low.subtract(BivariateDivision.multiplyMod(low, error, monic).shift(half));
    }
}
