package org.puiseux.internal.bundles;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.TaylorShift;
import org.puiseux.internal.generic.Vectors;

/** A matrix of polynomials of degree below {@code length}, stored as its constant matrices one after another. */
record PolyMatrix<V>(Ring<V> ring, int rows, int columns, int length, V entries) {
    static <V> PolyMatrix<V> identity(Ring<V> ring, int n) {
        return new PolyMatrix<>(ring, n, n, 1, ring.blocks(ring.integers(1), 0, 0, n, 1, 0, n + 1, n * n));
    }

    /** Row i holds the coefficients of the powers of Y in polynomial i. */
    static <V> PolyMatrix<V> ofRows(Ring<V> ring, List<Bivariate<V>> rows, int columns) {
        int length = rows.stream().mapToInt(Bivariate::width).max().orElse(0);
        List<V> padded = new ArrayList<>();
        for (Bivariate<V> row : rows) {
            padded.add(ring.blocks(
                    row.coefficients(), 0, row.width(), row.degree() + 1, row.width(), 0, length, columns * length));
        }
        return ofEntries(ring, ring.concat(padded), rows.size(), columns, length);
    }

    /** From the polynomials one after another, row by row. */
    static <V> PolyMatrix<V> ofEntries(Ring<V> ring, V polynomials, int rows, int columns, int length) {
        return new PolyMatrix<>(
                ring, rows, columns, length, Vectors.transpose(ring, polynomials, rows * columns, length));
    }

    /** The inverse of {@link #ofEntries}. */
    V polynomials() {
        return Vectors.transpose(ring, entries, length, size());
    }

    /** The inverse of {@link #ofRows}. */
    List<Bivariate<V>> toRows() {
        V all = polynomials();
        int n = columns * length;
        return IntStream.range(0, rows)
                .mapToObj(
                        i -> Bivariate.of(ring, ring.slice(all, i * n, (i + 1) * n), columns, length, Bivariate.EXACT))
                .toList();
    }

    int size() {
        return rows * columns;
    }

    boolean isZero() {
        return Vectors.isZero(ring, entries);
    }

    /** The terms from X^from to X^(to - 1), moved down to start at 1. */
    PolyMatrix<V> terms(int from, int to) {
        int end = Math.max(from, Math.min(to, length));
        return new PolyMatrix<>(ring, rows, columns, end - from, ring.slice(entries, from * size(), end * size()));
    }

    /** Without zero terms at the top. */
    PolyMatrix<V> trimmed() {
        int end = length * size();
        while (end > 0 && ring.isZero(entries, end - 1)) {
            end--;
        }
        return terms(0, end == 0 ? 0 : Integers.ceiling(end, size()));
    }

    /** A position in another matrix. */
    interface Source {
        /** The index in its entries of what goes to term k of entry (i, j); negative for zero. */
        int of(int k, int i, int j);
    }

    /** A matrix of the given shape that is made of the coefficients of this one. */
    PolyMatrix<V> gather(int height, int width, int terms, Source source) {
        int[] index = new int[Vectors.size(terms, (long) height * width)];
        for (int k = 0, at = 0; k < terms; k++) {
            for (int i = 0; i < height; i++) {
                for (int j = 0; j < width; j++) {
                    index[at++] = source.of(k, i, j);
                }
            }
        }
        return new PolyMatrix<>(ring, height, width, terms, ring.gather(entries, index));
    }

    /** For a {@link Source}. */
    int index(int k, int i, int j) {
        return k < 0 || k >= length ? -1 : (k * rows + i) * columns + j;
    }

    PolyMatrix<V> transpose() {
        return gather(columns, rows, length, (k, i, j) -> index(k, j, i));
    }

    /** This matrix above another. */
    PolyMatrix<V> above(PolyMatrix<V> other) {
        int terms = Math.max(length, other.length);
        int stride = size() + other.size();
        int total = Vectors.size(terms, stride);
        return new PolyMatrix<>(
                ring,
                rows + other.rows,
                columns,
                terms,
                ring.add(
                        ring.blocks(entries, 0, size(), length, size(), 0, stride, total),
                        ring.blocks(
                                other.entries, 0, other.size(), other.length, other.size(), size(), stride, total)));
    }

    /** With X + a for X. */
    PolyMatrix<V> translated(V a) {
        if (ring.isZero(a, 0) || length <= 1 || size() == 0) {
            return this;
        }
        Bivariate<V> moved =
                TaylorShift.of(Bivariate.of(ring, entries, length, size(), Bivariate.EXACT), Poly.of(ring, a));
        int terms = moved.degree() + 1;
        return new PolyMatrix<>(
                ring,
                rows,
                columns,
                terms,
                ring.blocks(moved.coefficients(), 0, moved.width(), terms, moved.width(), 0, size(), terms * size()));
    }

    PolyMatrix<V> multiply(PolyMatrix<V> other) {
        return multiply(other, 0, Integer.MAX_VALUE);
    }

    /** The {@link #terms} of a product. */
    PolyMatrix<V> multiply(PolyMatrix<V> other, int from, int to) {
        PolyMatrix<V> left = terms(0, to).trimmed();
        int skipped = Math.max(0, from - left.length + 1);
        return MatrixProducts.of(left, other.terms(skipped, to).trimmed(), from - skipped, to - skipped)
                .trimmed();
    }
}
