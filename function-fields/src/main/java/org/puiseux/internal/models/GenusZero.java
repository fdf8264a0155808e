package org.puiseux.internal.models;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.functionfields.Prime;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.Vectors;

/**
 * A curve of genus 0 and of degree 2 or more in each variable. A place of degree 1 gives the parameter at once. Without
 * one, L(-K) maps the curve onto a conic, on which x and y are quotients of forms, and a point of the conic gives it.
 *
 * @param conic null unless the parametrisation lies over an extension
 */
record GenusZero<V>(
        Parametrised<V> parametrisation, @Nullable ConicImage<V> conic) {
    static <V> GenusZero<V> of(Modular<V> curve, @Nullable Prime<V> given) {
        Ring<V> ring = curve.constants();
        PlaceSearch<V> search = new PlaceSearch<>(curve.field());
        // A finite field has a place of degree 1, which serves better than any other.
        boolean usable = given != null && (given.degree() == 1 || !Vectors.isFinite(ring));
        Prime<V> place = usable ? given : Vectors.isNumberField(ring) ? search.atHand() : search.anywhere();
        if (place != null && place.degree() == 1) {
            return new GenusZero<>(checked(curve, ofPencil(curve, atPlace(curve, place))), null);
        }
        List<Bivariate<V>> forms =
                curve.curve().totalDegree() == 2 ? Forms.polynomials(ring, Forms.monomials(1)) : VectorFields.of(curve);
        ConicImage<V> image = ConicImage.of(curve, forms, 2, place);
        V point = image.point();
        if (point == null) {
            return new GenusZero<>(checked(curve, overExtension(curve, image)), image);
        }
        V pencil = image.conic().projection(point).parameter();
        return new GenusZero<>(
                checked(curve, ofPencil(curve, Forms.smallBasis(Forms.combinations(pencil, image.forms())))), null);
    }

    /** A polynomial parametrisation needs its pole at the place, and over Q the reduction finds the rest. */
    private static <V> List<Bivariate<V>> atPlace(Modular<V> curve, Prime<V> place) {
        List<Bivariate<V>> flag = new PolarFlag(0).at(curve, place);
        boolean onlyPole =
                place.named().aboveInfinity() && place.e() == curve.curve().degree();
        return onlyPole || curve.constants().dimension() == 1 ? flag : Forms.smallBasis(flag);
    }

    private static <V> Parametrised<V> checked(Modular<V> curve, Parametrised<V> found) {
        Bivariate<V> f = curve.curve().over(found.x().numerator().ring());
        if (found.x().degree() != f.degree()
                || found.y().degree() != f.width() - 1
                || !Substitution.of(f, f.width() - 1, f.degree(), found.x(), found.y())
                        .isZero()
                || !Substitution.inverts(found.inverse(), found.x(), found.y())) {
            throw new IllegalStateException("the parametrisation is not a proper one of the curve");
        }
        return found;
    }

    private static <V> Parametrised<V> ofPencil(Modular<V> curve, List<Bivariate<V>> pencil) {
        List<Bivariate<V>> t = Simplest.of(curve, pencil, 1);
        List<Poly<V>> point = List.of(Poly.integers(curve.constants(), 1), Poly.integers(curve.constants(), 0, 1));
        List<Ratio<V>> coordinates = new ArrayList<>();
        for (Bivariate<V> f : List.of(curve.curve(), curve.curve().swap())) {
            List<int[]> monomials = IntStream.rangeClosed(0, f.degree())
                    .mapToObj(i -> new int[] {i, 0})
                    .toList();
            coordinates.add(coordinate(curve, coordinates.size(), t, monomials, point));
        }
        return Parameter.best(coordinates.get(0), coordinates.get(1), t);
    }

    private static <V> Parametrised<V> overExtension(Modular<V> curve, ConicImage<V> image) {
        Conic<V> conic = image.conic();
        Ring<V> ring = conic.ring();
        // The line of coordinates on which the conic has the simplest discriminant.
        int[] line = Conic.LINES.stream()
                .min(Comparator.comparing(pair -> size(ring, discriminant(conic.restricted(pair)))))
                .orElseThrow();
        Poly<V> quadratic = conic.restricted(line);
        V discriminant = discriminant(quadratic);
        V scale = DoubleCover.scale(ring, discriminant);
        V square = ring.scale(discriminant, ring.scale(scale, scale));
        TriangularSet<V> field = Extensions.field(Poly.integers(ring, 0, 0, 1)
                .subtract(Poly.of(ring, square))
                .over(Extensions.field(Poly.integers(ring, 0, 1))));
        V root = field.subtract(field.generator(), field.map(ring, ring.scale(quadratic.coefficient(1), scale)));
        V twice = field.map(ring, ring.scale(quadratic.leading(), ring.add(scale, scale)));
        Conic.Projection<V> projection =
                conic.over(field).projection(Conic.onLine(field, line, field.concat(List.of(twice, root))));
        List<Bivariate<V>> pencil = Forms.combinations(
                projection.parameter(),
                Simplest.of(curve, image.forms(), 2).stream()
                        .map(form -> form.over(field))
                        .toList());
        List<Ratio<V>> coordinates = new ArrayList<>();
        // The degrees are even, or a place at infinity would have given a point.
        for (Bivariate<V> f : List.of(curve.curve(), curve.curve().swap())) {
            List<int[]> monomials = Forms.monomials(conic.affine(), f.degree() / 2);
            coordinates.add(coordinate(curve, coordinates.size(), image.forms(), monomials, projection.point()));
        }
        Parametrised<V> best = Parameter.best(coordinates.get(0), coordinates.get(1), pencil);
        return new Parametrised<>(best.x(), best.y(), best.inverse(), image.obstruction());
    }

    private static <V> V discriminant(Poly<V> q) {
        Ring<V> ring = q.ring();
        V product = ring.scale(q.coefficient(0), q.coefficient(2));
        return ring.subtract(ring.scale(q.coefficient(1), q.coefficient(1)), ring.scale(product, ring.integers(4)));
    }

    private static <V> BigInteger size(Ring<V> ring, V value) {
        V scale = DoubleCover.scale(ring, value);
        return Vectors.key(ring, ring.scale(value, ring.scale(scale, scale))).stream()
                .map(c -> c.numerator().abs())
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /**
     * x for 0 and y for 1, as a function of t.
     *
     * @param forms two or three, which map the curve onto a line or a conic
     * @param monomials a basis of the forms on that whose degree is the one of the variable
     * @param point of the line or the conic, as polynomials in t
     */
    private static <V> Ratio<V> coordinate(
            Modular<V> curve, int variable, List<Bivariate<V>> forms, List<int[]> monomials, List<Poly<V>> point) {
        Ring<V> constants = curve.constants();
        int n = monomials.size();
        int last = forms.size() - 1;
        int k = (n - 1) / last;
        List<int[]> products = new ArrayList<>(Forms.homogeneous(monomials, k, 0));
        products.addAll(Forms.homogeneous(monomials, k, 1));
        Bivariate<V> h = Forms.monomial(constants, 1 - variable, variable);
        V relation = new Relations(products, 2 * (n - 1))
                .likely(curve, List.of(forms.get(0), forms.get(1), forms.get(last), h, forms.get(0)));
        Ring<V> ring = point.get(0).ring();
        V values = ring.concat(monomials.stream()
                .map(m -> point.get(0)
                        .pow(k - m[0] - m[1])
                        .multiply(point.get(1).pow(m[0]))
                        .multiply(point.get(last).pow(m[1]))
                        .coefficients(n))
                .toList());
        V both = ring.matrixProduct(ring.map(constants, relation), values, 2, n, n);
        return new Ratio<>(
                Bivariate.inX(Poly.of(ring, ring.slice(both, 0, n)).negate()),
                Bivariate.inX(Poly.of(ring, ring.slice(both, n, 2 * n))));
    }
}
