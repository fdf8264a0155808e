package org.puiseux.internal.parametric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.puiseux.arith.Power;

/**
 * Greatest common divisors and irreducible factors of polynomials, in normal form. Most of those that turn up are
 * coprime, irreducible or in one variable, which one image shows. Only the rest are left to the {@link RingsLibrary}.
 */
record Divisors(Polynomials ring) {
    /** Of two polynomials that are not zero. */
    Multivariate gcd(Multivariate first, Multivariate second) {
        Multivariate a = first;
        Multivariate b = second;
        Multivariate monomial = Multivariate.ONE;
        for (int v = Math.max(a.variable, b.variable); v >= 0; v--) {
            monomial = ring.multiply(monomial, Multivariate.power(v, Math.min(a.valuation(v), b.valuation(v))));
            a = a.lowered(v, a.valuation(v));
            b = b.lowered(v, b.valuation(v));
        }
        return ring.multiply(monomial, ring.normalised(a.terms < b.terms ? ordered(a, b) : ordered(b, a)));
    }

    private Multivariate ordered(Multivariate shorter, Multivariate longer) {
        int[] variables = shorter.variables();
        if (variables.length == 1 && Arrays.equals(variables, longer.variables())) {
            return ring.dense.gcd(shorter, longer, variables[0]);
        } else if (Arrays.stream(variables).allMatch(v -> areCoprimeIn(shorter, longer, v))) {
            return Multivariate.ONE;
        }
        return ring.divide(longer, ring.normalised(shorter)) != null
                ? shorter
                : new RingsLibrary(ring).gcd(shorter, longer);
    }

    /** Whether an image proves that no common factor holds this variable. */
    boolean areCoprimeIn(Multivariate a, Multivariate b, int v) {
        for (int attempt = 0; attempt < Cutoffs.SAMPLES; attempt++) {
            long[] point = point(Math.max(a.variable, b.variable), attempt);
            Multivariate image = ring.at(a, point, v);
            if (!image.isZero()
                    && image.degree(v) == a.degree(v)
                    && ring.dense.gcd(image, ring.at(b, point, v), v).isConstant()) {
                return true;
            }
        }
        return false;
    }

    /** Small numbers that people do not choose. */
    static long[] point(int variable, int attempt) {
        return new Random(attempt).longs(variable + 1L, 11, 200).toArray();
    }

    /** The factors of positive degree of a polynomial that is not zero. */
    List<Power<Multivariate>> factors(Multivariate polynomial) {
        List<Power<Multivariate>> factors = new ArrayList<>();
        Multivariate f = polynomial;
        for (int v = f.variable; v >= 0; v--) {
            int k = f.valuation(v);
            if (k > 0) {
                factors.add(new Power<>(Multivariate.power(v, 1), k));
                f = f.lowered(v, k);
            }
        }
        for (Power<Multivariate> power : withoutMonomial(f)) {
            factors.add(new Power<>(ring.normalised(power.base()), power.exponent()));
        }
        return factors;
    }

    private List<Power<Multivariate>> withoutMonomial(Multivariate f) {
        int[] variables = f.variables();
        if (variables.length <= 1) {
            return variables.length == 0 ? List.of() : ring.dense.factors(f);
        }
        int main = variables[0];
        for (int v : variables) {
            Multivariate content = content(f, v);
            if (!content.isConstant()) {
                List<Power<Multivariate>> factors = new ArrayList<>(withoutMonomial(content));
                factors.addAll(withoutMonomial(ring.exactly(f, content)));
                return factors;
            }
            main = f.degree(v) <= f.degree(main) ? v : main;
        }
        return isIrreducible(f, main) ? List.of(new Power<>(f, 1)) : new RingsLibrary(ring).factors(f);
    }

    /** The gcd of the coefficients of the powers of a variable. */
    private Multivariate content(Multivariate f, int v) {
        int[] exchange = IntStream.rangeClosed(0, f.variable)
                .map(w -> w == v ? f.variable : w == f.variable ? v : w)
                .toArray();
        Multivariate gcd = Multivariate.ZERO;
        for (Multivariate part : Stream.of(ring.renamed(f, exchange).dense(f.variable))
                .filter(part -> !part.isZero())
                .sorted(Comparator.comparingInt(part -> part.terms))
                .toList()) {
            gcd = gcd.isZero() ? part : gcd(gcd, part);
            if (gcd.isConstant()) {
                return Multivariate.ONE;
            }
        }
        return ring.renamed(gcd, exchange);
    }

    /** Whether the degrees of the factors of some images leave no room for a factor of f, which is primitive in v. */
    private boolean isIrreducible(Multivariate f, int v) {
        int degree = f.degree(v);
        BigInteger possible = BigInteger.ONE.shiftLeft(degree).subtract(BigInteger.TWO);
        for (int attempt = 0;
                possible.signum() != 0 && attempt < (ring.isModular() ? 4 : 1) * Cutoffs.SAMPLES;
                attempt++) {
            Multivariate image = ring.at(f, point(f.variable, attempt), v);
            if (image.degree(v) == degree) {
                BigInteger sums = BigInteger.ONE;
                for (Power<Multivariate> power : ring.dense.factors(image)) {
                    for (int i = 0; i < power.exponent(); i++) {
                        sums = sums.or(sums.shiftLeft(power.base().degree(v)));
                    }
                }
                possible = possible.and(sums);
            }
        }
        return possible.signum() == 0;
    }
}
