package org.puiseux.internal.genus;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.core.EggersTree;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.core.Translation;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/** The singular points of the projective closure of a square-free curve. */
public record SingularLocus<V>(Settings settings, Bivariate<V> f, boolean split) {
    /** Points over K[z1, z2] / (Q, P) with one tree. They have three coordinates, and the last non-zero one is 1. */
    public record Points<V>(Ring<V> ring, V coordinates, EggersTree tree) {}

    /** An affine chart, named after the coordinate that is 1. */
    public enum Chart {
        X,
        Y,
        Z;

        /** The curve in this chart. At infinity the coordinate z comes first, so that the line at infinity is a fibre. */
        public <V> Bivariate<V> curve(Bivariate<V> f) {
            if (this == Z) {
                return f;
            }
            Bivariate<V> g = this == X ? f : f.swap();
            int degree = g.totalDegree();
            List<Poly<V>> rows = IntStream.rangeClosed(0, g.degree())
                    .mapToObj(a -> g.row(a).reverse(degree - a + 1))
                    .toList();
            return Bivariate.ofRows(g.ring(), rows, Bivariate.EXACT);
        }

        <V> V coordinates(Ring<V> ring, V first, V second) {
            V one = ring.integers(1);
            return ring.concat(
                    switch (this) {
                        case X -> List.of(one, second, first);
                        case Y -> List.of(second, one, first);
                        case Z -> List.of(first, second, one);
                    });
        }
    }

    /** All of them. The reductions serve in characteristic zero, where they may spare the resultant. */
    public List<Points<V>> points(Reductions reductions) {
        if (f.degree() == 0) {
            return points(List.of(), true);
        }
        Content<V> content = Content.of(f);
        if (Vectors.isNumberField(f.ring())
                && f.degree() > 1
                && content.content().degree() == 0) {
            MultipleFibres<V> guess =
                    MultipleFibres.guess(settings, new Images<>(f, reductions, settings.seed()), Heights.of(f));
            if (guess != null) {
                // Reduction cannot lower the total delta. So points that reach that of a reduction are all there are.
                List<Points<V>> found = points(guess.factors(), false);
                if (delta(found) == delta(settings, guess.reduced())) {
                    return found;
                }
            }
        }
        // A singular point adds at least 2 to the multiplicity of its fibre, and so does a vertical line here.
        Poly<V> resultant = CriticalPoints.polynomial(content.primitive())
                .multiply(content.content().pow(2));
        return points(CriticalPoints.multiple(CriticalPoints.of(resultant)), true);
    }

    /** Those at infinity and above the roots of some polynomials, given with the order of R_F there or a bound on it. */
    private List<Points<V>> points(List<Power<Poly<V>>> multiple, boolean exact) {
        List<Supplier<List<Points<V>>>> fibres = new ArrayList<>();
        for (Power<Poly<V>> power : multiple) {
            factors(power.base()).forEach(q -> fibres.add(() -> affine(q, power.exponent(), exact)));
        }
        fibres.add(() -> atInfinity(Chart.Y));
        fibres.add(() -> atInfinity(Chart.X));
        return Work.stage("singular points", () -> Work.flatMap(fibres, Supplier::get));
    }

    private static <W> long delta(Settings settings, Discriminant<W> reduced) {
        SingularLocus<W> locus = new SingularLocus<>(settings, reduced.curve(), false);
        return locus.delta(locus.points(reduced.multipleFactors(), true));
    }

    private long delta(List<Points<V>> points) {
        return points.stream()
                .mapToLong(group -> (long) Invariants.of(group.tree).delta()
                        * (group.ring.dimension() / f.ring().dimension()))
                .sum();
    }

    private List<Poly<V>> factors(Poly<V> squarefree) {
        return split ? Factoring.factor(squarefree, settings.seed()) : List.of(squarefree);
    }

