package org.puiseux.internal.engine;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puiseux.RealCurve;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.analytic.continuation.EmbeddedRoots;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.analytic.real.RealPart;
import org.puiseux.internal.analytic.real.Span;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.Invariants;
import org.puiseux.internal.genus.SingularLocus;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.numeric.ComplexDecimal;

/** The facade's job about the real points of a curve. */
public record RealPoints<V>(Computation<V> computation) {
    /** The largest d_X d_Y. Every critical value is isolated, and there are up to twice as many. */
    private static final int MOST_AREA = 2500;

    private static final int MOST_DEGREE = 200;

    /** The digits of a coordinate after those of the size of the window. */
    private static final int DIGITS = 6;

    private static final Comparator<RealCurve.Point> LEFT_TO_RIGHT =
            Comparator.comparing(RealCurve.Point::x).thenComparing(RealCurve.Point::y);

    /** In a window, or else in one that shows the features; under the embedding of this number, from 1. */
    public RealCurve curve(RealCurve.@Nullable Window given, int embeddingNumber) {
        Bivariate<V> f = computation.f();
        Embedding<V> embedding = new OverC<>(computation, "a picture of the real points").embedding(embeddingNumber);
        if (!embedding.isReal()) {
            throw new InputException("a picture of the real points needs a real embedding, and number "
                    + embeddingNumber + " of " + computation.curve().field() + " is not one");
        } else if (Math.max(f.degree(), f.width() - 1) > MOST_DEGREE || f.degree() * (f.width() - 1) > MOST_AREA) {
            throw new InputException("a picture of the real points has a limit of " + MOST_DEGREE
                    + " for each degree, and of " + MOST_AREA + " for their product");
        }
        computation.requireSquarefree(f, false);
        RealPart<V> part = new RealPart<>(f, embedding);
        RealCurve.Window window = given == null ? rounded(part.frame()) : given;
        Axis x = new Axis(window.left(), window.right());
        Axis y = new Axis(window.bottom(), window.top());
        return new RealCurve(
                window,
                part.arcs(new RealPart.Frame(x.span(), y.span())).stream()
                        .map(arc -> arc.stream()
                                .map(dot -> new RealCurve.Point(x.at(dot.across()), y.at(dot.up())))
                                .toList())
                        .toList(),
                singularities(embedding, x, y).stream()
                        .sorted(Comparator.comparing(RealCurve.Singularity::point, LEFT_TO_RIGHT))
                        .toList(),
                Optional.ofNullable(embedding.decimalGenerator(DIGITS)).map(ComplexDecimal::re));
    }

    private static RealCurve.Window rounded(RealPart.Frame frame) {
        Axis x = new Axis(frame.x().low().toBigDecimal(), frame.x().high().toBigDecimal());
        Axis y = new Axis(frame.y().low().toBigDecimal(), frame.y().high().toBigDecimal());
        return new RealCurve.Window(x.round(x.low, 3), x.round(x.high, 3), y.round(y.low, 3), y.round(y.high, 3));
    }

    private record Axis(BigDecimal low, BigDecimal high) {
        /** The power of ten just above the length. */
        int size() {
            BigDecimal length = high.subtract(low);
            return length.precision() - length.scale();
        }

        BigDecimal round(BigDecimal value, int digits) {
            return value.setScale(digits - size(), RoundingMode.HALF_EVEN).stripTrailingZeros();
        }

        /** As finely as the window needs, and to no fewer significant digits than a reader does. */
        BigDecimal coordinate(Ball ball) {
            BigDecimal value = ball.toBigDecimal();
            return round(value, DIGITS + Math.max(0, size() - (value.precision() - value.scale())));
        }

        BigDecimal at(double share) {
            return round(low.add(high.subtract(low).multiply(new BigDecimal(share))), DIGITS);
        }

        /** Enough for any point between the ends. */
        int bits() {
            BigDecimal largest = low.abs().max(high.abs());
            return Ball.bitsFor(Math.max(0, largest.precision() - largest.scale() - size()));
        }

        Span span() {
            return new Span(near(low), near(high));
        }

        private Ball near(BigDecimal value) {
            BigDecimal plain = value.setScale(Math.max(0, value.scale()));
            return Ball.of(Rational.of(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale())), bits())
                    .centre();
        }

        boolean holds(BigDecimal value) {
            return low.compareTo(value) <= 0 && value.compareTo(high) <= 0;
        }
    }

    /** A point is real under the real embeddings of its residue field. */
    private List<RealCurve.Singularity> singularities(Embedding<V> embedding, Axis x, Axis y) {
        List<SingularLocus.Points<V>> groups =
                new SingularLocus<>(computation.settings(), computation.f(), true).points(computation.reductions());
        return Work.flatMap(groups, group -> {
            List<RealCurve.Singularity> found = new ArrayList<>();
            if (group.ring().isZero(group.coordinates(), 2)) {
                return found;
            }
            Invariants invariants = Invariants.of(group.tree());
            for (Embedding<V> real : realExtensions(embedding, group.ring())) {
                List<Box> values = real.values(group.coordinates(), Math.max(x.bits(), y.bits()));
                RealCurve.Point point = new RealCurve.Point(
                        x.coordinate(values.get(0).re()),
                        y.coordinate(values.get(1).re()));
                if (x.holds(point.x()) && y.holds(point.y())) {
                    found.add(new RealCurve.Singularity(
                            point, invariants.multiplicity(), Optional.ofNullable(invariants.name())));
                }
            }
            return found;
        });
    }

    private List<Embedding<V>> realExtensions(Embedding<V> embedding, Ring<V> field) {
        if (field.height() == embedding.field().height()) {
            return List.of(embedding);
        }
        TriangularSet<V> top = TriangularSet.of(field);
        List<Embedding<V>> extensions = new ArrayList<>();
        for (Embedding<V> base : realExtensions(embedding, top.base())) {
            EmbeddedRoots<V> roots = EmbeddedRoots.of(top.modulus(), base);
            for (int i = 0; i < roots.size(); i++) {
                extensions.add(base.above(top, roots, i));
            }
        }
        extensions.removeIf(extension -> !extension.isReal());
        return extensions;
    }
}
