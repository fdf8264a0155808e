package org.puiseux.internal.generic;

import java.math.BigInteger;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The order p^k - 1 of the units of GF(p^k), with its prime divisors. */
final class CyclicGroup {
    private final int p;
    private final int k;
    private final BigInteger order;
    private final NavigableSet<BigInteger> primes = new TreeSet<>();

    CyclicGroup(int p, int k) {
        this.p = p;
        this.k = k;
        this.order = order(p, k);
        for (int d = 1; d <= k; d++) {
            if (k % d == 0) {
                primes.addAll(primeDivisors(cyclotomic(p, d)));
            }
        }
    }

    int characteristic() {
        return p;
    }

    int degree() {
        return k;
    }

    BigInteger order() {
        return order;
    }

    /** The norm to GF(p^m) is the power with this exponent. */
    BigInteger normExponent(int m) {
        return order.divide(order(p, m));
    }

    /** Whether a has order p^k - 1; the ring is then a field. */
    boolean isGeneratedBy(SmallExtension ring, long[] a) {
        return ring.isOne(ring.power(a, order))
                && primes.stream().noneMatch(q -> ring.isOne(ring.power(a, order.divide(q))));
    }

    private static BigInteger order(int p, int k) {
        return BigInteger.valueOf(p).pow(k).subtract(BigInteger.ONE);
    }

    /** Phi_k(p). */
    static BigInteger cyclotomic(int p, int k) {
        BigInteger value = order(p, k);
        for (int d = 1; d < k; d++) {
            if (k % d == 0) {
                value = value.divide(cyclotomic(p, d));
            }
        }
        return value;
    }

    /** In about the square root of the second largest one in products. */
    static NavigableSet<BigInteger> primeDivisors(BigInteger n) {
        NavigableSet<BigInteger> primes = new TreeSet<>();
        if (n.isProbablePrime(100)) {
            primes.add(n);
        } else if (!n.equals(BigInteger.ONE)) {
            BigInteger divisor = n.testBit(0) ? PollardRho.divisor(n, Long.MAX_VALUE) : BigInteger.TWO;
            primes.addAll(primeDivisors(divisor));
            primes.addAll(primeDivisors(n.divide(divisor)));
        }
        return primes;
    }
}
