package org.puiseux.internal.numeric;

import java.util.List;

/** A polynomial of positive degree in floating point, with a bound on the error of each coefficient. */
public final class FloatPolynomial {
    private final Floats coefficients;
    private final Floats slopes;
    private final int degree;

    /** The errors of the coefficients, with their shares of the rounding errors of an evaluation. */
    private final long[] noise;

    private final long[] slopeNoise;

    /** The value (entry 0) and the slope (entry 1) at a point, and bounds on their errors. */
    public record Value(Floats pair, long noise, long slopeNoise) {
        /** Whether errors hide the value, so that no step towards a root can be trusted. */
        boolean isLost() {
            return pair.upper(0) <= noise;
        }
    }

    /** For coefficients, lowest first, that lie within these radii of the true ones. */
    public FloatPolynomial(Floats coefficients, long[] radii) {
        this.coefficients = coefficients;
        this.degree = coefficients.size() - 1;
        this.slopes = coefficients.like(degree);
        this.noise = new long[degree + 1];
        this.slopeNoise = new long[degree];
        long rounding = Magnitude.times(coefficients.unit(), 4.0 * (degree + 3));
        for (int i = 0; i <= degree; i++) {
            noise[i] = Magnitude.add(radii[i], Magnitude.multiply(rounding, coefficients.upper(i)));
            if (i > 0) {
                slopes.set(i - 1, i, 0, 0);
                slopes.multiply(i - 1, slopes, i - 1, coefficients, i);
                slopeNoise[i - 1] = Magnitude.times(noise[i], i);
            }
        }
    }

    public static FloatPolynomial of(List<Box> coefficients, int bits) {
        long[] radii = new long[coefficients.size()];
        for (int i = 0; i < radii.length; i++) {
            radii[i] = Magnitude.upper(coefficients.get(i).error());
        }
        return new FloatPolynomial(Floats.of(bits, coefficients), radii);
    }

    public int degree() {
        return degree;
    }

    public int bits() {
        return coefficients.bits();
    }

    Floats coefficients() {
        return coefficients;
    }

    /** By blocks of about the square root of the degree, each a dot product with the first powers of the point. */
    public Value at(Floats points, int i) {
        int block = (int) Math.sqrt(2.0 * degree);
        Floats powers = points.like(block + 1);
        powers.set(0, 1, 0, 0);
        powers.copy(1, points, i);
        for (int k = 2; k <= block; k++) {
            powers.multiply(k, powers, k - 1, points, i);
        }
        Floats pair = points.like(2);
        evaluate(pair, 0, coefficients, powers);
        evaluate(pair, 1, slopes, powers);
        long modulus = points.upper(i);
        return new Value(
                pair,
                Magnitude.horner(noise, 0, degree + 1, modulus),
                Magnitude.horner(slopeNoise, 0, degree, modulus));
    }

    /** A term meets 2 units for each degree, 2 for each block and at most block + 2 more: below 4 (degree + 2). */
    private static void evaluate(Floats result, int i, Floats polynomial, Floats powers) {
        int block = powers.size() - 1;
        Floats part = result.like(1);
        for (int from = (polynomial.size() - 1) / block * block; from >= 0; from -= block) {
            int count = Math.min(block, polynomial.size() - from) - 1;
            part.dot(0, polynomial, from, polynomial, from + 1, powers, 1, 1, count);
            result.multiplyAdd(i, result, i, powers, block, part, 0);
        }
    }

    /** A distance from the point of a value within which there is a root; {@link Long#MAX_VALUE} if none is known. */
    public long distanceToRoot(Value value) {
        long slope = Magnitude.subtractDown(value.pair.lower(1), value.slopeNoise);
        return slope == Magnitude.ZERO
                ? Long.MAX_VALUE
                : Magnitude.divide(Magnitude.times(Magnitude.add(value.pair.upper(0), value.noise), degree), slope);
    }
}
