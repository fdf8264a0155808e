package org.puiseux.internal.bundles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.ProductTree;
import org.puiseux.internal.generic.Work;

/**
 * The vectors of polynomials of degree at most a limit that meet some congruences: the sections of a vector bundle on
 * the line. They are the x^j b_i with j + degree(i) at most the limit, for a reduced basis b. Each prime cuts the bundle
 * down by one {@link Approximants approximant basis}.
 *
 * <p>A vector counts as a form of its degree, which may exceed that of its entries. A congruence at infinity is one at 0
 * on the reversed vector.
 */
public final class Bundle<V> {
    private final PolyMatrix<V> basis;
    private final int[] degrees;
    private final int limit;

    private Bundle(PolyMatrix<V> basis, int[] degrees, int limit) {
        this.basis = basis;
        this.degrees = degrees;
        this.limit = limit;
    }

    /** For vectors of the given size, and congruences at coprime polynomials. */
    public static <V> Bundle<V> of(int size, int limit, Congruences<V> infinity, List<Congruences<V>> finite) {
        Approximants<V> far = Approximants.of(infinity.series(size), infinity.order(), new int[size], limit);
        PolyMatrix<V> reversed = far.basis();
        int[] degrees = limit < 0 ? new int[0] : far.degrees();
        int length = IntStream.of(degrees).max().orElse(0) + 1;
        Bundle<V> bundle = new Bundle<>(
                reversed.gather(degrees.length, size, length, (k, i, j) -> reversed.index(degrees[i] - k, i, j)),
                degrees,
                limit);
        List<Congruences<V>> others = new ArrayList<>();
        for (Congruences<V> prime : finite) {
            // A step costs a product of whole bases, which a light prime is not worth.
            if (prime.q().degree() == 1 && prime.weight() >= size) {
                bundle = bundle.cut(prime);
            } else if (!prime.columns().isEmpty()) {
                others.add(prime);
            }
        }
        return others.isEmpty() ? bundle : bundle.cut(others);
    }

    private Bundle<V> cut(Congruences<V> linear) {
        Ring<V> field = basis.ring();
        int order = linear.order();
        PolyMatrix<V> residual = basis.translated(linear.root()).multiply(linear.series(basis.columns()), 0, order);
        Approximants<V> step = Approximants.of(residual, order, degrees, limit);
        return new Bundle<>(
                step.basis().translated(field.negate(linear.root())).multiply(basis), step.degrees(), limit);
    }

    /**
     * Columns of several primes add up to one modulo the product. A congruence is then an equation with one more
     * unknown, and an approximant of high enough order solves it exactly.
     */
    private Bundle<V> cut(List<Congruences<V>> primes) {
        Ring<V> field = basis.ring();
        int n = degrees.length;
        if (n == 0) {
            return this;
        }
        List<Fraction<V>> columns = glued(primes);
        int count = columns.size();
        List<Bivariate<V>> sums = PolyMatrix.ofRows(
                        field, columns.stream().map(Fraction::numerator).toList(), basis.columns())
                .multiply(basis.transpose())
                .toRows();
        List<Bivariate<V>> residual = new ArrayList<>();
        List<Bivariate<V>> moduli = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            residual.add(Fraction.remainder(sums.get(j), columns.get(j).denominator()));
            moduli.add(Bivariate.inX(columns.get(j).denominator()).rows(-j, 1));
        }
        PolyMatrix<V> diagonal = PolyMatrix.ofRows(field, moduli, count);
        int least = IntStream.of(degrees).min().orElseThrow();
        // A multiple of the product of all the moduli meets every condition.
        int most = (int) Math.min(
                limit,
                IntStream.of(degrees).max().orElseThrow()
                        + primes.stream()
                                .mapToLong(prime ->
                                        (long) prime.order() * prime.q().degree())
                                .sum());
        int[] shift = Arrays.copyOf(degrees, n + count);
        Arrays.fill(shift, n, n + count, least);
        Approximants<V> step = Approximants.of(
                PolyMatrix.ofRows(field, residual, n).transpose().above(diagonal),
                most - least + diagonal.length(),
                shift,
                most);
        PolyMatrix<V> both = step.basis();
        return new Bundle<>(
                both.gather(both.rows(), n, both.length(), both::index).multiply(basis), step.degrees(), limit);
    }

    private static <V> List<Fraction<V>> glued(List<Congruences<V>> primes) {
        List<List<Fraction<V>>> groups = new ArrayList<>();
        for (Congruences<V> prime : primes) {
            for (int j = 0; j < prime.columns().size(); j++) {
                if (j == groups.size()) {
                    groups.add(new ArrayList<>());
                }
                Congruences.Column<V> column = prime.columns().get(j);
                groups.get(j).add(new Fraction<>(column.entries(), prime.q().pow(column.order())));
            }
        }
        return Work.map(groups, group -> ProductTree.of(group, Fraction::add));
    }

    /** Whether some vectors, of degree at most the limit, meet the congruences. */
    public static <V> boolean contains(
            List<Bivariate<V>> vectors, int size, int limit, Congruences<V> infinity, List<Congruences<V>> finite) {
        PolyMatrix<V> rows = PolyMatrix.ofRows(infinity.q().ring(), vectors, size);
        PolyMatrix<V> reversed =
                rows.gather(rows.rows(), size, infinity.order(), (k, i, j) -> rows.index(limit - k, i, j));
        return infinity.hold(reversed)
                && !Work.map(finite, prime -> prime.hold(rows)).contains(false);
    }

    /** The basis b. */
    public List<Bivariate<V>> generators() {
        return basis.toRows();
    }

    /** How many of its multiples by 1, x, x^2, ... each generator has within the limit. */
    public int[] multiples() {
        return IntStream.of(degrees).map(degree -> limit - degree + 1).toArray();
    }

    public int dimension() {
        return IntStream.of(multiples()).sum();
    }
}
