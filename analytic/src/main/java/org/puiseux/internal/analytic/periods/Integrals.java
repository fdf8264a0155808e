package org.puiseux.internal.analytic.periods;

import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Magnitude;

/**
 * The sums of a quadrature: a row for each differential, and a column for each path.
 *
 * @param sums with the errors of rounding alone
 * @param shares for each path, the most by which the sum of any holomorphic differential of {@link Piece norm} 1 misses its
 *     integral
 */
@SuppressWarnings("ArrayRecordComponent")
record Integrals(Estimates sums, long[] shares) {
    /** Along some chains, each an integer combination of the paths. */
    Integrals along(long[][] chains) {
        Estimates combined = new Estimates(sums.bits(), sums.rows(), chains.length);
        long[] errors = new long[chains.length];
        for (int j = 0; j < chains.length; j++) {
            Work.checkpoint();
            for (int k = 0; k < shares.length; k++) {
                if (chains[j][k] != 0) {
                    combined.addColumn(j, chains[j][k], sums, k);
                    errors[j] = Magnitude.add(errors[j], Magnitude.times(shares[k], Math.abs((double) chains[j][k])));
                }
            }
        }
        return new Integrals(combined, errors);
    }

    /**
     * Widens the sums of some differentials along a symplectic basis until they hold the periods.
     *
     * <p>By Riemann's bilinear relation the norm N of a differential is at most |p| / sqrt 2, for its vector of periods p.
     * And |p| is at most |sums| + |shares| N. So N is at most |sums| once |shares| is below 0.4.
     */
    Estimates periods(Estimates rows) {
        long total = Magnitude.ZERO;
        for (long share : shares) {
            total = Magnitude.add(total, share);
        }
        if (total > Magnitude.of(0.25)) {
            throw new IllegalStateException("the quadrature is too coarse to bound the norm of a differential");
        }
        for (int i = 0; i < rows.rows(); i++) {
            long norm = Magnitude.ZERO;
            for (int j = 0; j < shares.length; j++) {
                norm = Magnitude.add(norm, rows.upper(i, j));
            }
            for (int j = 0; j < shares.length; j++) {
                rows.widen(i, j, Magnitude.multiply(norm, shares[j]));
            }
        }
        return rows;
    }
}
