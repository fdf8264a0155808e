package org.puiseux.internal.models;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Element;
import org.puiseux.internal.functionfields.Prime;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.models.rational.IntegerRows;
import org.puiseux.internal.models.rational.MinimalEquation;

/**
 * A Weierstrass equation of a curve of genus 1.
 *
 * @param forms the homogeneous coordinates (1 : x : y)
 */
record GenusOne<V>(Weierstrass<V> equation, List<Bivariate<V>> forms) {
    /** 1, x, y, x^2, x y, x^3 and y^2, which are dependent in L(6 P). */
    private static final Relations CUBIC = new Relations(
            List.of(
                    new int[] {0, 3},
                    new int[] {0, 2, 1, 1},
                    new int[] {0, 2, 2, 1},
                    new int[] {0, 1, 1, 2},
                    new int[] {0, 1, 1, 1, 2, 1},
                    new int[] {1, 3},
                    new int[] {0, 1, 2, 2}),
            6);

    /** So many fibres of each coordinate are searched for a point of low degree. */
    private static final int FIBRES = 7;

    static <V> Birational<V> model(Modular<V> curve, @Nullable Prime<V> given) {
        PlaceSearch<V> search = new PlaceSearch<>(curve.field());
        Prime<V> origin = given != null ? given : search.anywhere();
        origin = origin != null ? origin : search.inClassOfDegreeOne();
        if (origin == null) {
            return new Birational.WithoutOrigin<>(overExtension(curve));
        }
        Ring<V> ring = curve.constants();
        GenusOne<V> found = at(curve, origin);
        boolean minimal = false;
        List<Rational> invariants = Vectors.isNumberField(ring)
                ? IntegerRows.rationals(ring, ring.concat(List.of(found.equation.c4(), found.equation.c6())))
                : null;
        if (invariants != null) {
            MinimalEquation best =
                    Work.stage("minimal model", () -> MinimalEquation.of(invariants.get(0), invariants.get(1)));
            Weierstrass<V> equation = new Weierstrass<>(
                    ring, IntegerRows.vector(ring, best.coefficients().toArray(BigInteger[]::new)));
            V matrix = found.equation.isomorphism(equation, IntegerRows.vector(ring, List.of(best.u())));
            found = new GenusOne<>(equation, Forms.combinations(matrix, found.forms));
            minimal = best.isProved() && ring.dimension() == 1;
        }
        List<Ratio<V>> map = Simplest.affine(curve, found.forms, 3);
        return new Birational.Elliptic<>(found.equation.polynomial(), map, found.equation.j(), origin, minimal);
    }

    private static <V> GenusOne<V> at(Modular<V> curve, Prime<V> origin) {
        Ring<V> ring = curve.constants();
        List<Bivariate<V>> flag = Forms.integralFlag(Work.stage(
                "Riemann-Roch spaces",
                () -> curve.reduces()
                        ? curve.run(GenusOne::flagAtImage, PlaceImage.description(ring, origin))
                        : flag(curve.field(), origin)));
        flag = flag.stream().map(Forms::primitive).toList();
        V relation = CUBIC.only(curve, flag, flag.get(0));
        // From y^2 + c x^3 + ... = 0, the functions -c x and -c y make both sides monic.
        V c = ring.negate(ring.slice(relation, 5, 6));
        V weights = ring.pointwise(
                ring.gather(Vectors.powers(ring, c, 3), new int[] {0, 0, 1, 1, 2}), ring.integers(1, -1, 1, -1, -1));
        return new GenusOne<>(
                new Weierstrass<>(ring, ring.pointwise(ring.gather(relation, new int[] {4, 3, 2, 1, 0}), weights)),
                List.of(flag.get(0), flag.get(1).scale(c), flag.get(2).scale(c)));
    }

    private static <W> List<Bivariate<W>> flagAtImage(CurveField<W> field, List<Bivariate<W>> place) {
        if (field.genus() != 1) {
            throw new ArithmeticException("the genus of a reduction is not 1");
        }
        return flag(field, PlaceImage.find(field, place));
    }

    /** Differentials with poles of order 0, 2 and 3. They are far smaller than their quotients in normal form. */
    private static <W> List<Bivariate<W>> flag(CurveField<W> field, Prime<W> place) {
        List<Element<W>> differentials = new ArrayList<>();
        for (int order : new int[] {0, 2, 3}) {
            differentials.addAll(field.adjoints(place.divisor().multiply(order)));
        }
        return Forms.flag(Forms.cleared(differentials));
    }

    /** The j-invariant, which lies in K, from a smooth point of low degree. */
    private static <V> V overExtension(Modular<V> curve) {
        record Point<V>(Bivariate<V> f, V x, Poly<V> y) {}
        Ring<V> ring = curve.constants();
        List<Point<V>> points = new ArrayList<>();
        for (int k = 0; k < FIBRES || points.isEmpty(); k++) {
            for (Bivariate<V> f : List.of(curve.curve(), curve.curve().swap())) {
                V x = Vectors.distinct(ring, k);
                Poly<V> fibre = f.fibre(x);
                SmallPoints.factors(fibre).stream()
                        .filter(y -> !fibre.derivative().remainder(y).isZero())
                        .forEach(y -> points.add(new Point<>(f, x, y)));
            }
        }
        Point<V> point =
                points.stream().min(Comparator.comparingInt(p -> p.y.degree())).orElseThrow();
        TriangularSet<V> larger = Extensions.field(point.y);
        CurveField<V> field = new CurveField<>(curve.field().settings(), point.f.over(larger), curve.primes());
        V coordinates = larger.concat(List.of(larger.map(ring, point.x), larger.generator(), larger.integers(1)));
        V j = at(new Modular<>(field, curve.primes()), field.at(coordinates).get(0))
                .equation
                .j();
        if (Poly.of(ring, j).degree() > 0) {
            throw new IllegalStateException("the j-invariant does not lie in the field of the curve");
        }
        return ring.slice(j, 0, 1);
    }
}
