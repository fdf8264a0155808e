package org.puiseux.internal.models.rational;

import java.math.BigInteger;
import org.puiseux.internal.generic.Work;

/**
 * LLL in exact integers, for a few vectors of any size. The form may be indefinite: as in Simon's variant, lengths count
 * by their absolute values.
 */
final class GramReduction {
    private final int n;
    private final BigInteger[][] basis;

    /** The leading minors of the Gram matrix, from the empty one. */
    private final BigInteger[] minors;

    /** The Gram-Schmidt coefficients, each times the minor of its column. */
    private final BigInteger[][] lambda;

    private GramReduction(int n) {
        this.n = n;
        this.basis = IntegerRows.identity(n);
        this.minors = new BigInteger[n + 1];
        this.lambda = new BigInteger[n][n];
    }

    /** The rows of a unimodular matrix: a reduced basis, or one in which a leading minor of the form vanishes. */
    static BigInteger[][] of(BigInteger[][] gram) {
        GramReduction lattice = new GramReduction(gram.length);
        if (lattice.orthogonalise(gram)) {
            lattice.reduce();
        }
        return lattice.basis;
    }

    private boolean orthogonalise(BigInteger[][] gram) {
        minors[0] = BigInteger.ONE;
        for (int k = 0; k < n; k++) {
            for (int j = 0; j <= k; j++) {
                BigInteger entry = gram[k][j];
                for (int i = 0; i < j; i++) {
                    entry = minors[i + 1]
                            .multiply(entry)
                            .subtract(lambda[k][i].multiply(lambda[j][i]))
                            .divide(minors[i]);
                }
                lambda[k][j] = entry;
            }
            minors[k + 1] = lambda[k][k];
            if (minors[k + 1].signum() == 0) {
                return false;
            }
        }
        return true;
    }

    private void reduce() {
        for (int k = 1; k < n && minors[k].signum() != 0 && minors[k + 1].signum() != 0; ) {
            Work.checkpoint();
            reduceSize(k, k - 1);
            BigInteger swapped = minors[k - 1]
                    .multiply(minors[k + 1])
                    .add(lambda[k][k - 1].pow(2))
                    .divide(minors[k]);
            BigInteger size = minors[k].abs();
            if (swapped.abs().compareTo(size.subtract(size.shiftRight(6))) < 0) {
                swap(k, swapped);
                k = Math.max(1, k - 1);
            } else {
                for (int j = k - 2; j >= 0; j--) {
                    reduceSize(k, j);
                }
                k++;
            }
        }
    }

    private void reduceSize(int k, int j) {
        BigInteger q = IntegerRows.round(lambda[k][j], minors[j + 1]);
        basis[k] = IntegerRows.less(basis[k], q, basis[j]);
        lambda[k][j] = lambda[k][j].subtract(q.multiply(minors[j + 1]));
        for (int i = 0; i < j; i++) {
            lambda[k][i] = lambda[k][i].subtract(q.multiply(lambda[j][i]));
        }
    }

    private void swap(int k, BigInteger minor) {
        BigInteger[] row = basis[k];
        basis[k] = basis[k - 1];
        basis[k - 1] = row;
        for (int j = 0; j < k - 1; j++) {
            BigInteger entry = lambda[k][j];
            lambda[k][j] = lambda[k - 1][j];
            lambda[k - 1][j] = entry;
        }
        BigInteger mu = lambda[k][k - 1];
        for (int i = k + 1; i < n; i++) {
            BigInteger left = lambda[i][k - 1];
            BigInteger right = lambda[i][k];
            lambda[i][k] =
                    minors[k + 1].multiply(left).subtract(mu.multiply(right)).divide(minors[k]);
            lambda[i][k - 1] =
                    minors[k - 1].multiply(right).add(mu.multiply(left)).divide(minors[k]);
        }
        minors[k] = minor;
    }
}
