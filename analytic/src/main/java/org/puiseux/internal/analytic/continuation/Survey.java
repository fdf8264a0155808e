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
    private long radius;

    private Survey(Jet jet, Discs roots, long reach, int @Nullable [] orders) {
        this.jet = jet;
        this.roots = roots;
        this.degree = jet.degree();
        this.sheets = new Sheet[degree];
        this.gaps = new long[degree];
        this.products = new long[degree];
        this.errors = new long[degree];
        this.leading = jet.within(Magnitude.ZERO).leading();
        this.radius = reach;
        for (int i = 0; i < degree; i++) {
            int order = orders == null ? 2 * LEAST_ORDER : Math.max(LEAST_ORDER, orders[i] - 1 - orders[i] / 8);
            sheets[i] = new Sheet(jet, roots.centres(), i, order + order / 2);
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
                Survey survey = new Survey(jet, roots, reach, near == null ? null : near.orders());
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
            boolean proved = true;
            for (int i = 0; i < degree && radius == disc.radius(); i++) {
                Sheet.Residual residual = sheets[i].residual(disc);
                errors[i] = Magnitude.divide(times(residual.total(), degree), products[i]);
                long allowed = Magnitude.multiplyDown(gaps[i], Magnitude.of(SHARE));
                if (errors[i] > allowed) {
                    proved = false;
                    // Half is held back, since longer series move the gaps a little.
                    long budget = times(multiply(allowed, products[i]), 0.5 / degree);
                    if (!improve(sheets[i], disc, residual, budget)) {
                        return false;
                    }
                }
            }
            if (proved) {
                return true;
            }
        }
    }

    /** Brings a residual towards its budget by more terms, or by a smaller disc where they gain too little. */
    private boolean improve(Sheet sheet, Jet.Bounds disc, Sheet.Residual start, long budget) {
        Sheet.Residual residual = start;
        while (residual.total() > budget) {
            if (residual.rounding() >= residual.truncation()) {
                return false;
            }
            int more = 2 + sheet.order() / 8;
            sheet.extend(sheet.order() + more);
            double before = log2(residual.truncation());
            residual = sheet.residual(disc);
            double gain = (before - log2(residual.truncation())) / more;
            if (gain < GAIN && residual.total() > budget) {
                double enough = (log2(budget) - log2(residual.total())) / sheet.order();
                radius = multiply(radius, Magnitude.exp2(Math.max(enough, gain - GAIN) - 0.15));
                break;
            }
        }
        return true;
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
            tubes.add(new Tube(sheet.series().resized(sheet.order()), sheet.norm(radius), errors[i], gaps[i]));
        }
        return new Chart(curve, centre, radius, tubes, neededBits);
    }
}
