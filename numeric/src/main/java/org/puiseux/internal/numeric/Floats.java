package org.puiseux.internal.numeric;

import java.math.BigInteger;
import java.util.List;

/**
 * A mutable row of complex floating-point numbers of one precision, whose exponents do not overflow. Inner loops run on
 * these: a number carries no radius, and the caller bounds the errors with {@link Magnitude}s from {@link #unit}.
 *
 * <p>The rows of one operation have the same {@link #bits}, and may be one row. Many threads may read a row that none
 * writes.
 */
public abstract sealed class Floats permits DoubleFloats, LimbFloats {
    /** The exponent of zero, below that of any product. */
    static final long NOTHING = -(1L << 40);

    /** Above this precision an inverse starts from one of half the bits. */
    private static final int DOUBLING_BITS = 180;

    /** A row of zeros with at least so many bits. */
    public static Floats of(int bits, int size) {
        return bits <= DoubleFloats.BITS ? new DoubleFloats(size) : LimbFloats.withBits(bits, size);
    }

    /** The centres of some boxes. */
    public static Floats of(int bits, List<Box> values) {
        Floats row = of(bits, values.size());
        for (int i = 0; i < values.size(); i++) {
            row.set(i, values.get(i));
        }
        return row;
    }

    /** Exact points, with so many bits that the difference of any two keeps 30. */
    public static Floats exactly(List<Box> points) {
        return of(points.stream().mapToInt(Floats::length).max().orElse(0) + 32, points);
    }

    /** The bits from the first of a point to its last. */
    private static int length(Box point) {
        return point.isZero() ? 0 : point.top() - Math.min(last(point.re()), last(point.im()));
    }

    private static int last(Ball part) {
        return part.isZero() ? Integer.MAX_VALUE : part.exponent();
    }

    /** A row of zeros with this precision. */
    public abstract Floats like(int size);

    public abstract int size();

    public abstract int bits();

    /** The magnitude 2^-bits. */
    public final long unit() {
        return Magnitude.power2(-bits());
    }

    /** The centre of the box, within {@link #unit} times its modulus. */
    public abstract void set(int i, Box value);

    /** The exact value of an entry. */
    public abstract Box get(int i);

    public abstract void copy(int i, Floats a, int ai);

    /** An entry of a row of any precision, within {@link #unit} times its modulus. */
    public abstract void round(int i, Floats a, int ai);

    /**
     * Sets entry i to c[ci] plus the sum of a[ai + k] b[bi + k step] over k below n. The error is at most (n + 1) {@link
     * #unit} times the sum of the moduli of these n + 1 terms. A negative ci leaves out the first term.
     */
    public abstract void dot(int i, Floats c, int ci, Floats a, int ai, Floats b, int bi, int step, int n);

    /** a[ai] + sign b[bi], within {@link #unit} times the sum of their moduli. */
    abstract void combine(int i, Floats a, int ai, int sign, Floats b, int bi);

    public abstract void negate(int i);

    /** An entry is (re + i im) 2^exponent within 2^-50 of its modulus, and re + i im is zero or of moderate size. */
    public abstract double re(int i);

    public abstract double im(int i);

    public abstract long exponent(int i);

    /** Sets an entry to (re + i im) 2^exponent, within {@link #unit} times its modulus. */
    public abstract void set(int i, double re, double im, long exponent);

    /** a[ai] b[bi] + c[ci]: a {@link #dot} with n = 1. */
    public final void multiplyAdd(int i, Floats a, int ai, Floats b, int bi, Floats c, int ci) {
        dot(i, c, ci, a, ai, b, bi, 0, 1);
    }

    /** a[ai] b[bi]: a {@link #dot} with n = 1. */
    public final void multiply(int i, Floats a, int ai, Floats b, int bi) {
        dot(i, this, -1, a, ai, b, bi, 0, 1);
    }

    /** The sum, within {@link #unit} times the sum of the moduli. */
    public final void add(int i, Floats a, int ai, Floats b, int bi) {
        combine(i, a, ai, 1, b, bi);
    }

    /** The difference, within {@link #unit} times the sum of the moduli. */
    public final void subtract(int i, Floats a, int ai, Floats b, int bi) {
        combine(i, a, ai, -1, b, bi);
    }

    /** The inverse of a non-zero a[ai], by Newton's iteration, within 16 {@link #unit}s of its modulus. */
    public final void invert(int i, Floats a, int ai) {
        double re = a.re(ai);
        double im = a.im(ai);
        double norm = re * re + im * im;
        if (this instanceof DoubleFloats) {
            set(i, re / norm, -im / norm, -a.exponent(ai));
            return;
        }
        Floats work = like(3);
        int known = 46;
        if (bits() > DOUBLING_BITS) {
            Floats half = of(bits() / 2 + 8, 1);
            half.round(0, a, ai);
            half.invert(0, half, 0);
            work.round(0, half, 0);
            known = half.bits() - 5;
        } else {
            work.set(0, re / norm, -im / norm, -a.exponent(ai));
        }
        work.set(1, -1, 0, 0);
        for (; known < bits(); known = 2 * known - 1) {
            work.multiplyAdd(2, a, ai, work, 0, work, 1);
            work.negate(2);
            work.multiplyAdd(0, work, 0, work, 2, work, 0);
        }
        copy(i, work, 0);
    }

    public final boolean isZero(int i) {
        return re(i) == 0 && im(i) == 0;
    }

    /** At least the modulus of an entry. */
    public final long upper(int i) {
        return Magnitude.of(modulus(i) * (1 + 0x1p-40), exponent(i));
    }

    /** At most the modulus of an entry. */
    public final long lower(int i) {
        return Magnitude.below(modulus(i) * (1 - 0x1p-40), exponent(i));
    }

    private double modulus(int i) {
        double re = re(i);
        double im = im(i);
        return Math.sqrt(re * re + im * im);
    }

    /** A box that holds the disc of this radius about an entry. */
    public final Box around(int i, long radius) {
        return get(i).widen(radius);
    }

    /** A copy that is cut or padded with zeros. */
    public final Floats resized(int size) {
        Floats copy = like(size);
        for (int i = Math.min(size, size()) - 1; i >= 0; i--) {
            copy.copy(i, this, i);
        }
        return copy;
    }

    /** A copy with at least so many bits, each entry within its {@link #unit} times the modulus. */
    public final Floats withBits(int bits) {
        Floats copy = of(bits, size());
        for (int i = 0; i < size(); i++) {
            copy.round(i, this, i);
        }
        return copy;
    }

    /** Exactly integer 2^exponent. */
    static Ball ball(BigInteger integer, long exponent) {
        if (integer.signum() == 0) {
            return Ball.ZERO;
        }
        int zeros = integer.getLowestSetBit();
        return Ball.exact(integer.shiftRight(zeros), Math.toIntExact(exponent + zeros));
    }

    /** 2^exponent for an exponent up to 1023, and zero where it is negligible. */
    static double scale(long exponent) {
        return exponent < -400 ? 0 : Double.longBitsToDouble((exponent + 1023) << 52);
    }
}
