package org.puiseux.internal.analytic.sequences;

import java.math.BigInteger;
import org.puiseux.arith.Rational;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Radicals;

/** Euler's function at fractions. */
final class Gamma {
    private Gamma() {}

    /**
     * Gamma(p / q), for 0 &lt; p &le; q. With s = p / q, Euler's integral up to N is N^s e^-N / s times the sum of N^k / ((s
     * + 1) ... (s + k)), and the rest is below e^-N.
     */
    static Ball of(int p, int q, int bits) {
        if (p == q) {
            return Ball.ONE;
        }
        int n = bits * 7 / 10 + 1;
        Ball power = Radicals.principal(Box.of(BigInteger.valueOf(n)).power(p, bits), q, bits)
                .re();
        return series(p, q, n, bits)
                .multiply(series(0, 1, n, bits).inverse(bits), bits)
                .multiply(power, bits)
                .multiply(Ball.of(Rational.of(q, p), bits), bits)
                .add(new Ball(BigInteger.ZERO, BigInteger.ONE, -bits), bits);
    }

    /** The sum of n^k / ((s + 1) ... (s + k)) over k &ge; 0, in fixed point. */
    private static Ball series(int p, int q, int n, int bits) {
        int places = bits + 64;
        BigInteger numerator = BigInteger.valueOf((long) n * q);
        BigInteger sum = BigInteger.ZERO;
        long k = 0;
        for (BigInteger term = BigInteger.ONE.shiftLeft(places); term.signum() > 0; ) {
            Work.checkpoint();
            sum = sum.add(term);
            k++;
            term = term.multiply(numerator).divide(BigInteger.valueOf(p + k * q));
        }
        // A rising term is too small by at most k 2^-places of itself, and a falling one by k units more. No term
        // vanishes before the ratio is below 1/2, so the tail is at most twice the error of the last.
        BigInteger count = BigInteger.valueOf(k + 3);
        return new Ball(sum, count.multiply(sum.shiftRight(places - 1).add(count)), -places);
    }
}
