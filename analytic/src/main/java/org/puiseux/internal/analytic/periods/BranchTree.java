package org.puiseux.internal.analytic.periods;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.internal.analytic.continuation.SpanningTree;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Magnitude;
import org.puiseux.internal.numeric.Radicals;

/**
 * The route for a {@link CyclicCover}, after Molin and Neurohr: the minimal spanning tree of the branch points themselves.
 * The sheets are radicals, so nothing is continued, and one sheet gives the integrals on all.
 *
 * <p>Edge e m + s is sheet s above the edge from branch point e + 1 to its parent. There v is exp(2 pi i s / m) times the
 * root whose angle comes from those of the x - b, each taken near its value at the middle of the edge.
 */
final class BranchTree implements Route {
    private static final double TURN = 2 * Math.PI;

    private final CyclicCover cover;
    private final List<Box> centres;

    /** Half 2e leaves the start of edge e, and half 2e + 1 its end. */
    private final List<Half> halves;

    private final Homology homology;

    /**
     * From a branch point to the middle of an edge.
     *
     * @param angles of the middle, seen from each branch point
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Half(int from, int to, double[] angles, List<Piece> pieces) {
        /** The angle of x - b for branch point k, from one that is right up to whole turns. */
        double unwrapped(int k, double angle) {
            return angle + TURN * Math.rint((angles[k] - angle) / TURN);
        }
    }

    BranchTree(CyclicCover cover) {
        this.cover = cover;
        this.centres = cover.roots().centres();
        SpanningTree tree = new SpanningTree(centres, 0);
        this.halves = Work.flatMap(IntStream.range(1, centres.size()).boxed().toList(), i -> edge(i, tree.parent(i)));
        this.homology = Work.stage("homology", () -> new Homology(rotation()));
    }

    private List<Half> edge(int start, int end) {
        Segment segment = Segment.between(centres.get(start), centres.get(end));
        Box middle = segment.at(Segment.HALF);
        double[] angles = centres.stream()
                .mapToDouble(centre -> middle.subtract(centre, Box.EXACT).angle())
                .toArray();
        List<Piece> out = leave(start, end);
        List<Piece> back = leave(end, start);
        if (cover.degree() == 2) {
            Piece whole = segment.whole(others(start, end));
            if (cost(List.of(whole)) < cost(out) + cost(back)) {
                out = List.of(whole);
                back = out;
            }
        }
        return List.of(new Half(start, end, angles, out), new Half(end, start, angles, back));
    }

    private List<Piece> leave(int from, int to) {
        int common = BigInteger.valueOf(cover.exponent(from))
                .gcd(BigInteger.valueOf(cover.degree()))
                .intValue();
        return Segment.between(centres.get(from), centres.get(to)).leave(cover.degree() / common, others(from, from));
    }

    private List<Box> others(int first, int second) {
        return IntStream.range(0, centres.size())
                .filter(k -> k != first && k != second)
                .mapToObj(centres::get)
                .toList();
    }

    private static double cost(List<Piece> pieces) {
        return pieces.stream().mapToDouble(piece -> 1 / piece.gain()).sum();
    }

    /** A turn about a branch point adds r times its angle to that of v^-m, which tells the sheet above the next edge. */
    private int[] rotation() {
        int m = cover.degree();
        int[] next = new int[m * halves.size()];
        for (int p = 0; p < centres.size(); p++) {
            int point = p;
            List<Integer> around = IntStream.range(0, halves.size())
                    .filter(h -> halves.get(h).from == point)
                    .boxed()
                    .sorted(Comparator.comparingDouble(h -> halves.get(h).angles[point]))
                    .toList();
            for (int k = 0; k < around.size(); k++) {
                int h = around.get(k);
                int following = around.get((k + 1) % around.size());
                double turns = (phase(halves.get(following)) - phase(halves.get(h))) / TURN;
                if (Math.abs(turns - Math.rint(turns)) > 0.01) {
                    throw new IllegalStateException("the sheets of a radical do not join");
                }
                int shift = (int) Math.rint(turns) - (k + 1 == around.size() ? cover.exponent(p) : 0);
                for (int s = 0; s < m; s++) {
                    next[dart(h, s)] = dart(following, Math.floorMod(s + shift, m));
                }
            }
        }
        return next;
    }

    private int dart(int half, int sheet) {
        return 2 * (half / 2 * cover.degree() + sheet) + half % 2;
    }

    /** What the other branch points add to the angle of v^-m at the start of a half. */
    private double phase(Half half) {
        double phase = 0;
        for (int k = 0; k < centres.size(); k++) {
            if (k != half.from) {
                Box offset = centres.get(half.from).subtract(centres.get(k), Box.EXACT);
                phase += cover.exponent(k) * half.unwrapped(k, offset.angle());
            }
        }
        return phase;
    }

    @Override
    public Homology homology() {
        return homology;
    }

    @Override
    public Integrals integrate(int accuracy, int bits) {
        int m = cover.degree();
        int[] edges = homology.edges();
        List<Half> used = new ArrayList<>();
        int[] bases = Arrays.stream(edges).map(edge -> edge / m).distinct().toArray();
        Arrays.stream(bases).forEach(base -> used.addAll(halves.subList(2 * base, 2 * base + 2)));
        Rules rules = new Rules(
                accuracy,
                bits,
                used.stream().flatMap(half -> half.pieces.stream()).toList());
        int sharp = bits + 4 * cover.roots().digitsApart() + 32;
        List<Box> points = Work.stage(
                "critical values",
                () -> Work.map(
                        IntStream.range(0, centres.size()).boxed().toList(),
                        k -> cover.roots().value(k, sharp)));
        List<Estimates> parts = Work.stage(
                "integrals", () -> Work.map(used, half -> new Ray(cover, points, half, bits).moments(rules)));

        Estimates unity = new Estimates(bits, 1, m);
        Box root = Radicals.ofUnity(m, bits + 64);
        for (int s = 0; s < m; s++) {
            unity.set(0, s, root.power(s, bits + 64));
        }
        Estimates moments = cover.numerators().moments(bits, edges.length);
        long[] shares = new long[edges.length];
        for (int column = 0; column < edges.length; column++) {
            int at = 2 * Arrays.binarySearch(bases, edges[column] / m);
            Estimates whole = cover.numerators().moments(bits, 1);
            for (int end = 0; end < 2; end++) {
                whole.addColumn(0, 1 - 2L * end, parts.get(at + end), 0);
                shares[column] = Magnitude.add(shares[column], rules.share(used.get(at + end).pieces));
            }
            for (int k = 0; k < whole.rows(); k++) {
                int turn = (cover.numerators().row(k) + 1) * (edges[column] % m) % m;
                moments.addProduct(k, column, whole, k, unity, turn);
            }
        }
        return new Integrals(cover.numerators().combine(moments), shares);
    }
}
