package org.puiseux.internal.analytic.continuation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Floats;

/** A square-free F(x, y) of positive degree in y, whose complex coefficients are known to any accuracy. */
public final class ComplexCurve {
    private final int degree;
    private final int width;
    private final int fieldDegree;
    private final long height;
    private final IntFunction<List<Box>> coefficients;
    private final Map<Integer, Rounded> rounded = new ConcurrentHashMap<>();

    /** The coefficients, each within two units of its modulus, and bounds on those moduli. */
    @SuppressWarnings("ArrayRecordComponent")
    record Rounded(Floats values, long[] moduli) {}

    private <V> ComplexCurve(Bivariate<V> f, Embedding<V> embedding) {
        Ring<V> field = f.ring();
        this.degree = f.degree();
        this.width = f.width();
        this.fieldDegree = field.dimension();
        this.coefficients = embedding.values(f.coefficients());
        long numerators = 0;
        long denominators = 0;
        for (Rational value : field.primeField().toRationals(f.coefficients())) {
            numerators = Math.max(numerators, value.numerator().bitLength());
            denominators += value.denominator().bitLength() - 1;
        }
        this.height = numerators + denominators + embedding.height();
    }

    public static <V> ComplexCurve of(Bivariate<V> f, Embedding<V> embedding) {
        return new ComplexCurve(f, embedding);
    }

    /** The number of sheets. */
    public int degree() {
        return degree;
    }

    /** One more than the degree in x. */
    public int width() {
        return width;
    }

    /** That of x^b y^a is entry a width + b, within 2^-bits of its modulus. */
    public List<Box> coefficients(int bits) {
        return coefficients.apply(bits);
    }

    Rounded rounded(int least) {
        return rounded.computeIfAbsent(Floats.of(least, 0).bits(), bits -> {
            Floats values = Floats.of(bits, coefficients(bits + 1));
            long[] moduli = new long[values.size()];
            for (int i = 0; i < moduli.length; i++) {
                moduli[i] = values.upper(i);
            }
            return new Rounded(values, moduli);
        });
    }

    /** More bits than it takes to part the roots above an exact point, unless it is critical: a bound after Mahler. */
    double enoughBits(Box x) {
        double length =
                x.isZero() ? 0 : Math.abs(x.top()) + Math.max(Math.abs(x.re().exponent()), Math.abs(x.im().exponent()));
        return 1000 + 8.0 * degree * fieldDegree * (height + degree + width * (length + 1));
    }
}
