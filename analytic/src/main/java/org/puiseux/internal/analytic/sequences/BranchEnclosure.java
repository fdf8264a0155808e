package org.puiseux.internal.analytic.sequences;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.analytic.continuation.ComplexCurve;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.core.Root;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Imprecise;
import org.puiseux.internal.numeric.Magnitude;
import org.puiseux.internal.numeric.Radicals;

/**
 * Tells whether a point of the curve near a critical value lies on a given Puiseux series.
 *
 * <p>Let x = centre + gamma t^e, and let T be the series mod t^m, past its singular part. Then H = F(x, T + t^m Y) /
 * t^(w + m) is a polynomial, and H(0, Y) is linear. For all |t| up to some radius, its term in Y alone outweighs the others
 * on a circle |Y| = B. By Rouche's theorem one root lies inside, it is holomorphic in t, and so it is the series.
 */
final class BranchEnclosure {
    /** The circle is at least 2^-FLOOR of the series, so that it stays open where the series is a polynomial. */
    private static final int FLOOR = 20;

    private final Box centre;
    private final Box gamma;
    private final int e;
    private final List<Box> series;
    private final int bits;
    private long radius;
    private long circle;

    /**
     * For a root of the curve that is not zero as far as it is known.
     *
     * @param reach a {@link Magnitude}: the largest |x - centre| of interest
     */
    <V> BranchEnclosure(ComplexCurve curve, Box centre, Root<V> root, Embedding<V> embedding, long reach, int bits) {
        int first = root.series().valuation();
        int m = Math.max(root.r(), first) + 1;
        this.centre = centre;
        this.gamma = embedding.values(root.gamma(), bits).get(0);
        this.e = root.e();
        this.series = embedding.values(root.series().coefficients(m), bits);
        this.bits = bits;
        long widest = Magnitude.exp2((Magnitude.log2(reach) - gamma.size()) / e);
        long floor = Magnitude.divide(
                Magnitude.multiply(Magnitude.upper(series.get(first)), Magnitude.power2(-FLOOR)),
                Magnitude.power(widest, m - first));
        certify(shifted(translated(curve)), root.derivativeOrder(), widest, floor);
    }

    /** The coefficients in t of each power of y. */
    private List<Box[]> translated(ComplexCurve curve) {
        List<Box> coefficients = curve.coefficients(bits);
        int width = curve.width();
        List<Box[]> rows = new ArrayList<>();
        for (int a = 0; a <= curve.degree(); a++) {
            Work.checkpoint();
            Box[] row = zeros((width - 1) * e + 1);
            for (int b = 0; b < width; b++) {
                Box coefficient = coefficients.get(a * width + b);
                if (!coefficient.isZero()) {
                    addPower(row, coefficient, b);
                }
            }
            rows.add(row);
        }
        return rows;
    }

    /** Adds c (centre + gamma t^e)^b. Powers are taken by squaring, since each product widens a box. */
    private void addPower(Box[] row, Box c, int b) {
        BigInteger binomial = BigInteger.ONE;
        for (int k = b; k >= (centre.isZero() ? b : 0); k--) {
            Box term = centre.power(b - k, bits).multiply(gamma.power(k, bits), bits);
            row[k * e] = row[k * e].add(term.multiply(c, bits).multiply(Box.of(binomial), bits), bits);
            binomial = binomial.multiply(BigInteger.valueOf(k)).divide(BigInteger.valueOf(b - k + 1L));
        }
    }

    /** Puts y + T for y. */
    private List<Box[]> shifted(List<Box[]> rows) {
        for (int done = 0; done < rows.size() - 1; done++) {
            for (int a = rows.size() - 2; a >= done; a--) {
                rows.set(a, plusMultiple(rows.get(a), rows.get(a + 1)));
            }
        }
        return rows;
    }

