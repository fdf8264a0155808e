package org.puiseux.internal.numeric;

import java.math.BigInteger;
import java.util.Arrays;

/** Pairs of doubles, the larger between 1 and 2 in absolute value, with an exponent of their own. */
final class DoubleFloats extends Floats {
    /** A complex product errs by less than 3 2^-53, and each sum by 2^-53 of the terms. */
    static final int BITS = 51;

    private final double[] parts;
    private final long[] exponents;

    DoubleFloats(int size) {
        parts = new double[2 * size];
        exponents = new long[size];
        Arrays.fill(exponents, NOTHING);
    }

    @Override
    public Floats like(int size) {
        return new DoubleFloats(size);
    }

    @Override
    public int size() {
        return exponents.length;
    }

    @Override
    public int bits() {
        return BITS;
    }

    @Override
    public void set(int i, Box value) {
        Box centre = value.centre();
        int top = centre.top();
        set(i, centre.re().scaled(top), centre.im().scaled(top), top);
    }

    @Override
    public Box get(int i) {
        return new Box(exact(re(i), exponents[i]), exact(im(i), exponents[i]));
    }

    private static Ball exact(double part, long exponent) {
        int unit = Math.getExponent(part) - 52;
        return ball(BigInteger.valueOf((long) Math.scalb(part, -unit)), exponent + unit);
    }

    @Override
    public void copy(int i, Floats a, int ai) {
        DoubleFloats source = (DoubleFloats) a;
        parts[2 * i] = source.parts[2 * ai];
        parts[2 * i + 1] = source.parts[2 * ai + 1];
        exponents[i] = source.exponents[ai];
    }

    @Override
    public void round(int i, Floats a, int ai) {
        store(i, a.re(ai), a.im(ai), a.exponent(ai));
    }

    @Override
    public void dot(int i, Floats c, int ci, Floats a, int ai, Floats b, int bi, int step, int n) {
        DoubleFloats first = (DoubleFloats) c;
        DoubleFloats left = (DoubleFloats) a;
        DoubleFloats right = (DoubleFloats) b;
        long top = ci < 0 ? NOTHING : first.exponents[ci];
        for (int k = 0, j = bi; k < n; k++, j += step) {
            top = Math.max(top, left.exponents[ai + k] + right.exponents[j]);
        }
        double re = 0;
        double im = 0;
        if (ci >= 0) {
            double scale = scale(first.exponents[ci] - top);
            re = first.parts[2 * ci] * scale;
            im = first.parts[2 * ci + 1] * scale;
        }
        for (int k = ai, j = bi; k < ai + n; k++, j += step) {
            double scale = scale(left.exponents[k] + right.exponents[j] - top);
            double x = left.parts[2 * k];
            double y = left.parts[2 * k + 1];
            double u = right.parts[2 * j];
            double v = right.parts[2 * j + 1];
            re += (x * u - y * v) * scale;
            im += (x * v + y * u) * scale;
        }
        store(i, re, im, top);
    }

    @Override
    void combine(int i, Floats a, int ai, int sign, Floats b, int bi) {
        DoubleFloats left = (DoubleFloats) a;
        DoubleFloats right = (DoubleFloats) b;
        long top = Math.max(left.exponents[ai], right.exponents[bi]);
        double s = scale(left.exponents[ai] - top);
        double t = sign * scale(right.exponents[bi] - top);
        store(i, left.re(ai) * s + right.re(bi) * t, left.im(ai) * s + right.im(bi) * t, top);
    }

    @Override
    public void negate(int i) {
        parts[2 * i] = -parts[2 * i];
        parts[2 * i + 1] = -parts[2 * i + 1];
    }

    @Override
    public double re(int i) {
        return parts[2 * i];
    }

    @Override
    public double im(int i) {
        return parts[2 * i + 1];
    }

    @Override
    public long exponent(int i) {
        return exponents[i];
    }

    @Override
    public void set(int i, double re, double im, long exponent) {
        int size = Math.max(Math.getExponent(re), Math.getExponent(im));
        store(i, Math.scalb(re, -size), Math.scalb(im, -size), exponent + size);
    }

    /** For a sum of terms of which the largest is about 1, so that a tiny one counts as zero. */
    private void store(int i, double re, double im, long exponent) {
        int size = Math.max(Math.getExponent(re), Math.getExponent(im));
        boolean zero = size < -900;
        double scale = zero ? 0 : scale(-size);
        parts[2 * i] = re * scale;
        parts[2 * i + 1] = im * scale;
        exponents[i] = zero ? NOTHING : exponent + size;
    }
}
