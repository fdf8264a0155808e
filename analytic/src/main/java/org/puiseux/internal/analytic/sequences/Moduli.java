package org.puiseux.internal.analytic.sequences;

import java.util.List;
import java.util.function.IntFunction;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Deflation;
import org.puiseux.internal.generic.PowerSums;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Imprecise;
import org.puiseux.internal.numeric.Precision;
import org.puiseux.internal.numeric.Radicals;

/** The absolute values of algebraic numbers other than zero, exactly. */
final class Moduli {
    /** The largest degree of a number whose modulus has a cheap minimal polynomial, though no power of it is real. */
    static final int MAX_DEGREE = 32;

    private static final int ROUGH_BITS = 256;

    private Moduli() {}

    /** The square of the modulus. */
    static Ball norm(Box z, int bits) {
        return z.multiply(z.conjugate(), bits).re();
    }

    /** The sign of |a| - |b|. */
    static <V> int compare(AlgebraicNumber<V> a, AlgebraicNumber<V> b) {
        IntFunction<Ball> difference =
                bits -> norm(a.value(bits), bits).add(norm(b.value(bits), bits).negate(), bits);
        if (difference.apply(ROUGH_BITS).containsZero()
                && (areRotations(a, b) || areRotations(a, b.conjugate()) || of(a).isEqual(of(b)))) {
            return 0;
        }
        return sign(difference);
    }

    /** The sign of a real number that is not zero. */
    static int sign(IntFunction<Ball> value) {
        return Precision.enoughFor(0, bits -> {
            Ball ball = value.apply(bits);
            if (ball.containsZero()) {
                throw new Imprecise();
            }
            return ball.middle().signum();
        });
    }

    /** True only if a / b is a root of unity, which is the usual reason for equal moduli, and cheap to prove. */
    private static <V> boolean areRotations(AlgebraicNumber<V> a, AlgebraicNumber<V> b) {
        int k = likelyOrder(
                angle(a) - angle(b), a.minimal().degree() + b.minimal().degree());
        return k > 0 && a.power(k).isEqual(b.power(k));
    }

    private static double angle(AlgebraicNumber<?> z) {
        return z.value(Long.SIZE).angle();
    }

    /** The least k for which k times the angle looks like a number of turns; 0 if none suits numbers of this degree. */
    private static int likelyOrder(double angle, int degree) {
        for (int k = 1; k <= 6 * degree; k++) {
            if (Math.abs(StrictMath.sin(k * angle / 2)) < 1e-10) {
                return k;
            }
        }
        return 0;
    }

    /** A k for which z^k is proved real; 0 if none is found. */
    private static int realPower(AlgebraicNumber<?> z) {
        int k = likelyOrder(2 * angle(z), z.minimal().degree());
        return k > 0 && z.power(k).isReal() ? k : 0;
    }

    /** The largest k such that the minimal polynomial is one in z^k. */
    private static int period(AlgebraicNumber<?> z) {
        return Deflation.period(Bivariate.inX(z.minimal()));
    }

    /** Whether the minimal polynomial of |z| is within the limit. */
    static boolean isCheap(AlgebraicNumber<?> z) {
        return z.minimal().degree() <= MAX_DEGREE * period(z) || realPower(z) > 0;
    }

    /** |z|. */
    static <V> AlgebraicNumber<V> of(AlgebraicNumber<V> z) {
        IntFunction<Box> value = bits -> {
            Box box = z.value(bits);
            Ball part = box.im().isZero() ? box.re() : box.im();
            return Box.real(
                    !box.isOnAnAxis()
                            ? Radicals.principal(Box.real(norm(box, bits)), 2, bits)
                                    .re()
                            : part.middle().signum() < 0 ? part.negate() : part);
        };
        return new AlgebraicNumber<>(value, () -> {
            Ring<V> rationals = z.minimal().ring();
            int k = realPower(z);
            if (k > 0) {
                V sign = rationals.integers(StrictMath.cos(k * angle(z)) > 0 ? 1 : -1);
                Poly<V> multiple = Deflation.inflate(z.power(k).minimal(), sign, k);
                return k == 1
                        ? multiple.monic()
                        : AlgebraicNumber.rootOf(() -> multiple, value).minimal();
            }
            int period = period(z);
            AlgebraicNumber<V> w = z.power(period);
            Poly<V> square = AlgebraicNumber.rootOf(
                            () -> pairProducts(w.minimal()), bits -> Box.real(norm(w.value(bits), bits)))
                    .minimal();
            return AlgebraicNumber.rootOf(() -> Deflation.inflate(square, rationals.integers(1), 2 * period), value)
                    .minimal();
        });
    }

    /** The polynomial whose roots are the products of two distinct roots. Its power sums are (s_k^2 - s_2k) / 2. */
    private static <V> Poly<V> pairProducts(Poly<V> f) {
        Ring<V> field = f.ring();
        int degree = Vectors.size(f.degree(), f.degree() - 1) / 2;
        V sums = PowerSums.of(f, 2 * degree + 1);
        V first = field.slice(sums, 0, degree + 1);
        V doubled = field.subtract(field.pointwise(first, first), Vectors.every(field, sums, 0, 2, degree + 1));
        return PowerSums.polynomial(field, field.scale(doubled, field.inverse(field.integers(2))), degree);
    }

    /** Of some numbers of one modulus, one for which that is simplest: a real one, if there is any. */
    static <V> AlgebraicNumber<V> simplest(List<AlgebraicNumber<V>> numbers) {
        AlgebraicNumber<V> best = numbers.get(0);
        long least = Long.MAX_VALUE;
        for (AlgebraicNumber<V> z : numbers) {
            long degree = z.minimal().degree();
            int k = likelyOrder(2 * angle(z), (int) degree);
            long cost = k > 0 ? k * degree : Integer.MAX_VALUE + degree;
            if (cost < least) {
                best = z;
                least = cost;
            }
        }
        return best;
    }
}
