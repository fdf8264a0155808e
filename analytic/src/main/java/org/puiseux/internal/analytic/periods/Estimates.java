package org.puiseux.internal.analytic.periods;

import static org.puiseux.internal.numeric.Magnitude.add;
import static org.puiseux.internal.numeric.Magnitude.multiply;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Floats;
import org.puiseux.internal.numeric.Imprecise;
import org.puiseux.internal.numeric.Magnitude;

/** A complex matrix in floating point, with a radius about each entry that holds the true one. */
final class Estimates {
    private static final int PARALLEL_PRODUCTS = 4000;

    private final int rows;
    private final int columns;
    private final Floats values;
    private final long[] radii;

    /** Of zeros. */
    Estimates(int bits, int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        this.values = Floats.of(bits, rows * columns);
        this.radii = new long[rows * columns];
    }

    int rows() {
        return rows;
    }

    int columns() {
        return columns;
    }

    int bits() {
        return values.bits();
    }

    Box centre(int i, int j) {
        return values.get(i * columns + j);
    }

    long radius(int i, int j) {
        return radii[i * columns + j];
    }

    /** At least the modulus of the true entry. */
    long upper(int i, int j) {
        return add(values.upper(i * columns + j), radius(i, j));
    }

    /** At most the largest modulus in a row. */
    long size(int i) {
        long size = Magnitude.ZERO;
        for (int at = i * columns; at < (i + 1) * columns; at++) {
            size = Math.max(size, Magnitude.subtractDown(values.lower(at), radii[at]));
        }
        return size;
    }

    /** The largest radius in a row. */
    long radius(int i) {
        long radius = Magnitude.ZERO;
        for (int j = 0; j < columns; j++) {
            radius = Math.max(radius, radius(i, j));
        }
        return radius;
    }

    void set(int i, int j, Box value) {
        int at = i * columns + j;
        values.set(at, value);
        radii[at] = add(Magnitude.upper(value.error()), rounding(values.upper(at), 2));
    }

    void widen(int i, int j, long radius) {
        radii[i * columns + j] = add(radii[i * columns + j], radius);
    }

    /** Adds a[ai] b[bi] to an entry. The caller bounds all errors, that of the rounding too. */
    void accumulate(int i, int j, Floats a, int ai, Floats b, int bi, long error) {
        int at = i * columns + j;
        values.multiplyAdd(at, a, ai, b, bi, values, at);
        radii[at] = add(radii[at], error);
    }

    /** Adds a multiple, below 2^53, of a column of a matrix of any precision to a column of this one. */
    void addColumn(int j, long factor, Estimates other, int k) {
        Floats work = values.like(2);
        work.set(1, (double) factor, 0, 0);
        long modulus = Magnitude.of(Math.abs((double) factor));
        for (int i = 0; i < rows; i++) {
            work.round(0, other.values, i * other.columns + k);
            long terms = add(multiply(work.upper(0), modulus), values.upper(i * columns + j));
            accumulate(i, j, work, 0, work, 1, add(multiply(other.radius(i, k), modulus), rounding(terms, 5)));
        }
    }

    /** Adds to an entry the product of two entries, of matrices of this precision. */
    void addProduct(int i, int j, Estimates left, int a, Estimates right, int b) {
        long size = left.values.upper(a);
        long other = right.values.upper(b);
        long error = add(multiply(left.radii[a], add(other, right.radii[b])), multiply(size, right.radii[b]));
        long terms = add(multiply(size, other), values.upper(i * columns + j));
        accumulate(i, j, left.values, a, right.values, b, add(error, rounding(terms, 2)));
    }

    /** The product with a matrix of this precision. Exact zeros at the ends of a row cost nothing. */
    Estimates times(Estimates right) {
        Estimates product = new Estimates(bits(), rows, right.columns);
        long[] moduli = new long[right.radii.length];
        for (int at = 0; at < moduli.length; at++) {
            moduli[at] = add(right.values.upper(at), right.radii[at]);
        }
        Floats[] lines = new Floats[rows];
        forRows(rows, right.radii.length, i -> lines[i] = rowTimes(i, right, moduli, product));
        for (int at = 0; at < product.radii.length; at++) {
            product.values.copy(at, lines[at / right.columns], at % right.columns);
        }
        return product;
    }

