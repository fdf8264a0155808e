package org.puiseux.internal.analytic.periods;

import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Magnitude;

/**
 * The part t = from + (to - from) s^power of a segment, for s from 0 to 1, on which one rule of Gauss is used.
 *
 * <p>The norm N of a holomorphic differential h(s) ds is the root of the integral of |h|^2 over the whole curve. An ellipse
 * with the foci 0 and 1 that holds no branch point is a part of the curve, so N bounds the norm of h in its Bergman space.
 * There Chebyshev's U_k are orthogonal, and the rule of n nodes errs by less than 4 on each from k = 2n on. By Cauchy and
 * Schwarz it errs on h by less than 5 sqrt(2n + 1) R^-2n N / (1 - R^-4), where R is the sum of the axes. So does the
 * midpoint rule in the angle on the double cover of an ellipse about two simple branch points, by Fourier's series.
 *
 * @param gain at most the logarithm of R to base 2
 * @param angular whether it takes that midpoint rule
 */
record Piece(Ball from, Ball to, int power, double gain, boolean angular) {
    /** Larger ellipses gain too little to be looked for. */
    static final double MOST_GAIN = 4;

    Piece(Ball from, Ball to, int power, double gain) {
        this(from, to, power, gain, false);
    }

    /** The gain that a branch point at s allows. The slack covers the errors of its centre, and of doubles. */
    static double gain(double re, double im) {
        double major = Math.sqrt(re * re + im * im) + Math.sqrt((re - 1) * (re - 1) + im * im) - 0x1p-20;
        if (major <= 1) {
            return 0;
        }
        return Math.min(MOST_GAIN, StrictMath.log(major + Math.sqrt(major * major - 1)) / StrictMath.log(2));
    }

    /** Enough nodes for a share of 2^-accuracy. */
    int leastNodes(int accuracy) {
        int nodes = (int) (accuracy / (2 * gain));
        while (share(nodes) > Magnitude.power2(-accuracy)) {
            nodes++;
        }
        return nodes;
    }

    /** At least the error of so many nodes, for a differential of norm 1. */
    long share(int nodes) {
        double factor = 5 * Math.sqrt(2.0 * nodes + 1) / (1 - StrictMath.pow(2, -4 * gain));
        return Magnitude.times(Magnitude.exp2(-2 * gain * nodes), factor);
    }
}
