package org.puiseux.internal.bundles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.ProductTree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/** Three ways to some terms of a product of polynomial matrices, and the choice among them. */
final class MatrixProducts {
    /** In products within a constant matrix product: moving one coefficient, and one coefficient of a long product. */
    private static final double MOVE = 12;

    private static final double TRANSFORM = 120;

    /** Below so many products a task is not worth a thread. */
    private static final double TASK = 2e6;

    private MatrixProducts() {}

    static <V> PolyMatrix<V> of(PolyMatrix<V> a, PolyMatrix<V> b, int from, int end) {
        int full = a.length() + b.length() - 1;
        int to = Math.min(end, full);
        if (a.length() == 0 || b.length() == 0 || to <= from) {
            return new PolyMatrix<>(a.ring(), a.rows(), b.columns(), 0, a.ring().zeros(0));
        }
        double cube = (double) a.size() * b.columns();
        double square = (double) a.rows() * b.columns();
        int n = to - from;
        double classical = (double) n * Math.min(a.length(), b.length()) * (cube + MOVE * (a.size() + b.size()));
        double evaluation = !Vectors.isTame(a.ring(), full) || !Vectors.isFinite(a.ring())
                ? Double.MAX_VALUE
                : full * (cube + 4 * MOVE * (full + a.size() + b.size() + square))
                        + full * ((double) a.length() * a.size() + (double) b.length() * b.size() + n * square);
        double kronecker = TRANSFORM * full * cube;
        V entries = classical <= Math.min(evaluation, kronecker)
                ? classical(a, b, from, to, classical)
                : evaluation <= kronecker ? evaluation(a, b, from, to, evaluation) : kronecker(a, b, from, to);
        return new PolyMatrix<>(a.ring(), a.rows(), b.columns(), n, entries);
    }

    /** Term k is one product: the terms of A side by side, times those of B from k down. */
    private static <V> V classical(PolyMatrix<V> a, PolyMatrix<V> b, int from, int to, double cost) {
        Ring<V> ring = a.ring();
        int inner = a.columns();
        int width = a.length() * inner;
        V wide = a.length() == 1
                ? a.entries()
                : a.gather(a.rows(), width, 1, (k, i, j) -> a.index(a.length() - 1 - j / inner, i, j % inner))
                        .entries();
        return joined(ring, from, to, cost, k -> {
            int low = Math.max(0, k - a.length() + 1);
            int count = Math.min(k, b.length() - 1) - low + 1;
            int used = count * inner;
            int start = (a.length() - 1 - k + low) * inner;
            V left = used == width ? wide : ring.blocks(wide, start, width, a.rows(), used, 0, used, a.rows() * used);
            return ring.matrixProduct(left, b.terms(low, low + count).entries(), a.rows(), used, b.columns());
        });
    }

    /** At the points 0, 1, 2, ..., where evaluation and interpolation are constant matrix products too. */
    private static <V> V evaluation(PolyMatrix<V> a, PolyMatrix<V> b, int from, int to, double cost) {
        Ring<V> ring = a.ring();
        int n = a.length() + b.length() - 1;
        V points = ring.integers(LongStream.range(0, n).toArray());
        List<V> values = map(
                List.of(a, b),
                cost,
                m -> ring.matrixProduct(vandermonde(ring, points, m.length()), m.entries(), n, m.length(), m.size()));
        V products = joined(
                ring,
                0,
                n,
                cost,
                k -> ring.matrixProduct(
                        ring.slice(values.get(0), k * a.size(), (k + 1) * a.size()),
                        ring.slice(values.get(1), k * b.size(), (k + 1) * b.size()),
                        a.rows(),
                        a.columns(),
                        b.columns()));
        V lagrange = lagrange(ring, points);
        int[] cuts = {from, (from + to) / 2, to};
        return joined(
                ring,
                0,
                2,
                cost,
                half -> ring.matrixProduct(
                        ring.slice(lagrange, cuts[half] * n, cuts[half + 1] * n),
                        products,
                        cuts[half + 1] - cuts[half],
                        n,
                        a.rows() * b.columns()));
    }

    private static <V> V vandermonde(Ring<V> ring, V points, int terms) {
        int n = ring.length(points);
        List<V> powers = new ArrayList<>(List.of(Vectors.repeat(ring, ring.integers(1), n)));
        while (powers.size() < terms) {
            powers.add(ring.pointwise(powers.get(powers.size() - 1), points));
        }
        return Vectors.transpose(ring, ring.concat(powers), terms, n);
    }

    /** Column i is the polynomial that is 1 at point i and 0 at the others: all the divisions by X - i run together. */
    private static <V> V lagrange(Ring<V> ring, V points) {
        int n = ring.length(points);
        Poly<V> whole = ProductTree.of(
                IntStream.range(0, n).mapToObj(i -> Poly.integers(ring, -i, 1)).toList(), Poly::multiply);
        List<V> terms = new ArrayList<>();
        V term = ring.zeros(n);
        V value = term;
        for (int k = n; k > 0; k--) {
            term = ring.add(ring.pointwise(term, points), Vectors.repeat(ring, whole.coefficient(k), n));
            value = ring.add(ring.pointwise(value, points), term);
            terms.add(term);
        }
        Collections.reverse(terms);
        return ring.pointwise(ring.concat(terms), Vectors.repeat(ring, Vectors.inverses(ring, value), n));
    }

    /** Each entry of A times a whole row of B, as one long product. */
    private static <V> V kronecker(PolyMatrix<V> a, PolyMatrix<V> b, int from, int to) {
        Ring<V> ring = a.ring();
        int stride = a.length() + b.length() - 1;
        int line = Vectors.size(b.columns(), stride);
        V spread = ring.blocks(
                b.polynomials(), 0, b.length(), b.size(), b.length(), 0, stride, Vectors.size(b.rows(), line));
        V factors = a.polynomials();
        int n = to - from;
        V sums = joined(ring, 0, a.rows(), TRANSFORM * line * a.size(), i -> {
            V sum = ring.zeros(line);
            for (int j = 0; j < a.columns(); j++) {
                Work.checkpoint();
                int start = (i * a.columns() + j) * a.length();
                Poly<V> factor = Poly.of(ring, ring.slice(factors, start, start + a.length()));
                if (!factor.isZero()) {
                    V row = ring.slice(spread, j * line, (j + 1) * line);
                    sum = ring.add(sum, ring.multiply(factor.coefficients(), row, 0, line));
                }
            }
            return ring.blocks(sum, from, stride, b.columns(), n, 0, n, b.columns() * n);
        });
        return Vectors.transpose(ring, sums, a.rows() * b.columns(), n);
    }

    private static <V> V joined(Ring<V> ring, int from, int to, double cost, Function<Integer, V> part) {
        return ring.concat(map(IntStream.range(from, to).boxed().toList(), cost, part));
    }

    private static <S, T> List<T> map(List<S> items, double cost, Function<S, T> function) {
        return cost < TASK ? items.stream().map(function).toList() : Work.map(items, function);
    }
}
