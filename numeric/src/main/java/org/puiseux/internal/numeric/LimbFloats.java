package org.puiseux.internal.numeric;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Numbers with L signed digits in base B = 2^28: the sum of digit k times B^(exponent - k), where a digit is a Gaussian
 * integer with parts of at most B / 2, and the first is not zero. So the modulus is at least B^exponent / 2, nearly.
 * Hundreds of products of digits fit a long, and aligning a term shifts no bits: a dot product carries only once.
 */
final class LimbFloats extends Floats {
    private static final int WIDTH = 28;
    private static final long HALF = 1L << (WIDTH - 1);
    private static final double STEP = 0x1p-28;

    /** The places of a sum above that of its largest term. */
    private static final int HEADROOM = 3;

    private final int limbs;

    /** Each number ends in one more digit, which is zero, so that the last place of a product is like the others. */
    private final int stride;

    private final int[] digits;
    private final long[] exponents;

    /** The real and imaginary part of each place of a sum, down to L places below its largest term. */
    private final long[] sum;

    private LimbFloats(int limbs, int size) {
        this.limbs = limbs;
        this.stride = 2 * limbs + 2;
        this.digits = new int[Math.multiplyExact(stride, size)];
        this.exponents = new long[size];
        this.sum = new long[2 * (HEADROOM + limbs + 1)];
        Arrays.fill(exponents, NOTHING);
    }

    static LimbFloats withBits(int bits, int size) {
        int limbs = bits / WIDTH + 1;
        while (bits(limbs) < bits) {
            limbs++;
        }
        return new LimbFloats(limbs, size);
    }

    /** A term loses less than 4.1 L B^(1 - L) of the largest in the places that are dropped, and the result 1.5 B^(1 - L). */
    private static int bits(int limbs) {
        return WIDTH * (limbs - 1) - (32 - Integer.numberOfLeadingZeros(5 * limbs));
    }

    @Override
    public Floats like(int size) {
        return new LimbFloats(limbs, size);
    }

    @Override
    public int size() {
        return exponents.length;
    }

    @Override
    public int bits() {
        return bits(limbs);
    }

    @Override
    public void set(int i, Box value) {
        Box centre = value.centre();
        Arrays.fill(sum, 0);
        // The leading bit falls in the first place below the headroom.
        long top = Math.floorDiv(centre.top() - 1, WIDTH);
        spread(centre.re(), 0, top);
        spread(centre.im(), 1, top);
        store(i, top);
    }

    private void spread(Ball part, int offset, long top) {
        if (part.isZero()) {
            return;
        }
        int shift = Math.toIntExact(part.exponent() - WIDTH * (top - limbs));
        byte[] bytes = part.middle().abs().shiftLeft(shift).toByteArray();
        long buffer = 0;
        int held = 0;
        int next = bytes.length - 1;
        for (int place = HEADROOM + limbs; place >= HEADROOM; place--) {
            for (; held < WIDTH; held += 8) {
                buffer |= next < 0 ? 0 : (bytes[next--] & 0xffL) << held;
            }
            sum[2 * place + offset] = part.middle().signum() * (buffer & (2 * HALF - 1));
            buffer >>>= WIDTH;
            held -= WIDTH;
        }
    }

    @Override
    public Box get(int i) {
        long unit = WIDTH * (exponents[i] - limbs + 1);
        return new Box(ball(gather(stride * i, limbs), unit), ball(gather(stride * i + 1, limbs), unit));
    }

    private BigInteger gather(int from, int count) {
        if (count <= 2) {
            return BigInteger.valueOf(count == 1 ? digits[from] : ((long) digits[from] << WIDTH) + digits[from + 2]);
        }
        int low = count / 2;
        return gather(from, count - low).shiftLeft(WIDTH * low).add(gather(from + 2 * (count - low), low));
    }

    @Override
    public void copy(int i, Floats a, int ai) {
        LimbFloats source = alike(a);
        System.arraycopy(source.digits, stride * ai, digits, stride * i, 2 * limbs);
        exponents[i] = source.exponents[ai];
    }

    @Override
    public void round(int i, Floats a, int ai) {
        if (a instanceof LimbFloats source) {
            int count = 2 * Math.min(limbs, source.limbs);
            System.arraycopy(source.digits, source.stride * ai, digits, stride * i, count);
            Arrays.fill(digits, stride * i + count, stride * (i + 1), 0);
            exponents[i] = source.exponents[ai];
        } else {
            set(i, a.re(ai), a.im(ai), a.exponent(ai));
        }
    }

