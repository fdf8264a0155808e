package org.puiseux.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.generic.Work;

/**
 * The way out of linear convergence. Approximations close in on k nearby roots by a bit a sweep, but Newton's iteration
 * on the derivative of order k - 1 finds their middle at once, and the Taylor coefficients there tell their spread.
 */
final class Clusters {
    /** The neighbours in a cluster are at most so many times further apart than the nearest. */
    private static final double LINK = 4;

    /** A cluster is so many times smaller than its distance from the rest, and a restart shrinks it as much again. */
    private static final double SMALLER = 16;

    private final FloatPolynomial polynomial;
    private final Floats points;
    private final Floats scratch;

    private Clusters(FloatPolynomial polynomial, Floats points) {
        this.polynomial = polynomial;
        this.points = points;
        this.scratch = points.like(1);
    }

    /** Moves each cluster of the given points to where its roots are. */
    static void restart(FloatPolynomial polynomial, Floats points, List<Integer> moving) {
        Clusters clusters = new Clusters(polynomial, points);
        long[] gaps = new long[points.size()];
        moving.forEach(i -> gaps[i] = clusters.distanceOutside(points, i, List.of(i)));
        List<Integer> rest = new ArrayList<>(moving);
        while (!rest.isEmpty()) {
            List<Integer> cluster = new ArrayList<>(List.of(rest.remove(rest.size() - 1)));
            for (int k = 0; k < cluster.size(); k++) {
                int i = cluster.get(k);
                rest.removeIf(j -> clusters.distance(points, i, j) <= Magnitude.times(Math.min(gaps[i], gaps[j]), LINK)
                        && cluster.add(j));
            }
            if (cluster.size() > 1) {
                clusters.restart(cluster);
            }
        }
    }

    private void restart(List<Integer> cluster) {
        int k = cluster.size();
        Floats centre = points.like(1);
        centre.copy(0, points, cluster.get(0));
        long diameter =
                cluster.stream().mapToLong(i -> distance(centre, 0, i)).max().orElseThrow();
        if (Magnitude.times(diameter, SMALLER) > distanceOutside(centre, 0, cluster)) {
            return;
        }
        Floats taylor = taylor(centre, k);
        for (long last = Magnitude.times(diameter, SMALLER); !taylor.isZero(k); taylor = taylor(centre, k)) {
            scratch.set(0, -k, 0, 0);
            scratch.multiply(0, scratch, 0, taylor, k);
            scratch.invert(0, scratch, 0);
            scratch.multiply(0, scratch, 0, taylor, k - 1);
            if (scratch.isZero(0) || Magnitude.times(scratch.upper(0), 4) > last) {
                break;
            }
            last = scratch.upper(0);
            centre.add(0, centre, 0, scratch, 0);
            if (last <= Magnitude.multiply(centre.upper(0), centre.unit())) {
                last = Magnitude.ZERO;
            }
        }
        // Where rounding hides the value, its error stands for it, so that the points stay apart.
        long noise = polynomial.at(centre, 0).noise();
        if (taylor.upper(0) < noise) {
            taylor.set(0, Box.real(Magnitude.ball(noise)));
        }
        Floats offsets = Aberth.start(taylor);
        if (!taylor.isZero(k) && Magnitude.times(offsets.upper(k - 1), SMALLER) < diameter) {
            for (int j = 0; j < k; j++) {
                points.add(cluster.get(j), centre, 0, offsets, j);
            }
        }
    }

    /** The coefficients about a point, up to an order. */
    private Floats taylor(Floats centre, int order) {
        Floats row = polynomial.coefficients().resized(polynomial.degree() + 1);
        for (int k = 0; k <= order; k++) {
            Work.checkpoint();
            for (int i = polynomial.degree() - 1; i >= k; i--) {
                row.multiplyAdd(i, centre, 0, row, i + 1, row, i);
            }
        }
        return row.resized(order + 1);
    }

    private long distanceOutside(Floats row, int i, List<Integer> excluded) {
        boolean[] skipped = new boolean[points.size()];
        excluded.forEach(j -> skipped[j] = true);
        long least = Long.MAX_VALUE;
        for (int j = 0; j < points.size(); j++) {
            least = skipped[j] ? least : Math.min(least, distance(row, i, j));
        }
        return least;
    }

    private long distance(Floats row, int i, int j) {
        scratch.subtract(0, row, i, points, j);
        return scratch.upper(0);
    }
}
