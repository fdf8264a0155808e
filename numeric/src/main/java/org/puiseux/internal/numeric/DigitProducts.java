package org.puiseux.internal.numeric;

/** The leading places of a product of two numbers whose digits are Gaussian integers, stored as pairs, without carries. */
final class DigitProducts {
    /** A product of two digits has parts of at most 2^55, so a place holds this many. */
    static final int MOST = 250;

    private static final int UNROLLED = 7;

    private DigitProducts() {}

    /** Adds so many places to a sum. Only the first {@link #MOST} digits of the left factor count. */
    static void add(long[] sum, int at, int[] left, int a, int[] right, int b, int places) {
        addFirst(sum, at, left, a, right, b, places);
        // A short left factor, such as an integer or the centre of a chart, makes the cost linear.
        int used = Math.min(MOST, places);
        while (places > UNROLLED && used > 1 && (left[a + 2 * used - 2] | left[a + 2 * used - 1]) == 0) {
            used--;
        }
        for (int place = UNROLLED; place < places; place++) {
            long reals = 0;
            long imaginaries = 0;
            long sums = 0;
            int end = a + 2 * Math.min(used, place + 1);
            for (int p = a, q = b + 2 * place; p < end; p += 2, q -= 2) {
                long x = left[p];
                long y = left[p + 1];
                long u = right[q];
                long v = right[q + 1];
                reals += x * u;
                imaginaries += y * v;
                sums += (x + y) * (u + v);
            }
            addPlace(sum, at + 2 * place, reals, imaginaries, sums);
        }
    }

    /** Written out, because entering so short a loop costs more than its products. */
    private static void addFirst(long[] sum, int at, int[] left, int a, int[] right, int b, int places) {
        long x0 = left[a];
        long y0 = left[a + 1];
        long u0 = right[b];
        long v0 = right[b + 1];
        addPlace(sum, at, x0 * u0, y0 * v0, (x0 + y0) * (u0 + v0));
        if (places == 1) {
            return;
        }
        long x1 = left[a + 2];
        long y1 = left[a + 3];
        long u1 = right[b + 2];
        long v1 = right[b + 3];
        addPlace(sum, at + 2, x0 * u1 + x1 * u0, y0 * v1 + y1 * v0, (x0 + y0) * (u1 + v1) + (x1 + y1) * (u0 + v0));
        if (places == 2) {
            return;
        }
        long x2 = left[a + 4];
        long y2 = left[a + 5];
        long u2 = right[b + 4];
        long v2 = right[b + 5];
        addPlace(
                sum,
                at + 4,
                x0 * u2 + x1 * u1 + x2 * u0,
                y0 * v2 + y1 * v1 + y2 * v0,
                (x0 + y0) * (u2 + v2) + (x1 + y1) * (u1 + v1) + (x2 + y2) * (u0 + v0));
        if (places == 3) {
            return;
        }
        long x3 = left[a + 6];
        long y3 = left[a + 7];
        long u3 = right[b + 6];
        long v3 = right[b + 7];
        addPlace(
                sum,
                at + 6,
                x0 * u3 + x1 * u2 + x2 * u1 + x3 * u0,
                y0 * v3 + y1 * v2 + y2 * v1 + y3 * v0,
                (x0 + y0) * (u3 + v3) + (x1 + y1) * (u2 + v2) + (x2 + y2) * (u1 + v1) + (x3 + y3) * (u0 + v0));
        if (places == 4) {
            return;
        }
        long x4 = left[a + 8];
        long y4 = left[a + 9];
        long u4 = right[b + 8];
        long v4 = right[b + 9];
        addPlace(
                sum,
                at + 8,
                x0 * u4 + x1 * u3 + x2 * u2 + x3 * u1 + x4 * u0,
                y0 * v4 + y1 * v3 + y2 * v2 + y3 * v1 + y4 * v0,
                (x0 + y0) * (u4 + v4)
                        + (x1 + y1) * (u3 + v3)
                        + (x2 + y2) * (u2 + v2)
                        + (x3 + y3) * (u1 + v1)
                        + (x4 + y4) * (u0 + v0));
        if (places == 5) {
            return;
        }
        long x5 = left[a + 10];
        long y5 = left[a + 11];
        long u5 = right[b + 10];
        long v5 = right[b + 11];
        addPlace(
                sum,
                at + 10,
                x0 * u5 + x1 * u4 + x2 * u3 + x3 * u2 + x4 * u1 + x5 * u0,
                y0 * v5 + y1 * v4 + y2 * v3 + y3 * v2 + y4 * v1 + y5 * v0,
                (x0 + y0) * (u5 + v5)
                        + (x1 + y1) * (u4 + v4)
                        + (x2 + y2) * (u3 + v3)
                        + (x3 + y3) * (u2 + v2)
                        + (x4 + y4) * (u1 + v1)
                        + (x5 + y5) * (u0 + v0));
        if (places == 6) {
            return;
        }
        long x6 = left[a + 12];
        long y6 = left[a + 13];
        long u6 = right[b + 12];
        long v6 = right[b + 13];
        addPlace(
                sum,
                at + 12,
                x0 * u6 + x1 * u5 + x2 * u4 + x3 * u3 + x4 * u2 + x5 * u1 + x6 * u0,
                y0 * v6 + y1 * v5 + y2 * v4 + y3 * v3 + y4 * v2 + y5 * v1 + y6 * v0,
                (x0 + y0) * (u6 + v6)
                        + (x1 + y1) * (u5 + v5)
                        + (x2 + y2) * (u4 + v4)
                        + (x3 + y3) * (u3 + v3)
                        + (x4 + y4) * (u2 + v2)
                        + (x5 + y5) * (u1 + v1)
                        + (x6 + y6) * (u0 + v0));
    }

    /** Gauss's three products for four. The third may wrap round, since the result does not. */
    private static void addPlace(long[] sum, int at, long reals, long imaginaries, long sums) {
        sum[at] += reals - imaginaries;
        sum[at + 1] += sums - reals - imaginaries;
    }
}
