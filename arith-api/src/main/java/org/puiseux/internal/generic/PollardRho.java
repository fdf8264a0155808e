package org.puiseux.internal.generic;

import java.math.BigInteger;

/** Pollard's rho method, with Brent's search for the cycle. It finds a prime p in about sqrt(p) steps. */
final class PollardRho {
    private PollardRho() {}

    /** A proper divisor of an odd composite n; or 1, if so many steps find none. */
    static BigInteger divisor(BigInteger n, long steps) {
        // Steps share a gcd, unless they then find all the factors at once.
        for (int c = 1, run = 256; ; c++, run = Math.max(1, run / 16)) {
            BigInteger shift = BigInteger.valueOf(c);
            BigInteger x = BigInteger.TWO;
            BigInteger saved = x;
            BigInteger product = BigInteger.ONE;
            BigInteger divisor = BigInteger.ONE;
            for (long step = 1; divisor.equals(BigInteger.ONE) && step <= steps; step++) {
                x = x.multiply(x).add(shift).mod(n);
                product = product.multiply(x.subtract(saved)).mod(n);
                saved = Long.bitCount(step) == 1 ? x : saved;
                if (step % run == 0) {
                    Work.checkpoint();
                    divisor = product.gcd(n);
                }
            }
            if (!divisor.equals(n)) {
                return divisor;
            }
        }
    }
}
