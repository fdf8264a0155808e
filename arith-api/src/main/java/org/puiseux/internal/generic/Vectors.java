package org.puiseux.internal.generic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Field;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;

/** Operations on packed vectors that need no help from the backend. */
public final class Vectors {
    /** The most entries in one vector; twice as many still fit an array. */
    private static final int MAX_LENGTH = 1 << 30;

    private Vectors() {}

    /** The length of {@code count} blocks, refused if no array could hold it. */
    public static int size(long count, long width) {
        long size = count * width;
        if (size > MAX_LENGTH) {
            throw new InputException(
                    "the computation needs a polynomial of " + size + " coefficients, past the limit of " + MAX_LENGTH);
        }
        return (int) size;
    }

    public static <V> boolean isZero(Ring<V> ring, V a) {
        for (int i = ring.length(a) - 1; i >= 0; i--) {
            if (!ring.isZero(a, i)) {
                return false;
            }
        }
        return true;
    }

    public static <V> boolean equal(Ring<V> ring, V a, V b) {
        return isZero(ring, ring.subtract(a, b));
    }

    public static <V> boolean isOne(Ring<V> ring, V scalar) {
        Field<V> field = ring.primeField();
        return equal(field, scalar, field.integers(1));
    }

    /** Whether the characteristic is zero or exceeds n, so that 1, ..., n are units. */
    public static boolean isTame(Ring<?> ring, long n) {
        BigInteger p = ring.characteristic();
        return p.signum() == 0 || p.compareTo(BigInteger.valueOf(n)) > 0;
    }

    /** Whether the ring lies over K(s1, ..., sk). Then it is infinite, and in characteristic p not perfect. */
    public static boolean hasParameters(Ring<?> ring) {
        return ring.primeField().parameters() > 0;
    }

    /** Whether the ring is finite, so that its elements are of one size and nothing swells. */
    public static boolean isFinite(Ring<?> ring) {
        return ring.characteristic().signum() > 0 && !hasParameters(ring);
    }

    /** Whether the ring has finite dimension over Q, so that it has heights, reductions and complex values. */
    public static boolean isNumberField(Ring<?> ring) {
        return ring.characteristic().signum() == 0 && !hasParameters(ring);
    }

    /** The dimension over Q or GF(p), which a native GF(p^k) at the bottom multiplies by k. */
    public static int absoluteDimension(Ring<?> ring) {
        return size(ring.dimension(), ring.primeField().degree());
    }

    /** The number of elements of a finite ring. */
    public static BigInteger cardinality(Ring<?> ring) {
        if (hasParameters(ring)) {
            throw Parameters.imperfect("this step needs a finite field, or a larger characteristic");
        }
        return ring.characteristic().pow(absoluteDimension(ring));
    }

    /** The p-th root of each entry, in a field of characteristic p. With parameters there may be none, which is refused. */
    public static <V> V pthRoots(Ring<V> field, V a) {
        if (hasParameters(field)) {
            V roots = Parameters.pthRoots(field, a);
            if (roots == null) {
                throw Parameters.imperfect("some points that matter are inseparable, as are the roots of x^p - s");
            }
            return roots;
        }
        return power(field, a, cardinality(field).divide(field.characteristic()));
    }

    /** Fractions as entries of a field at the bottom of a tower. */
    public static <V> V constants(Field<V> field, List<Rational> values) {
        return fromPolynomials(field, values, 1);
    }

    /**
     * The classes of polynomials in the generator of a field at the bottom of a tower, which are listed one after another
     * with {@code width} coefficients each. Over a prime field the width is 1.
     */
    public static <V> V fromPolynomials(Field<V> field, List<Rational> coefficients, int width) {
        int k = field.degree();
        if (width == k) {
            return field.fromRationals(coefficients);
        }
        int count = coefficients.size() / width;
        int pieces = Integers.ceiling(width, k);
        List<Rational> padded = new ArrayList<>(Collections.nCopies(size(count, (long) pieces * k), Rational.ZERO));
        for (int i = 0; i < coefficients.size(); i++) {
            padded.set(i / width * pieces * k + i % width, coefficients.get(i));
        }
        V vector = field.fromRationals(padded);
        if (pieces == 1) {
            return vector;
        }
        V generator = fromPolynomials(field, List.of(Rational.ZERO, Rational.ONE), 2);
        return field.matrixProduct(vector, powers(field, power(field, generator, k), pieces), count, pieces, 1);
    }

