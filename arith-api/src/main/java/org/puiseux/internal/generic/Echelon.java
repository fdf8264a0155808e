package org.puiseux.internal.generic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.puiseux.arith.Ring;

/**
 * The reduced row echelon form of a matrix over a field. It halves the rows, so that nearly all the work is in matrix
 * products.
 */
public final class Echelon<V> {
    private final Ring<V> field;
    private final int columns;
    private final V rows;
    private final int[] pivots;

    private Echelon(Ring<V> field, int columns, V rows, int[] pivots) {
        this.field = field;
        this.columns = columns;
        this.rows = rows;
        this.pivots = pivots;
    }

    /** Of a matrix that is stored row by row. */
    public static <V> Echelon<V> of(Ring<V> field, V matrix, int rows, int columns) {
        Echelon<V> unsorted = halving(field, matrix, rows, columns);
        int[] pivots = unsorted.pivots.clone();
        Arrays.sort(pivots);
        if (Arrays.equals(pivots, unsorted.pivots)) {
            return unsorted;
        }
        List<V> sorted = new ArrayList<>(Collections.nCopies(pivots.length, field.zeros(0)));
        for (int i = 0; i < pivots.length; i++) {
            sorted.set(Arrays.binarySearch(pivots, unsorted.pivots[i]), unsorted.row(i));
        }
        return new Echelon<>(field, columns, field.concat(sorted), pivots);
    }

    private static <V> Echelon<V> halving(Ring<V> field, V matrix, int rows, int columns) {
        Work.checkpoint();
        int first = 0;
        while (first < rows * columns && field.isZero(matrix, first)) {
            first++;
        }
        if (first == rows * columns) {
            return new Echelon<>(field, columns, field.zeros(0), new int[0]);
        } else if (rows == 1) {
            V pivot = field.slice(matrix, first, first + 1);
            V row = Vectors.isOne(field, pivot) ? matrix : field.scale(matrix, field.inverse(pivot));
            return new Echelon<>(field, columns, row, new int[] {first});
        }
        int half = rows / 2;
        Echelon<V> top = halving(field, field.slice(matrix, 0, half * columns), half, columns);
        if (top.rank() == columns) {
            return top;
        }
        V rest = top.reduce(field.slice(matrix, half * columns, rows * columns), rows - half);
        Echelon<V> bottom = halving(field, rest, rows - half, columns);
        int[] pivots = Arrays.copyOf(top.pivots, top.rank() + bottom.rank());
        System.arraycopy(bottom.pivots, 0, pivots, top.rank(), bottom.rank());
        return new Echelon<>(
                field, columns, field.concat(List.of(bottom.reduce(top.rows, top.rank()), bottom.rows)), pivots);
    }

    /** So many rows, less the combinations of these that clear the pivot columns. */
    public V reduce(V matrix, int count) {
        int[] index = new int[count * rank()];
        Arrays.setAll(index, k -> k / rank() * columns + pivots[k % rank()]);
        V factors = field.gather(matrix, index);
        return Vectors.isZero(field, factors)
                ? matrix
                : field.subtract(matrix, field.matrixProduct(factors, rows, count, rank(), columns));
    }

    public int rank() {
        return pivots.length;
    }

    /** The column of the leading 1 of each row, rising. */
    public int[] pivots() {
        return pivots.clone();
    }

    /** The {@link #rank} non-zero rows. */
    public V rows() {
        return rows;
    }

    public V row(int i) {
        return field.slice(rows, i * columns, (i + 1) * columns);
    }

    /** A basis of the vectors v with A v = 0, row by row: one for each column that is no pivot, with a 1 there. */
    public V kernel() {
        int[] index = new int[Vectors.size(columns - rank(), columns)];
        Arrays.fill(index, -1);
        for (int j = 0, start = 0; j < columns; j++) {
            if (Arrays.binarySearch(pivots, j) < 0) {
                index[start + j] = rank() * columns;
                for (int i = 0; i < rank(); i++) {
                    index[start + pivots[i]] = i * columns + j;
                }
                start += columns;
            }
        }
        return field.gather(field.concat(List.of(field.negate(rows), field.integers(1))), index);
    }
}
