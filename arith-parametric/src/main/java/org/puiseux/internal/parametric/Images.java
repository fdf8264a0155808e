package org.puiseux.internal.parametric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
    /**
     * A bound on the degree of the gcd on every component of the ring, which is seldom too high; -1 if no image shows one
     * degree for them all. The first polynomial has a unit for its leading coefficient.
     */
    int degreeOfGcd(Poly<Fraction[]> a, Poly<Fraction[]> b) {
        // An unlucky point is rare unless the field is small.
        int attempts = Vectors.isTame(field, 1000) ? 1 : Cutoffs.SAMPLES;
        int least = -1;
        for (int attempt = 0; least != 0 && attempt < attempts; attempt++) {
            List<? extends Poly<?>> gcds = gcds(constants(), a, b, Divisors.point(field.parameters(), attempt));
            if (gcds.stream().map(Poly::degree).distinct().count() == 1) {
                least = least < 0
                        ? gcds.get(0).degree()
                        : Math.min(least, gcds.get(0).degree());
            }
        }
        return least;
    }

    private Field<?> constants() {
        return field.fractions.ring.dense.constants();
    }

    /** Whether no parameter occurs in a polynomial or in the moduli of its ring. */
    boolean isConstant(Poly<Fraction[]> f) {
        return Stream.of(f.coefficients()).allMatch(Fraction::isConstant)
                && (!(f.ring() instanceof TriangularSet<Fraction[]> top) || isConstant(top.modulus()));
    }

    /** The gcd of two such, which are their own images; null if the ring splits. */
    @Nullable
    Poly<Fraction[]> constantGcd(Poly<Fraction[]> a, Poly<Fraction[]> b) {
        List<? extends Poly<?>> gcds = gcds(constants(), a, b, new long[0]);
        return gcds.size() == 1 ? Poly.of(a.ring(), field.fromRationals(coordinates(gcds.get(0)))) : null;
    }

    private static <W> List<Rational> coordinates(Poly<W> f) {
        return f.ring().primeField().toRationals(f.coefficients());
    }

    /** None if the point is of no use. */
    private <W> List<Poly<W>> gcds(Field<W> constants, Poly<Fraction[]> a, Poly<Fraction[]> b, long[] point) {
        try {
            Ring<W> ring = image(constants, a.ring(), point);
            Poly<W> first = Poly.of(ring, values(constants, a.coefficients(), point));
            Poly<W> second = Poly.of(ring, values(constants, b.coefficients(), point));
            return first.degree() == a.degree() ? Gcd.of(first.monic(), second) : List.of();
        } catch (ArithmeticException e) {
            // A denominator vanishes at the point, or a modulus has a multiple root there.
            return List.of();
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
