package org.puiseux.internal.parametric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Power;

/**
 * Greatest common divisors and irreducible factors of polynomials, in normal form. Most of those that turn up are
 * coprime, irreducible or in one variable, which one image shows. Dense ones over Z go by an {@link IntegerImage}. The
 * rest are left to the {@link RingsLibrary}.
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
        Multivariate gcd = ring.divide(longer, ring.normalised(shorter)) != null ? shorter : byImage(shorter, longer);
        return gcd != null ? gcd : new RingsLibrary(ring).gcd(shorter, longer);
    }

    /** A common divisor of the degree that an image shows is the greatest, up to the content. Null if none is found. */
    private @Nullable Multivariate byImage(Multivariate a, Multivariate b) {
        if (a.variable != b.variable) {
            return a.variable > b.variable ? gcd(content(a), b) : gcd(a, content(b));
        }
        IntegerImage images = IntegerImage.of(ring, a);
        if (images == null) {
            return null;
        }
        Multivariate image = ring.dense.gcd(images.image(a), images.image(b), a.variable);
        Multivariate common = image.isConstant() ? Multivariate.ONE : primitive(images.divisor(a, image));
        return common.degree(a.variable) == image.degree(a.variable)
                        && ring.divide(a, common) != null
                        && ring.divide(b, common) != null
                ? ring.multiply(common, gcd(content(a), content(b)))
                : null;
    }

    /** Whether an image proves that no common factor holds this variable. */
    private boolean areCoprimeIn(Multivariate a, Multivariate b, int v) {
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
            int[] exchange = exchange(f, v);
            Multivariate content = ring.renamed(content(ring.renamed(f, exchange)), exchange);
            if (!content.isConstant()) {
                List<Power<Multivariate>> factors = new ArrayList<>(withoutMonomial(content));
                factors.addAll(withoutMonomial(ring.exactly(f, content)));
                return factors;
            }
            main = f.degree(v) <= f.degree(main) ? v : main;
        }
        int[] exchange = exchange(f, main);
        Multivariate g = ring.renamed(f, exchange);
        boolean tame = !ring.isModular() || ring.characteristic.compareTo(BigInteger.valueOf(f.degree(main))) > 0;
        List<Power<Multivariate>> factors = new ArrayList<>();
        for (Power<Multivariate> part : tame ? squarefree(g) : List.of(new Power<>(g, 1))) {
            for (Power<Multivariate> power : ofPrimitive(part.base())) {
                factors.add(new Power<>(ring.renamed(power.base(), exchange), power.exponent() * part.exponent()));
            }
        }
        return factors;
    }

    /** The renaming that exchanges a variable with the highest one. */
    private static int[] exchange(Multivariate f, int v) {
        return IntStream.rangeClosed(0, f.variable)
                .map(w -> w == v ? f.variable : w == f.variable ? v : w)
                .toArray();
    }

    /** By Yun's algorithm in the highest variable, whose degree is below the characteristic. The content is dropped. */
    List<Power<Multivariate>> squarefree(Multivariate f) {
        Multivariate derivative = ring.derivative(f);
        Multivariate gcd = gcd(f, derivative);
        Multivariate b = ring.exactly(f, gcd);
        if (gcd.variable < f.variable) {
            return List.of(new Power<>(b, 1));
        }
        Multivariate c = ring.exactly(derivative, gcd);
        List<Power<Multivariate>> powers = new ArrayList<>();
        for (int k = 1; b.variable == f.variable; k++) {
            Multivariate d = ring.subtract(c, ring.derivative(b));
            gcd = d.isZero() ? b : gcd(b, d);
            if (gcd.variable == f.variable) {
                powers.add(new Power<>(gcd, k));
            }
            b = ring.exactly(b, gcd);
            c = ring.exactly(d, gcd);
        }
        return powers;
    }

    /** For an f that is primitive in its highest variable, and over Z square-free. */
    private List<Power<Multivariate>> ofPrimitive(Multivariate f) {
        if (isIrreducible(f, f.variable)) {
            return List.of(new Power<>(f, 1));
        }
        IntegerImage images = IntegerImage.of(ring, f);
        List<Power<Multivariate>> factors = new ArrayList<>();
        Multivariate rest = f;
        // A primitive divisor with an irreducible image is irreducible.
        for (Power<Multivariate> image :
                images == null ? List.<Power<Multivariate>>of() : ring.dense.factors(images.image(f))) {
            Multivariate guess = primitive(Objects.requireNonNull(images).divisor(f, image.base()));
            Multivariate quotient =
                    guess.degree(f.variable) == image.base().degree(f.variable) ? ring.divide(rest, guess) : null;
            if (quotient != null) {
                factors.add(new Power<>(guess, 1));
                rest = quotient;
            }
        }
        factors.addAll(rest.isConstant() ? List.of() : new RingsLibrary(ring).factors(rest));
        return factors;
    }

    private Multivariate primitive(Multivariate f) {
        return f.isConstant() ? Multivariate.ONE : ring.normalised(ring.exactly(f, content(f)));
    }

    /** The gcd of the coefficients of the powers of the highest variable. */
    private Multivariate content(Multivariate f) {
        Multivariate gcd = Multivariate.ZERO;
        for (Multivariate part : Stream.of(f.dense(f.variable))
                .filter(part -> !part.isZero())
                .sorted(Comparator.comparingInt(part -> part.terms))
                .toList()) {
            gcd = gcd.isZero() ? ring.normalised(part) : gcd(gcd, part);
            if (gcd.isConstant()) {
                return Multivariate.ONE;
            }
        }
        return gcd;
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
