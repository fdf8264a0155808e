package org.puiseux.internal.analytic.real;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.internal.analytic.continuation.EmbeddedRoots;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.analytic.real.RealPart.Dot;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Magnitude;

/**
 * The arcs above an interval without critical values. A place in it is the logarithm of the ratio of its distances from
 * the two ends, so that bisection also finds the vertical tangents there.
 *
 * @param depth the arcs stop 2^-depth of the interval short of its ends
 */
record Strip<V>(Bivariate<V> f, Embedding<V> embedding, RealPart.Frame frame, Span span, int depth) {
    private static final int SAMPLES = 48;
    private static final double TOLERANCE = 1.0 / 2000;
    private static final double LONGEST = 1.0 / 24;

    /** Heights are cut off this far outside the frame, where nothing needs to be right. */
    private static final double OUTSIDE = 0.01;

    /** The real roots above one x, as rising shares of the height. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Column(double place, double across, double[] heights) {}

    /** Also takes samples at those of some points that lie inside. */
    List<List<Dot>> arcs(List<Ball> points) {
        double end = depth;
        TreeSet<Double> places = new TreeSet<>(List.of(-end, end));
        int samples =
                2 + (int) (SAMPLES * (frame.x().share(span.high()) - frame.x().share(span.low())));
        IntStream.range(1, samples).forEach(i -> places.add(place(span.at((double) i / samples))));
        points.stream().filter(span::holdsInside).forEach(x -> places.add(place(x)));
        List<Column> columns = new ArrayList<>(List.of(column(-end)));
        for (double place : places.subSet(-end, false, end, true)) {
            refine(columns, column(place));
        }
        List<List<Dot>> arcs = new ArrayList<>();
        for (int rank = 0; rank < columns.get(0).heights.length; rank++) {
            clip(columns, rank, arcs);
        }
        return arcs;
    }

    private double place(Ball x) {
        return Magnitude.log2(Magnitude.upper(Span.minus(x, span.low())))
                - Magnitude.log2(Magnitude.upper(Span.minus(span.high(), x)));
    }

    private Column column(double place) {
        long ratio = Magnitude.exp2(-Math.abs(place));
        Ball share = Magnitude.ball(Magnitude.divide(ratio, Magnitude.add(Magnitude.ONE, ratio)));
        Ball x = span.at(place < 0 ? share : Span.minus(Ball.ONE, share));
        Poly<V> fibre = f.fibre(embedding.element(x));
        EmbeddedRoots<V> roots = EmbeddedRoots.of(fibre, embedding);
        double[] heights = IntStream.range(0, roots.size())
                .mapToObj(i -> roots.value(i, 24 + frame.y().offsetBits()))
                .filter(root -> root.im().isZero())
                .map(Box::re)
                .mapToDouble(y ->
                        Math.max(-OUTSIDE, Math.min(1 + OUTSIDE, frame.y().share(y.centre()))))
                .sorted()
                .toArray();
        return new Column(place, frame.x().share(x), heights);
    }

    /** Appends a column, after as many others as keep every arc straight between two. */
    private void refine(List<Column> columns, Column right) {
        Column left = columns.get(columns.size() - 1);
        requireAlike(left, right);
        if (right.place - left.place > 0x1p-24 && !isShort(left, right)) {
            // Far out, the action is nearer to the middle of the strip.
            double inner = Math.abs(left.place) < Math.abs(right.place) ? left.place : right.place;
            double half = (right.place - left.place) / 2;
            double step = Math.min(half, 2 + Math.abs(inner));
            Column middle = column(inner == left.place ? left.place + step : right.place - step);
            requireAlike(left, middle);
            if (step < half || !isStraight(left, middle, right)) {
                refine(columns, middle);
                refine(columns, right);
                return;
            }
            columns.add(middle);
        }
        columns.add(right);
    }

    private static void requireAlike(Column left, Column right) {
        if (left.heights.length != right.heights.length) {
            throw new IllegalStateException("the number of real roots changes between two critical values");
        }
    }

    private static boolean isShort(Column left, Column right) {
        return right.across - left.across < TOLERANCE
                && IntStream.range(0, left.heights.length)
                        .allMatch(i -> Math.abs(right.heights[i] - left.heights[i]) < TOLERANCE);
    }

    private static boolean isStraight(Column left, Column middle, Column right) {
        double dx = right.across - left.across;
        for (int i = 0; i < left.heights.length; i++) {
            double dy = right.heights[i] - left.heights[i];
            double length = Math.sqrt(dx * dx + dy * dy);
            double area = dx * (middle.heights[i] - left.heights[i]) - dy * (middle.across - left.across);
            if (length > LONGEST || Math.abs(area) > TOLERANCE * length) {
                return false;
            }
        }
        return true;
    }

    /** Adds the pieces of one arc that lie in the frame. */
    private static void clip(List<Column> columns, int rank, List<List<Dot>> arcs) {
        List<Dot> piece = new ArrayList<>();
        for (int i = 1; i < columns.size(); i++) {
            Dot from = new Dot(columns.get(i - 1).across, columns.get(i - 1).heights[rank]);
            Dot to = new Dot(columns.get(i).across, columns.get(i).heights[rank]);
            if (Math.max(from.up(), to.up()) < 0 || Math.min(from.up(), to.up()) > 1) {
                continue;
            }
            if (piece.isEmpty()) {
                piece.add(inside(from, to));
                arcs.add(piece);
            }
            piece.add(inside(to, from));
            if (to.up() < 0 || to.up() > 1) {
                piece = new ArrayList<>();
            }
        }
    }

    /** The first point in the frame on the way from one point to another. */
    private static Dot inside(Dot from, Dot to) {
        double up = Math.max(0, Math.min(1, from.up()));
        return up == from.up()
                ? from
                : new Dot(from.across() + (to.across() - from.across()) * (up - from.up()) / (to.up() - from.up()), up);
    }
}
