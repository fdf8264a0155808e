package org.puiseux.internal.models.rational;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.arith.Rational;
import org.puiseux.internal.generic.Work;

/**
 * The integer vectors in the span of some rational ones. For a linear system on a curve they are the natural basis: its
 * image degenerates only at primes where the plane model does.
 */
public final class Saturation {
    private Saturation() {}

    /** A basis of which the first k vectors span what the first k rows do, for each k. The rows are independent. */
    public static BigInteger[][] ofFlag(List<Rational> matrix, int count) {
        int width = matrix.size() / count;
        BigInteger[][] rows = IntStream.range(0, count)
                .mapToObj(i -> IntegerRows.primitive(matrix.subList(i * width, (i + 1) * width)))
                .toArray(BigInteger[][]::new);
        // In a triangular basis of the lattice of the columns, their coordinates are the rows that are sought.
        BigInteger[][] columns = new BigInteger[count][];
        Arrays.fill(columns, IntegerRows.of(new long[count]));
        for (int j = 0; j < width; j++) {
            Work.checkpoint();
            BigInteger[] column = new BigInteger[count];
            for (int i = 0; i < count; i++) {
                column[i] = rows[i][j];
            }
            insert(columns, column);
        }
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                rows[i] = IntegerRows.less(rows[i], columns[j][i], rows[j]);
            }
            rows[i] = IntegerRows.divided(rows[i], columns[i][i]);
        }
        return rows;
    }

    /** An LLL-reduced basis. */
    public static BigInteger[][] reduced(List<Rational> matrix, int count) {
        BigInteger[][] rows = ofFlag(matrix, count);
        return IntegerRows.product(GramReduction.of(IntegerRows.pairing(rows, rows)), rows);
    }

    /** Adds a vector to a lattice in Hermite's form, in which vector i is zero or starts at entry i. */
    private static void insert(BigInteger[][] basis, BigInteger[] vector) {
        BigInteger[] rest = vector;
        boolean changed = false;
        for (int i = 0; i < basis.length; i++) {
            while (true) {
                if (basis[i][i].signum() != 0) {
                    rest = IntegerRows.less(rest, rest[i].divide(basis[i][i]), basis[i]);
                }
                if (rest[i].signum() == 0) {
                    break;
                }
                BigInteger[] old = basis[i];
                basis[i] = rest;
                rest = old;
                changed = true;
            }
        }
        for (int i = 0; changed && i < basis.length; i++) {
            if (basis[i][i].signum() != 0) {
                basis[i] = IntegerRows.times(basis[i], BigInteger.valueOf(basis[i][i].signum()));
                for (int j = 0; j < i; j++) {
                    basis[j] = IntegerRows.less(basis[j], IntegerRows.round(basis[j][i], basis[i][i]), basis[i]);
                }
            }
        }
    }
}
