package org.puiseux.internal.functionfields;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.core.Cluster;
import org.puiseux.internal.core.Liftable;
import org.puiseux.internal.valuations.LocalFactor;

/**
 * A factor of F over a completion, as MaxMin sees it. Mostly it is irreducible. But all the simple roots of a fibre may
 * stay in one piece, and so may a double root, since an ideal that treats their places alike cannot tell.
 *
 * <p>Values are orders in X, and those of polynomials in y are taken with the leading coefficient 1.
 *
 * @param monic the factor, or its reciprocal if its roots are poles; and so are the keys of the frame
 * @param e the ramification index; 1 for several places in one piece
 * @param pole the order of the pole of y, or zero
 * @param leaf null for several places in one piece
 */
record Branch<V>(
        Liftable<V> monic,
        int degree,
        int e,
        Rational pole,
        List<LocalFactor.Approximant<V>> frame,
        @Nullable LocalFactor<V> leaf) {
    static <V> Branch<V> of(LocalFactor<V> factor, Rational pole) {
        int e = factor.leaf().e();
        return new Branch<>(factor.monic(), e * factor.leaf().f(), e, pole, factor.frame(), factor);
    }

    /** Roots that part at once. */
    static <V> Branch<V> simple(Cluster<V> cluster) {
        Bivariate<V> y = y(cluster.whole().ring());
        return whole(cluster, new LocalFactor.Approximant<>(y, Rational.ZERO));
    }

    /** The two roots of (y - h)^2 = X^order times a unit, in a characteristic other than 2. */
    static <V> Branch<V> pair(Cluster<V> cluster, int order) {
        Bivariate<V> key = cluster.factor().mod(Math.max(1, order / 2)).derivative();
        Ring<V> ring = key.ring();
        return whole(
                cluster,
                new LocalFactor.Approximant<>(
                        key.scale(ring.inverse(ring.integers(2))).withPrecision(Bivariate.EXACT),
                        Rational.of(order / 2)));
    }

    private static <V> Branch<V> whole(Cluster<V> cluster, LocalFactor.Approximant<V> key) {
        return new Branch<>(cluster.factor(), cluster.degree(), 1, Rational.ZERO, List.of(key), null);
    }

    private static <V> Bivariate<V> y(Ring<V> ring) {
        return Bivariate.inY(Poly.integers(ring, 0, 1));
    }

    boolean isPole() {
        return pole.signum() > 0;
    }

    /** The mean value of the difference of a root of this branch and one of another. */
    Rational contact(Branch<V> other) {
        Rational near = leaf == null || other.leaf == null ? Rational.ZERO : leaf.contact(other.leaf);
        return near.subtract(pole).subtract(other.pole);
    }

    /** The exponent of a key in the Okutsu polynomial of degree j: a digit of j in the radix of the keys' degrees. */
    int digit(int j, int level) {
        return (level + 1 < frame.size() ? j % frame.get(level + 1).key().degree() : j)
                / frame.get(level).key().degree();
    }

    /** The value of that polynomial here, or at a branch with the given contact. */
    Rational value(int j, @Nullable Rational contact) {
        Rational sum = Rational.ZERO;
        for (int level = 0; level < frame.size(); level++) {
            Rational own = frame.get(level).weight().subtract(pole).subtract(pole);
            Rational weight = contact == null || own.compareTo(contact) < 0 ? own : contact;
            sum = sum.add(weight.multiply(
                    Rational.of((long) digit(j, level) * frame.get(level).key().degree())));
        }
        return sum;
    }

    /** The value here of a polynomial in X and y of at most the given degree, as it stands. */
    Rational value(Liftable<V> g, int degreeInY) {
        LocalFactor<V> factor = Objects.requireNonNull(leaf);
        return Rational.of(factor.valuation(isPole() ? g.map(h -> h.reverse(degreeInY)) : g), e)
                .subtract(pole.multiply(Rational.of(degreeInY)));
    }
}
