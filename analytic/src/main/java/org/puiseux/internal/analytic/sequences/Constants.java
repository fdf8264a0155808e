package org.puiseux.internal.analytic.sequences;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.analytic.sequences.AsymptoticExpansion.Term;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Imprecise;
import org.puiseux.internal.numeric.Precision;
import org.puiseux.numeric.ComplexDecimal;

/**
 * The digits of the terms that the branches of one place contribute. Only exact values can show that a constant is zero, or
 * that two have a rational ratio. Where they would be long, boxes are tried first.
 */
final class Constants<V> {
    /** Exact values are cheap if the bits of the singular part, times the terms of the series, are no more than this. */
    private static final long CHEAP = 300_000;

    /** An argument is told from the neighbouring multiples of pi / 2e by so many bits. */
    private static final int SHARP_BITS = 32;

    private final SingularPlace<V> place;
    private final Ring<V> field;
    private final int e;
    private final int digits;
    private final Transfer transfer;
    private final Map<List<Integer>, Ball> inverseGammas = new HashMap<>();
    private final Map<Rational, Poly<V>> minimalPolynomials = new HashMap<>();
    private @Nullable List<Transfer.Term<V>> exact;

    /** For the powers of x - x0 below a bound. */
    Constants(SingularPlace<V> place, Rational bound, int digits) {
        this.place = place;
        this.field = place.root().ring();
        this.e = place.root().e();
        this.digits = digits;
        this.transfer = new Transfer(place, bound);
    }

    /** By falling exponent. */
    List<Term> of(Singularity<V> singularity) {
        long size = field.primeField().toRationals(place.root().series().coefficients()).stream()
                .mapToLong(value ->
                        value.numerator().bitLength() + value.denominator().bitLength())
                .sum();
        if (size * transfer.length() > CHEAP) {
            int least = Ball.bitsFor(digits) + Long.SIZE + 4 * transfer.length();
            for (int bits = least; bits <= 8 * least; bits *= 2) {
                try {
                    return inBoxes(singularity, bits);
                } catch (Imprecise perhapsZero) {
                    // More bits, or else the exact values.
                }
            }
        }
        return Precision.enoughFor(digits, bits -> exactly(singularity, bits));
    }

    List<Term> inBoxes(Singularity<V> singularity, int bits) {
        LocalEquation equation = singularity.equation(bits);
        List<Box> series =
                place.pole() ? equation.inverse(-place.shift(), transfer.length()) : equation.series(transfer.length());
        Box lambda = singularity.lambda(bits);
        List<Term> terms = new ArrayList<>();
        for (Transfer.Term<Box> term : transfer.inBoxes(series, singularity.scale(bits), bits)) {
            Box constant = constant(term.value(), term.j(), lambda, bits);
            // Unless it is settled here, a part that may be zero is too wide for any digit.
            ComplexDecimal decimal = (singularity.embedding().isReal() ? onAxis(constant) : constant).decimal(digits);
            terms.add(new Term(decimal, term.exponent(), terms.isEmpty() ? Rational.ONE : null));
        }
        return List.copyOf(terms);
    }

    List<Term> exactly(Singularity<V> singularity, int bits) {
        Embedding<V> embedding = singularity.embedding();
        List<Transfer.Term<V>> values = exact();
        Box lambda = singularity.lambda(bits);
        List<Term> terms = new ArrayList<>();
        for (Transfer.Term<V> term : values) {
            Box constant = constant(embedding.values(term.value(), bits).get(0), term.j(), lambda, bits);
            if (constant.isDoubtful() && (embedding.isReal() || hasRealPower(term, embedding))) {
                constant = onAxis(constant);
            }
            Transfer.Term<V> first = values.get(0);
            terms.add(new Term(
                    constant.decimal(digits),
                    term.exponent(),
                    term.j() == first.j() ? rationalRatio(field, term.value(), first.value()) : null));
        }
        return List.copyOf(terms);
    }

    private synchronized List<Transfer.Term<V>> exact() {
        if (exact == null) {
            exact = transfer.exactly(place);
        }
        return exact;
    }

    private Box constant(Box value, int j, Box lambda, int bits) {
        return j == 0 ? value : value.multiply(lambda.power(j, bits), bits).scale(inverseGamma(j, bits), bits);
    }

    private synchronized Ball inverseGamma(int j, int bits) {
        return inverseGammas.computeIfAbsent(
                List.of(j, bits), key -> Gamma.of(e - j, e, bits).inverse(bits));
    }

    /** Whether (value lambda^j)^2e is real, as it is if a part of the constant is zero. Its root lies in the field. */
    private boolean hasRealPower(Transfer.Term<V> term, Embedding<V> embedding) {
        V power = term.j() == 0
                ? term.value()
                : field.scale(Vectors.power(field, term.value(), e), Vectors.power(field, place.scale(), term.j()));
        AlgebraicNumber<V> number = new AlgebraicNumber<>(
                bits -> embedding.values(power, bits).get(0), () -> minimalPolynomial(term.exponent(), power));
        return number.isReal() || number.isEqual(number.conjugate().negate());
    }

    private synchronized Poly<V> minimalPolynomial(Rational exponent, V power) {
        return minimalPolynomials.computeIfAbsent(exponent, key -> AlgebraicNumber.minimalPolynomial(field, power));
    }

    /** For a number whose argument is a multiple of pi / 2e: a part that a small box cannot tell from zero is zero. */
    private static Box onAxis(Box constant) {
        if (constant.error().top() > constant.bottom() - SHARP_BITS) {
            throw new Imprecise();
        }
        return new Box(
                constant.re().containsZero() ? Ball.ZERO : constant.re(),
                constant.im().containsZero() ? Ball.ZERO : constant.im());
    }

    private static <V> @Nullable Rational rationalRatio(Ring<V> field, V a, V b) {
        Ring<V> rationals = field.primeField();
        int last = Poly.of(rationals, b).degree();
        V ratio = rationals.scale(
                rationals.slice(a, last, last + 1), rationals.inverse(rationals.slice(b, last, last + 1)));
        return Vectors.equal(rationals, a, rationals.scale(b, ratio))
                ? field.primeField().toRationals(ratio).get(0)
                : null;
    }
}
