package org.puiseux.internal.analytic.periods;

import static org.puiseux.internal.numeric.Magnitude.add;
import static org.puiseux.internal.numeric.Magnitude.multiply;
import static org.puiseux.internal.numeric.Magnitude.times;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.puiseux.internal.analytic.continuation.Chart;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Floats;
import org.puiseux.internal.numeric.Imprecise;
import org.puiseux.internal.numeric.Magnitude;
import org.puiseux.internal.numeric.Precision;

/**
 * The integrals of A dx / F_y along one piece of an edge, on some sheets. Near a singular point or a cluster the formula
 * cancels although the differential is tame, so each piece finds its own working precision.
 *
 * @param curve the coefficients of F at a precision
 * @param charts in order along the edge, from one that holds the start of the piece
 */
@SuppressWarnings("ArrayRecordComponent")
record Leg(
        IntFunction<Floats> curve,
        Numerators numerators,
        Piece piece,
        Segment chord,
        List<Chart> charts,
        int[] sheets) {
    /** A place on the piece with no reason to be special. */
    private static final double PROBE = 0.4342944819032518;

    /** A probe measures the loss if so many bits survive. */
    private static final int LEGIBLE = 4;

    /** Other nodes may lose so many bits more than the probe, and the result may lack as many. */
    private static final int MARGIN = 12;

    /** With about so many bits of the size of each differential here: a row for each, and a column for each sheet. */
    Estimates integrate(Rules rules, int bits) {
        int working = charts.get(0).bits() + 32;
        long[] sizes;
        int loss;
        for (; ; working = Precision.checked(working + working / 2)) {
            try {
                Rule middle = new Rule(Floats.of(working, 1), Floats.of(working, 1));
                middle.nodes().set(0, PROBE, 0, 0);
                middle.weights().set(0, 1, 0, 0);
                Estimates probe = sums(middle, working);
                sizes = new long[probe.rows()];
                Arrays.setAll(sizes, probe::size);
                int known = known(probe, sizes);
                if (known >= LEGIBLE) {
                    loss = Math.max(0, probe.bits() - known) + MARGIN;
                    break;
                }
            } catch (Imprecise tooFewBits) {
                Work.checkpoint();
            }
        }
        while (true) {
            int missing = bits;
            try {
                Estimates sums = sums(rules.of(piece, Precision.checked(bits + loss)), loss);
                missing = bits - known(sums, sizes);
                if (missing <= MARGIN) {
                    return sums;
                }
            } catch (Imprecise tooFewBits) {
                Work.checkpoint();
            }
            loss += missing;
        }
    }

    /** The bits of the worst row, beside its own size or a given one. */
    private static int known(Estimates sums, long[] sizes) {
        int known = sums.bits();
        for (int i = 0; i < sizes.length; i++) {
            long size = Math.max(sizes[i], sums.size(i));
            known = Math.min(known, size == Magnitude.ZERO ? 0 : Magnitude.top(size) - Magnitude.top(sums.radius(i)));
        }
        return known;
    }

    private Estimates sums(Rule rule, int loss) {
        int bits = rule.nodes().bits();
        Floats coefficients = curve.apply(bits);
        long[] moduli = new long[coefficients.size()];
        Arrays.setAll(moduli, coefficients::upper);
        Floats ends = Floats.of(bits, List.of(chord.origin(), chord.direction()));
        long radius = multiply(add(ends.upper(0), ends.upper(1)), times(ends.unit(), Rule.UNITS + 5));
        Estimates moments = numerators.moments(bits, sheets.length);
        Powers x = new Powers(bits, Math.max(charts.get(0).curve().width(), numerators.width()));
        Floats node = ends.like(2);
        Cursor cursor = new Cursor(charts, ends);
        for (int i = 0; i < rule.size(); i++) {
            Work.checkpoint();
            node.multiplyAdd(0, rule.nodes(), i, ends, 1, ends, 0);
            node.multiply(1, rule.weights(), i, ends, 1);
            x.set(node, 0, radius);
            long blur = cursor.moveTo(node, radius);
            Fibre fibre = new Fibre(coefficients, moduli, x, cursor.chart(), cursor.offset, blur, loss);
            for (int k = 0; k < sheets.length; k++) {
                addNode(moments, k, x, fibre.point(sheets[k]), node, rule.size());
            }
        }
        return numerators.combine(moments);
    }

    /** Adds x^b y^a node[1] / F_y to the moments of a sheet. */
    private void addNode(Estimates moments, int column, Powers x, Fibre.Point point, Floats node, int nodes) {
        Floats pair = point.pair();
        Floats u = pair.like(numerators.degree() + 1);
        u.invert(0, pair, 1);
        u.multiply(0, u, 0, node, 1);
        long y = add(pair.upper(0), point.radius());
        // The weight, the inverse, the powers of y, and an addition for each node.
        long relative = times(u.unit(), Rule.UNITS + 24 + 2.0 * u.size() + 2.0 * nodes);
        relative = add(relative, times(Magnitude.divide(point.radius(), y), u.size()));
        relative = add(relative, add(x.error(), point.slopeError()));
        long[] errors = new long[u.size()];
        errors[0] = multiply(u.upper(0), Numerators.compounded(relative));
        for (int a = 1; a < u.size(); a++) {
            u.multiply(a, u, a - 1, pair, 0);
            errors[a] = multiply(errors[a - 1], y);
        }
        numerators.add(moments, column, x, u, errors);
    }

    /** Finds a chart for each node in turn. Any that holds it will do, since a disc meets the edge in an interval. */
    private static final class Cursor {
        private final List<Chart> charts;
        private final Floats centre;
        private final Floats offset;
        private int index;

        Cursor(List<Chart> charts, Floats like) {
            this.charts = charts;
            this.centre = like.like(1);
            this.offset = like.like(1);
            centre.set(0, chart().centre());
        }

        Chart chart() {
            return charts.get(index);
        }

        /** Sets the offset of node[0] from the centre, and returns a bound on its error. */
        long moveTo(Floats node, long radius) {
            while (true) {
                offset.subtract(0, node, 0, centre, 0);
                long blur = add(radius, multiply(add(node.upper(0), centre.upper(0)), times(node.unit(), 3)));
                if (add(offset.upper(0), times(blur, 2)) <= chart().radius()) {
                    return blur;
                } else if (++index == charts.size()) {
                    throw new Imprecise();
                }
                centre.set(0, chart().centre());
            }
        }
    }
}
