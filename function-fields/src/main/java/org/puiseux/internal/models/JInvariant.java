package org.puiseux.internal.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Prime;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.Vectors;

/** The j-invariant of a curve of genus 1 with no place of degree 1 at hand: an extension has one, and so has a reduction. */
final class JInvariant {
    /** So many fibres of each coordinate are searched for a point of low degree. */
    private static final int FIBRES = 7;

    /** Over Q, an extension up to this degree is worth the proof. */
    private static final int MAX_DEGREE = 4;

    private static final int CONFIRMATIONS = 3;

    /** A simple root y of the fibre at x. */
    private record Point<V>(Bivariate<V> f, V x, Poly<V> y) {}

    private JInvariant() {}

    static <V> Birational<V> of(Modular<V> curve) {
        Point<V> point = curve.reduces() && curve.constants().dimension() > 1 ? null : point(curve.curve());
        if (point != null && (!curve.reduces() || point.y.degree() <= MAX_DEGREE)) {
            return new Birational.WithoutOrigin<>(overExtension(curve, point), true);
        }
        Bivariate<V> j =
                curve.run(JInvariant::ofReduction, List.of(), CONFIRMATIONS).get(0);
        return new Birational.WithoutOrigin<>(j.coefficient(0, 0), false);
    }

    private static <W> List<Bivariate<W>> ofReduction(CurveField<W> field, List<Bivariate<W>> none) {
        Modular.requireGenus(field, 1);
        Modular<W> curve = new Modular<>(field, field.primes());
        Prime<W> place = Objects.requireNonNull(new PlaceSearch<>(field).anywhere());
        W j = GenusOne.of(curve, new PolarFlag(1).at(curve, place)).equation().j();
        return List.of(Bivariate.inX(Poly.of(field.constants(), j)));
    }

    private static <V> Point<V> point(Bivariate<V> curve) {
        List<Point<V>> points = new ArrayList<>();
        for (int k = 0; k < FIBRES || points.isEmpty(); k++) {
            for (Bivariate<V> f : List.of(curve, curve.swap())) {
                V x = Vectors.distinct(f.ring(), k);
                Poly<V> fibre = f.fibre(x);
                SmallPoints.factors(fibre).stream()
                        .filter(y -> !fibre.derivative().remainder(y).isZero())
                        .forEach(y -> points.add(new Point<>(f, x, y)));
            }
        }
        return points.stream().min(Comparator.comparingInt(p -> p.y.degree())).orElseThrow();
    }

    private static <V> V overExtension(Modular<V> curve, Point<V> point) {
        Ring<V> ring = curve.constants();
        TriangularSet<V> larger = Extensions.field(point.y);
        Modular<V> extended = new Modular<>(
                new CurveField<>(curve.field().settings(), point.f.over(larger), curve.primes()), curve.primes());
        V coordinates = larger.concat(List.of(larger.map(ring, point.x), larger.generator(), larger.integers(1)));
        V j = GenusOne.of(extended, new PolarFlag(1).atPoint(extended, coordinates))
                .equation()
                .j();
        if (Poly.of(ring, j).degree() > 0) {
            throw new IllegalStateException("the j-invariant does not lie in the field of the curve");
        }
        return ring.slice(j, 0, 1);
    }
}
