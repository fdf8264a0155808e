package org.puiseux.internal.analytic.continuation;

import static org.puiseux.internal.numeric.Magnitude.add;
import static org.puiseux.internal.numeric.Magnitude.multiply;

import java.util.Arrays;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Floats;
import org.puiseux.internal.numeric.Magnitude;

/**
 * The Taylor polynomial p(t) of one simple root of a {@link Jet}, which grows term by term. Horner's rule H_j = H_(j+1) p
 * + A_j runs alongside, mod t^depth. What each of its steps drops or rounds, times p^j, adds up to F(x0 + t, p(t)) - H_0.
 *
 * <p>Those losses cancel, and their bounds do not. So the depth passes the order of p where F is ill-conditioned.
 */
final class Sheet {
    private final Jet jet;
    private final int rows;

    /** The powers of p(0), then -1 / F_y, then p(0) and the newest term side by side. */
    private final Floats constants;

    private Floats series;
    private long[] moduli;

    /** The coefficient of t^n in H_j is entry n rows + j. */
    private Floats horner;

    private long[] hornerModuli;
    private int order = 1;
    private int depth = 1;

    /** At least |F_y| at the centre. */
    private final long slope;

    /** Bounds on the parts of |F(x0 + t, p(t))| on a disc, which shrink with the order, the depth and the precision. */
    record Residual(long defect, long truncation, long rounding) {
        long total() {
            return add(defect, add(truncation, rounding));
        }
    }

    Sheet(Jet jet, Floats roots, int root, int capacity, int depths) {
        this.jet = jet;
        this.rows = jet.degree() + 1;
        this.constants = roots.like(rows + 3);
        this.series = roots.like(capacity);
        this.moduli = new long[capacity];
        this.horner = roots.like(depths * rows);
        this.hornerModuli = new long[depths * rows];
        series.copy(0, roots, root);
        constants.copy(rows + 1, roots, root);
        constants.set(0, 1, 0, 0);
        for (int j = rows - 1; j >= 0; j--) {
            horner.dot(j, jet.rows(), jet.index(j, 0), series, 0, horner, j + 1, 0, j + 1 < rows ? 1 : 0);
        }
        for (int j = 1; j < rows; j++) {
            constants.multiply(j, constants, j - 1, series, 0);
        }
        constants.dot(rows, constants, -1, constants, 0, horner, 1, 1, rows - 1);
        this.slope = constants.upper(rows);
        constants.invert(rows, constants, rows);
        constants.negate(rows);
        moduli[0] = series.upper(0);
        measure(0);
    }

    int order() {
        return order;
    }

    int depth() {
        return depth;
    }

    /** The terms, and zeros after them. */
    Floats series() {
        return series;
    }

    /** Adds terms up to this order, each for (degree) (order) products. */
    void extend(int target) {
        if (target > series.size()) {
            series = series.resized(target + target / 2);
            moduli = Arrays.copyOf(moduli, series.size());
        }
        reserve(target);
        for (; order < target; order++) {
            Work.checkpoint();
            int n = order;
            int at = n * rows;
            // First all that involves neither the new term of p nor those of H.
            for (int j = 0; j < rows; j++) {
                int count = j + 1 < rows ? n - 1 : 0;
                horner.dot(at + j, jet.rows(), jet.index(j, n), series, 1, horner, at - rows + j + 1, -rows, count);
            }
            series.dot(n, series, -1, constants, 0, horner, at, 1, rows);
            series.multiply(n, series, n, constants, rows);
            constants.copy(rows + 2, series, n);
            for (int j = rows - 2; j >= 0; j--) {
                horner.dot(at + j, horner, at + j, constants, rows + 1, horner, at + j + 1, -at, 2);
            }
            moduli[n] = series.upper(n);
            measure(n);
            depth = n + 1;
        }
    }

    /** Goes on with Horner's rule for p as it is. */
    void deepen(int target) {
        reserve(target);
        for (; depth < target; depth++) {
            Work.checkpoint();
            int at = depth * rows;
            for (int j = rows - 1; j >= 0; j--) {
                int count = j + 1 < rows ? order : 0;
                horner.dot(at + j, jet.rows(), jet.index(j, depth), series, 0, horner, at + j + 1, -rows, count);
            }
            measure(depth);
        }
    }

    private void reserve(int target) {
        if (target * rows > horner.size()) {
            horner = horner.resized((target + target / 2) * rows);
            hornerModuli = Arrays.copyOf(hornerModuli, horner.size());
        }
    }

    /** A guess at the defect, from the last terms of p. */
    long expectedDefect(long radius) {
        long last = add(multiply(moduli[order - 1], radius), Magnitude.times(moduli[order - 2], 0.125));
        return multiply(multiply(slope, last), Magnitude.power(radius, order - 2));
    }

    private void measure(int n) {
        for (int i = n * rows; i < (n + 1) * rows; i++) {
            hornerModuli[i] = horner.upper(i);
        }
    }

    /** At least |p(t) - p(0)| on a disc. */
    long motion(long radius) {
        return multiply(radius, Magnitude.horner(moduli, 1, order - 1, radius));
    }

    /** At least |p(t)| on a disc. */
    long norm(long radius) {
        return Magnitude.horner(moduli, 0, order, radius);
    }

    /** At least the distance that p - q moves on a disc, but for rounding errors. */
    long relativeMotion(Sheet other, long radius, Floats scratch) {
        long sum = Magnitude.ZERO;
        for (int n = Math.max(order, other.order) - 1; n > 0; n--) {
            if (n < order && n < other.order) {
                scratch.subtract(0, series, n, other.series, n);
                sum = add(sum, scratch.upper(0));
            } else {
                sum = add(sum, n < order ? moduli[n] : other.moduli[n]);
            }
            sum = multiply(sum, radius);
        }
        return sum;
    }

    Residual residual(Jet.Bounds disc) {
        long[] powers = powers(disc.radius(), depth);
        long norm = norm(disc.radius());
        long truncation = Magnitude.ZERO;
        long errors = Magnitude.ZERO;
        long terms = Magnitude.ZERO;
        for (int j = rows - 1; j >= 0; j--) {
            truncation = add(multiply(truncation, norm), jet.tail(disc, j, depth));
            errors = add(multiply(errors, norm), disc.errors()[j]);
            terms = add(multiply(terms, norm), jet.tail(disc, j, 0));
        }
        long defect = Magnitude.ZERO;
        // The terms of p that a term t^n of H pushes past the depth.
        long last = Magnitude.ZERO;
        for (int n = 0; n < depth; n++) {
            long quotient = multiply(Magnitude.horner(hornerModuli, n * rows + 1, rows - 1, norm), powers[n]);
            truncation = add(truncation, multiply(quotient, last));
            if (depth - 1 - n < order) {
                last = add(last, multiply(moduli[depth - 1 - n], powers[depth - 1 - n]));
            }
            terms = add(terms, multiply(quotient, norm));
            long value = multiply(hornerModuli[n * rows], powers[n]);
            if (n < order) {
                errors = add(errors, value);
            } else {
                defect = add(defect, value);
            }
        }
        long rounding = add(errors, multiply(terms, Magnitude.times(series.unit(), order + 5)));
        return new Residual(defect, truncation, rounding);
    }

    static long[] powers(long base, int count) {
        long[] powers = new long[count];
        for (int k = 0; k < count; k++) {
            powers[k] = k == 0 ? Magnitude.ONE : multiply(powers[k - 1], base);
        }
        return powers;
    }
}
