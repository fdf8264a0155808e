package org.puiseux.internal.analytic.periods;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.puiseux.internal.generic.Work;

/**
 * A symplectic basis of the first homology of a surface, from a connected graph on it whose faces are discs. Edge e has
 * the dart 2e at its start and 2e + 1 at its end.
 *
 * <p>A spanning tree and one of the dual graph leave 2g edges, and each closes a cycle in the tree (Eppstein). The tree is
 * of shortest paths, and the dual tree takes the edges furthest from the root, so that the cycles use few edges.
 */
final class Homology {
    private final int[] next;
    private final int[] vertices;

    /** For each vertex, the dart by which the tree leaves its parent for it; -1 at the root. */
    private final int[] arrivals;

    private final int[] depths;
    private final boolean[] inTree;
    private final int[] edges;
    private final long[][] cycles;
    private final long[][] symplectic;

    /** From the dart that follows each one counterclockwise about its vertex. */
    Homology(int[] next) {
        this.next = next;
        this.vertices = orbits(dart -> next[dart]);
        this.arrivals = new int[count(vertices)];
        this.depths = new int[arrivals.length];
        this.inTree = new boolean[next.length / 2];
        growTree();
        int[] chords = chords();
        int[][] loops = Arrays.stream(chords).mapToObj(this::loop).toArray(int[][]::new);
        this.edges = Arrays.stream(loops)
                .flatMapToInt(Arrays::stream)
                .map(dart -> dart / 2)
                .distinct()
                .sorted()
                .toArray();
        this.cycles = new long[chords.length][edges.length];
        for (int i = 0; i < chords.length; i++) {
            for (int dart : loops[i]) {
                cycles[i][Arrays.binarySearch(edges, dart / 2)] = dart % 2 == 0 ? 1 : -1;
            }
        }
        this.symplectic = symplectic(intersections(chords));
    }

    int genus() {
        return cycles.length / 2;
    }

    /** Those that some cycle uses, rising. */
    int[] edges() {
        return edges;
    }

    /** A basis, in terms of those edges. */
    long[][] cycles() {
        return cycles;
    }

    /** In terms of that basis, a_1 to a_g and b_1 to b_g, where a_i meets b_i with the sign +1. */
    long[][] symplectic() {
        return symplectic;
    }

    private int[] orbits(IntUnaryOperator permutation) {
        int[] orbits = new int[next.length];
        Arrays.fill(orbits, -1);
        for (int start = 0, count = 0; start < next.length; start++) {
            if (orbits[start] < 0) {
                for (int dart = start; orbits[dart] < 0; dart = permutation.applyAsInt(dart)) {
                    orbits[dart] = count;
                }
                count++;
            }
        }
        return orbits;
    }

    private static int count(int[] orbits) {
        return Arrays.stream(orbits).max().orElseThrow() + 1;
    }

    private void growTree() {
        Arrays.fill(depths, -1);
        depths[vertices[0]] = 0;
        arrivals[vertices[0]] = -1;
        IntArrayList queue = IntArrayList.newListWith(0);
        for (int head = 0; head < queue.size(); head++) {
            int dart = queue.get(head);
            do {
                int far = vertices[dart ^ 1];
                if (depths[far] < 0) {
                    depths[far] = depths[vertices[dart]] + 1;
                    arrivals[far] = dart;
                    inTree[dart / 2] = true;
                    queue.add(dart ^ 1);
                }
                dart = next[dart];
            } while (dart != queue.get(head));
        }
        if (queue.size() < depths.length) {
            throw new IllegalStateException("the sheets of an irreducible curve are not connected");
        }
    }

    /** The edges in neither tree. */
    private int[] chords() {
        int[] faces = orbits(dart -> next[dart ^ 1]);
        int[] leaders = IntStream.range(0, count(faces)).toArray();
        long[] byLength = IntStream.range(0, inTree.length)
                .filter(edge -> !inTree[edge])
                .mapToLong(edge -> (long) -(depths[vertices[2 * edge]] + depths[vertices[2 * edge + 1]]) << 32 | edge)
                .sorted()
                .toArray();
        IntArrayList chords = new IntArrayList();
        for (long key : byLength) {
            int edge = (int) key;
            int left = leader(leaders, faces[2 * edge]);
            int right = leader(leaders, faces[2 * edge + 1]);
            if (left == right) {
                chords.add(edge);
            }
            leaders[left] = right;
        }
        return chords.toArray();
    }

    private static int leader(int[] leaders, int face) {
        int found = face;
        while (leaders[found] != found) {
            leaders[found] = leaders[leaders[found]];
            found = leaders[found];
        }
        return found;
    }

    /** The darts by which the cycle of a chord leaves its vertices, in no order. */
    private int[] loop(int chord) {
        IntArrayList darts = IntArrayList.newListWith(2 * chord);
        int start = vertices[2 * chord];
        int end = vertices[2 * chord + 1];
        while (start != end) {
            if (depths[start] > depths[end]) {
                darts.add(arrivals[start]);
                start = vertices[arrivals[start]];
            } else {
                darts.add(arrivals[end] ^ 1);
                end = vertices[arrivals[end]];
            }
        }
        return darts.toArray();
    }

    /** With the tree shrunk to a point, two cycles meet there if their darts alternate. */
    private long[][] intersections(int[] chords) {
        int[] positions = new int[next.length];
        for (int step = 0, dart = 0; step < next.length; step++) {
            positions[dart] = step;
            dart = next[inTree[dart / 2] ? dart ^ 1 : dart];
        }
        long[][] form = new long[chords.length][chords.length];
        for (int i = 0; i < chords.length; i++) {
            int out = positions[2 * chords[i]];
            int in = Math.floorMod(positions[2 * chords[i] + 1] - out, next.length);
            for (int j = 0; j < chords.length; j++) {
                for (int end = 0; end < 2 && j != i; end++) {
                    if (Math.floorMod(positions[2 * chords[j] + end] - out, next.length) < in) {
                        form[i][j] += 1 - 2 * end;
                    }
                }
            }
        }
        return form;
    }

    /**
     * Splits off one pair after another. That is the cutting of a handle, which leaves the form of another such graph: so
     * there is always an entry 1.
     */
    private static long[][] symplectic(long[][] form) {
        int n = form.length;
        long[][] basis = new long[n][n];
        long[][] pairs = new long[n][];
        IntArrayList open = new IntArrayList();
        for (int i = 0; i < n; i++) {
            basis[i][i] = 1;
            open.add(i);
        }
        for (int pair = 0; pair < n / 2; pair++) {
            Work.checkpoint();
            int a = open.removeAtIndex(0);
            int b = open.detectIfNone(k -> Math.abs(form[a][k]) == 1, -1);
            if (b < 0) {
                throw new IllegalStateException("the intersection form is not unimodular");
            }
            open.remove(b);
            long sign = form[a][b];
            pairs[pair] = basis[a];
            pairs[n / 2 + pair] = Arrays.stream(basis[b]).map(c -> sign * c).toArray();
            for (int k : open.toArray()) {
                long first = sign * form[b][k];
                long second = -sign * form[a][k];
                for (int j = 0; j < n; j++) {
                    basis[k][j] += first * basis[a][j] + second * basis[b][j];
                    form[k][j] += first * form[a][j] + second * form[b][j];
                }
            }
        }
        return pairs;
    }
}
