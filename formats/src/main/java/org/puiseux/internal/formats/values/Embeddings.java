package org.puiseux.internal.formats.values;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.puiseux.Polynomial;
import org.puiseux.Polynomial.Term;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Aberth;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Conjugates;
import org.puiseux.internal.numeric.RootOrder;

/** All embeddings in C of a tower over Q, whose levels are a, z1 and z2. Those that extend one are consecutive. */
final class Embeddings {
    private static final List<ToIntFunction<Term>> LEVELS = List.of(Term::a, Term::z1, Term::z2);

    /** For each embedding and level, the powers of the root that have been needed. */
    private final List<List<List<Box>>> powers;

    /** For each level, an integer that makes its root integral. */
    private final List<BigInteger> denominators;

    private final int bits;

    private Embeddings(List<List<List<Box>>> powers, List<BigInteger> denominators, int bits) {
        this.powers = powers;
        this.denominators = denominators;
        this.bits = bits;
    }

    static Embeddings ofRationals(int bits) {
        return new Embeddings(List.of(List.of()), List.of(), bits);
    }

    int size() {
        return powers.size();
    }

    /** The root of the top level under one embedding. */
    Box root(int embedding) {
        return power(powers.get(embedding).get(denominators.size() - 1), 1);
    }

    /** Adds the next level, whose modulus is monic and square-free under every embedding. */
    Embeddings extend(Polynomial modulus) {
        ToIntFunction<Term> variable = LEVELS.get(denominators.size());
        int degree = modulus.degree(variable);
        List<List<Term>> coefficients = new ArrayList<>();
        IntStream.rangeClosed(0, degree).forEach(i -> coefficients.add(new ArrayList<>()));
        modulus.terms()
                .forEach(term -> coefficients.get(variable.applyAsInt(term)).add(term));
        List<Conjugates> values = coefficients.stream().map(this::evaluate).toList();
        BigInteger denominator = Integers.lcm(values.stream().map(Conjugates::denominator));

        List<Box> roots = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            int embedding = i;
            roots.addAll(Aberth.roots(
                    values.stream().map(c -> c.values().get(embedding)).toList(), bits));
        }
        List<Box> settled = new Conjugates(roots, denominator, bits).settled().values();

        List<List<List<Box>>> extended = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            for (int index : RootOrder.of(settled.subList(i * degree, (i + 1) * degree))) {
                List<List<Box>> levels = new ArrayList<>(powers.get(i));
                levels.add(new ArrayList<>(List.of(Box.ONE, settled.get(i * degree + index))));
                extended.add(levels);
            }
        }
        List<BigInteger> all = new ArrayList<>(denominators);
        all.add(denominator);
        return new Embeddings(extended, all, bits);
    }

    /** The settled values of a sum of terms, in which variables that are not levels count as 1. */
    Conjugates evaluate(List<Term> terms) {
        List<Ball> coefficients =
                terms.stream().map(term -> Ball.of(term.coefficient(), bits)).toList();
        List<Box> values = new ArrayList<>();
        for (List<List<Box>> levels : powers) {
            Work.checkpoint();
            Box sum = Box.ZERO;
            for (int i = 0; i < terms.size(); i++) {
                Box product = Box.real(coefficients.get(i));
                for (int level = 0; level < levels.size(); level++) {
                    int exponent = LEVELS.get(level).applyAsInt(terms.get(i));
                    product = exponent == 0 ? product : product.multiply(power(levels.get(level), exponent), bits);
                }
                sum = sum.add(product, bits);
            }
            values.add(sum);
        }
        return new Conjugates(values, denominator(terms), bits).settled();
    }

    private BigInteger denominator(List<Term> terms) {
        BigInteger denominator =
                Integers.lcm(terms.stream().map(term -> term.coefficient().denominator()));
        for (int level = 0; level < denominators.size(); level++) {
            int degree = terms.stream().mapToInt(LEVELS.get(level)).max().orElse(0);
            denominator = denominator.multiply(denominators.get(level).pow(degree));
        }
        return denominator;
    }

    private Box power(List<Box> known, int exponent) {
        while (known.size() <= exponent) {
            // From two halves, because each product widens a box.
            int n = known.size();
            known.add(known.get(n / 2).multiply(known.get(n - n / 2), bits));
        }
        return known.get(exponent);
    }
}
