package org.puiseux.internal.bundles;

import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.Reduction;

/**
 * Conditions at one prime q on a vector of polynomials A_j: the sum of A_j c_j is divisible by q^order, for each of some
 * columns c. A vector or a column is written as a polynomial in Y.
 */
public record Congruences<V>(Poly<V> q, List<Column<V>> columns) {
    /** One condition, of positive order. */
    public record Column<V>(Bivariate<V> entries, int order) {}

    /** The largest order. */
    int order() {
        return columns.stream().mapToInt(Column::order).max().orElse(0);
    }

    /** A bound on the number of linear conditions. */
    long weight() {
        return columns.stream().mapToLong(Column::order).sum() * q.degree();
    }

    /** The same conditions modulo a prime, which must not divide a denominator. */
    public <W> Congruences<W> modulo(Reduction<V, W> reduction) {
        return new Congruences<>(
                reduction.of(q),
                columns.stream()
                        .map(column -> new Column<>(reduction.of(column.entries), column.order))
                        .toList());
    }

    /** For q = x - a: the columns as series at a, each times the power that takes its order to the largest. */
    PolyMatrix<V> series(int size) {
        int order = order();
        PolyMatrix<V> moved = matrix(size).translated(root());
        return moved.gather(
                size, columns.size(), order, (k, i, j) -> moved.index(k - order + columns.get(j).order, i, j));
    }

    V root() {
        return q.ring().negate(q.coefficient(0));
    }

    private PolyMatrix<V> matrix(int size) {
        return PolyMatrix.ofRows(q.ring(), columns.stream().map(Column::entries).toList(), size)
                .transpose();
    }

    /** Whether all the rows of a matrix meet them. */
    boolean hold(PolyMatrix<V> rows) {
        if (columns.isEmpty() || rows.length() == 0) {
            return true;
        } else if (q.degree() == 1) {
            return rows.translated(root())
                    .multiply(series(rows.columns()), 0, order())
                    .isZero();
        }
        List<Bivariate<V>> sums = reduced(rows, q.pow(order()))
                .multiply(matrix(rows.columns()))
                .transpose()
                .toRows();
        return IntStream.range(0, sums.size())
                .allMatch(j -> Fraction.remainder(sums.get(j), q.pow(columns.get(j).order))
                        .isZero());
    }

    private static <V> PolyMatrix<V> reduced(PolyMatrix<V> m, Poly<V> modulus) {
        return m.length() <= modulus.degree()
                ? m
                : PolyMatrix.ofEntries(
                        m.ring(),
                        Extensions.quotient(modulus).reduce(m.polynomials(), m.size(), m.length()),
                        m.rows(),
                        m.columns(),
                        modulus.degree());
    }
}