    /** low + T high. */
    private Box[] plusMultiple(Box[] low, Box[] high) {
        Box[] sum = zeros(Math.max(low.length, high.length + series.size() - 1));
        System.arraycopy(low, 0, sum, 0, low.length);
        for (int k = 0; k < series.size(); k++) {
            Work.checkpoint();
            for (int b = 0; b < high.length && !series.get(k).isZero(); b++) {
                if (!high[b].isZero()) {
                    sum[k + b] = sum[k + b].add(high[b].multiply(series.get(k), bits), bits);
                }
            }
        }
        return sum;
    }

    private static Box[] zeros(int length) {
        Box[] zeros = new Box[length];
        Arrays.fill(zeros, Box.ZERO);
        return zeros;
    }

    /** Finds the radius and the circle, from the rows of F(x, T + y). */
    private void certify(List<Box[]> rows, int w, long widest, long floor) {
        long slope = Magnitude.lower(rows.get(1)[w]);
        long quarter = Magnitude.multiplyDown(slope, Magnitude.power2(-2));
        List<long[]> sizes = new ArrayList<>();
        for (int a = 0; a < rows.size(); a++) {
            sizes.add(sizes(rows.get(a), w + series.size() * (1 - a), a == 0 ? 0 : 1, a == 1));
        }
        for (int halvings = 0; slope != Magnitude.ZERO && halvings < bits; halvings++) {
            Work.checkpoint();
            radius = Magnitude.multiplyDown(widest, Magnitude.power2(-halvings));
            circle = Math.max(floor, Magnitude.divide(bound(sizes.get(0)), quarter));
            long others = Magnitude.ZERO;
            for (int a = rows.size() - 1; a >= 1; a--) {
                others = Magnitude.add(Magnitude.multiply(others, circle), bound(sizes.get(a)));
            }
            if (others <= quarter) {
                return;
            }
        }
        throw new Imprecise();
    }

    /** Bounds on the terms of row / t^order from t^least on. The earlier ones vanish, but for the slope. */
    private static long[] sizes(Box[] row, int order, int least, boolean slope) {
        long[] sizes = new long[Math.max(0, row.length - order)];
        for (int b = 0; b < row.length; b++) {
            if (b - order >= least) {
                sizes[b - order] = Magnitude.upper(row[b]);
            } else if (!(slope && b == order) && !row[b].containsZero()) {
                throw new IllegalStateException("the complex values of an expansion do not fit the curve");
            }
        }
        return sizes;
    }

    private long bound(long[] sizes) {
        return Magnitude.horner(sizes, 0, sizes.length, radius);
    }

    /** A {@link Magnitude}: about the largest |x - centre| at which {@link #parameter} can tell. */
    long reach() {
        return Magnitude.multiplyDown(Magnitude.lower(gamma), Magnitude.power(radius, e));
    }

    /**
     * The t at which the series passes through a point of the curve; null if it does not.
     *
     * @throws Imprecise if the boxes are too wide
     */
    @Nullable
    Box parameter(Box x, Box y) {
        Box power = x.subtract(centre, bits).multiply(gamma.inverse(bits), bits);
        for (Box t : roots(power, e, bits)) {
            Box scaled = y.subtract(Box.horner(series, t, bits), bits).multiply(t.power(-series.size(), bits), bits);
            // The root of H is within a third of the circle.
            if (Magnitude.upper(t) <= radius && Magnitude.upper(scaled) < circle) {
                return t;
            } else if (Magnitude.upper(t) > radius || Magnitude.lower(scaled) <= Magnitude.times(circle, 0.5)) {
                throw new Imprecise();
            }
        }
        return null;
    }

    /** All e-th roots. */
    static List<Box> roots(Box value, int e, int bits) {
        if (value.containsZero()) {
            throw new Imprecise();
        }
        Box first = Radicals.principal(value, e, bits);
        Box turn = Radicals.ofUnity(e, bits);
        List<Box> roots = new ArrayList<>();
        for (int k = 0; k < e; k++) {
            roots.add(first.multiply(turn.power(k, bits), bits));
        }
        return roots;
    }
}
