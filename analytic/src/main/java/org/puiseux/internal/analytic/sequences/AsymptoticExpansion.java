package org.puiseux.internal.analytic.sequences;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.Reductions;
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

    /** One term. The ratio of its constant to the first of its share is given if it was found to be rational. */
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
        IdentityHashMap<SingularPlace<V>, Constants<V>> constants = new IdentityHashMap<>();
        for (Singularity<V> singularity : dominant) {
            constants.computeIfAbsent(singularity.place(), place -> new Constants<>(place, bound, digits));
        }
        List<Share<V>> shares = Work.stage(
                "transfer",
                () -> Work.map(
                        dominant,
                        singularity -> new Share<>(
                                singularity.point().decimal(digits),
                                singularity.point().polynomial(),
                                Objects.requireNonNull(constants.get(singularity.place()))
                                        .of(singularity))));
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
}
