package org.puiseux.internal.models.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Rational;
import org.puiseux.internal.generic.IntegerFactors;

/**
 * The reduced minimal Weierstrass equation over Q with given invariants, by Laska's method.
 *
 * @param coefficients a1, a2, a3, a4 and a6
 * @param u its c4 and c6 are those that were given, divided by u^4 and u^6
 * @param isProved false if a common divisor of c4 and c6 could not be factored, and may hide a prime to take out
 */
public record MinimalEquation(List<BigInteger> coefficients, Rational u, boolean isProved) {
    public static MinimalEquation of(Rational c4, Rational c6) {
        BigInteger scale = c4.denominator().multiply(c6.denominator()).multiply(BigInteger.valueOf(6));
        BigInteger a = c4.multiply(Rational.of(scale.pow(4))).numerator();
        BigInteger b = c6.multiply(Rational.of(scale.pow(6))).numerator();
        List<BigInteger> parts = new ArrayList<>(List.of(c4.denominator(), c6.denominator(), a.abs(), b.abs()));
        parts.removeIf(n -> n.signum() == 0);
        parts = IntegerFactors.coprimeBase(parts);
        BigInteger u = BigInteger.ONE;
        IntegerFactors factors = new IntegerFactors(List.of(), List.of());
        // Only what c4 and c6 have in common is factored, and gcds mostly take the large part of that out unfactored.
        for (long budget : new long[] {0, IntegerFactors.THOROUGH}) {
            factors = IntegerFactors.of(sharing(parts, a.gcd(b)), budget);
            parts = factors.all();
            for (BigInteger p : parts) {
                int exponent = Math.min(IntegerFactors.valuation(a, p) / 4, IntegerFactors.valuation(b, p) / 6);
                u = u.multiply(p.pow(exponent));
                a = a.divide(p.pow(4 * exponent));
                b = b.divide(p.pow(6 * exponent));
            }
        }
        boolean proved = sharing(factors.composites(), a.gcd(b)).isEmpty();
        // No prime can be taken out any more, and only 2 and 3 may have to be put back.
        for (int back : new int[] {1, 2, 3, 6}) {
            BigInteger k = BigInteger.valueOf(back);
            List<BigInteger> equation = withInvariants(a.multiply(k.pow(4)), b.multiply(k.pow(6)));
            if (equation != null) {
                return new MinimalEquation(equation, Rational.of(u, scale.multiply(k)), proved);
            }
        }
        throw new IllegalStateException("y^2 = x^3 - 27 c4 x - 54 c6 is integral");
    }

    private static List<BigInteger> sharing(List<BigInteger> numbers, BigInteger n) {
        return numbers.stream().filter(m -> !m.gcd(n).equals(BigInteger.ONE)).toList();
    }

    /** The integral equation with a1 and a3 in {0, 1} and a2 in {-1, 0, 1}, if there is one. */
    private static @Nullable List<BigInteger> withInvariants(BigInteger c4, BigInteger c6) {
        for (int k = 0; k < 12; k++) {
            long a1 = k % 2;
            long a3 = k / 2 % 2;
            long a2 = k / 4 - 1L;
            long b2 = a1 + 4 * a2;
            BigInteger[] a4 =
                    BigInteger.valueOf(b2 * b2 - 24 * a1 * a3).subtract(c4).divideAndRemainder(BigInteger.valueOf(48));
            BigInteger b4 = a4[0].shiftLeft(1).add(BigInteger.valueOf(a1 * a3));
            BigInteger[] a6 = b4.multiply(BigInteger.valueOf(36 * b2))
                    .subtract(BigInteger.valueOf(b2 * b2 * b2 + 216 * a3))
                    .subtract(c6)
                    .divideAndRemainder(BigInteger.valueOf(864));
            if (a4[1].signum() == 0 && a6[1].signum() == 0) {
                return List.of(BigInteger.valueOf(a1), BigInteger.valueOf(a2), BigInteger.valueOf(a3), a4[0], a6[0]);
            }
        }
        return null;
    }
}
