package org.puiseux.internal.analytic.sequences;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Imprecise;
import org.puiseux.internal.numeric.Magnitude;
import org.puiseux.internal.numeric.Radicals;

/**
 * Tells whether a point of the curve near a critical value lies on a given Puiseux series. For all |t| up to some radius, the
 * term in Y alone outweighs the others of the {@link LocalEquation} on a circle |Y| = B. By Rouche's theorem one root lies
 * inside, it is holomorphic in t, and so it is the tail of the series.
 */
final class BranchEnclosure {
    /** The circle is at least 2^-FLOOR of the series, so that it stays open where the series is a polynomial. */
    private static final int FLOOR = 20;

    private final LocalEquation equation;
    private final int bits;
    private long radius;
    private long circle;

    /** The reach is a {@link Magnitude}: the largest |x - centre| of interest. */
    BranchEnclosure(LocalEquation equation, long reach, int bits) {
        this.equation = equation;
        this.bits = bits;
        List<Box> head = equation.head();
        int first = 0;
        while (head.get(first).isZero()) {
            first++;
        }
        long widest = Magnitude.exp2((Magnitude.log2(reach) - equation.gamma().size()) / equation.e());
        certify(
                widest,
                Magnitude.divide(
                        Magnitude.multiply(Magnitude.upper(head.get(first)), Magnitude.power2(-FLOOR)),
                        Magnitude.power(widest, head.size() - first)));
    }

    /** Finds the radius and the circle. */
    private void certify(long widest, long floor) {
        List<List<Box>> rows = equation.rows();
        long quarter = Magnitude.multiplyDown(Magnitude.lower(rows.get(1).get(0)), Magnitude.power2(-2));
        List<long[]> sizes = rows.stream()
                .map(row -> row.stream().mapToLong(Magnitude::upper).toArray())
                .toList();
        sizes.get(1)[0] = Magnitude.ZERO;
        for (int halvings = 0; quarter != Magnitude.ZERO && halvings < bits; halvings++) {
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

    private long bound(long[] sizes) {
        return Magnitude.horner(sizes, 0, sizes.length, radius);
    }

    /** A {@link Magnitude}: about the largest |x - centre| at which {@link #parameter} can tell. */
    long reach() {
        return Magnitude.multiplyDown(Magnitude.lower(equation.gamma()), Magnitude.power(radius, equation.e()));
    }

    /**
     * The t at which the series passes through a point of the curve; null if it does not.
     *
     * @throws Imprecise if the boxes are too wide
     */
    @Nullable
    Box parameter(Box x, Box y) {
        List<Box> series = equation.head();
        Box power =
                x.subtract(equation.centre(), bits).multiply(equation.gamma().inverse(bits), bits);
        for (Box t : roots(power, equation.e(), bits)) {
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
