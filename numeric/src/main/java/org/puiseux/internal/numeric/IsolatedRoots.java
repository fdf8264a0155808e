package org.puiseux.internal.numeric;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.puiseux.internal.generic.Work;

/**
 * The roots of a square-free polynomial, each alone in a disc, and known on demand to any accuracy. The precision follows
 * the condition of the roots, and not the length of the coefficients.
 */
public final class IsolatedRoots {
    /** Newton's iteration converges at once from so far inside the gap to the next root. */
    private static final int MARGIN = 8;

    private final IntFunction<List<Box>> coefficients;
    private final Map<Integer, FloatPolynomial> polynomials = new ConcurrentHashMap<>();
    private final boolean real;
    private final boolean zero;
    private final Discs discs;

    private IsolatedRoots(IntFunction<List<Box>> coefficients) {
        this.coefficients = coefficients;
        List<Box> rough = coefficients.apply(DoubleFloats.BITS);
        this.real = rough.stream().allMatch(coefficient -> coefficient.im().isZero());
        this.zero = rough.get(0).isZero();
        FloatPolynomial polynomial = polynomial(DoubleFloats.BITS);
        Floats start = Aberth.start(polynomial);
        if (zero) {
            start.set(0, Box.ZERO);
        }
        Discs found = Aberth.converge(polynomial, start);
        while (found.margin() < MARGIN) {
            polynomial = polynomial(Precision.checked(polynomial.bits() * 3 / 2));
            Work.event("bits", polynomial.bits());
            Floats points = found.unsettled(polynomial.bits());
            if (zero) {
                points.set(0, Box.ZERO);
            }
            found = Aberth.converge(polynomial, points);
        }
        this.discs = found;
    }

    /**
     * Isolates the roots.
     *
     * @param coefficients lowest first, each to a given number of bits of its modulus, and exact where it is zero
     */
    public static IsolatedRoots of(IntFunction<List<Box>> coefficients) {
        return new IsolatedRoots(coefficients);
    }

    public int size() {
        return discs.centres().size();
    }

    /**
     * A box that holds root i and no other, within 2^-bits of its modulus. It is exactly real if the root and the
     * polynomial are, and exact for zero and for a short binary fraction.
     */
    public Box root(int i, int bits) {
        if (zero && i == 0) {
            return Box.ZERO;
        }
        Box start = discs.centres().get(i);
        Box box = discs.box(i);
        Floats point = Floats.of(discs.centres().bits(), List.of(start));
        while (Magnitude.upper(box.error()) > Magnitude.multiplyDown(Magnitude.lower(box), Magnitude.power2(-bits))) {
            int known = Math.max(0, Math.min(box.bottom() - box.error().top(), point.bits()));
            int more = Math.min(bits - known + 8, point.bits());
            FloatPolynomial polynomial = polynomial(Precision.checked(point.bits() + more));
            point = point.withBits(polynomial.bits());
            box = point.around(0, newton(polynomial, point));
            if (Magnitude.upper(box.subtract(start, Box.EXACT)) > Magnitude.times(discs.gap(i), 0.25)) {
                throw new IllegalStateException("Newton's iteration has left the disc of its root");
            }
        }
        Box root = real && box.im().containsZero() ? Box.real(box.re()) : box;
        // Only a root that looks short is worth the exact test.
        return root.meets(root.point(bits / 4), Box.EXACT)
                ? Aberth.exactIfShort(coefficients.apply(bits), root, bits)
                : root;
    }

    /** Moves the point until errors hide the value, and returns a distance within which a root lies. */
    private static long newton(FloatPolynomial polynomial, Floats point) {
        FloatPolynomial.Value value = polynomial.at(point, 0);
        for (int steps = 0; steps < Integer.SIZE && !value.isLost(); steps++) {
            Work.checkpoint();
            Floats pair = value.pair();
            pair.invert(1, pair, 1);
            pair.negate(1);
            point.multiplyAdd(0, pair, 0, pair, 1, point, 0);
            value = polynomial.at(point, 0);
        }
        return polynomial.distanceToRoot(value);
    }

    private FloatPolynomial polynomial(int least) {
        return polynomials.computeIfAbsent(
                Floats.of(least, 0).bits(), bits -> FloatPolynomial.of(coefficients.apply(bits), bits));
    }
}