    private List<Points<V>> affine(Poly<V> q, int delta, boolean exact) {
        List<Points<V>> points = new ArrayList<>();
        for (TriangularSet<V> ring : settings.extend(q)) {
            Bivariate<V> jet = Translation.of(f, ring, ring.generator()).mod(2);
            for (Poly<V> fibre : Gcd.monic(jet.column(0))) {
                Poly<V> slope = jet.column(1).over(fibre.ring());
                // A vertical line is singular where it meets the rest of the curve.
                for (Poly<V> multiple : fibre.isZero() ? Gcd.monic(slope) : Gcd.of(fibre, fibre.derivative())) {
                    boolean plain = multiple.degree() == 1 && fibre.degree() == f.degree() && settings.takesShortcuts();
                    if (plain && exact) {
                        points.add(doublePoints(multiple, delta));
                        continue;
                    }
                    for (Poly<V> singular : Gcd.of(multiple, slope.over(multiple.ring()))) {
                        // A singular point attains the bound 2. A higher one proves nothing: the prime may be bad.
                        points.addAll(
                                plain && delta == 2 && singular.degree() == 1
                                        ? List.of(doublePoints(singular, delta))
                                        : above(singular));
                    }
                }
            }
        }
        return points;
    }

    /** The fibre has one multiple root, which is double: the curve is y^2 = x^delta there. */
    private Points<V> doublePoints(Poly<V> ordinate, int delta) {
        TriangularSet<V> ring = settings.extend(ordinate).get(0);
        return new Points<>(ring, Chart.Z.coordinates(ring, abscissa(ring), ring.generator()), DoubleRoots.tree(delta));
    }

    private List<Points<V>> above(Poly<V> ordinates) {
        List<Points<V>> points = new ArrayList<>();
        if (!Vectors.isTame(f.ring(), ordinates.degree())) {
            // The root of a p-th power is taken in a field.
            for (Ring<V> field : Factoring.fields(ordinates.ring(), settings.seed())) {
                Squarefree.inField(ordinates.over(field)).forEach(power -> points.addAll(at(Chart.Z, f, power.base())));
            }
            return points;
        }
        for (Squarefree.Decomposition<V> part : Squarefree.of(ordinates)) {
            part.factors().forEach(power -> points.addAll(at(Chart.Z, f, power.base())));
        }
        return points;
    }

    private List<Points<V>> atInfinity(Chart chart) {
        Ring<V> ring = settings.trivialExtension(f.ring());
        Bivariate<V> g = chart.curve(f);
        Poly<V> common = Gcd.inField(Gcd.inField(g.column(0), g.column(0).derivative()), g.column(1));
        // The chart Y misses only (1 : 0 : 0).
        Poly<V> fresh = chart == Chart.Y ? common : Gcd.inField(common, Poly.integers(f.ring(), 0, 1));
        return Work.flatMap(
                Squarefree.inField(fresh), power -> at(chart, g, power.base().over(ring)));
    }

    /** The points of a chart whose ordinates are the roots of a square-free polynomial over K[z1] / (Q). */
    private List<Points<V>> at(Chart chart, Bivariate<V> curve, Poly<V> ordinates) {
        Ring<V> base = ordinates.ring();
        boolean origin = ordinates.degree() > 1
                && base.isZero(ordinates.coefficients(), 0)
                && base.isZero(TriangularSet.of(base).generator(), 0);
        List<Poly<V>> parts = new ArrayList<>(factors(origin ? ordinates.shift(-1) : ordinates));
        if (origin) {
            parts.add(0, Poly.integers(base, 0, 1));
        }
        List<Points<V>> points = new ArrayList<>();
        for (TriangularSet<V> ring : Work.flatMap(parts, settings::extend)) {
            V coordinates = chart.coordinates(ring, abscissa(ring), ring.generator());
            for (Germ<V> germ : Germ.of(settings, curve, ring, abscissa(ring), ring.generator())) {
                germ.trees(settings)
                        .forEach(over -> points.add(
                                new Points<>(over.points(), over.points().map(ring, coordinates), over.tree())));
            }
        }
        return points;
    }

    private static <V> V abscissa(TriangularSet<V> ring) {
        return ring.map(ring.base(), TriangularSet.of(ring.base()).generator());
    }
}