    @Override
    public void dot(int i, Floats c, int ci, Floats a, int ai, Floats b, int bi, int step, int n) {
        LimbFloats left = alike(a);
        LimbFloats right = alike(b);
        long top = ci < 0 ? NOTHING : alike(c).exponents[ci];
        for (int k = 0, j = bi; k < n; k++, j += step) {
            top = Math.max(top, left.exponents[ai + k] + right.exponents[j]);
        }
        Arrays.fill(sum, 0);
        if (ci >= 0) {
            accumulate(alike(c), ci, 1, top);
        }
        int products = 0;
        for (int k = ai, j = bi; k < ai + n; k++, j += step) {
            long below = top - left.exponents[k] - right.exponents[j];
            int places = (int) Math.max(0, limbs + 1 - below);
            int start = 2 * (HEADROOM + limbs + 1 - places);
            for (int from = 0; from < places; from += DigitProducts.MOST) {
                products += Math.min(places - from, DigitProducts.MOST);
                if (products > DigitProducts.MOST) {
                    carry();
                    products = Math.min(places - from, DigitProducts.MOST);
                }
                DigitProducts.add(
                        sum,
                        start + 2 * from,
                        left.digits,
                        stride * k + 2 * from,
                        right.digits,
                        stride * j,
                        places - from);
            }
        }
        store(i, top);
    }

    @Override
    void combine(int i, Floats a, int ai, int sign, Floats b, int bi) {
        long top = Math.max(alike(a).exponents[ai], alike(b).exponents[bi]);
        Arrays.fill(sum, 0);
        accumulate(alike(a), ai, 1, top);
        accumulate(alike(b), bi, sign, top);
        store(i, top);
    }

    private void accumulate(LimbFloats term, int i, int sign, long top) {
        int below = (int) Math.min(limbs + 1, top - term.exponents[i]);
        int count = 2 * Math.min(limbs, limbs + 1 - below);
        for (int k = 0; k < count; k++) {
            sum[2 * (HEADROOM + below) + k] += (long) sign * term.digits[stride * i + k];
        }
    }

    private void carry() {
        long re = 0;
        long im = 0;
        for (int k = sum.length - 2; k >= 0; k -= 2) {
            long x = sum[k] + re;
            long y = sum[k + 1] + im;
            re = (x + HALF) >> WIDTH;
            im = (y + HALF) >> WIDTH;
            sum[k] = x - (re << WIDTH);
            sum[k + 1] = y - (im << WIDTH);
        }
    }

    private void store(int i, long top) {
        carry();
        int first = 0;
        while (first < sum.length && (sum[first] | sum[first + 1]) == 0) {
            first += 2;
        }
        for (int k = 0; k < 2 * limbs; k++) {
            digits[stride * i + k] = first + k < sum.length ? (int) sum[first + k] : 0;
        }
        exponents[i] = first == sum.length ? NOTHING : top + HEADROOM - first / 2;
    }

    @Override
    public void negate(int i) {
        for (int k = stride * i; k < stride * (i + 1); k++) {
            digits[k] = -digits[k];
        }
    }

    @Override
    public double re(int i) {
        return leading(stride * i);
    }

    @Override
    public double im(int i) {
        return leading(stride * i + 1);
    }

    private double leading(int k) {
        return digits[k] + (digits[k + 2] + digits[k + 4] * STEP) * STEP;
    }

    @Override
    public long exponent(int i) {
        return WIDTH * exponents[i];
    }

    @Override
    public void set(int i, double re, double im, long exponent) {
        long top = Math.floorDiv(exponent + Math.max(Math.getExponent(re), Math.getExponent(im)), WIDTH);
        Arrays.fill(sum, 0);
        for (int offset = 0; offset < 2; offset++) {
            double rest = Math.scalb(offset == 0 ? re : im, (int) (exponent - WIDTH * top));
            for (int place = HEADROOM; place <= HEADROOM + limbs && rest != 0; place++) {
                sum[2 * place + offset] = (long) rest;
                rest = (rest - (double) (long) rest) / STEP;
            }
        }
        store(i, top);
    }

    private LimbFloats alike(Floats other) {
        LimbFloats row = (LimbFloats) other;
        if (row.limbs != limbs) {
            throw new IllegalArgumentException("rows of " + bits() + " and " + row.bits() + " bits");
        }
        return row;
    }
}
