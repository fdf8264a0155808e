package org.puiseux.internal.analytic.periods;

import java.math.BigInteger;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Floats;
import org.puiseux.internal.numeric.Radicals;

/** The midpoint rule in the angle of t = sin^2, which suits a square root at both ends of [0, 1]. */
final class Chebyshev {
    private Chebyshev() {}

    /** The nodes below 1/2 of a rule of even order. The others are best measured from 1. */
    static Rule firstHalf(int order, int bits) {
        Rule rule = new Rule(Floats.of(bits, order / 2), Floats.of(bits, order / 2));
        int working = rule.nodes().bits() + 96;
        Box turn = Radicals.ofUnity(8 * order, working);
        Box step = turn.multiply(turn, working);
        Ball width =
                pi(working).multiply(Ball.exact(BigInteger.valueOf(order), 0).inverse(working), working);
        for (int i = 0; i < order / 2; i++) {
            Work.checkpoint();
            Ball sine = turn.im();
            rule.set(
                    i,
                    sine.multiply(sine, working),
                    sine.multiply(turn.re(), working).multiply(width, working));
            turn = turn.multiply(step, working);
        }
        return rule;
    }

    /** Euler's series 2 (1 + 1/3 (1 + 2/5 (1 + ...))), in which each level halves the errors of those within. */
    static Ball pi(int bits) {
        BigInteger two = BigInteger.TWO.shiftLeft(bits);
        BigInteger sum = two;
        for (long k = bits; k > 0; k--) {
            sum = sum.multiply(BigInteger.valueOf(k))
                    .divide(BigInteger.valueOf(2 * k + 1))
                    .add(two);
        }
        return new Ball(sum, BigInteger.valueOf(4), -bits);
    }
}
