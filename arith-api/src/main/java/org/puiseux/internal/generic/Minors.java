package org.puiseux.internal.generic;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;

/** The minors of a matrix over a field, which is stored row by row. */
public final class Minors {
    private Minors() {}

    /** The determinant of the entries in some rows and as many columns, up to its sign. */
    public static <V> V of(Ring<V> field, V matrix, int width, int[] rows, int[] columns) {
        List<V> left = new ArrayList<>();
        for (int i : rows) {
            left.add(field.gather(
                    matrix, IntStream.of(columns).map(j -> i * width + j).toArray()));
        }
        V product = field.integers(1);
        while (!left.isEmpty()) {
            Poly<V> row = Poly.of(field, left.remove(left.size() - 1));
            if (row.isZero()) {
                return field.zeros(1);
            }
            int pivot = row.degree();
            V unit = row.monic().coefficients();
            product = field.scale(product, row.leading());
            left.replaceAll(other -> field.subtract(other, field.scale(unit, field.slice(other, pivot, pivot + 1))));
        }
        return product;
    }

    /** Some of the largest minors that are not zero: those nearest to each corner. */
    public static <V> List<V> largest(Ring<V> field, V matrix, int rows, int columns) {
        List<V> minors = new ArrayList<>();
        V transposed = Vectors.transpose(field, matrix, rows, columns);
        for (List<Integer> across : independent(field, matrix, rows, columns)) {
            for (List<Integer> down : independent(field, transposed, columns, rows)) {
                minors.add(of(field, matrix, columns, array(down), array(across)));
            }
        }
        return minors;
    }

    /** The first and the last basis among the columns. */
    private static <V> Set<List<Integer>> independent(Ring<V> field, V matrix, int rows, int columns) {
        int[] last =
                Echelon.of(field, Vectors.reverse(field, matrix), rows, columns).pivots();
        return new LinkedHashSet<>(List.of(
                IntStream.of(Echelon.of(field, matrix, rows, columns).pivots())
                        .boxed()
                        .toList(),
                IntStream.of(last).mapToObj(j -> columns - 1 - j).sorted().toList()));
    }

    private static int[] array(List<Integer> indices) {
        return indices.stream().mapToInt(i -> i).toArray();
    }
}
