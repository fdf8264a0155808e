package org.puiseux.internal.models;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Element;
import org.puiseux.internal.functionfields.Prime;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * A curve of genus 0 and of degree 2 or more in each variable. L(-K) maps it onto a conic, on which x and y are
 * quotients of forms; a point of the conic then gives the parameter.
 */
record GenusZero<V>(Modular<V> curve, ConicImage<V> image) {
    static <V> GenusZero<V> of(Modular<V> curve, @Nullable Prime<V> place) {
        Ring<V> ring = curve.constants();
        List<Bivariate<V>> forms = curve.curve().totalDegree() == 2
                ? List.of(Forms.one(ring), Forms.monomial(ring, 1, 0), Forms.monomial(ring, 0, 1))
                : Work.stage(
                        "anticanonical system", () -> Forms.smallBasis(curve.run(GenusZero::vectorFields, List.of())));
        Prime<V> hint = place != null ? place : new PlaceSearch<>(curve.field()).atInfinity();
        return new GenusZero<>(curve, ConicImage.of(curve, forms, 2, hint));
    }

    /** F_y L(-K). These polynomials are about as large as F, while the functions have the singular fibres below. */
    private static <W> List<Bivariate<W>> vectorFields(CurveField<W> field, List<Bivariate<W>> none) {
        if (field.genus() != 0) {
            throw new ArithmeticException("the genus of a reduction is not 0");
        }
        Element<W> partial = field.element(field.partial());
        return Forms.echelon(Forms.cleared(field.riemannRoch(field.canonical().negate()).stream()
                .map(partial::multiply)
                .toList()));
    }

    Parametrised<V> parametrisation() {
        V point = image.point();
        Parametrised<V> found = point == null ? overExtension() : overField(point);
        Bivariate<V> f = curve.curve().over(found.x().numerator().ring());
        if (found.x().degree() != f.degree()
                || found.y().degree() != f.width() - 1
                || !Substitution.of(f, f.width() - 1, f.degree(), found.x(), found.y())
                        .isZero()) {
            throw new IllegalStateException("the parametrisation is not a proper one of the curve");
        }
        return found;
    }

    private Parametrised<V> overField(V point) {
        Conic.Projection<V> projection = image.conic().projection(point);
        List<Bivariate<V>> pencil = Simplest.of(curve, Forms.combinations(projection.parameter(), image.forms()), 1);
        return Parameter.best(coordinate(0, projection), coordinate(1, projection), pencil);
    }

    private Parametrised<V> overExtension() {
        Conic<V> conic = image.conic();
        Ring<V> ring = conic.ring();
        // The line of coordinates on which the conic has the simplest discriminant.
        int[] line = Stream.of(new int[] {1, 2}, new int[] {0, 1}, new int[] {0, 2})
                .min(Comparator.comparing(pair -> size(discriminant(conic.onLine(pair[0], pair[1])))))
                .orElseThrow();
        Poly<V> quadratic = conic.onLine(line[0], line[1]);
        V discriminant = discriminant(quadratic);
        V scale = DoubleCover.scale(ring, discriminant);
        V square = ring.scale(discriminant, ring.scale(scale, scale));
        TriangularSet<V> field = Extensions.field(Poly.integers(ring, 0, 0, 1)
                .subtract(Poly.of(ring, square))
                .over(Extensions.field(Poly.integers(ring, 0, 1))));
        V root = field.subtract(field.generator(), field.map(ring, ring.scale(quadratic.coefficient(1), scale)));
        V twice = field.map(ring, ring.scale(quadratic.leading(), ring.add(scale, scale)));
        int[] index = {-1, -1, -1};
        index[line[0]] = 0;
        index[line[1]] = 1;
        Conic.Projection<V> projection =
                conic.over(field).projection(field.gather(field.concat(List.of(twice, root)), index));
        List<Bivariate<V>> pencil = Forms.combinations(
                projection.parameter(),
                Simplest.of(curve, image.forms(), 2).stream()
                        .map(form -> form.over(field))
                        .toList());
        Parametrised<V> best = Parameter.best(coordinate(0, projection), coordinate(1, projection), pencil);
        return new Parametrised<>(best.x(), best.y(), best.inverse(), image.obstruction());
    }

    private V discriminant(Poly<V> q) {
        Ring<V> ring = q.ring();
        V product = ring.scale(q.coefficient(0), q.coefficient(2));
        return ring.subtract(ring.scale(q.coefficient(1), q.coefficient(1)), ring.scale(product, ring.integers(4)));
    }

    private BigInteger size(V value) {
        Ring<V> ring = curve.constants();
        V scale = DoubleCover.scale(ring, value);
        return Vectors.key(ring, ring.scale(value, ring.scale(scale, scale))).stream()
                .map(c -> c.numerator().abs())
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** x for 0 and y for 1, in lowest terms. */
    private Ratio<V> coordinate(int variable, Conic.Projection<V> projection) {
        Ring<V> constants = curve.constants();
        int degree = variable == 0 ? curve.curve().degree() : curve.curve().width() - 1;
        int k = (degree + 1) / 2;
        List<int[]> monomials = Forms.monomials(image.conic().affine(), k);
        List<int[]> products = new ArrayList<>(Forms.homogeneous(monomials, k, 0));
        products.addAll(Forms.homogeneous(monomials, k, 1));
        List<Bivariate<V>> given = new ArrayList<>(image.forms());
        given.add(Forms.monomial(constants, 1 - variable, variable));
        V relation = new Relations(products, degree + 2 * k)
                .among(curve, given, given.get(0))
                .get(0);
        List<Poly<V>> u = projection.point();
        Ring<V> ring = u.get(0).ring();
        V values = ring.concat(monomials.stream()
                .map(m -> u.get(0)
                        .pow(k - m[0] - m[1])
                        .multiply(u.get(1).pow(m[0]))
                        .multiply(u.get(2).pow(m[1]))
                        .coefficients(2 * k + 1))
                .toList());
        V both = ring.matrixProduct(ring.map(constants, relation), values, 2, monomials.size(), 2 * k + 1);
        Poly<V> p = Poly.of(ring, ring.slice(both, 0, 2 * k + 1)).negate();
        Poly<V> q = Poly.of(ring, ring.slice(both, 2 * k + 1, 4 * k + 2));
        Poly<V> gcd = degree == 2 * k ? Poly.integers(ring, 1) : Gcd.inField(p, q);
        return new Ratio<>(Bivariate.inX(p.quotient(gcd)), Bivariate.inX(q.quotient(gcd)));
    }
}
