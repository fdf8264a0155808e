package org.puiseux.internal.models.rational;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Field;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.Vectors;

/** Vectors and matrices of integers, and the way from packed vectors and back. */
public final class IntegerRows {
    private IntegerRows() {}

    /** The entries, if the characteristic is zero and all lie in Q. */
    public static <V> @Nullable List<Rational> rationals(Ring<V> ring, V a) {
        V constants = ring.characteristic().signum() == 0 ? Vectors.inPrimeField(ring, a) : null;
        return constants == null ? null : ring.primeField().toRationals(constants);
    }

    /** The positive multiple of a non-zero vector whose entries are coprime integers. */
    public static BigInteger[] primitive(List<Rational> values) {
        Rational content = Integers.content(values);
        return values.stream()
                .map(c -> c.numerator()
                        .divide(content.numerator())
                        .multiply(content.denominator().divide(c.denominator())))
                .toArray(BigInteger[]::new);
    }

    /** So many rows over a number field as rows over Z, one for each of their coordinates, with no common factor. */
    public static <V> BigInteger[][] coordinates(Ring<V> ring, V matrix, int rows) {
        BigInteger[] all = primitive(ring.primeField().toRationals(matrix));
        int n = ring.dimension();
        int length = ring.length(matrix) / rows;
        BigInteger[][] coordinates = new BigInteger[rows * n][length];
        for (int k = 0; k < all.length; k++) {
            coordinates[k / (n * length) * n + k % n][k / n % length] = all[k];
        }
        return coordinates;
    }

    public static <V> V vector(Ring<V> ring, BigInteger... values) {
        return vector(ring, Arrays.stream(values).map(Rational::of).toList());
    }

    public static <V> V vector(Ring<V> ring, List<Rational> values) {
        Field<V> prime = ring.primeField();
        return ring.map(prime, prime.fromRationals(values));
    }

    /** Row by row. */
    public static <V> V matrix(Ring<V> ring, BigInteger[][] rows) {
        return vector(ring, Arrays.stream(rows).flatMap(Arrays::stream).toArray(BigInteger[]::new));
    }

    static BigInteger[] of(long... values) {
        return Arrays.stream(values).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    }

    static BigInteger[][] identity(int n) {
        BigInteger[][] rows = new BigInteger[n][];
        for (int i = 0; i < n; i++) {
            rows[i] = of(new long[n]);
            rows[i][i] = BigInteger.ONE;
        }
        return rows;
    }

    static BigInteger dot(BigInteger[] u, BigInteger[] v) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < u.length; i++) {
            sum = sum.add(u[i].multiply(v[i]));
        }
        return sum;
    }

    /** u - q v. */
    static BigInteger[] less(BigInteger[] u, BigInteger q, BigInteger[] v) {
        BigInteger[] difference = new BigInteger[u.length];
        Arrays.setAll(difference, i -> u[i].subtract(q.multiply(v[i])));
        return difference;
    }

    static BigInteger[] times(BigInteger[] u, BigInteger factor) {
        return Arrays.stream(u).map(factor::multiply).toArray(BigInteger[]::new);
    }

    static BigInteger[] divided(BigInteger[] u, BigInteger divisor) {
        return Arrays.stream(u).map(c -> c.divide(divisor)).toArray(BigInteger[]::new);
    }

    /** The product of a row and a matrix. */
    static BigInteger[] combination(BigInteger[] coefficients, BigInteger[][] rows) {
        BigInteger[] sum = times(rows[0], coefficients[0]);
        for (int i = 1; i < rows.length; i++) {
            sum = less(sum, coefficients[i].negate(), rows[i]);
        }
        return sum;
    }

    static BigInteger[][] product(BigInteger[][] a, BigInteger[][] b) {
        return Arrays.stream(a).map(row -> combination(row, b)).toArray(BigInteger[][]::new);
    }

    /** The scalar products of each row of a with each row of b. */
    static BigInteger[][] pairing(BigInteger[][] a, BigInteger[][] b) {
        return Arrays.stream(a)
                .map(u -> Arrays.stream(b).map(v -> dot(u, v)).toArray(BigInteger[]::new))
                .toArray(BigInteger[][]::new);
    }

    /** The gcd of a number and all the entries. */
    static BigInteger gcd(BigInteger start, BigInteger[]... rows) {
        BigInteger gcd = start;
        for (BigInteger[] row : rows) {
            for (int i = 0; i < row.length && !gcd.equals(BigInteger.ONE); i++) {
                gcd = gcd.gcd(row[i]);
            }
        }
        return gcd;
    }

    /** The integer nearest to a / b; at a tie, the one nearer to zero. */
    static BigInteger round(BigInteger a, BigInteger b) {
        BigInteger[] division = a.divideAndRemainder(b);
        return division[1].abs().shiftLeft(1).compareTo(b.abs()) > 0
                ? division[0].add(BigInteger.valueOf((long) a.signum() * b.signum()))
                : division[0];
    }
}
