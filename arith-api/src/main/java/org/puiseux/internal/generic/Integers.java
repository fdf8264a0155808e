package org.puiseux.internal.generic;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;

/** Elementary arithmetic of integers. */
public final class Integers {
    private Integers() {}

    public static int gcd(int a, int b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }

    /** a / b rounded up, for b &gt; 0. */
    public static int ceiling(long a, long b) {
        return Math.toIntExact(-Math.floorDiv(-a, b));
    }

    /** The least common multiple of positive integers, such as denominators; 1 if there are none. */
    public static BigInteger lcm(Stream<BigInteger> values) {
        return values.distinct().reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b))));
    }

    /** Whether the characteristic does not divide a positive n. */
    public static boolean isUnit(Ring<?> ring, int n) {
        return Vectors.isTame(ring, n) || n % ring.characteristic().intValueExact() != 0;
    }

    /** The largest positive number of which all the values are integer multiples. Not all are zero. */
    public static Rational content(List<Rational> values) {
        BigInteger gcd = BigInteger.ZERO;
        for (Rational value : values) {
            gcd = gcd.equals(BigInteger.ONE) ? gcd : gcd.gcd(value.numerator());
        }
        return new Rational(gcd, lcm(values.stream().map(Rational::denominator)));
    }
}
