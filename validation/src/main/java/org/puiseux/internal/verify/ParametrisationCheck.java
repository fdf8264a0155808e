package org.puiseux.internal.verify;

import java.math.BigInteger;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.Parametrisation;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.models.Ratio;
import org.puiseux.internal.models.Substitution;

/**
 * Checks a parametrisation by substitution alone. The inverse shows that it is proper, so its image has the degrees of
 * x(t) and y(t). If F has those too and vanishes there, F is that image.
 */
public record ParametrisationCheck<V>(Records<V> records, Curve curve) {
    public void check(Parametrisation answer) {
        TriangularSet<V> ring = records.ring(null, answer.p());
        Claims.require(
                ring.degree() == 1
                        || (ring.degree() == 2
                                && !Vectors.isFinite(ring)
                                && Squarefree.isSeparable(ring.modulus())
                                && Factoring.factor(ring.modulus(), 0).size() == 1),
                () -> "the modulus " + answer.p() + " gives no extension that could be needed");
        Bivariate<V> f = records.conversion().bivariate(curve.polynomial()).over(ring);
        Ratio<V> x = inT(ring, answer.x());
        Ratio<V> y = inT(ring, answer.y());
        Claims.require(
                x.degree() == f.degree() && y.degree() == f.width() - 1,
                () -> "x(t) and y(t) do not have the degrees of the curve in y and x");
        Claims.require(
                Substitution.of(f, f.width() - 1, f.degree(), x, y).isZero(),
                () -> "x(t) and y(t) do not lie on the curve");
        Ratio<V> inverse = new Ratio<>(
                records.bivariate(ring, answer.inverse().numerator(), Bivariate.EXACT),
                records.bivariate(ring, answer.inverse().denominator(), Bivariate.EXACT));
        Claims.require(Substitution.inverts(inverse, x, y), () -> "the inverse does not give t back");
        answer.obstruction().ifPresent(p -> obstruction(ring, inverse, x, y, p));
    }

    /** The conjugate parameter is M(t). M times its conjugate is a scalar, which is a norm just if there is a point. */
    private void obstruction(TriangularSet<V> ring, Ratio<V> inverse, Ratio<V> x, Ratio<V> y, BigInteger p) {
        Claims.require(
                ring.dimension() == 2 && ring.degree() == 2 && Vectors.isNumberField(ring),
                () -> "an obstruction needs a quadratic extension of Q");
        Ratio<V> m = Substitution.of(
                new Ratio<>(conjugate(ring, inverse.numerator()), conjugate(ring, inverse.denominator())), x, y);
        Poly<V> above = m.numerator().row(0);
        Poly<V> below = m.denominator().row(0);
        Poly<V> gcd = Gcd.inField(above, below);
        V matrix = Vectors.reverse(
                ring,
                ring.concat(List.of(
                        below.quotient(gcd).coefficients(2), above.quotient(gcd).coefficients(2))));
        V scalar = ring.matrixProduct(matrix, conjugate(ring, matrix), 2, 2, 2);
        List<Rational> modulus = ring.primeField().toRationals(ring.modulus().coefficients());
        HilbertSymbol.requireObstruction(
                modulus.get(1).multiply(modulus.get(1)).subtract(modulus.get(0).multiply(Rational.of(4))),
                ring.primeField().toRationals(scalar).get(0),
                p);
    }

    private V conjugate(TriangularSet<V> ring, V a) {
        return ring.subtract(ring.map(ring.base(), ring.trace(a)), a);
    }

    private Bivariate<V> conjugate(TriangularSet<V> ring, Bivariate<V> g) {
        return Bivariate.of(ring, conjugate(ring, g.coefficients()), g.degree() + 1, g.width(), Bivariate.EXACT);
    }

    private Ratio<V> inT(Ring<V> ring, org.puiseux.Ratio h) {
        Poly<V> numerator = records.series(ring, h.numerator(), 0);
        Poly<V> denominator = records.series(ring, h.denominator(), 0);
        Claims.require(
                !denominator.isZero() && Gcd.inField(numerator, denominator).degree() == 0,
                () -> h + " is not in lowest terms");
        return new Ratio<>(Bivariate.inX(numerator), Bivariate.inX(denominator));
    }
}
