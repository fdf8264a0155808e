package org.puiseux.internal.analytic.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Subresultants;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;

/**
 * The real points of a square-free curve over a field that is embedded in the reals. Between two real critical values they
 * are the graphs of functions that never meet, so joining the roots by their rank joins the right ones.
 */
public final class RealPart<V> {
    /** So many horizontal lines are cut with the curve, lest a narrow peak fall between two samples. */
    private static final int LEVELS = 12;

    private static final int BITS = 40;

    /** A crossing that agrees with a critical value in so many bits counts as equal to it. */
    private static final int SHARP_BITS = 400;

    /** A strip within this share of the width from an edge is left out: it may owe itself to rounding. */
    private static final double EDGE = 0x1p-24;

    private final Bivariate<V> f;
    private final Content<V> parts;
    private final Embedding<V> embedding;
    private final RealRoots critical;

    /** The part of the plane that is drawn. */
    public record Frame(Span x, Span y) {}

    /** A point, by its shares of the width and the height of a frame. */
    public record Dot(double across, double up) {}

    public RealPart(Bivariate<V> f, Embedding<V> embedding) {
        this.f = f;
        this.parts = Content.of(f);
        this.embedding = embedding;
        this.critical = criticalValues(parts);
    }

    private RealRoots criticalValues(Content<V> curve) {
        Poly<V> lines = curve.content();
        return RealRoots.of(
                curve.primitive().degree() == 0 ? lines : lines.multiply(Subresultants.resultant(curve.primitive())),
                embedding);
    }

    /** A frame that holds the singular points and the vertical and horizontal tangents, with a margin. */
    public Frame frame() {
        int bits = BITS * Math.max(f.degree(), f.width());
        List<Ball> xs = new ArrayList<>(critical.values(bits));
        List<Ball> ys = new ArrayList<>(criticalValues(Content.of(f.swap())).values(bits));
        // Where those say too little, the frame goes by where the curve crosses its middle.
        if (xs.size() < 2) {
            xs.addAll(crossings(f.swap(), middle(ys), xs));
        }
        if (ys.size() < 2) {
            ys.addAll(crossings(f, middle(xs), ys));
        }
        Ball width = extent(xs);
        Ball height = extent(ys);
        if (width.isZero() || height.isZero() || Math.abs(width.top() - height.top()) <= 2) {
            // One scale serves both axes, with sides of at most 3 to 2.
            Ball larger = Span.compare(width, height) < 0 ? height : width;
            larger = larger.isZero() ? Ball.exact(BigInteger.TWO, 0) : larger;
            Ball least = larger.multiply(Ball.near(0.67, 0), BITS).centre();
            width = width.isZero() ? larger : Span.compare(width, least) < 0 ? least : width;
            height = height.isZero() ? larger : Span.compare(height, least) < 0 ? least : height;
        }
        return new Frame(about(middle(xs), width), about(middle(ys), height));
    }

    /** The roots above a point, less those that differ from known ones only because the point is rounded. */
    private List<Ball> crossings(Bivariate<V> curve, Ball x, List<Ball> known) {
        return RealRoots.of(curve.fibre(embedding.element(x)), embedding).values(BITS).stream()
                .filter(y -> known.stream()
                        .allMatch(other -> Span.minus(y, other).top() > Math.max(x.top(), other.top()) - 30))
                .toList();
    }

    private static Span hull(List<Ball> values) {
        return new Span(
                values.stream().min(Span::compare).orElse(Ball.ZERO),
                values.stream().max(Span::compare).orElse(Ball.ZERO));
    }

    private static Ball middle(List<Ball> values) {
        return hull(values).at(0.5);
    }

    private static Ball extent(List<Ball> values) {
        return hull(values).length();
    }

    private static Span about(Ball middle, Ball extent) {
        Ball half = extent.multiply(Ball.near(0.8, 0), BITS).centre();
        int unit = half.top() - 12;
        return new Span(
                Span.minus(middle, half).nearest(unit),
                middle.add(half, Box.EXACT).nearest(unit));
    }

    /** Broken lines that follow the curve within about 1/2000 of the frame. Isolated points are not among them. */
    public List<List<Dot>> arcs(Frame frame) {
        List<List<Dot>> arcs = new ArrayList<>();
        int bits = BITS + frame.x.offsetBits();
        for (Ball x : RealRoots.of(parts.content(), embedding).values(bits)) {
            if (frame.x.holdsInside(x)) {
                arcs.add(List.of(new Dot(frame.x.share(x), 0), new Dot(frame.x.share(x), 1)));
            }
        }
        if (parts.primitive().degree() == 0) {
            return arcs;
        }
        Bivariate<V> swapped = parts.primitive().swap();
        List<Ball> crossings = Work.flatMap(
                IntStream.range(0, LEVELS).boxed().toList(),
                level -> RealRoots.of(swapped.fibre(embedding.element(frame.y.at((level + 0.5) / LEVELS))), embedding)
                        .values(bits + SHARP_BITS));
        // From 2^-14 d of the way, even a d-th root has come close to its limit.
        int depth = 14 * f.degree() + 16 + steepness(frame.x, crossings);
        List<Ball> cuts = new ArrayList<>(List.of(frame.x.low()));
        critical.values(bits + depth).stream().filter(frame.x::holdsInside).forEach(cuts::add);
        cuts.add(frame.x.high());
        List<Strip<V>> strips = IntStream.range(1, cuts.size())
                .mapToObj(i -> new Span(cuts.get(i - 1), cuts.get(i)))
                .filter(span -> frame.x.share(span.high()) > EDGE && frame.x.share(span.low()) < 1 - EDGE)
                .map(span -> new Strip<>(parts.primitive(), embedding, frame, span, depth))
                .toList();
        arcs.addAll(Work.stage("arcs", () -> Work.flatMap(strips, strip -> strip.arcs(crossings))));
        return arcs;
    }

    /** By how many bits the width passes the least distance of a crossing from another, critical, value. */
    private int steepness(Span width, List<Ball> crossings) {
        int most = 0;
        for (Ball value : critical.values(BITS + width.offsetBits() + SHARP_BITS)) {
            for (Ball crossing : crossings) {
                Ball distance = Span.minus(crossing, value);
                if (width.holdsInside(value) && !distance.isZero() && distance.top() > value.top() - SHARP_BITS) {
                    most = Math.max(most, width.length().top() - distance.top());
                }
            }
        }
        return most;
    }
}
