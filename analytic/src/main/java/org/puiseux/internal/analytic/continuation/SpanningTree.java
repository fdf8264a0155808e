package org.puiseux.internal.analytic.continuation;

import java.util.Arrays;
import java.util.List;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Floats;

/**
 * The minimal spanning tree of distinct exact points, by Prim's algorithm. Two edges at a point make an angle of at least
 * 60 degrees, and an edge keeps from any third point 0.86 of the distance between that point and the nearer end.
 */
final class SpanningTree {
    private final int[] parents;
    private final long[] nearest;

    SpanningTree(List<Box> points, int root) {
        int n = points.size();
        Floats row = Floats.exactly(points);
        Floats difference = row.like(1);
        parents = new int[n];
        nearest = new long[n];
        long[] distances = new long[n];
        boolean[] joined = new boolean[n];
        Arrays.fill(nearest, Long.MAX_VALUE);
        Arrays.fill(distances, Long.MAX_VALUE);
        parents[root] = -1;
        for (int last = root; last >= 0; ) {
            Work.checkpoint();
            joined[last] = true;
            int next = -1;
            for (int i = 0; i < n; i++) {
                if (!joined[i]) {
                    difference.subtract(0, row, i, row, last);
                    long distance = difference.lower(0);
                    nearest[i] = Math.min(nearest[i], distance);
                    nearest[last] = Math.min(nearest[last], distance);
                    if (distance < distances[i]) {
                        distances[i] = distance;
                        parents[i] = last;
                    }
                    next = next < 0 || distances[i] < distances[next] ? i : next;
                }
            }
            last = next;
        }
    }

    /** The next point on the way to the root; -1 for the root. */
    int parent(int i) {
        return parents[i];
    }

    /** About the distance of a point from the nearest other, as a magnitude. */
    long nearest(int i) {
        return nearest[i];
    }
}
