package org.puiseux.internal.numeric;

import java.math.BigInteger;
import org.puiseux.arith.InputException;

/**
 * Bounds: non-negative numbers with 31 bits of mantissa and 32 of exponent, packed in a long so that they compare as
 * longs do. An operation rounds up unless its name says otherwise.
 */
public final class Magnitude {
    private static final int BITS = 31;
    private static final long MASK = (1L << BITS) - 1;
    private static final long BIAS = 1L << 31;
    private static final double LN_2 = 0.6931471805599453;

    public static final long ZERO = 0;
    public static final long ONE = power2(0);

    private Magnitude() {}

    public static long power2(long exponent) {
        return up(1, exponent);
    }

    /** At least a finite value that is not negative. */
    public static long of(double value) {
        return of(value, 0);
    }

    /** At least value 2^exponent. */
    public static long of(double value, long exponent) {
        return value == 0 ? ZERO : up(significand(value), exponent + Math.getExponent(value) - 52);
    }

    /** At most value 2^exponent, for a value that is zero or a normal double. */
    static long below(double value, long exponent) {
        return value == 0 ? ZERO : down(significand(value), exponent + Math.getExponent(value) - 52);
    }

    /** About 2^logarithm. */
    public static long exp2(double logarithm) {
        double whole = Math.floor(logarithm);
        return of(StrictMath.exp((logarithm - whole) * LN_2), (long) whole);
    }

    /** At least every absolute value in the ball. */
    public static long upper(Ball ball) {
        BigInteger far = ball.middle().abs().add(ball.radius());
        int shift = Math.max(0, far.bitLength() - 60);
        return up(far.shiftRight(shift).longValue() + Integer.signum(shift), (long) ball.exponent() + shift);
    }

    /** At most every absolute value in the ball. */
    public static long lower(Ball ball) {
        BigInteger near = ball.middle().abs().subtract(ball.radius()).max(BigInteger.ZERO);
        int shift = Math.max(0, near.bitLength() - 60);
        return down(near.shiftRight(shift).longValue(), (long) ball.exponent() + shift);
    }

    /** At least every modulus in the box. */
    public static long upper(Box box) {
        return hypot(upper(box.re()), upper(box.im()), true);
    }

    /** At most every modulus in the box. */
    public static long lower(Box box) {
        return hypot(lower(box.re()), lower(box.im()), false);
    }

    private static long hypot(long a, long b, boolean up) {
        if (a == ZERO || b == ZERO) {
            return Math.max(a, b);
        }
        long unit = Math.max(unit(a), unit(b));
        double x = scaled(a, unit);
        double y = scaled(b, unit);
        double root = Math.sqrt(x * x + y * y);
        return up ? of(root * (1 + 0x1p-40), unit) : below(root * (1 - 0x1p-40), unit);
    }

    public static long add(long a, long b) {
        long large = Math.max(a, b);
        long small = Math.min(a, b);
        if (small == ZERO) {
            return large;
        }
        long shift = Math.min(BITS, (large >>> BITS) - (small >>> BITS));
        return up((large & MASK) + ((small & MASK) >>> shift) + 1, unit(large));
    }

    /** At most a - b, or zero if that is not positive. */
    public static long subtractDown(long a, long b) {
        if (b == ZERO || b >= a) {
            return b == ZERO ? a : ZERO;
        }
        long shift = Math.min(62, (a >>> BITS) - (b >>> BITS));
        return down(((a & MASK) << BITS) - (((b & MASK) << BITS) >>> shift) - 1, unit(a) - BITS);
    }

    public static long multiply(long a, long b) {
        return up((a & MASK) * (b & MASK), unit(a) + unit(b));
    }

    public static long multiplyDown(long a, long b) {
        return down((a & MASK) * (b & MASK), unit(a) + unit(b));
    }

    /** At least a times a factor that is not negative. */
    public static long times(long a, double factor) {
        return multiply(a, of(factor));
    }

    /** At least a / b, for a positive b. */
    public static long divide(long a, long b) {
        return a == ZERO ? ZERO : up(((a & MASK) << BITS) / (b & MASK) + 1, unit(a) - unit(b) - BITS);
    }

    public static long power(long a, int exponent) {
        long result = ONE;
        for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
            result = multiply(result, result);
            result = (exponent & bit) == 0 ? result : multiply(result, a);
        }
        return result;
    }

    /** The sum of coefficients[from + k] x^k over k below count. */
    public static long horner(long[] coefficients, int from, int count, long x) {
        long sum = ZERO;
        for (int k = from + count - 1; k >= from; k--) {
            sum = add(multiply(sum, x), coefficients[k]);
        }
        return sum;
    }

    /** About the logarithm to base 2; minus infinity for zero. */
    public static double log2(long a) {
        return StrictMath.log((double) (a & MASK)) / LN_2 + (double) unit(a);
    }

    /** The least e with a &lt; 2^e, for a positive a. */
    public static int top(long a) {
        return Math.toIntExact(unit(a) + BITS);
    }

    /** About a / 2^unit. */
    public static double scaled(long a, long unit) {
        return Math.scalb((double) (a & MASK), (int) Math.max(-4000, Math.min(4000, unit(a) - unit)));
    }

    /** The number itself. */
    public static Ball ball(long a) {
        return a == ZERO ? Ball.ZERO : Ball.exact(BigInteger.valueOf(a & MASK), Math.toIntExact(unit(a)));
    }

    /** The reals from -a to a. */
    public static Ball error(long a) {
        Ball ball = ball(a);
        return new Ball(BigInteger.ZERO, ball.middle(), ball.exponent());
    }

    private static long significand(double value) {
        return (Double.doubleToRawLongBits(value) & ((1L << 52) - 1)) | (1L << 52);
    }

    private static long unit(long a) {
        return (a >>> BITS) - BIAS;
    }

    /** At least integer 2^exponent. */
    private static long up(long integer, long exponent) {
        int shift = 64 - BITS - Long.numberOfLeadingZeros(integer);
        return shift <= 0 ? down(integer, exponent) : down(((integer - 1) >>> shift) + 1, exponent + shift);
    }

    /** At most integer 2^exponent, and exact if the integer has no more than 31 significant bits. */
    private static long down(long integer, long exponent) {
        if (integer == 0) {
            return ZERO;
        }
        int zeros = Long.numberOfLeadingZeros(integer);
        long biased = exponent + 64 - BITS - zeros + BIAS;
        if (biased >>> 32 != 0) {
            throw new InputException("a number passes the limit of 2^31 for its binary exponent");
        }
        return biased << BITS | (integer << zeros) >>> (64 - BITS);
    }
}