    /** Returns a row of the product, and sets its radii there. */
    private Floats rowTimes(int i, Estimates right, long[] moduli, Estimates product) {
        int row = i * columns;
        int from = 0;
        int to = columns;
        while (from < to && isZero(row + from)) {
            from++;
        }
        while (from < to && isZero(row + to - 1)) {
            to--;
        }
        int width = right.columns;
        for (int k = from; k < to; k++) {
            long size = values.upper(row + k);
            long noise = add(radii[row + k], rounding(size, to - from + 1));
            for (int j = 0, at = k * width; j < width && noise != Magnitude.ZERO; j++, at++) {
                product.widen(i, j, add(multiply(noise, moduli[at]), multiply(size, right.radii[at])));
            }
        }
        Floats line = values.like(width);
        for (int j = 0; j < width; j++) {
            line.dot(j, values, -1, values, row + from, right.values, from * width + j, width, to - from);
        }
        return line;
    }

    /** On all threads, if so many products a row are worth it. */
    private static void forRows(int rows, int products, IntConsumer task) {
        Work.checkpoint();
        if ((long) rows * products < PARALLEL_PRODUCTS) {
            IntStream.range(0, rows).forEach(task);
            return;
        }
        Work.map(IntStream.range(0, rows).boxed().toList(), i -> {
            task.accept(i);
            return i;
        });
    }

    private boolean isZero(int at) {
        return radii[at] == Magnitude.ZERO && values.isZero(at);
    }

    /**
     * An exact matrix near the inverse of the first columns, by Gauss and Jordan. Each pivot is the largest of its row, so
     * the scales of the rows do not matter.
     *
     * @throws Imprecise if a pivot vanishes
     */
    Estimates roughInverse() {
        int n = rows;
        List<Floats> table =
                IntStream.range(0, n).mapToObj(i -> values.like(2 * n)).toList();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                table.get(i).copy(j, values, i * columns + j);
            }
            table.get(i).set(n + i, 1, 0, 0);
        }
        int[] pivots = new int[n];
        boolean[] cleared = new boolean[n];
        for (int i = 0; i < n; i++) {
            pivots[i] = largest(table.get(i), cleared);
            cleared[pivots[i]] = true;
            eliminate(table, i, pivots[i], cleared);
        }
        Estimates inverse = new Estimates(bits(), n, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                inverse.values.copy(pivots[i] * n + j, table.get(i), n + j);
            }
        }
        return inverse;
    }

    private static int largest(Floats row, boolean[] cleared) {
        int pivot = -1;
        for (int j = 0; j < cleared.length; j++) {
            if (!cleared[j] && !row.isZero(j) && (pivot < 0 || row.upper(j) > row.upper(pivot))) {
                pivot = j;
            }
        }
        if (pivot < 0) {
            throw new Imprecise();
        }
        return pivot;
    }

    private static void eliminate(List<Floats> table, int i, int pivot, boolean[] cleared) {
        int n = table.size();
        int[] live = IntStream.rangeClosed(0, n + i)
                .filter(j -> j >= n || !cleared[j])
                .toArray();
        Floats row = table.get(i);
        row.invert(pivot, row, pivot);
        for (int j : live) {
            row.multiply(j, row, j, row, pivot);
        }
        forRows(n, n, k -> {
            if (k != i) {
                Floats other = table.get(k);
                other.negate(pivot);
                for (int j : live) {
                    other.multiplyAdd(j, other, pivot, row, j, other, j);
                }
            }
        });
    }

    private long rounding(long size, int units) {
        return multiply(size, Magnitude.times(values.unit(), units));
    }
}
