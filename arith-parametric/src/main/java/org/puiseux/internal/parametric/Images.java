package org.puiseux.internal.parametric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Quotient;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.Vectors;

/** Proofs from the image of a tower at one point, where the arithmetic is that of the constants. */
record Images(ParametricField field) {
    /** Whether some image shows that two polynomials are coprime on the whole ring. The first has a unit for its lc. */
    boolean areCoprime(Poly<Fraction[]> a, Poly<Fraction[]> b) {
        // An unlucky point is rare unless the field is small.
        int attempts = Vectors.isTame(field, 1000) ? 1 : Cutoffs.SAMPLES;
        for (int attempt = 0; attempt < attempts; attempt++) {
            if (areCoprime(field.fractions.ring.dense.constants(), a, b, Divisors.point(field.parameters(), attempt))) {
                return true;
            }
        }
        return false;
    }

    private <W> boolean areCoprime(Field<W> constants, Poly<Fraction[]> a, Poly<Fraction[]> b, long[] point) {
        try {
            Ring<W> ring = image(constants, a.ring(), point);
            Poly<W> first = Poly.of(ring, values(constants, a.coefficients(), point));
            Poly<W> second = Poly.of(ring, values(constants, b.coefficients(), point));
            return first.degree() == a.degree()
                    && Gcd.of(first.monic(), second).stream().allMatch(gcd -> gcd.degree() == 0);
        } catch (ArithmeticException e) {
            // A denominator vanishes at the point, or a modulus has a multiple root there.
            return false;
        }
    }

    private <W> Ring<W> image(Field<W> constants, Ring<Fraction[]> ring, long[] point) {
        if (!(ring instanceof TriangularSet<Fraction[]> top)) {
            return constants;
        }
        Ring<W> base = image(constants, top.base(), point);
        return top.degree() == 1
                ? base
                : new Quotient<>(Poly.of(base, values(constants, top.modulus().coefficients(), point)));
    }

    private <W> W values(Field<W> constants, Fraction[] a, long[] point) {
        Polynomials ring = field.fractions.ring;
        List<Rational> values = new ArrayList<>(a.length);
        for (Fraction entry : a) {
            BigInteger below = entry.divisor();
            for (int i = 0; i < entry.denominator().size(); i++) {
                Multivariate factor = ring.at(entry.denominator().prime(i).polynomial, point, -1);
                below = below.multiply(
                        ring.power(factor, entry.denominator().exponent(i)).value());
            }
            values.add(Rational.of(ring.at(entry.numerator(), point, -1).value(), below));
        }
        return constants.fromRationals(values);
    }
}
