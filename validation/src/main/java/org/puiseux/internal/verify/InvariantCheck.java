package org.puiseux.internal.verify;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.puiseux.CoefficientField;
import org.puiseux.Curve;
import org.puiseux.Model;
import org.puiseux.Polynomial;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.core.Translation;
import org.puiseux.internal.engine.Conversion;
import org.puiseux.internal.generic.IntegerFactors;
import org.puiseux.internal.generic.Reduction;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.genus.Reductions;
import org.puiseux.internal.models.Weierstrass;

/** What a model of genus 1 claims beside its map: the j-invariant, and that the equation is minimal. */
record InvariantCheck<V>(ModelCheck<V> check) {
    private static final int PRIMES = 3;

    void weierstrass(Bivariate<V> equation, Model.Weierstrass model) {
        Ring<V> ring = equation.ring();
        V a = ring.pointwise(
                ring.concat(List.of(
                        equation.coefficient(1, 1),
                        equation.coefficient(0, 2),
                        equation.coefficient(1, 0),
                        equation.coefficient(0, 1),
                        equation.coefficient(0, 0))),
                ring.integers(1, -1, 1, -1, -1));
        Weierstrass<V> curve = new Weierstrass<>(ring, a);
        Claims.require(curve.polynomial().subtract(equation).isZero(), () -> "the equation is not of Weierstrass form");
        requireSame(ring, curve.j(), check.read(model.j()).coefficient(0, 0));
        if (model.isMinimal()) {
            Claims.require(
                    ring.dimension() == 1
                            && Vectors.isNumberField(ring)
                            && ring.primeField().toRationals(a).stream().allMatch(Rational::isInteger),
                    () -> "a minimal equation has integers for coefficients");
            List<Rational> c = ring.primeField().toRationals(ring.concat(List.of(curve.c4(), curve.c6())));
            requireMinimal(c.get(0).numerator(), c.get(1).numerator());
        }
    }

    private static void requireMinimal(BigInteger c4, BigInteger c6) {
        List<BigInteger> parts = IntegerFactors.coprimeBase(
                Stream.of(c4.abs(), c6.abs()).filter(c -> c.signum() > 0).toList());
        parts.removeIf(n -> n.gcd(c4.gcd(c6)).equals(BigInteger.ONE));
        for (BigInteger p : IntegerFactors.of(parts, IntegerFactors.THOROUGH).all()) {
            Claims.require(
                    IntegerFactors.valuation(c4, p) < 4
                            || IntegerFactors.valuation(c6, p) < 6
                            || !areInvariants(c4.divide(p.pow(4)), c6.divide(p.pow(6))),
                    () -> "the equation is not minimal at " + p);
        }
    }

    /** Kraus's conditions for those of an equation over Z. */
    private static boolean areInvariants(BigInteger c4, BigInteger c6) {
        int low = c6.intValue() & 31;
        return c4.pow(3).subtract(c6.pow(2)).mod(BigInteger.valueOf(1728)).signum() == 0
                && IntegerFactors.valuation(c6, BigInteger.valueOf(3)) != 2
                && (low % 4 == 3 || ((c4.intValue() & 15) == 0 && (low == 0 || low == 8)));
    }

    /**
     * Modulo a prime the curve has a point, and so a Weierstrass equation that can be checked. With parameters there is
     * only a second opinion, from the curve in other coordinates.
     */
    void withoutOrigin(V j) {
        Bivariate<V> f = check.f();
        Ring<V> ring = f.ring();
        Claims.require(!Vectors.isFinite(ring), () -> "over a finite field there is a place of degree 1");
        if (Vectors.hasParameters(ring)) {
            Model other = check.witness()
                    .model(check.curveOf(Translation.exact(Translation.reciprocal(f), ring.integers(5))));
            requireSame(ring, j, check.read(j(other)).coefficient(0, 0));
            return;
        }
        Reductions primes = CurveMap.primes(ring, ring.concat(List.of(j, f.coefficients())));
        for (int done = 0; done < PRIMES; ) {
            done += modulo(primes.next(), f, j) ? 1 : 0;
        }
    }

    /** False if the prime is of no use. */
    private <W> boolean modulo(Field<W> prime, Bivariate<V> f, V j) {
        for (Reduction<V, W> reduction : Reduction.above(f.ring(), prime, 0)) {
            if (reduction.target().dimension() == 1) {
                Records<W> records = new Records<>(new Conversion<>(prime));
                Curve image = new Curve(
                        records.conversion().polynomial(reduction.of(f)),
                        CoefficientField.prime(prime.characteristic()),
                        check.curve().names());
                Model model = check.witness().model(image);
                ModelCheck<W> reduced = new ModelCheck<>(records, image, check.witness());
                reduced.check(model);
                requireSame(prime, reduction.ofVector(j), reduced.read(j(model)).coefficient(0, 0));
                return true;
            }
        }
        return false;
    }

    private static Polynomial j(Model model) {
        return model instanceof Model.Weierstrass elliptic ? elliptic.j() : ((Model.GenusOne) model).j();
    }

    private static <W> void requireSame(Ring<W> ring, W j, W other) {
        Claims.require(Vectors.equal(ring, j, other), () -> "the j-invariant is wrong");
    }
}
