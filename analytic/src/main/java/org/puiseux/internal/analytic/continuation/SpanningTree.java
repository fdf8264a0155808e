package org.puiseux.internal.analytic.continuation;

import java.util.Arrays;
import java.util.List;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Floats;
import org.puiseux.internal.numeric.Magnitude;

/**
 * The minimal spanning tree of distinct exact points, by Prim's algorithm. Two edges at a point make an angle of at least
 * 60 degrees, and an edge keeps from any third point 0.86 of the distance between that point and the nearer end.
 */
public final class SpanningTree {
    private final List<Box> points;
    private final int[] parents;
    private final long[] nearest;

    public SpanningTree(List<Box> points, int root) {
        int n = points.size();
        this.points = points;
        this.parents = new int[n];
        this.nearest = new long[n];
        Floats row = Floats.exactly(points);
        Floats difference = row.like(1);
        long[] distances = new long[n];
        boolean[] joined = new boolean[n];
        Arrays.fill(nearest, Long.MAX_VALUE);
        parents[root] = -1;
        for (int last = root; last >= 0; ) {
            Work.checkpoint();
            joined[last] = true;
            int next = -1;
            for (int i = 0; i < n; i++) {
                if (joined[i]) {
                    continue;
                }
                difference.subtract(0, row, i, row, last);
                long distance = difference.lower(0);
                nearest[i] = Math.min(nearest[i], distance);
                nearest[last] = Math.min(nearest[last], distance);
                if (last == root || isShorter(i, last, distance, i, distances[i])) {
                    distances[i] = distance;
                    parents[i] = last;
                }
                if (next < 0 || isShorter(i, parents[i], distances[i], next, distances[next])) {
                    next = i;
                }
            }
            last = next;
        }
    }

    /**
     * Whether the edge from a to b is shorter than that from c to its parent, given about their lengths. Near ties are
     * decided exactly: an edge to the far side of a tiny cluster is hardly longer, but runs through it.
     */
    private boolean isShorter(int a, int b, long length, int c, long other) {
        if (Magnitude.times(Math.min(length, other), 1.000001) < Math.max(length, other)) {
            return length < other;
        }
        return square(a, b)
                        .add(square(c, parents[c]).negate(), Box.EXACT)
                        .middle()
                        .signum()
                < 0;
    }

    private Ball square(int a, int b) {
        Box difference = points.get(a).subtract(points.get(b), Box.EXACT);
        return difference.multiply(difference.conjugate(), Box.EXACT).re();
    }

    /** The next point on the way to the root; -1 for the root. */
    public int parent(int i) {
        return parents[i];
    }

    /** About the distance of a point from the nearest other, as a magnitude. */
    public long nearest(int i) {
        return nearest[i];
    }
}
