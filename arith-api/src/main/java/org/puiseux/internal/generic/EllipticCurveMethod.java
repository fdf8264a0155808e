package org.puiseux.internal.generic;

import java.math.BigInteger;
import java.util.BitSet;

/** One trial of Lenstra's method, on a Montgomery curve of Suyama's family modulo n. */
final class EllipticCurveMethod {
    /** The second stage reaches so many times further than the first. */
    static final int REACH = 60;

    /** About so many products are made for each unit of the first bound. */
    static final int PRODUCTS = 28;

    private static final int GIANT_STEP = 210;

    /** A point up to its sign, by the projective coordinates of its abscissa. */
    private record Point(BigInteger x, BigInteger z) {}

    private final BigInteger n;

    /** (A + 2) / 4, for the curve B y^2 = x^3 + A x^2 + x. */
    private final BigInteger constant;

    private EllipticCurveMethod(BigInteger n, BigInteger constant) {
        this.n = n;
        this.constant = constant;
    }

    /**
     * A divisor of n, which is 1 or n if the trial fails.
     *
     * @param sigma chooses the curve; at least 6
     * @param bound of the first stage; at least 420
     * @param primes those up to {@link #REACH} times the bound
     */
    static BigInteger divisor(BigInteger n, long sigma, int bound, BitSet primes) {
        BigInteger u = BigInteger.valueOf(sigma * sigma - 5);
        BigInteger v = BigInteger.valueOf(4 * sigma);
        BigInteger denominator = u.pow(3).multiply(v).shiftLeft(4);
        if (!denominator.gcd(n).equals(BigInteger.ONE)) {
            return denominator.gcd(n);
        }
        BigInteger numerator =
                v.subtract(u).pow(3).multiply(u.shiftLeft(1).add(u).add(v));
        EllipticCurveMethod curve = new EllipticCurveMethod(
                n, numerator.multiply(denominator.modInverse(n)).mod(n));
        Point point = new Point(u.pow(3), v.pow(3));
        for (int p = 2; p <= bound; p = primes.nextSetBit(p + 1)) {
            Work.checkpoint();
            long power = p;
            while (power * p <= bound) {
                power *= p;
            }
            point = curve.multiple(point, power);
        }
        BigInteger divisor = point.z.gcd(n);
        return divisor.equals(BigInteger.ONE) ? curve.secondStage(point, bound, primes) : divisor;
    }

    /** The order of the point divides k + j or k - j where its k-th and j-th multiples have one abscissa. */
    private BigInteger secondStage(Point point, int bound, BitSet primes) {
        Point[] odd = new Point[GIANT_STEP / 4 + 1];
        Point twice = twice(point);
        odd[0] = point;
        for (int i = 1; i < odd.length; i++) {
            odd[i] = sum(odd[i - 1], twice, odd[Math.max(0, i - 2)]);
        }
        int start = bound / GIANT_STEP * GIANT_STEP;
        Point step = multiple(point, GIANT_STEP);
        Point previous = multiple(point, start - GIANT_STEP);
        Point giant = multiple(point, start);
        BigInteger product = BigInteger.ONE;
        for (int k = start; k < REACH * bound; k += GIANT_STEP) {
            Work.checkpoint();
            for (int i = 0; i < odd.length; i++) {
                if (primes.get(k + 2 * i + 1) || primes.get(k - 2 * i - 1)) {
                    product = times(product, giant.x.multiply(odd[i].z).subtract(giant.z.multiply(odd[i].x)));
                }
            }
            Point next = sum(giant, step, previous);
            previous = giant;
            giant = next;
        }
        return product.gcd(n);
    }

    /** Montgomery's ladder. */
    private Point multiple(Point point, long k) {
        Point low = point;
        Point high = twice(point);
        for (long bit = Long.highestOneBit(k) >> 1; bit > 0; bit >>= 1) {
            Point middle = sum(low, high, point);
            boolean set = (k & bit) != 0;
            low = set ? middle : twice(low);
            high = set ? twice(high) : middle;
        }
        return low;
    }

    private Point twice(Point p) {
        BigInteger plus = square(p.x.add(p.z));
        BigInteger minus = square(p.x.subtract(p.z));
        BigInteger difference = plus.subtract(minus);
        return new Point(times(plus, minus), times(difference, minus.add(constant.multiply(difference))));
    }

    private Point sum(Point p, Point q, Point difference) {
        BigInteger u = times(p.x.subtract(p.z), q.x.add(q.z));
        BigInteger v = times(p.x.add(p.z), q.x.subtract(q.z));
        return new Point(times(difference.z, square(u.add(v))), times(difference.x, square(u.subtract(v))));
    }

    private BigInteger square(BigInteger a) {
        return times(a, a);
    }

    private BigInteger times(BigInteger a, BigInteger b) {
        return a.multiply(b).remainder(n);
    }
}
