package org.puiseux.internal.analytic.continuation;

import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.PowerSums;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.IsolatedRoots;
import org.puiseux.internal.numeric.Precision;
import org.puiseux.numeric.ComplexDecimal;

/** The complex roots of a square-free polynomial of positive degree over an embedded field. */
public final class EmbeddedRoots<V> {
    private final Poly<V> polynomial;
    private final IsolatedRoots roots;
    private @Nullable Poly<V> symmetricSlope;

    private EmbeddedRoots(Poly<V> polynomial, IsolatedRoots roots) {
        this.polynomial = polynomial;
        this.roots = roots;
    }

    public static <V> EmbeddedRoots<V> of(Poly<V> polynomial, Embedding<V> embedding) {
        // With integers for coefficients, a root such as 1/2 is seen to be exact.
        Ring<V> field = polynomial.ring();
        Poly<V> monic = polynomial.monic();
        Rational denominator = Rational.of(Integers.lcm(
                field.primeField().toRationals(monic.coefficients()).stream().map(Rational::denominator)));
        V scale = field.map(field.primeField(), Vectors.constants(field.primeField(), List.of(denominator)));
        return new EmbeddedRoots<>(
                monic, IsolatedRoots.of(embedding.values(monic.scale(scale).coefficients())));
    }

    public int size() {
        return roots.size();
    }

    /** See {@link IsolatedRoots#root}. */
    public Box value(int i, int bits) {
        return roots.root(i, bits);
    }

    /** A root in which each part is proved to be zero, or known to so many bits of its own. */
    public Box settled(int i, int bits) {
        for (int working = bits + 32; ; working = Precision.checked(2 * working)) {
            Box root = value(i, working);
            if (root.isDoubtful() && isAloneWithItsMirrorImages(root, working)) {
                root = new Box(
                        root.re().containsZero() ? Ball.ZERO : root.re(),
                        root.im().containsZero() ? Ball.ZERO : root.im());
            }
            if (isKnown(root.re(), bits) && isKnown(root.im(), bits)) {
                return root;
            }
        }
    }

    public ComplexDecimal decimal(int i, int digits) {
        return settled(i, Ball.bitsFor(digits) + 2).decimal(digits);
    }

    private static boolean isKnown(Ball part, int bits) {
        return part.isExact() || part.error().top() < part.bottom() - bits;
    }

    /**
     * Whether a root is its own mirror image in the axis that its box meets. Both are roots of a polynomial S, which is
     * injective on a box on which its derivative stays in a box without zero.
     */
    private boolean isAloneWithItsMirrorImages(Box root, int bits) {
        Box hull = new Box(symmetric(root.re()), symmetric(root.im()));
        Poly<V> slope = symmetricSlope();
        List<Box> coefficients = Embedding.of(slope.ring(), 0).values(slope.coefficients(), bits);
        return !Box.horner(coefficients, hull, bits).containsZero();
    }

    private static Ball symmetric(Ball part) {
        return part.containsZero() ? part.add(part.negate(), Box.EXACT) : part;
    }

    /** The derivative of the square-free S over Q whose roots are all conjugates of the roots, and their negatives. */
    private synchronized Poly<V> symmetricSlope() {
        if (symmetricSlope == null) {
            Poly<V> norm = polynomial;
            while (norm.ring() instanceof TriangularSet<V> top) {
                int degree = norm.degree() * top.degree();
                norm = PowerSums.polynomial(top.base(), top.trace(PowerSums.of(norm, degree + 1)), degree);
            }
            Ring<V> rationals = norm.ring();
            V signs = rationals.integers(LongStream.rangeClosed(0, norm.degree())
                    .map(k -> 1 - 2 * (k % 2))
                    .toArray());
            Poly<V> both = norm.multiply(Poly.of(rationals, rationals.pointwise(norm.coefficients(), signs)));
            symmetricSlope =
                    Squarefree.radical(rationals, Squarefree.inField(both)).derivative();
        }
        return symmetricSlope;
    }
}
