package org.puiseux.internal.generic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;

/**
 * The resultant of two curves, by evaluation and interpolation, with one run of Euclid's algorithm for each point. That
 * of a curve and its derivative is much faster in {@link Subresultants}.
 */
public final class Resultants {
    /** The points of one parallel task. */
    private static final int CHUNK = 64;

    private Resultants() {}

    /** Res_Y(a, b) for exact polynomials over a field: zero if one is zero, and 1 if both have degree 0. */
    public static <V> Poly<V> of(Bivariate<V> a, Bivariate<V> b) {
        if (a.isZero() || b.isZero()) {
            return Poly.integers(a.ring());
        }
        if (a.degree() == 0 || b.degree() == 0) {
            return a.degree() == 0 ? a.row(0).pow(b.degree()) : b.row(0).pow(a.degree());
        }
        Elimination<V> own = Elimination.of(a.ring());
        Poly<V> fast = own == null
                ? null
                : Work.stage("resultant", () -> Optional.ofNullable(own.resultant(a, b)))
                        .orElse(null);
        if (fast != null) {
            return fast;
        }
        // Inseparable curves are polynomials in Y^k, and each root in Y^k counts k times.
        int k = Integers.gcd(Deflation.period(a.swap()), Deflation.period(b.swap()));
        return Work.stage(
                "resultant",
                () -> interpolated(Deflation.deflateY(a, k), Deflation.deflateY(b, k))
                        .pow(k));
    }

    /** The norm to the base of a polynomial over a triangular set, in any characteristic. */
    public static <V> Poly<V> norm(TriangularSet<V> ring, Poly<V> f) {
        Bivariate<V> spread =
                Bivariate.of(ring.base(), f.coefficients(), f.degree() + 1, ring.degree(), Bivariate.EXACT);
        return of(Bivariate.inY(ring.modulus()), spread.swap());
    }

    private static <V> Poly<V> interpolated(Bivariate<V> a, Bivariate<V> b) {
        long degree = Math.min(
                (a.width() - 1L) * b.degree() + (b.width() - 1L) * a.degree(),
                (long) a.totalDegree() * b.totalDegree());
        Interpolation<V> interpolation = Interpolation.on(a.ring(), Vectors.size(degree + 1, 1));
        return interpolation.polynomial(
                interpolation.points().stream()
                        .map(points -> values(a, b, points.field(), points.values()))
                        .toList(),
                0);
    }

    private static <V> V values(Bivariate<V> a, Bivariate<V> b, Ring<V> field, V points) {
        Fibres<V> first = new Fibres<>(a.over(field));
        Fibres<V> second = new Fibres<>(b.over(field));
        int n = field.length(points);
        return field.concat(Work.flatMap(
                IntStream.range(0, Integers.ceiling(n, CHUNK)).boxed().toList(), c -> {
                    V chunk = field.slice(points, c * CHUNK, Math.min(n, (c + 1) * CHUNK));
                    List<Poly<V>> left = fibres(first, field, chunk);
                    List<Poly<V>> right = fibres(second, field, chunk);
                    return IntStream.range(0, left.size())
                            .mapToObj(i -> value(left.get(i), a.degree(), right.get(i), b.degree()))
                            .toList();
                }));
    }

    private static <V> List<Poly<V>> fibres(Fibres<V> f, Ring<V> field, V points) {
        int count = field.length(points);
        List<V> rows = new ArrayList<>();
        for (V row : f.at(points)) {
            rows.add(row == null ? field.zeros(count) : row);
        }
        V table = field.concat(rows);
        return IntStream.range(0, count)
                .mapToObj(i -> Poly.of(field, Vectors.every(field, table, i, count, rows.size())))
                .toList();
    }

    /** The determinant of Sylvester's matrix for the formal degrees, both positive. */
    private static <V> V value(Poly<V> first, int firstDegree, Poly<V> second, int secondDegree) {
        Ring<V> field = first.ring();
        if (first.degree() < firstDegree) {
            return second.degree() < secondDegree
                    ? field.zeros(1)
                    : signed(field, value(second, secondDegree, first, firstDegree), firstDegree, secondDegree);
        }
        // The result is product times Res(a, b), where b has the formal degree n.
        V product = field.integers(1);
        Poly<V> a = first;
        Poly<V> b = second;
        int n = secondDegree;
        while (!b.isZero()) {
            Work.checkpoint();
            product = field.scale(product, Vectors.power(field, a.leading(), n - b.degree()));
            if (b.degree() == 0) {
                return field.scale(product, Vectors.power(field, b.leading(), a.degree()));
            }
            product = signed(field, product, a.degree(), b.degree());
            n = a.degree();
            Poly<V> rest = a.remainder(b);
            a = b;
            b = rest;
        }
        return field.zeros(1);
    }

    /** Exchanging operands of degrees m and n changes the sign if both are odd. */
    private static <V> V signed(Ring<V> field, V value, int m, int n) {
        return (m & n & 1) == 0 ? value : field.negate(value);
    }
}
