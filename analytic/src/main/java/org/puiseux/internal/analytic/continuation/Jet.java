package org.puiseux.internal.analytic.continuation;

import static org.puiseux.internal.numeric.Magnitude.add;
import static org.puiseux.internal.numeric.Magnitude.multiply;

import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.FloatPolynomial;
import org.puiseux.internal.numeric.Floats;
import org.puiseux.internal.numeric.Magnitude;

/** The coefficients A_j(t) of F(x0 + t, y) in y, as far as they matter at one precision for |t| up to a reach. */
final class Jet {
    private final int degree;
    private final int width;
    private final long[] moduli;
    private final long size;

    /** Row j holds the first terms of A_j, and then the quotient that is left. */
    private final Floats rows;

    private final int[] terms;
    private final long[] remainders;

    /** The moduli of the terms. */
    private final long[] bounds;

    /**
     * Bounds on a disc.
     *
     * @param tails entry j (width + 1) + m bounds the terms of A_j from t^m on
     * @param errors entry j bounds the distance of A_j from the true coefficient
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Bounds(long radius, long[] tails, long[] errors, long leading) {}

    Jet(ComplexCurve curve, Box centre, int bits, long reach) {
        ComplexCurve.Rounded rounded = curve.rounded(bits);
        this.degree = curve.degree();
        this.width = curve.width();
        this.moduli = rounded.moduli();
        this.rows = rounded.values().resized(moduli.length);
        this.size = Magnitude.upper(centre);
        this.terms = new int[degree + 1];
        this.remainders = new long[degree + 1];
        this.bounds = new long[moduli.length];
        Floats point = rows.like(1);
        point.set(0, centre);
        for (int j = 0; j <= degree; j++) {
            shift(j, point, reach);
        }
    }

    /** Synthetic divisions by x - x0, until the quotient is lost in the rounding errors. */
    private void shift(int j, Floats point, long reach) {
        int start = j * width;
        int length = width;
        while (length > 0 && moduli[start + length - 1] == Magnitude.ZERO) {
            length--;
        }
        long negligible = multiply(rows.unit(), Magnitude.horner(moduli, start, length, size));
        long far = add(size, reach);
        for (int k = 0; k < length; k++) {
            for (int i = start + length - 2; i >= start + k && size != Magnitude.ZERO; i--) {
                rows.multiplyAdd(i, point, 0, rows, i + 1, rows, i);
            }
            bounds[start + k] = rows.upper(start + k);
            terms[j] = k + 1;
            // Looking at the quotient costs nearly a division.
            if (reach == Magnitude.ZERO || (k % 4 == 3 && length - k > 8)) {
                long quotient = Magnitude.ZERO;
                for (int i = length - 1; i > k && reach != Magnitude.ZERO; i--) {
                    quotient = add(multiply(quotient, far), rows.upper(start + i));
                }
                long remainder = multiply(quotient, Magnitude.power(reach, k + 1));
                if (remainder <= negligible) {
                    remainders[j] = remainder;
                    return;
                }
            }
        }
    }

    int degree() {
        return degree;
    }

    Floats rows() {
        return rows;
    }

    /** Where in the rows the coefficient of t^n in A_j is; negative if it counts as zero. */
    int index(int j, int n) {
        return n < terms[j] ? j * width + n : -1;
    }

    long tail(Bounds disc, int j, int order) {
        return disc.tails[j * (width + 1) + Math.min(order, width)];
    }

    /** For a radius within the reach. */
    Bounds within(long radius) {
        long[] powers = Sheet.powers(radius, width);
        long[] tails = new long[(degree + 1) * (width + 1)];
        long[] errors = new long[degree + 1];
        // A coefficient of F meets 2 units as it is read, 2 in each of fewer than 2 width steps, and 1 with each x0.
        long rounding = Magnitude.times(rows.unit(), 6.0 * width);
        for (int j = 0; j <= degree; j++) {
            for (int k = terms[j] - 1, at = j * (width + 1) + k; k >= 0; k--, at--) {
                tails[at] = add(tails[at + 1], multiply(bounds[j * width + k], powers[k]));
            }
            long majorant = Magnitude.horner(moduli, j * width, width, add(size, radius));
            errors[j] = add(remainders[j], multiply(rounding, majorant));
        }
        long leading = Magnitude.subtractDown(
                rows.lower(degree * width), add(tails[degree * (width + 1) + 1], errors[degree]));
        return new Bounds(radius, tails, errors, leading);
    }

    /** F(x, y) for every x within a radius of x0. */
    FloatPolynomial fibre(long radius) {
        Bounds disc = within(radius);
        Floats coefficients = rows.like(degree + 1);
        long[] radii = new long[degree + 1];
        for (int j = 0; j <= degree; j++) {
            coefficients.copy(j, rows, j * width);
            radii[j] = add(disc.errors[j], tail(disc, j, 1));
        }
        return new FloatPolynomial(coefficients, radii);
    }
}
