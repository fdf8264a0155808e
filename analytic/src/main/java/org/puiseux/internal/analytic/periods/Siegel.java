package org.puiseux.internal.analytic.periods;

import org.jspecify.annotations.Nullable;
import org.puiseux.internal.generic.Work;

/**
 * Siegel's reduction of tau = X + iY, in doubles, with the same steps on a symplectic basis. It only chooses the basis:
 * tau is then computed afresh.
 *
 * <p>Curves with symmetries lie on the walls of the domain. A step must gain more than a tolerance, so that such ties are
 * decided alike at any precision.
 */
final class Siegel {
    /** Up to this genus a_1 is a shortest vector. The search for one takes exponential time. */
    static final int SEARCHED_GENUS = 32;

    private static final double TOLERANCE = 0x1p-31;
    private static final double LOVASZ = 0.99;

    /** Products of a factor and a coefficient must stay exact in doubles. */
    private static final long LARGEST_COEFFICIENT = 1L << 45;

    private final int g;
    private final double[][] x;
    private final double[][] y;
    private final long[][] cycles;

    /** Gram and Schmidt's coefficients and squared lengths for Y. */
    private final double[][] mu;

    private final double[] lengths;
    private boolean moved;

    private Siegel(double[][] x, double[][] y, long[][] cycles) {
        this.g = x.length;
        this.x = x;
        this.y = y;
        this.cycles = cycles;
        this.mu = new double[g][g];
        this.lengths = new double[g];
    }

    /**
     * Reduces tau and the cycles a_1 to a_g, b_1 to b_g in place. False if it was reduced already.
     *
     * @throws IllegalStateException if Y is not positive definite
     */
    static boolean reduce(double[][] x, double[][] y, long[][] cycles) {
        Siegel siegel = new Siegel(x, y, cycles);
        do {
            siegel.reduceLattice();
            siegel.translate();
        } while (siegel.invert() || siegel.shorten());
        return siegel.moved;
    }

    /** Lenstra, Lenstra and Lovász. */
    private void reduceLattice() {
        for (int k = 0; k < g; ) {
            Work.checkpoint();
            orthogonalise(k);
            for (int j = k - 1; j >= 0; j--) {
                long q = nearest(mu[k][j]);
                if (q != 0) {
                    subtract(k, q, j);
                    for (int i = 0; i <= j; i++) {
                        mu[k][i] -= (double) q * mu[j][i];
                    }
                }
            }
            orthogonalise(k);
            if (!(lengths[k] > 0)) {
                throw new IllegalStateException("Riemann's relations fail: the imaginary part of tau is not positive");
            } else if (k > 0 && lengths[k] < (LOVASZ - mu[k][k - 1] * mu[k][k - 1]) * lengths[k - 1]) {
                exchange(k, k - 1);
                k--;
            } else {
                k++;
            }
        }
    }

    private void orthogonalise(int k) {
        for (int j = 0; j <= k; j++) {
            double product = y[k][j];
            for (int i = 0; i < j; i++) {
                product -= mu[k][i] * mu[j][i] * lengths[i];
            }
            lengths[j] = j == k ? product : lengths[j];
            mu[k][j] = j == k ? 1 : product / lengths[j];
        }
    }

    /** The integer that leaves a remainder in (-1/2, 1/2], both ends raised by the tolerance. */
    private static long nearest(double value) {
        return (long) Math.ceil(value - 0.5 - TOLERANCE);
    }

    private void translate() {
        for (int i = 0; i < g; i++) {
            for (int j = 0; j < g; j++) {
                // The upper triangle decides for both, so that the basis stays symplectic.
                long n = j < i ? 0 : nearest(x[i][j]);
                if (n != 0) {
                    x[i][j] -= (double) n;
                    x[j][i] = x[i][j];
                    addCycle(g + j, -n, i);
                    if (i != j) {
                        addCycle(g + i, -n, j);
                    }
                }
            }
        }
    }

