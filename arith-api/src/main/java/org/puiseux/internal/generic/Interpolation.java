package org.puiseux.internal.generic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;

/** Interpolation of polynomials with n coefficients over a field, on non-zero points that it chooses. */
interface Interpolation<V> {
    /** Points of the field, or of an extension if it is too small. */
    record Points<V>(Ring<V> field, V values) {}

    List<Points<V>> points();

    /** The f such that X^k f takes the given values at those points. */
    Poly<V> polynomial(List<V> values, int k);

    static <V> Interpolation<V> on(Ring<V> field, int n) {
        return Vectors.isFinite(field)
                ? new Geometric<>(field, n)
                : Vectors.isTame(field, n) ? new Arithmetic<>(field, n) : new Scattered<>(field, n);
    }

    /** By Newton's formula, in an infinite field that has too few integers. */
    record Scattered<V>(Ring<V> field, int n) implements Interpolation<V> {
        @Override
        public List<Points<V>> points() {
            return List.of(new Points<>(
                    field,
                    field.concat(IntStream.rangeClosed(1, n)
                            .mapToObj(i -> Vectors.distinct(field, i))
                            .toList())));
        }

        @Override
        public Poly<V> polynomial(List<V> values, int k) {
            Poly<V> sum = Poly.integers(field);
            Poly<V> master = Poly.integers(field, 1);
            for (int i = 0; i < n; i++) {
                V x = Vectors.distinct(field, i + 1);
                V value = field.scale(field.slice(values.get(0), i, i + 1), Vectors.power(field, x, -k));
                V error = field.subtract(value, sum.evaluate(x));
                sum = sum.add(master.scale(field.scale(error, field.inverse(master.evaluate(x)))));
                master = master.multiply(Vectors.linear(field, x));
            }
            return sum;
        }
    }

    /** On 1, ..., n by Newton's forward differences. Quadratic: fast backends in characteristic zero go modular. */
    record Arithmetic<V>(Ring<V> field, int n) implements Interpolation<V> {
        @Override
        public List<Points<V>> points() {
            return List.of(new Points<>(
                    field, field.integers(LongStream.rangeClosed(1, n).toArray())));
        }

        @Override
        public Poly<V> polynomial(List<V> values, int k) {
            V powers = Vectors.power(field, points().get(0).values, BigInteger.valueOf(k));
            V differences = field.pointwise(values.get(0), Vectors.inverses(field, powers));
            Poly<V> sum = Poly.integers(field);
            Poly<V> binomial = Poly.integers(field, 1);
            for (int i = 1; i <= n; i++) {
                sum = sum.add(binomial.scale(field.slice(differences, 0, 1)));
                differences =
                        field.subtract(field.slice(differences, 1, n - i + 1), field.slice(differences, 0, n - i));
                binomial = binomial.multiply(Poly.integers(field, -i, 1)).scale(field.inverse(field.integers(i)));
            }
            return sum;
        }
    }

    /**
     * By Lagrange's formula on geometric progressions, in O(M(n)) operations. With M the polynomial of all points, f / M
     * is the sum of the f(x) / (M'(x) (X - x)), whose expansion at infinity consists of power sums.
     */
    final class Geometric<V> implements Interpolation<V> {
        /** A field that is too small gives its own points, which are cheaper, if they are this share of all or more, */
        private static final int SHARE = 8;

        /** and this many. */
        private static final int FEWEST = 64;

        private final Ring<V> field;
        private final List<Progression<V>> progressions = new ArrayList<>();
        private final Poly<V> master;

        /** 1 / M' on each progression. */
        private final List<V> weights = new ArrayList<>();

        Geometric(Ring<V> field, int n) {
            this.field = field;
            // A generator has order q - 1, and a progression needs more than its length.
            int own = Vectors.cardinality(field).min(BigInteger.valueOf(n + 2L)).intValue() - 2;
            if (own == n) {
                Progression<V> all = new Progression<>(field, field.integers(1), 1, n, n);
                progressions.add(all);
                master = all.polynomial();
                weights.add(all.weights());
                return;
            }
            own = own >= Math.max(FEWEST, n / SHARE) ? own : 0;
            Orbits<V> orbits = Orbits.of(field, n - own, own);
            progressions.add(orbits.progression());
            Poly<V> product = orbits.polynomial();
            if (own > 0) {
                progressions.add(new Progression<>(field, field.integers(1), 1, own, product.degree() + own));
                product = product.multiply(progressions.get(1).polynomial());
            }
            master = product;
            Poly<V> derivative = master.derivative();
            for (Progression<V> part : progressions) {
                weights.add(Vectors.inverses(part.field(), part.values(derivative.over(part.field()))));
            }
        }

        @Override
        public List<Points<V>> points() {
            return progressions.stream()
                    .map(part -> new Points<>(part.field(), part.points()))
                    .toList();
        }

        @Override
        public Poly<V> polynomial(List<V> values, int k) {
            int n = master.degree();
            V sums = field.zeros(0);
            for (int i = 0; i < progressions.size(); i++) {
                Ring<V> ring = progressions.get(i).field();
                V part = progressions.get(i).powerSums(ring.pointwise(values.get(i), weights.get(i)), -k, n);
                sums = field.add(
                        sums,
                        ring.height() == field.height()
                                ? part
                                : TriangularSet.of(ring).trace(part));
            }
            return Poly.of(field, field.multiply(Vectors.reverse(field, sums), master.coefficients(), n, 2 * n));
        }
    }
}
