package org.puiseux.internal.models;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.functionfields.Prime;
import org.puiseux.internal.generic.Integers;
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

    static <V> Birational<V> model(Modular<V> curve, @Nullable Prime<V> given) {
        PlaceSearch<V> search = new PlaceSearch<>(curve.field());
        Prime<V> origin = given != null ? given : search.anywhere();
        origin = origin != null ? origin : search.inClassOfDegreeOne();
        if (origin == null) {
            return JInvariant.of(curve);
        }
        Ring<V> ring = curve.constants();
        GenusOne<V> found = of(curve, new PolarFlag(1).at(curve, origin));
        boolean minimal = false;
        if (Vectors.isNumberField(ring)) {
            GenusOne<V> natural = ring.dimension() == 1 ? found : found.natural(curve);
            V c4 = natural.equation.c4();
            V c6 = natural.equation.c6();
            MinimalEquation best =
                    Work.stage("minimal model", () -> MinimalEquation.of(part(ring, c4), part(ring, c6)));
            V u = IntegerRows.vector(ring, List.of(best.u()));
            GenusOne<V> small = IntegerRows.rationals(ring, ring.concat(List.of(c4, c6))) == null
                    ? natural.shortened(u)
                    : natural.moved(IntegerRows.vector(ring, best.coefficients().toArray(BigInteger[]::new)), u);
            found = ring.dimension() == 1 || small.length() < found.length() ? small : found;
            minimal = ring.dimension() == 1 && best.isProved();
        }
        List<Ratio<V>> map = Simplest.affine(curve, found.forms, 3);
        return new Birational.Elliptic<>(found.equation.polynomial(), map, found.equation.j(), origin, minimal);
    }

    /** The number itself if it is rational, and otherwise the content of its coordinates. */
    private static <V> Rational part(Ring<V> ring, V value) {
        List<Rational> own = IntegerRows.rationals(ring, value);
        return own != null ? own.get(0) : Integers.content(ring.primeField().toRationals(value));
    }

    /** Scaled so that its invariant differential is the one of the plane curve, whose numbers are small. */
    private GenusOne<V> natural(Modular<V> curve) {
        Ring<V> ring = equation.ring();
        Bivariate<V> slope =
                Forms.combination(ring.concat(List.of(equation.a(3), equation.a(1), ring.integers(2))), forms);
        Bivariate<V> wronskian = Forms.wronskian(curve.curve(), forms.get(0), forms.get(1));
        Bivariate<V> differential = new Canonical(1).differentials(curve).get(0);
        V relation = new Relations(List.of(new int[] {1, 1}, new int[] {0, 1, 2, 1, 3, 1}), 3)
                .only(curve, List.of(forms.get(0), wronskian, slope, differential), forms.get(0));
        return shortened(ring.negate(ring.slice(relation, 0, 1)));
    }

    /** As y^2 = x^3 + a4 x + a6, with its invariants divided by powers of u. */
    private GenusOne<V> shortened(V u) {
        Ring<V> ring = equation.ring();
        V a4 = ring.scale(equation.c4(), ring.inverse(ring.scale(Vectors.power(ring, u, 4), ring.integers(-48))));
        V a6 = ring.scale(equation.c6(), ring.inverse(ring.scale(Vectors.power(ring, u, 6), ring.integers(-864))));
        return moved(ring.concat(List.of(ring.zeros(3), a4, a6)), u);
    }

    private GenusOne<V> moved(V coefficients, V u) {
        Weierstrass<V> other = new Weierstrass<>(equation.ring(), coefficients);
        return new GenusOne<>(other, Forms.combinations(equation.isomorphism(other, u), forms));
    }

    private long length() {
        return Simplest.length(List.of(equation.polynomial()));
    }

    /** From a {@link PolarFlag}. */
    static <V> GenusOne<V> of(Modular<V> curve, List<Bivariate<V>> flag) {
        Ring<V> ring = curve.constants();
        V relation = CUBIC.only(curve, flag, flag.get(0));
        // From y^2 + c x^3 + ... = 0, the functions -c x and -c y make both sides monic.
        V c = ring.negate(ring.slice(relation, 5, 6));
        V weights = ring.pointwise(
                ring.gather(Vectors.powers(ring, c, 3), new int[] {0, 0, 1, 1, 2}), ring.integers(1, -1, 1, -1, -1));
        return new GenusOne<>(
                new Weierstrass<>(ring, ring.pointwise(ring.gather(relation, new int[] {4, 3, 2, 1, 0}), weights)),
                List.of(flag.get(0), flag.get(1).scale(c), flag.get(2).scale(c)));
    }
}