    /** Exchanges a_k and b_k where |tau_kk| is least, if it is below 1. That divides det Y by its square. */
    private boolean invert() {
        int k = -1;
        double norm = 1;
        for (int i = 0; i < g; i++) {
            double own = x[i][i] * x[i][i] + y[i][i] * y[i][i];
            if (own < norm * (1 - TOLERANCE)) {
                k = i;
                norm = own;
            }
        }
        if (k < 0) {
            return false;
        }
        double[] re = x[k].clone();
        double[] im = y[k].clone();
        for (int i = 0; i < g; i++) {
            double u = (re[i] * re[k] + im[i] * im[k]) / norm;
            double v = (im[i] * re[k] - re[i] * im[k]) / norm;
            for (int j = 0; j <= i; j++) {
                set(i, j, x[i][j] - (u * re[j] - v * im[j]), y[i][j] - (u * im[j] + v * re[j]));
            }
        }
        for (int i = 0; i < g; i++) {
            set(i, k, (re[i] * re[k] + im[i] * im[k]) / norm, (im[i] * re[k] - re[i] * im[k]) / norm);
        }
        set(k, k, -re[k] / norm, im[k] / norm);
        addCycle(k, 1, g + k);
        addCycle(g + k, -1, k);
        addCycle(k, 1, g + k);
        return true;
    }

    private void set(int i, int j, double re, double im) {
        x[i][j] = re;
        x[j][i] = re;
        y[i][j] = im;
        y[j][i] = im;
    }

    /** Brings a vector of Y that is shorter than the first to the front, by Euclid's algorithm on its coordinates. */
    private boolean shorten() {
        long[] v = g > SEARCHED_GENUS ? null : shorter(new long[g], g - 1, y[0][0] * (1 - TOLERANCE), true);
        if (v == null) {
            return false;
        }
        for (int k = g - 1; k > 0; k--) {
            while (v[k] != 0) {
                subtract(k, -(v[k - 1] / v[k]), k - 1);
                exchange(k, k - 1);
                long remainder = v[k - 1] % v[k];
                v[k - 1] = v[k];
                v[k] = remainder;
            }
        }
        return true;
    }

    /** Fincke and Pohst's search, for the coordinates up to k. The last that is not zero is positive. */
    private long @Nullable [] shorter(long[] v, int k, double room, boolean zero) {
        if (k < 0) {
            return zero ? null : v;
        }
        Work.checkpoint();
        double centre = 0;
        for (int i = k + 1; i < g; i++) {
            centre -= (double) v[i] * mu[i][k];
        }
        double reach = Math.sqrt(room / lengths[k]);
        for (v[k] = zero ? 0 : (long) Math.ceil(centre - reach); (double) v[k] <= centre + reach; v[k]++) {
            double step = (double) v[k] - centre;
            if (shorter(v, k - 1, Math.max(0, room - step * step * lengths[k]), zero && v[k] == 0) != null) {
                return v;
            }
        }
        return null;
    }

    /** Takes q b_j from b_k. */
    private void subtract(int k, long q, int j) {
        double re = x[k][k] - (double) q * (2 * x[k][j] - (double) q * x[j][j]);
        double im = y[k][k] - (double) q * (2 * y[k][j] - (double) q * y[j][j]);
        for (int i = 0; i < g; i++) {
            set(k, i, x[k][i] - (double) q * x[j][i], y[k][i] - (double) q * y[j][i]);
        }
        set(k, k, re, im);
        addCycle(g + k, -q, g + j);
        addCycle(j, q, k);
    }

    private void exchange(int i, int j) {
        for (double[][] part : new double[][][] {x, y}) {
            swap(part, i, j);
            for (double[] row : part) {
                double kept = row[i];
                row[i] = row[j];
                row[j] = kept;
            }
        }
        swap(cycles, i, j);
        swap(cycles, g + i, g + j);
        moved = true;
    }

    private static <T> void swap(T[] rows, int i, int j) {
        T kept = rows[i];
        rows[i] = rows[j];
        rows[j] = kept;
    }

    private void addCycle(int target, long factor, int source) {
        for (int i = 0; i < 2 * g; i++) {
            cycles[target][i] = Math.addExact(cycles[target][i], Math.multiplyExact(factor, cycles[source][i]));
            if (Math.abs(cycles[target][i]) > LARGEST_COEFFICIENT) {
                throw new IllegalStateException("the cycles swell in the reduction of tau");
            }
        }
        moved = true;
    }
}
