package org.puiseux.internal.analytic.periods;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Floats;
import org.puiseux.internal.numeric.Magnitude;

/**
 * The rule of Gauss and Legendre of an even order n. Each root of P_n is first found as a double. There P_n is cheap to
 * evaluate, its differential equation gives the Taylor series, and a few terms of that give the root.
 */
final class Legendre {
    /** A root is within 2^-NEAR of its double. */
    private static final int NEAR = 46;

    private final int order;
    private final int bits;

    /** Of 2^n P_n in t^2, and of its derivative over t; times 2^bits. */
    private final BigInteger[] values;

    private final BigInteger[] slopes;

    /** Coefficient k of a Taylor series is below n^2k (Markov), so each term is smaller by so many bits. */
    private final int decay;

    /** A positive root and its weight on an interval of length 1. */
    private record Node(Ball root, Ball weight) {}

    private Legendre(int order, int wanted) {
        int size = Integer.SIZE - Integer.numberOfLeadingZeros(order);
        this.order = order;
        this.bits = wanted + 10 * size + 16;
        this.decay = NEAR - 2 * size;
        this.values = new BigInteger[order / 2 + 1];
        this.slopes = new BigInteger[order / 2];
        BigInteger coefficient = BigInteger.ONE.shiftLeft(bits);
        for (int k = 1; k <= order / 2; k++) {
            coefficient = coefficient.multiply(BigInteger.valueOf(2 - 4L * k)).divide(BigInteger.valueOf(k));
        }
        for (int k = 0; k < slopes.length; k++) {
            values[k] = coefficient;
            coefficient = coefficient
                    .multiply(BigInteger.valueOf((2L * k - order) * (2L * k + order + 1)))
                    .divide(BigInteger.valueOf((2L * k + 1) * (2L * k + 2)));
            slopes[k] = coefficient.multiply(BigInteger.valueOf(2L * k + 2));
        }
        values[order / 2] = coefficient;
    }

    static Rule rule(int order, int bits) {
        Rule rule = new Rule(Floats.of(bits, order), Floats.of(bits, order));
        Legendre legendre = new Legendre(order, rule.nodes().bits());
        List<Node> nodes = Work.map(IntStream.range(0, order / 2).boxed().toList(), legendre::node);
        Ball above = Ball.ONE;
        for (int i = 0; i < order / 2; i++) {
            Ball root = nodes.get(i).root;
            Ball gap = above.add(root.negate(), legendre.bits);
            if (gap.containsZero() || gap.middle().signum() < 0 || root.middle().signum() <= 0) {
                throw new IllegalStateException("the roots of a Legendre polynomial are out of order");
            }
            above = root;
            rule.set(i, legendre.unitInterval(root.negate()), nodes.get(i).weight);
            rule.set(order - 1 - i, legendre.unitInterval(root), nodes.get(i).weight);
        }
        return rule;
    }

    private Ball unitInterval(Ball t) {
        return t.add(Ball.ONE, bits).multiply(Segment.HALF, bits);
    }

    /** Root i, from the largest. */
    private double rough(int i) {
        double t = StrictMath.cos(Math.PI * (i + 0.75) / (order + 0.5));
        for (int step = 0; step < 5; step++) {
            double previous = 1;
            double value = t;
            for (int k = 1; k < order; k++) {
                double following = ((2 * k + 1) * t * value - k * previous) / (k + 1);
                previous = value;
                value = following;
            }
            t -= value * (1 - t) * (1 + t) / (order * (previous - t * value));
        }
        return t;
    }

    private Node node(int i) {
        Ball start = Ball.near(rough(i), 0);
        List<Ball> series = series(start);
        List<Ball> derivative = IntStream.range(1, series.size())
                .mapToObj(k -> series.get(k).multiply(integer(k), bits))
                .toList();
        Ball step = root(series, derivative, bits);
        if (step.top() >= -NEAR) {
            throw new IllegalStateException("a root of a Legendre polynomial is far from its double");
        }
        // The terms that are left out add less than this to the value and to the slope.
        Ball tail = Magnitude.error(Magnitude.power2(-bits));
        Ball value = horner(series, step, bits).add(tail, bits);
        Ball slope = horner(derivative, step, bits).add(tail, bits);
        long radius = Magnitude.divide(Magnitude.times(Magnitude.upper(value), order), Magnitude.lower(slope));
        Ball root = start.add(step, Box.EXACT).add(Magnitude.error(radius), bits);
        slope = slope.add(Magnitude.error(Magnitude.times(radius, StrictMath.pow(order, 4))), bits);
        return new Node(
                root,
                complement(root).multiply(slope.multiply(slope, bits), bits).inverse(bits));
    }

    /** The Taylor coefficients of P_n at a short point. */
    private List<Ball> series(Ball t) {
        List<Ball> series =
                new ArrayList<>(List.of(even(values, t), even(slopes, t).multiply(t, bits)));
        Ball leading = complement(t);
        for (int k = 0; k + 2 <= order && (k + 2L) * decay < bits + 2 * NEAR; k++) {
            int working = Math.max(64, bits - k * decay);
            Ball first = series.get(k + 1).multiply(t.multiply(integer(2L * (k + 1) * (k + 1)), bits), working);
            Ball second = series.get(k).multiply(integer((long) (k - order) * (k + order + 1)), working);
            Ball divisor = leading.multiply(integer((k + 1L) * (k + 2)), bits);
            series.add(first.add(second, working).multiply(divisor.inverse(working), working));
        }
        return series;
    }

    /** Horner's rule in t^2 in fixed point, where each step loses a unit. */
    private Ball even(BigInteger[] coefficients, Ball t) {
        BigInteger square = t.middle().pow(2);
        BigInteger sum = BigInteger.ZERO;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            sum = sum.multiply(square).shiftLeft(2 * t.exponent()).add(coefficients[k]);
        }
        return new Ball(sum.shiftRight(order), BigInteger.TWO, -bits);
    }

    /** An exact point near the small root of a series, by Newton's iteration. */
    private Ball root(List<Ball> series, List<Ball> derivative, int working) {
        int half = working / 2 + NEAR - decay;
        Ball z = working <= 2 * decay ? Ball.ZERO : root(series, derivative, Math.min(half, working * 3 / 4));
        Ball inverse = horner(derivative, z, half + NEAR).inverse(half + NEAR);
        Ball correction = horner(series, z, working + NEAR).multiply(inverse, half + NEAR);
        return z.add(correction.negate(), Box.EXACT).nearest(-working);
    }

    /** Later terms get fewer bits. Below the full precision, the last are left out. */
    private Ball horner(List<Ball> series, Ball z, int working) {
        Ball sum = Ball.ZERO;
        int last = working >= bits ? series.size() - 1 : Math.min(series.size() - 1, working / decay);
        for (int k = last; k >= 0; k--) {
            int own = Math.max(64, working - (k - 1) * decay);
            sum = sum.multiply(z.multiply(Ball.ONE, own), own).add(series.get(k), own);
        }
        return sum;
    }

    private Ball complement(Ball t) {
        return Ball.ONE.add(t.multiply(t, bits).negate(), bits);
    }

    private static Ball integer(long value) {
        return Ball.exact(BigInteger.valueOf(value), 0);
    }
}
