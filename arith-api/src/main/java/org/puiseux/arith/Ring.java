package org.puiseux.arith;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * A commutative ring whose elements travel in packed vectors: a {@link Field}, or a tower of {@link TriangularSet}s above
 * one. A scalar is a vector of length 1. Vectors are immutable, so a method may return its argument, and a ring is
 * thread-safe.
 *
 * <p>All rings of a tower share the vector type of the field at its bottom: n elements of a ring are n {@link
 * #dimension()} elements of that field.
 *
 * @param <V> a packed vector of elements, whose storage the backend owns
 */
public interface Ring<V> extends MultiplicationTime<V> {
    /** The field at the bottom of the tower. It is prime unless it has a {@link Field#degree} or parameters. */
    Field<V> primeField();

    /** The dimension over {@link #primeField}. */
    int dimension();

    /** The number of triangular sets between {@link #primeField} and this ring, itself included. */
    int height();

    int length(V a);

    /** Whether entry i is zero, for 0 &le; i &lt; length. */
    boolean isZero(V a, int i);

    /** The images of some integers. */
    V integers(long... values);

    /** The sum; the shorter operand counts as padded with zeros. */
    V add(V a, V b);

    /** The difference; the shorter operand counts as padded with zeros. */
    V subtract(V a, V b);

    /** The product entry by entry of two vectors of one length. */
    V pointwise(V a, V b);

    /** The vector whose entry i is {@code a[index[i]]}, or zero where the index is negative. */
    V gather(V a, int[] index);

    V concat(List<V> parts);

    /** The inverse of a scalar that is known to be a unit. */
    V inverse(V unit);

    /** Decomposes the ring into components on each of which the scalar a is zero or a unit. A field has one. */
    List<Inverse<V>> invertOrSplit(V a);

    /**
     * The image in this ring of a vector over {@code source}. This ring must be a component of the source, or stand in a
     * tower above such a component.
     */
    V map(Ring<V> source, V a);

    /**
     * Copies {@code count} blocks of {@code width} entries: block k starts at {@code from + k * fromStride} in a and at
     * {@code to + k * toStride} in a result of the given length, which is zero elsewhere. Blocks do not overlap in the
     * result, and every one lies inside both vectors.
     */
    default V blocks(V a, int from, int fromStride, int count, int width, int to, int toStride, int length) {
        int[] index = new int[length];
        Arrays.fill(index, -1);
        for (int k = 0; k < count; k++) {
            for (int j = 0; j < width; j++) {
                index[to + k * toStride + j] = from + k * fromStride + j;
            }
        }
        return gather(a, index);
    }

    /** Entries {@code from} to {@code to} (exclusive); positions outside the vector, negative ones too, read as zero. */
    default V slice(V a, int from, int to) {
        int length = length(a);
        if (from == 0 && to == length) {
            return a;
        }
        int start = Math.max(from, 0);
        int end = Math.min(to, length);
        return end <= start ? zeros(to - from) : blocks(a, start, 0, 1, end - start, start - from, 0, to - from);
    }

    default V zeros(int length) {
        return integers(new long[length]);
    }

    default V negate(V a) {
        return subtract(zeros(0), a);
    }

    /** Every entry of a times a scalar. */
    default V scale(V a, V scalar) {
        return multiply(a, scalar, 0, length(a));
    }

    /** The product of a {@code rows x inner} matrix and an {@code inner x columns} one, all stored row by row. */
    default V matrixProduct(V a, V b, int rows, int inner, int columns) {
        int size = Math.multiplyExact(rows, columns);
        V sum = zeros(size);
        for (int j = 0; j < inner && size > 0; j++) {
            V column = blocks(a, j, inner, rows, 1, 0, columns, size - columns + 1);
            sum = add(sum, multiply(column, slice(b, j * columns, (j + 1) * columns), 0, size));
        }
        return sum;
    }

    /** Zero or a prime. */
    default BigInteger characteristic() {
        return primeField().characteristic();
    }
}
