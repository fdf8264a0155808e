package org.puiseux.internal.analytic.continuation;

import static org.puiseux.internal.numeric.Magnitude.add;
import static org.puiseux.internal.numeric.Magnitude.log2;
import static org.puiseux.internal.numeric.Magnitude.multiply;
import static org.puiseux.internal.numeric.Magnitude.times;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Aberth;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Discs;
import org.puiseux.internal.numeric.FloatPolynomial;
import org.puiseux.internal.numeric.Floats;
import org.puiseux.internal.numeric.Magnitude;
import org.puiseux.internal.numeric.Precision;

/**
 * Makes a {@link Chart}: chooses the precision, the orders and the radius, and proves the result.
 *
 * <p>For distinct p_1, ..., p_d let W_i = F(x, p_i) / (A_d(x) prod (p_i - p_j)). The roots of F(x, y) are the eigenvalues
 * of diag(p) - W (1 ... 1), so by Gershgorin's theorem disjoint discs of radius d |W_i| about the p_i hold one each. Here
 * the p_i are Taylor polynomials, and the radii are bounded for a whole disc of x at once.
 */
final class Survey {
    /** The error of a sheet is at most this share of its distance to any other. */
    static final double SHARE = 0.125;

    /** Two sheets keep at least this share of the distance that they have at the centre. */
    private static final double APART = 0.25;

    /** The bits by which the roots at the centre are sharper than their gaps, to leave room for the series. */
    private static final int MARGIN = 12;

    /** More terms are cheaper than more charts while each gains so many bits. */
    private static final double GAIN = 1.3;

    private static final int LEAST_ORDER = 3;

    private final Jet jet;
    private final Discs roots;
    private final int degree;
    private final Sheet[] sheets;
    private final long[] gaps;

    /** At most |A_d prod (p_i - p_j)| on the disc. */
    private final long[] products;

    private final long[] errors;
    private final long leading;

    /** A guess at how far the depth of each sheet must pass its order. */
    private final int[] excesses;

    private long radius;

    private Survey(Jet jet, Discs roots, long reach, @Nullable Chart near) {
        this.jet = jet;
        this.roots = roots;
        this.degree = jet.degree();
        this.sheets = new Sheet[degree];
        this.gaps = new long[degree];
        this.products = new long[degree];
        this.errors = new long[degree];
        this.leading = jet.within(Magnitude.ZERO).leading();
        this.radius = reach;
        this.excesses = new int[degree];
        for (int i = 0; i < degree; i++) {
            int order = 2 * LEAST_ORDER;
            if (near != null) {
                Tube tube = near.tube(i);
                order = Math.max(LEAST_ORDER, tube.series().size() - 1);
                excesses[i] = Math.max(0, tube.depth() - tube.series().size() - 1);
            }
            sheets[i] = new Sheet(jet, roots.centres(), i, order + 4, order + excesses[i] + 6);
            sheets[i].extend(order);
        }
    }

    /**
     * A chart with a radius of at most the reach.
     *
     * @param near a chart from which to guess the roots and the effort; the sheets may come in another order
     * @throws Stalled if the centre is a critical value
     */
    static Chart of(ComplexCurve curve, Box centre, long reach, @Nullable Chart near) {
        int bits = near == null ? 1 : near.neededBits() + 2;
        Floats points = near == null ? null : near.guesses(centre).withBits(bits);
        while (true) {
            Jet jet = new Jet(curve, centre, bits, reach);
            int working = jet.rows().bits();
            Discs roots = null;
            if (jet.within(Magnitude.ZERO).leading() != Magnitude.ZERO) {
                FloatPolynomial fibre = jet.fibre(Magnitude.ZERO);
                roots = Aberth.converge(fibre, points == null ? Aberth.start(fibre) : points);
            }
            int margin = roots == null ? 0 : roots.margin();
            if (roots != null && margin >= MARGIN) {
                Survey survey = new Survey(jet, roots, reach, near);
                if (survey.prove()) {
                    return survey.chart(curve, centre, working - margin + MARGIN);
                }
            }
            boolean parted = margin >= Discs.DISJOINT;
            if (!parted && working > curve.enoughBits(centre)) {
                throw new Stalled();
            }
            bits = Precision.checked(working + (parted ? MARGIN : working / 3));
            points = roots == null ? null : roots.unsettled(bits);
        }
    }