    /** Each entry to a power k &ge; 0. */
    public static <V> V power(Ring<V> ring, V a, BigInteger k) {
        if (k.signum() == 0) {
            return repeat(ring, ring.integers(1), ring.length(a));
        }
        V result = a;
        for (int bit = k.bitLength() - 2; bit >= 0; bit--) {
            result = ring.pointwise(result, result);
            if (k.testBit(bit)) {
                result = ring.pointwise(result, a);
            }
        }
        return result;
    }

    /** A scalar to any power; a negative one needs a unit. */
    public static <V> V power(Ring<V> ring, V scalar, long k) {
        return power(
                ring,
                k < 0 ? ring.inverse(scalar) : scalar,
                BigInteger.valueOf(k).abs());
    }

    /** 1, c, ..., c^(n - 1). */
    public static <V> V powers(Ring<V> ring, V c, int n) {
        V powers = ring.integers(1);
        V step = c;
        for (int have = 1; have < n; have *= 2) {
            if (have > 1) {
                step = ring.scale(step, step);
            }
            powers = ring.concat(List.of(powers, ring.scale(ring.slice(powers, 0, Math.min(have, n - have)), step)));
        }
        return ring.slice(powers, 0, n);
    }

    /** The products of the first 1, 2, ..., n entries, in O(n) operations and O(log n) calls. */
    public static <V> V prefixProducts(Ring<V> ring, V a) {
        int n = ring.length(a);
        if (n <= 1) {
            return a;
        }
        V even = every(ring, a, 0, 2, (n + 1) / 2);
        V odd = prefixProducts(ring, ring.pointwise(ring.slice(even, 0, n / 2), every(ring, a, 1, 2, n / 2)));
        V before = ring.concat(List.of(ring.integers(1), ring.slice(odd, 0, (n - 1) / 2)));
        return interleave(ring, ring.pointwise(before, even), odd);
    }

    /** The inverses of a vector of units, for the price of one inversion. */
    public static <V> V inverses(Ring<V> ring, V units) {
        int n = ring.length(units);
        if (n <= 1) {
            return n == 0 ? units : ring.inverse(units);
        }
        int half = (n + 1) / 2;
        V low = ring.slice(units, 0, half);
        V high = n % 2 == 0
                ? ring.slice(units, half, n)
                : ring.concat(List.of(ring.slice(units, half, n), ring.integers(1)));
        V both = inverses(ring, ring.pointwise(low, high));
        return ring.slice(ring.concat(List.of(ring.pointwise(both, high), ring.pointwise(both, low))), 0, n);
    }

    /** Entries from, from + step, and so on. */
    public static <V> V every(Ring<V> ring, V a, int from, int step, int count) {
        return ring.blocks(a, from, step, count, 1, 0, 1, count);
    }

    private static <V> V interleave(Ring<V> ring, V even, V odd) {
        int n = ring.length(even) + ring.length(odd);
        return ring.add(
                ring.blocks(even, 0, 1, ring.length(even), 1, 0, 2, n),
                ring.blocks(odd, 0, 1, ring.length(odd), 1, 1, 2, n));
    }

    public static <V> V reverse(Ring<V> ring, V a) {
        int n = ring.length(a);
        return ring.blocks(a, n - 1, -1, n, 1, 0, 1, n);
    }

    /** The vector a, {@code times} times over. */
    public static <V> V repeat(Ring<V> ring, V a, int times) {
        int n = ring.length(a);
        return ring.blocks(a, 0, 0, times, n, 0, n, size(times, n));
    }

    public static <V> V transpose(Ring<V> ring, V matrix, int rows, int columns) {
        int[] index = new int[rows * columns];
        for (int j = 0; j < columns; j++) {
            for (int i = 0; i < rows; i++) {
                index[j * rows + i] = i * columns + j;
            }
        }
        return ring.gather(matrix, index);
    }

