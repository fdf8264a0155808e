package org.puiseux.internal.models;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * A smooth conic, in any characteristic.
 *
 * @param matrix upper triangular, row by row: the coefficients of the u_i u_j
 */
record Conic<V>(Ring<V> ring, V matrix) {
    /** The lines on which a coordinate vanishes, by the indices i &lt; j of the other two. */
    static final List<int[]> LINES = List.of(new int[] {1, 2}, new int[] {0, 1}, new int[] {0, 2});

    private static final int[] UPPER = {0, 1, 3, -1, 2, 4, -1, -1, 5};

    /**
     * A point as a function of t, and back.
     *
     * @param point three polynomials of degree at most 2
     * @param parameter two linear forms as rows, of which t is the second over the first
     */
    record Projection<V>(List<Poly<V>> point, V parameter) {}

    /** The image of a curve under three polynomials that span a system of this degree. */
    static <V> Conic<V> through(Modular<V> curve, List<Bivariate<V>> forms, int degree) {
        Ring<V> ring = curve.constants();
        return new Conic<>(ring, ring.gather(Canonical.quadratic(3, degree).only(curve, forms, forms.get(0)), UPPER));
    }

    /** That of a symmetric matrix, in a characteristic other than 2. */
    static <V> Conic<V> ofGram(Ring<V> ring, V gram) {
        return new Conic<>(ring, ring.pointwise(gram, ring.integers(1, 2, 2, 0, 1, 2, 0, 0, 1)));
    }

    /** The matrix of the polar form Q(u + v) - Q(u) - Q(v). */
    V polar() {
        return ring.add(matrix, Vectors.transpose(ring, matrix, 3, 3));
    }

    /** In x = u_1 / u_0 and y = u_2 / u_0. */
    Bivariate<V> affine() {
        return Bivariate.of(ring, ring.gather(matrix, new int[] {0, 1, 4, 2, 5, -1, 8, -1, -1}), 3, 3, Bivariate.EXACT);
    }

    Conic<V> over(Ring<V> extension) {
        return new Conic<>(extension, extension.map(ring, matrix));
    }

    /** The form on a line, at u_i = 1 and u_j = z. */
    Poly<V> restricted(int[] line) {
        return Poly.of(ring, ring.gather(matrix, new int[] {4 * line[0], 3 * line[0] + line[1], 4 * line[1]}));
    }

    /** The point with u_i and u_j as in a pair, and with the third coordinate zero. */
    static <V> V onLine(Ring<V> ring, int[] line, V pair) {
        int[] index = {-1, -1, -1};
        index[line[0]] = 0;
        index[line[1]] = 1;
        return ring.gather(pair, index);
    }

    /** A point above one of some abscissae, or on one of the {@link #LINES}. */
    @Nullable
    V pointAbove(List<V> abscissae) {
        if (ring.isZero(matrix, 8) || ring.isZero(matrix, 4)) {
            return unit(ring.isZero(matrix, 8) ? 2 : 1);
        }
        for (V x : abscissae) {
            for (V y : SmallPoints.roots(affine().fibre(x))) {
                return ring.concat(List.of(ring.integers(1), x, y));
            }
        }
        for (int[] line : LINES) {
            for (V z : SmallPoints.roots(restricted(line))) {
                return onLine(ring, line, ring.concat(List.of(ring.integers(1), z)));
            }
        }
        return null;
    }

    /**
     * A point from one over an extension of odd degree, as in the proof of Springer's theorem: Q(u) is the modulus times
     * a polynomial of lower odd degree, modulo which u is a point again.
     */
    V descend(Ring<V> extension, V point) {
        if (extension.height() == ring.height()) {
            return point;
        }
        TriangularSet<V> top = TriangularSet.of(extension);
        return descend(top.base(), over(top.base()).descendOnce(top, point));
    }

    private V descendOnce(TriangularSet<V> extension, V point) {
        int n = extension.degree();
        Poly<V> m = extension.modulus();
        List<Poly<V>> u = IntStream.range(0, 3)
                .mapToObj(i -> Poly.of(ring, ring.slice(point, i * n, (i + 1) * n)))
                .toList();
        while (true) {
            Work.checkpoint();
            Poly<V> gcd = u.stream().reduce(Gcd::inField).orElseThrow();
            u = u.stream().map(c -> c.quotient(gcd)).toList();
            int degree = u.stream().mapToInt(Poly::degree).max().orElseThrow();
            V top = ring.concat(u.stream().map(c -> c.coefficient(degree)).toList());
            Poly<V> value = value(u);
            if (value.degree() < 2 * degree) {
                return Poly.of(ring, top).monic().coefficients(3);
            }
            Poly<V> next = value.quotient(m).monic();
            V scale = ring.inverse(Poly.of(ring, top).leading());
            u = u.stream().map(c -> c.scale(scale).remainder(next)).toList();
            m = next;
        }
    }

    /** From a point, which gets t = infinity. */
    Projection<V> projection(V point) {
        V tangent = ring.matrixProduct(polar(), point, 3, 3, 1);
        int i = Poly.of(ring, point).degree();
        int j = (i + 1) % 3;
        int k = (i + 2) % 3;
        V along = cross(tangent, unit(i));
        V across = unit(ring.isZero(tangent, j) ? k : j);
        List<Poly<V>> direction = IntStream.range(0, 3)
                .mapToObj(n -> Poly.of(ring, ring.concat(List.of(entry(across, n), entry(along, n)))))
                .toList();
        Poly<V> value = value(direction);
        V polar = ring.matrixProduct(tangent, across, 1, 3, 1);
        return new Projection<>(
                IntStream.range(0, 3)
                        .mapToObj(n -> value.scale(entry(point, n))
                                .subtract(direction.get(n).scale(polar)))
                        .toList(),
                ring.concat(List.of(cross(point, along), cross(across, point))));
    }

    private Poly<V> value(List<Poly<V>> u) {
        Poly<V> sum = Poly.integers(ring);
        for (int n = 0; n < 9; n++) {
            sum = sum.add(u.get(n / 3).scale(entry(matrix, n)).multiply(u.get(n % 3)));
        }
        return sum;
    }

    private V entry(V a, int i) {
        return ring.slice(a, i, i + 1);
    }

    private V unit(int i) {
        return ring.slice(ring.integers(1), -i, 3 - i);
    }

    private V cross(V u, V v) {
        int[] next = {1, 2, 0};
        int[] last = {2, 0, 1};
        return ring.subtract(
                ring.pointwise(ring.gather(u, next), ring.gather(v, last)),
                ring.pointwise(ring.gather(u, last), ring.gather(v, next)));
    }
}
