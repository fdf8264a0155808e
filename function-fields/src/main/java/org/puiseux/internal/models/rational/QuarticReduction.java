package org.puiseux.internal.models.rational;

import java.math.BigInteger;
import org.puiseux.internal.generic.Work;

/** Shortens a ternary quartic over Z, in Bombieri's norm, by adding one variable to another for as long as that helps. */
public final class QuarticReduction {
    private static final int DEGREE = 4;
    private static final int SIDE = DEGREE + 1;
    private static final long[] FACTORIALS = {1, 1, 2, 6, 24};

    private QuarticReduction() {}

    /**
     * The new coordinates, as linear forms in the old ones.
     *
     * @param quartic the coefficient of u_0^(4 - i - j) u_1^i u_2^j is entry 5 j + i
     */
    public static BigInteger[][] coordinates(BigInteger[] quartic) {
        BigInteger[][] coordinates = IntegerRows.identity(3);
        BigInteger[] best = quartic;
        for (boolean shorter = true; shorter; ) {
            shorter = false;
            for (int k = 0; k < 12; k++) {
                int a = k % 3;
                int b = (a + 1 + k / 3 % 2) % 3;
                for (BigInteger c = BigInteger.valueOf(k < 6 ? 1 : -1); ; c = c.shiftLeft(1)) {
                    Work.checkpoint();
                    BigInteger[] next = sheared(best, a, b, c);
                    if (norm(next).compareTo(norm(best)) >= 0) {
                        break;
                    }
                    best = next;
                    coordinates[a] = IntegerRows.less(coordinates[a], c, coordinates[b]);
                    shorter = true;
                }
            }
        }
        return coordinates;
    }

    /** With u_a + c u_b for u_a. */
    private static BigInteger[] sheared(BigInteger[] quartic, int a, int b, BigInteger c) {
        BigInteger[] result = IntegerRows.of(new long[quartic.length]);
        for (int k = 0; k < quartic.length; k++) {
            int[] e = exponents(k);
            int n = e[a];
            for (int moved = 0; quartic[k].signum() != 0 && moved <= n; moved++, e[a]--, e[b]++) {
                BigInteger binomial = BigInteger.valueOf(FACTORIALS[n] / FACTORIALS[moved] / FACTORIALS[n - moved]);
                int target = SIDE * e[2] + e[1];
                result[target] =
                        result[target].add(quartic[k].multiply(binomial).multiply(c.pow(moved)));
            }
        }
        return result;
    }

    private static BigInteger norm(BigInteger[] quartic) {
        BigInteger sum = BigInteger.ZERO;
        for (int k = 0; k < quartic.length; k++) {
            int[] e = exponents(k);
            long weight = e[0] < 0 ? 0 : FACTORIALS[e[0]] * FACTORIALS[e[1]] * FACTORIALS[e[2]];
            sum = sum.add(quartic[k].pow(2).multiply(BigInteger.valueOf(weight)));
        }
        return sum;
    }

    private static int[] exponents(int k) {
        return new int[] {DEGREE - k % SIDE - k / SIDE, k % SIDE, k / SIDE};
    }
}
