package org.puiseux.internal.analytic.periods;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Ring;
import org.puiseux.internal.analytic.continuation.CriticalValues;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.numeric.Box;

/**
 * A curve in the form v^-m = c prod q_i^r_i, with monic square-free q_i(x) and 0 &lt; r_i &lt; m. Its holomorphic
 * differentials are sums of terms x^b u_a dx, where u_a = v^(a + 1) prod q_i^floor((a + 1) r_i / m).
 *
 * @param constant c, to any number of bits
 * @param roots those of the q_i: the finite branch points
 */
record CyclicCover(
        int degree, IntFunction<Box> constant, List<Integer> exponents, CriticalValues roots, Numerators numerators) {
    /** Whether F is a binomial or a quadratic in y. */
    static boolean fits(Bivariate<?> f) {
        return f.degree() == 2
                || IntStream.range(1, f.degree()).allMatch(a -> f.row(a).isZero());
    }

    /** For an irreducible curve that fits, and the A of some holomorphic A dx / F_y. */
    static <V> CyclicCover of(Bivariate<V> f, List<Bivariate<V>> numerators, Embedding<V> embedding) {
        Ring<V> field = f.ring();
        int m = f.degree();
        Poly<V> leading = f.row(m);
        Poly<V> right = f.row(0).negate();
        if (!f.row(1).isZero()) {
            // F_y / 2 takes the place of y, which leaves F_y as it is. No A holds y.
            Poly<V> half = f.row(1).scale(field.inverse(field.integers(2)));
            right = half.multiply(half).add(leading.multiply(right));
            leading = Poly.integers(field, 1);
        }
        List<Power<Poly<V>>> factors = new ArrayList<>(Squarefree.inField(right));
        Squarefree.inField(leading).forEach(pole -> factors.add(new Power<>(pole.base(), -pole.exponent())));
        Poly<V> divisor = right.scale(field.integers(m));
        List<Bivariate<V>> sums = numerators.stream()
                .map(sum -> Bivariate.ofRows(
                        field,
                        IntStream.rangeClosed(0, sum.degree())
                                .mapToObj(a -> coefficient(sum.row(a), divisor, factors, a + 1, m))
                                .toList(),
                        Bivariate.EXACT))
                .toList();
        List<Power<Poly<V>>> ramified =
                factors.stream().filter(power -> power.exponent() % m != 0).toList();
        V constant = Poly.of(field, leading.leading())
                .scale(field.inverse(right.leading()))
                .leading();
        return new CyclicCover(
                m,
                bits -> embedding.values(constant, bits).get(0),
                ramified.stream()
                        .map(power -> Math.floorMod(-power.exponent(), m))
                        .toList(),
                CriticalValues.of(ramified.stream().map(Power::base).toList(), embedding),
                new Numerators(sums, embedding));
    }

    /** That of u_(j-1) in row y^j / divisor, where y^j is u_(j-1) times the q^ceil(j n / m) of the factors q^n of y^m. */
    private static <V> Poly<V> coefficient(Poly<V> row, Poly<V> divisor, List<Power<Poly<V>>> factors, int j, int m) {
        if (row.isZero()) {
            return row;
        }
        Poly<V> top = row;
        Poly<V> bottom = divisor;
        for (Power<Poly<V>> factor : factors) {
            int exponent = -Math.floorDiv(-j * factor.exponent(), m);
            if (exponent > 0) {
                top = top.multiply(factor.base().pow(exponent));
            } else if (exponent < 0) {
                bottom = bottom.multiply(factor.base().pow(-exponent));
            }
        }
        Poly<V> quotient = top.quotient(bottom);
        if (j == m || !quotient.multiply(bottom).subtract(top).isZero()) {
            throw new IllegalStateException("a holomorphic differential has a pole");
        }
        return quotient;
    }

    /** The r of a branch point. */
    int exponent(int root) {
        return exponents.get(roots.factor(root));
    }
}
