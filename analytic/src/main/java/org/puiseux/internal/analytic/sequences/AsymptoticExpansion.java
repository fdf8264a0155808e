package org.puiseux.internal.analytic.sequences;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.Reductions;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Imprecise;
import org.puiseux.internal.numeric.Precision;
import org.puiseux.numeric.ComplexDecimal;

/**
 * The coefficient of x^n in a series: the sum of the terms constant x0^-n n^exponent, up to O(radius^-n n^error).
 *
 * @param shares one for each singularity on the circle of convergence, counterclockwise from the positive axis
 * @param radius null for a polynomial
 * @param radiusPolynomial its minimal polynomial over Q; null also past {@link Moduli#MAX_DEGREE}
 * @param error null if the rest is exponentially smaller
 */
public record AsymptoticExpansion<V>(
        List<Share<V>> shares,
        @Nullable BigDecimal radius,
        @Nullable Poly<V> radiusPolynomial,
        @Nullable Rational error) {
    /** A singularity with its minimal polynomial over the field of the curve, and its terms by falling exponent. */
    public record Share<V>(ComplexDecimal singularity, Poly<V> polynomial, List<Term> terms) {}

    /** One term. The ratio of its constant to the first of its share is given if it is seen to be rational. */
    public record Term(
            ComplexDecimal constant,
            Rational exponent,
            @Nullable Rational ratio) {}

    /** All terms whose exponent is above the largest less {@code depth}. */
    public static <V> AsymptoticExpansion<V> of(
            AlgebraicSeries<V> series, Embedding<V> embedding, Reductions primes, int depth, int digits) {
        List<Singularity<V>> dominant = DominantSingularities.of(series.onItsComponent(), embedding, primes);
        if (dominant.isEmpty()) {
            return new AsymptoticExpansion<>(List.of(), null, null, null);
        }
        Rational bound = dominant.stream()
                .map(singularity -> singularity.place().exponent())
                .min(Comparator.naturalOrder())
                .orElseThrow()
                .add(Rational.of(depth));
        IdentityHashMap<SingularPlace<V>, List<Transfer.Term<V>>> exact = new IdentityHashMap<>();
        for (Singularity<V> singularity : dominant) {
            exact.computeIfAbsent(
                    singularity.place(), place -> Work.stage("transfer", () -> Transfer.of(place, bound)));
        }
        Gammas gammas = new Gammas();
        List<Share<V>> shares = new ArrayList<>(Work.stage(
                "digits",
                () -> Work.map(
                        dominant,
                        singularity -> new Share<>(
                                singularity.point().decimal(digits),
                                singularity.point().polynomial(),
                                terms(
                                        singularity,
                                        exact.getOrDefault(singularity.place(), List.of()),
                                        gammas,
                                        digits)))));
        shares.sort((a, b) -> counterclockwise(a.singularity, b.singularity));
        AlgebraicNumber<V> point = Moduli.simplest(dominant.stream()
                .map(singularity -> singularity.point().number())
                .toList());
        AlgebraicNumber<V> radius = Moduli.of(point);
        Poly<V> minimal = Work.stage("radius", () -> Moduli.isCheap(point) ? radius.minimal() : null);
        boolean complete = bound.compareTo(Rational.of(-1)) > 0
                && dominant.stream()
                        .allMatch(singularity -> singularity.place().root().e() == 1);
        return new AsymptoticExpansion<>(
                List.copyOf(shares),
                Precision.enoughFor(digits, bits -> radius.value(bits).re().decimal(digits)),
                minimal,
                complete ? null : bound.add(Rational.ONE).negate());
    }

    /** Orders points of one circle. */
    private static int counterclockwise(ComplexDecimal a, ComplexDecimal b) {
        boolean below = a.im().signum() < 0;
        if (below != (b.im().signum() < 0)) {
            return below ? 1 : -1;
        }
        return below ? a.re().compareTo(b.re()) : b.re().compareTo(a.re());
    }

    /** The values of Gamma, which the singularities share. */
    private static final class Gammas {
        private final Map<List<Integer>, Ball> inverses = new HashMap<>();

        synchronized Ball inverse(int p, int q, int bits) {
            return inverses.computeIfAbsent(
                    List.of(p, q, bits), key -> Gamma.of(p, q, bits).inverse(bits));
        }
    }

    private static <V> List<Term> terms(
            Singularity<V> singularity, List<Transfer.Term<V>> exact, Gammas gammas, int digits) {
        if (exact.isEmpty()) {
            return List.of();
        }
        Ring<V> field = singularity.place().root().ring();
        int e = singularity.place().root().e();
        Transfer.Term<V> first = exact.get(0);
        Map<Integer, Box> lambdas = new HashMap<>();
        List<Term> terms = new ArrayList<>();
        for (Transfer.Term<V> term : exact) {
            ComplexDecimal constant = Precision.enoughFor(digits, bits -> {
                Box value = singularity.embedding().values(term.value(), bits).get(0);
                if (term.j() > 0) {
                    Box lambda = lambdas.computeIfAbsent(bits, singularity::lambda);
                    value = value.multiply(lambda.power(term.j(), bits), bits)
                            .scale(gammas.inverse(e - term.j(), e, bits), bits);
                }
                return settled(value, singularity, term).decimal(digits);
            });
            terms.add(new Term(
                    constant,
                    term.exponent(),
                    term.j() == first.j() ? rationalRatio(field, term.value(), first.value()) : null));
        }
        return List.copyOf(terms);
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

    /**
     * Proves that a part of a constant is zero, if it is. The power 2e of the algebraic factor lies in the field of the
     * place. If that is real, the argument is a multiple of pi / 2e, and a small box tells which.
     */
    private static <V> Box settled(Box constant, Singularity<V> singularity, Transfer.Term<V> term) {
        if (!constant.isDoubtful()) {
            return constant;
        } else if (constant.error().top() > constant.bottom() - Long.SIZE / 2) {
            throw new Imprecise();
        }
        Embedding<V> embedding = singularity.embedding();
        if (!embedding.isReal()) {
            Ring<V> field = singularity.place().root().ring();
            int e = term.j() == 0 ? 1 : singularity.place().root().e();
            V power = field.scale(
                    Vectors.power(field, term.value(), e),
                    Vectors.power(field, singularity.place().scale(), term.j()));
            if (!AlgebraicNumber.of(field, power, embedding).isReal()
                    && !AlgebraicNumber.of(field, field.scale(power, power), embedding)
                            .isReal()) {
                throw new Imprecise();
            }
        }
        return new Box(
                constant.re().containsZero() ? Ball.ZERO : constant.re(),
                constant.im().containsZero() ? Ball.ZERO : constant.im());
    }
}