    /** Shrinks the disc and lengthens the series until the proof holds. False if that takes more bits. */
    private boolean prove() {
        double shrink = 0.75;
        while (true) {
            Work.checkpoint();
            Jet.Bounds disc = jet.within(radius);
            if (!keepApart(disc)) {
                radius = times(radius, shrink);
                shrink = Math.max(0x1p-8, shrink * Math.sqrt(shrink));
                continue;
            }
            // Any change to a polynomial or to the radius outdates the gaps.
            boolean settled = true;
            for (int i = 0; i < degree && radius == disc.radius(); i++) {
                while (radius == disc.radius() && sheets[i].expectedDefect(radius) > budget(i)) {
                    settled = false;
                    lengthen(i);
                }
            }
            for (int i = 0; i < degree && settled; i++) {
                Sheet.Residual residual = deepened(i, disc);
                errors[i] = Magnitude.divide(times(residual.total(), degree), products[i]);
                if (errors[i] > Magnitude.multiplyDown(gaps[i], Magnitude.of(SHARE))) {
                    if (residual.rounding() >= residual.defect()) {
                        return false;
                    }
                    settled = false;
                    lengthen(i);
                }
            }
            if (settled) {
                return true;
            }
        }
    }

    /** A little less than the largest residual that proves a sheet. */
    private long budget(int i) {
        return times(multiply(gaps[i], products[i]), 0.9 * SHARE / degree);
    }

    /** Adds terms to a polynomial, and shrinks the disc if they gain too little. */
    private void lengthen(int i) {
        Sheet sheet = sheets[i];
        int more = 2 + sheet.order() / 8;
        double before = log2(sheet.expectedDefect(radius));
        sheet.extend(sheet.order() + more);
        double after = log2(sheet.expectedDefect(radius));
        double gain = (before - after) / more;
        double enough = (log2(budget(i)) - after) / sheet.order();
        if (gain < GAIN && enough < 0) {
            radius = multiply(radius, Magnitude.exp2(Math.max(enough, gain - GAIN) - 0.15));
        }
    }

    /** The residual at a depth that makes it small enough, or at which more depth would not help. */
    private Sheet.Residual deepened(int i, Jet.Bounds disc) {
        Sheet sheet = sheets[i];
        sheet.deepen(sheet.order() + excesses[i]);
        Sheet.Residual residual = sheet.residual(disc);
        while (residual.total() > budget(i)
                && residual.truncation() > times(Math.max(residual.defect(), residual.rounding()), 0.25)) {
            sheet.deepen(sheet.depth() + 2 + sheet.depth() / 6);
            residual = sheet.residual(disc);
        }
        return residual;
    }

    /** Bounds the distances between the sheets from below. False if some two come close, or one to a pole. */
    private boolean keepApart(Jet.Bounds disc) {
        Floats centres = roots.centres();
        if (disc.leading() <= times(leading, APART)) {
            return false;
        }
        Floats scratch = centres.like(1);
        long[] motions = new long[degree];
        long[] roundings = new long[degree];
        for (int i = 0; i < degree; i++) {
            motions[i] = sheets[i].motion(radius);
            roundings[i] = multiply(sheets[i].norm(radius), centres.unit());
            gaps[i] = degree == 1 ? roots.gap(i) : Long.MAX_VALUE;
            products[i] = disc.leading();
            for (int j = 0; j < i; j++) {
                scratch.subtract(0, centres, i, centres, j);
                long distance = scratch.lower(0);
                long motion = add(motions[i], motions[j]);
                if (motion > times(distance, 0.25)) {
                    motion = sheets[i].relativeMotion(sheets[j], radius, scratch);
                }
                long gap = Magnitude.subtractDown(distance, add(motion, add(roundings[i], roundings[j])));
                if (gap <= times(distance, APART)) {
                    return false;
                }
                gaps[i] = Math.min(gaps[i], gap);
                gaps[j] = Math.min(gaps[j], gap);
                products[i] = Magnitude.multiplyDown(products[i], gap);
                products[j] = Magnitude.multiplyDown(products[j], gap);
            }
        }
        return true;
    }

    private Chart chart(ComplexCurve curve, Box centre, int neededBits) {
        List<Tube> tubes = new ArrayList<>();
        for (int i = 0; i < degree; i++) {
            Sheet sheet = sheets[i];
            tubes.add(new Tube(
                    sheet.series().resized(sheet.order()), sheet.depth(), sheet.norm(radius), errors[i], gaps[i]));
        }
        return new Chart(curve, centre, radius, tubes, neededBits);
    }
}
