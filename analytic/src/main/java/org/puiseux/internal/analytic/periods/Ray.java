package org.puiseux.internal.analytic.periods;

import static org.puiseux.internal.numeric.Magnitude.add;
import static org.puiseux.internal.numeric.Magnitude.multiply;
import static org.puiseux.internal.numeric.Magnitude.times;

import java.util.List;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Floats;
import org.puiseux.internal.numeric.Imprecise;
import org.puiseux.internal.numeric.Magnitude;

/**
 * The moments of a {@link CyclicCover} on sheet 0 above half an edge. Each x - b is measured from the branch point at the
 * start, so that nothing cancels in a cluster.
 */
final class Ray {
    /** The entries of the scratch row. */
    private static final int STEP = 0;

    private static final int WEIGHT = 1;
    private static final int TERM = 2;
    private static final int PRODUCT = 3;
    private static final int ROOT = 4;

    private final CyclicCover cover;
    private final BranchTree.Half half;
    private final int count;

    /** The start less each branch point; then the start, the direction, and the constant c. */
    private final Floats data;

    private final long[] radii;
    private final double phase;
    private final InverseRoot root;
    private final Floats work;

    /** The values of the q_i. */
    private final Floats factors;

    private final Powers x;
    private final Floats u;

    Ray(CyclicCover cover, List<Box> points, BranchTree.Half half, int bits) {
        this.cover = cover;
        this.half = half;
        this.count = points.size();
        this.data = Floats.of(bits, count + 3);
        this.radii = new long[count + 3];
        this.root = new InverseRoot(cover.degree(), data.bits());
        this.work = data.like(ROOT + 1);
        this.factors = data.like(cover.exponents().size());
        this.x = new Powers(bits, cover.numerators().width());
        this.u = data.like(cover.numerators().degree() + 1);
        // At a fixed precision, so that the cut of the angle falls alike for any digits.
        this.phase = cover.constant().apply(64).angle();
        Box start = points.get(half.from());
        for (int k = 0; k < count; k++) {
            set(k, k == half.from() ? Box.ZERO : start.subtract(points.get(k), Box.EXACT));
        }
        set(count, start);
        set(count + 1, points.get(half.to()).subtract(start, Box.EXACT));
        set(count + 2, cover.constant().apply(data.bits()));
    }

    /** The radius takes in the rounding of the next addition too. */
    private void set(int i, Box value) {
        data.set(i, value);
        radii[i] = add(Magnitude.upper(value.error()), multiply(data.upper(i), units(3)));
    }

    /** One column. */
    Estimates moments(Rules rules) {
        Estimates moments = cover.numerators().moments(data.bits(), 1);
        for (Piece piece : half.pieces()) {
            Rule rule = rules.of(piece, data.bits());
            Floats ends = Floats.of(
                    data.bits(),
                    List.of(
                            Box.real(piece.from()),
                            Box.real(piece.to().add(piece.from().negate(), Box.EXACT)),
                            Box.ONE));
            ends.set(2, piece.power(), 0, 0);
            long relative = add(relative(count + 1), units((Rule.UNITS + 2.0) * piece.power() + 16));
            Estimates part = cover.numerators().moments(data.bits(), 1);
            for (int i = 0; i < rule.size(); i++) {
                Work.checkpoint();
                InverseRoot.power(work, TERM, rule.nodes(), i, piece.power() - 1);
                work.multiply(TERM, work, TERM, ends, 1);
                work.multiplyAdd(STEP, work, TERM, rule.nodes(), i, ends, 0);
                work.multiply(STEP, work, STEP, data, count + 1);
                work.multiply(WEIGHT, ends, 2, rule.weights(), i);
                work.multiply(WEIGHT, work, WEIGHT, work, TERM);
                work.multiply(WEIGHT, work, WEIGHT, data, count + 1);
                addNode(part, relative, rule.size());
            }
            moments.addColumn(0, 1, part, 0);
        }
        return moments;
    }

    /** For a step from the start and a weight that have this relative error. */
    private void addNode(Estimates moments, long relative, int nodes) {
        int m = cover.degree();
        long blur = multiply(work.upper(STEP), Numerators.compounded(relative));
        double angle = phase;
        long spread = units(2.0 * count + 4.0 * factors.size());
        for (int k = 0; k < count; k++) {
            work.add(TERM, data, k, work, STEP);
            if (work.isZero(TERM)) {
                throw new Imprecise();
            }
            spread = add(spread, Magnitude.divide(add(radii[k], blur), work.lower(TERM)));
            angle += cover.exponent(k) * half.unwrapped(k, StrictMath.atan2(work.im(TERM), work.re(TERM)));
            int i = cover.roots().factor(k);
            if (k == 0 || cover.roots().factor(k - 1) != i) {
                factors.copy(i, work, TERM);
            } else {
                factors.multiply(i, factors, i, work, TERM);
            }
        }
        work.copy(PRODUCT, data, count + 2);
        for (int i = 0; i < factors.size(); i++) {
            InverseRoot.power(work, TERM, factors, i, cover.exponents().get(i));
            work.multiply(PRODUCT, work, PRODUCT, work, TERM);
        }
        long defect = root.solve(work, ROOT, PRODUCT, -angle / m);
        long each = add(add(defect, relative(count + 2)), times(spread, m + 1));
        work.add(TERM, data, count, work, STEP);
        x.set(work, TERM, add(radii[count], blur));
        long total = add(add(times(each, u.size()), x.error()), add(relative, units(2.0 * nodes)));
        total = Numerators.compounded(total);
        long[] errors = new long[u.size()];
        for (int a = 0; a < u.size(); a++) {
            u.multiply(a, a == 0 ? work : u, a == 0 ? WEIGHT : a - 1, work, ROOT);
            for (int i = 0; i < factors.size(); i++) {
                int r = cover.exponents().get(i);
                if ((a + 1) * r / m > a * r / m) {
                    u.multiply(a, u, a, factors, i);
                }
            }
            errors[a] = multiply(u.upper(a), total);
        }
        cover.numerators().add(moments, 0, x, u, errors);
    }

    private long relative(int i) {
        return Magnitude.divide(radii[i], data.lower(i));
    }

    private long units(double count) {
        return times(data.unit(), count);
    }
}
