package org.puiseux.internal.models;

import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.internal.generic.Work;

/** Rational functions of t, put into polynomials. */
public final class Substitution {
    private Substitution() {}

    /** q^n g(p / q), for a g of degree at most n. */
    public static <V> Poly<V> of(Poly<V> g, int n, Poly<V> p, Poly<V> q) {
        return halving(
                IntStream.rangeClosed(0, n)
                        .mapToObj(i -> Poly.of(g.ring(), g.coefficient(i)))
                        .toList(),
                p,
                q);
    }

    /** G(x(t), y(t)) times the powers m and n of their denominators, for a G of at most these degrees. */
    public static <V> Poly<V> of(Bivariate<V> g, int m, int n, Ratio<V> x, Ratio<V> y) {
        List<Poly<V>> rows = Work.map(
                IntStream.rangeClosed(0, n).boxed().toList(),
                j -> of(g.row(j), m, x.numerator().row(0), x.denominator().row(0)));
        return halving(rows, y.numerator().row(0), y.denominator().row(0));
    }

    /** h(x(t), y(t)), not in lowest terms. */
    public static <V> Ratio<V> of(Ratio<V> h, Ratio<V> x, Ratio<V> y) {
        int m = Math.max(0, h.degree());
        int n = Math.max(0, h.swap().degree());
        return new Ratio<>(
                Bivariate.inX(of(h.numerator(), m, n, x, y)), Bivariate.inX(of(h.denominator(), m, n, x, y)));
    }

    /** Whether h(x(t), y(t)) is t. */
    public static <V> boolean inverts(Ratio<V> h, Ratio<V> x, Ratio<V> y) {
        Ratio<V> t = of(h, x, y);
        return !t.denominator().isZero()
                && t.numerator().subtract(t.denominator().shift(1)).isZero();
    }

    /** The sum of the c_i p^i q^(n - i). */
    private static <V> Poly<V> halving(List<Poly<V>> c, Poly<V> p, Poly<V> q) {
        Work.checkpoint();
        if (c.size() == 1 || c.stream().allMatch(Poly::isZero)) {
            return c.get(0);
        }
        int half = c.size() / 2;
        return halving(c.subList(0, half), p, q)
                .multiply(q.pow(c.size() - half))
                .add(halving(c.subList(half, c.size()), p, q).multiply(p.pow(half)));
    }
}
