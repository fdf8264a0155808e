package org.puiseux.internal.analytic.periods;

import java.util.Arrays;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Imprecise;
import org.puiseux.internal.numeric.Magnitude;
import org.puiseux.internal.numeric.Precision;

/** Integrates along a route with more and more bits, until the periods and the reduced tau are known well enough. */
final class Refinement {
    /** With so many bits of tau, the reduction sees the same doubles whatever the digits. */
    private static final int LEAST_BITS = 72;

    /** Its doubles are multiples of 2^-GRID. */
    private static final int GRID = 44;

    /** From so many bits on, a cheap pass first learns how many get lost. */
    private static final int REHEARSED_BITS = 400;

    private static final int MOST_REDUCTIONS = 32;

    private final Route route;
    private final int g;

    /** The symplectic basis, in terms of the cycles of the homology. */
    private final long[][] basis;

    /** The bits that the quadrature needs beyond those of the result, for its many pieces. */
    private int slack = 24;

    /** The further bits that rounding needs, where the differentials are nearly dependent. */
    private int extra;

    /** Both hold the true values. */
    record Result(Estimates periods, Estimates tau) {}

    Refinement(Route route) {
        this.route = route;
        this.g = route.homology().genus();
        this.basis =
                Arrays.stream(route.homology().symplectic()).map(long[]::clone).toArray(long[][]::new);
        this.slack += 3 * (Integer.SIZE - Integer.numberOfLeadingZeros(g));
        this.extra = 16 + Math.min(2 * g, 36 + g / 4);
    }

    /** Tau within 2^-wanted, and the periods within that share of the largest in their row. */
    Result to(int wanted) {
        if (wanted >= REHEARSED_BITS) {
            to(LEAST_BITS);
            extra += 16;
        }
        int target = Math.max(LEAST_BITS, wanted);
        while (true) {
            int bits = Precision.checked(target + slack + extra);
            Work.event("bits", bits);
            int missing;
            try {
                Integrals integrals = route.integrate(target + slack, bits);
                Result result = Work.stage(
                        "tau", () -> reduced(integrals.along(route.homology().cycles())));
                missing = target - known(result);
                if (missing <= 0) {
                    return result;
                }
                slack += Math.min(missing, 16);
            } catch (Imprecise tooFewBits) {
                missing = target + extra;
            }
            extra += missing + 16;
        }
    }

    /** On the reduced basis, or on one at which too few bits are known to go on. */
    private Result reduced(Integrals integrals) {
        for (int round = 0; round < MOST_REDUCTIONS; round++) {
            Result result = normalised(integrals.along(basis));
            if (known(result) < LEAST_BITS) {
                return result;
            }
            double[][] x = new double[g][g];
            double[][] y = new double[g][g];
            for (int i = 0; i < g; i++) {
                for (int j = 0; j < g; j++) {
                    Box entry = result.tau.centre(Math.min(i, j), Math.max(i, j));
                    x[i][j] = entry.re().nearest(-GRID).scaled(0);
                    y[i][j] = entry.im().nearest(-GRID).scaled(0);
                }
            }
            if (!Siegel.reduce(x, y, basis)) {
                return result;
            }
        }
        throw new IllegalStateException("the reduction of tau does not end");
    }

    /**
     * With R near the inverse of A, the rows of R (A | B) = (1 + E | C) are the periods of other differentials, whose own
     * norms bound the error of the quadrature. So that error does not suffer from the condition of A.
     */
    static Result normalised(Integrals integrals) {
        Estimates sums = integrals.sums();
        int g = sums.rows();
        Estimates normal = integrals.periods(sums.roughInverse().times(sums));
        long defect = Magnitude.ZERO;
        long size = Magnitude.ZERO;
        for (int i = 0; i < g; i++) {
            long row = Magnitude.add(
                    Magnitude.upper(normal.centre(i, i).subtract(Box.ONE, Box.EXACT)), normal.radius(i, i));
            for (int j = 0; j < g; j++) {
                row = j == i ? row : Magnitude.add(row, normal.upper(i, j));
                size = Math.max(size, normal.upper(i, g + j));
            }
            defect = Math.max(defect, row);
        }
        if (defect > Magnitude.power2(-1)) {
            throw new Imprecise();
        }
        Estimates tau = new Estimates(sums.bits(), g, g);
        for (int j = 0; j < g; j++) {
            tau.addColumn(j, 1, normal, g + j);
            for (int i = 0; i < g; i++) {
                tau.widen(i, j, Magnitude.times(Magnitude.multiply(defect, size), 2));
            }
        }
        requireSymmetric(tau);
        return new Result(integrals.periods(sums), tau);
    }

    private static void requireSymmetric(Estimates tau) {
        for (int i = 0; i < tau.rows(); i++) {
            for (int j = 0; j < i; j++) {
                long gap = Magnitude.lower(tau.centre(i, j).subtract(tau.centre(j, i), Box.EXACT));
                if (gap > Magnitude.add(tau.radius(i, j), tau.radius(j, i))) {
                    throw new IllegalStateException("Riemann's relations fail: tau is not symmetric");
                }
            }
        }
    }

    private int known(Result result) {
        long error = Magnitude.ZERO;
        for (int i = 0; i < g; i++) {
            long size = result.periods.size(i);
            if (size == Magnitude.ZERO) {
                throw new Imprecise();
            }
            error = Math.max(error, Math.max(result.tau.radius(i), Magnitude.divide(result.periods.radius(i), size)));
        }
        return -Magnitude.top(error);
    }
}
