package org.puiseux.internal.parametric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * Polynomials over Z as polynomials in their highest variable alone, with powers of two for the others. These are so far
 * apart that a divisor can be read off its image, digit by digit. The backend of Q is quasi-linear in the size of the
 * numbers, and on dense polynomials far faster than sparse interpolation. What is read is a guess until it divides.
 */
final class IntegerImage {
    /** The bits that a divisor may have beyond those of its multiple. The bound is far larger, and never reached. */
    private static final int SLACK = 24;

    private final Polynomials ring;
    private final int main;

    /** Variable v stands for 2 to the power of entry v. The last entry is the length of a number. */
    private final int[] shifts;

    private IntegerImage(Polynomials ring, int main, int[] shifts) {
        this.ring = ring;
        this.main = main;
        this.shifts = shifts;
    }

    /** For the divisors of f; null in characteristic p, or if f fills too little of its box. */
    static @Nullable IntegerImage of(Polynomials ring, Multivariate f) {
        int[] shifts = new int[f.variable + 1];
        f.forEach(shifts.length, (c, exponents) -> shifts[0] = Math.max(shifts[0], c.bitLength() + SLACK));
        double box = 1;
        for (int v = 0; v < f.variable; v++) {
            box *= f.degree(v) + 1;
            shifts[v + 1] = (int) (box * shifts[0]);
        }
        boolean fits = box * shifts[0] <= Cutoffs.IMAGE_BITS
                && box * f.degree(f.variable) <= (double) Cutoffs.IMAGE_EMPTINESS * f.terms + Cutoffs.IMAGE_BOX;
        return ring.isModular() || !fits ? null : new IntegerImage(ring, f.variable, shifts);
    }

    Multivariate image(Multivariate f) {
        return f.variable == main ? f.mapParts(part -> Multivariate.of(value(part))) : Multivariate.of(value(f));
    }

    private BigInteger value(Multivariate f) {
        return f.isConstant()
                ? f.value()
                : value(f, 0, f.length(f.variable)).shiftLeft(f.valuation(f.variable) * shifts[f.variable]);
    }

    /** Of some consecutive parts, divided by the power in the last. */
    private BigInteger value(Multivariate f, int from, int to) {
        int v = f.variable;
        if (to - from == 1) {
            return value(f.part(v, from));
        }
        int middle = (from + to) >>> 1;
        int gap = Vectors.size(f.exponent(v, middle - 1) - f.exponent(v, to - 1), shifts[v]);
        return value(f, from, middle).shiftLeft(gap).add(value(f, middle, to));
    }

    /** The polynomial with small digits that has this image. */
    Multivariate source(Multivariate image) {
        return image.variable == main
                ? image.mapParts(c -> digits(c.value(), main - 1))
                : digits(image.value(), main - 1);
    }

    private Multivariate digits(BigInteger number, int v) {
        if (v < 0) {
            return Multivariate.of(number);
        }
        Work.checkpoint();
        List<Multivariate> parts = new ArrayList<>();
        for (BigInteger rest = number; rest.signum() != 0; ) {
            BigInteger high = rest.add(BigInteger.ONE.shiftLeft(shifts[v] - 1)).shiftRight(shifts[v]);
            parts.add(digits(rest.subtract(high.shiftLeft(shifts[v])), v - 1));
            rest = high;
        }
        return Multivariate.ofDense(v, parts.toArray(Multivariate[]::new));
    }

    /**
     * The guess at a multiple, by a polynomial in the lower variables, of the divisor of f whose image is given up to a
     * number. It is the one with the leading coefficient of f.
     */
    Multivariate divisor(Multivariate f, Multivariate primitiveImage) {
        Multivariate scale = ring.divide(image(f).first(), primitiveImage.first());
        return scale == null ? Multivariate.ONE : source(ring.multiply(primitiveImage, scale));
    }
}