    /** Cuts a into as many equal blocks as there are integers, and multiplies each block by its integer. */
    public static <V> V scaleBlocks(Ring<V> ring, V a, long[] integers) {
        return scaleBlocks(ring.primeField(), a, ring.primeField().integers(integers));
    }

    /** Cuts a into as many equal blocks as there are scalars, and multiplies each block by its scalar. */
    public static <V> V scaleBlocks(Ring<V> ring, V a, V scalars) {
        int count = ring.length(scalars);
        int n = ring.length(a);
        if (n == count || n == 0) {
            return n == 0 ? a : ring.pointwise(a, scalars);
        }
        int width = n / count;
        List<V> blocks = new ArrayList<>();
        if (width >= 16) {
            for (int k = 0; k < count; k++) {
                blocks.add(ring.scale(ring.slice(a, k * width, (k + 1) * width), ring.slice(scalars, k, k + 1)));
            }
            return ring.concat(blocks);
        }
        int[] index = new int[n];
        Arrays.setAll(index, i -> i / width);
        return ring.pointwise(a, ring.gather(scalars, index));
    }

    /** 0!, ..., (n - 1)! in the prime field. */
    public static <V> V factorials(Field<V> field, int n) {
        long[] factors = new long[n];
        Arrays.setAll(factors, i -> Math.max(i, 1));
        return prefixProducts(field, field.integers(factors));
    }

    /** Random elements: uniform in a finite ring, and with coordinates up to {@code bound} in characteristic zero. */
    public static <V> V random(Ring<V> ring, int n, long bound, Random random) {
        BigInteger p = ring.characteristic();
        List<Rational> values = new ArrayList<>();
        for (int i = size(n, absoluteDimension(ring)); i > 0; i--) {
            values.add(
                    p.signum() == 0
                            ? Rational.of(random.nextLong(-bound, bound + 1))
                            : Rational.of(new BigInteger(p.bitLength() + 16, random).mod(p)));
        }
        return ring.primeField().fromRationals(values);
    }

    /** The integer at place k of 0, 1, -1, 2, -2, ... */
    public static long smallInteger(int k) {
        return k % 2 == 0 ? -(k / 2) : (k + 1) / 2;
    }

    /**
     * Element k of a sequence of small ones, which are distinct unless the ring is finite: 0, 1, -1, 2, -2, ..., and
     * where the characteristic ends those, polynomials in the first parameter.
     */
    public static <V> V distinct(Ring<V> ring, int k) {
        if (isTame(ring, k) || !hasParameters(ring)) {
            return ring.integers(smallInteger(k));
        }
        int p = ring.characteristic().intValueExact();
        return ring.add(distinct(ring, k % p), ring.scale(distinct(ring, k / p), Parameters.parameter(ring, 0)));
    }

    /** Numbers that determine a vector of known length, to sort by. Without parameters they are its coordinates. */
    public static <V> List<Rational> key(Ring<V> ring, V a) {
        Field<V> field = ring.primeField();
        if (Parameters.isConstant(field, a)) {
            return field.toRationals(a);
        }
        return field.toFunctions(a).toString().chars().mapToObj(Rational::of).toList();
    }

    /** The entries of a as a vector over the bottom of the tower, if all of them lie in Q or GF(p). */
    public static <V> @Nullable V inPrimeField(Ring<V> ring, V a) {
        V constants = every(ring.primeField(), a, 0, ring.dimension(), ring.length(a));
        if (!equal(ring, ring.map(ring.primeField(), constants), a)
                || (hasParameters(ring) && !Parameters.isConstant(ring.primeField(), constants))) {
            return null;
        }
        int k = ring.primeField().degree();
        List<Rational> coordinates = k == 1 ? List.of() : ring.primeField().toRationals(constants);
        for (int i = 0; i < coordinates.size(); i++) {
            if (i % k > 0 && coordinates.get(i).signum() != 0) {
                return null;
            }
        }
        return constants;
    }

    /** The monic polynomial with this root. */
    public static <V> Poly<V> linear(Ring<V> ring, V root) {
        return Poly.of(ring, ring.concat(List.of(ring.negate(root), ring.integers(1))));
    }
}
