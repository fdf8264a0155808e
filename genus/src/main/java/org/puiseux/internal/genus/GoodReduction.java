package org.puiseux.internal.genus;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.factorisation.Components;
import org.puiseux.internal.generic.Subresultants;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * The components of a primitive separable curve over an infinite field, with their genus from an image of good
 * reduction: one in which R_F keeps its degree and its number of distinct roots (Poteaux and Rybowicz).
 */
record GoodReduction(Settings settings, Reductions reductions) {
    /** The answer is wrong with probability at most epsilon; 0 asks for a proof. */
    <V> List<Component<V>> components(Bivariate<V> f, double epsilon) {
        // A proof over parameters costs far more than the factors, and is wasted if there are several.
        boolean factorsFirst = Vectors.hasParameters(f.ring()) && !Heights.of(f).isProofCheap();
        Component<V> whole = asIrreducible(f, factorsFirst && epsilon == 0 ? 0.5 : epsilon);
        // A reduction that keeps both degrees cannot join components.
        List<Bivariate<V>> factors = whole.conjugates() == 1 ? List.of(f) : Components.factors(settings, f);
        return factors.size() == 1
                ? List.of(whole.errorBound() > epsilon ? asIrreducible(f, epsilon) : whole)
                : factors.stream()
                        .map(factor -> asIrreducible(factor, epsilon / factors.size()))
                        .toList();
    }

    private <V> Component<V> asIrreducible(Bivariate<V> f, double epsilon) {
        Heights heights = Heights.of(f);
        double chance = heights.badPrimeChance();
        if (epsilon == 0 || heights.isProofCheap() || chance > 0.25) {
            return lift(f, lasVegas(f, heights), 0);
        }
        int count = 1;
        while (Math.pow(chance, count) > epsilon) {
            count++;
        }
        Images<V> source = new Images<>(f, reductions.unforeseenBy(f), settings.seed());
        // The answer is right unless every one of the primes is bad.
        List<Bivariate<?>> images =
                Stream.<Bivariate<?>>generate(source::next).limit(count).toList();
        Discriminant<?> best = Collections.max(
                Work.<Bivariate<?>, Discriminant<?>>map(images, image -> Discriminant.of(image)),
                Comparator.comparing(Discriminant::size, Discriminant.Size.ORDER));
        // A separable curve whose every reduction was not has shown all the primes to be bad.
        return best.size().degree() < 0
                ? asIrreducible(f, 0)
                : lift(f, best, Math.max(Double.MIN_VALUE, Math.pow(chance, count)));
    }

    private <V> Discriminant<?> lasVegas(Bivariate<V> f, Heights heights) {
        Images<V> images = new Images<>(f, reductions, settings.seed());
        MultipleFibres<V> guess = MultipleFibres.guess(settings, images, heights);
        if (guess != null && guess.proveGoodReduction(settings, f)) {
            return guess.reduced();
        }
        Poly<V> resultant = Subresultants.resultant(f);
        Discriminant.Size size = Discriminant.Size.of(resultant, CriticalPoints.of(resultant));
        while (true) {
            Discriminant<?> reduced = Discriminant.of(images.next());
            if (Discriminant.Size.ORDER.compare(reduced.size(), size) == 0) {
                return reduced;
            }
            Work.event("bad prime", reduced.curve().ring().characteristic().longValue());
        }
    }

    /** The geometric components of a good reduction are those of the curve; they are alike if it is irreducible. */
    private <V, W> Component<V> lift(Bivariate<V> f, Discriminant<W> reduced, double errorBound) {
        List<Component<W>> parts = RiemannHurwitz.components(settings, reduced);
        return new Component<>(
                f,
                parts.stream().mapToInt(Component::conjugates).sum(),
                parts.get(0).genus(),
                errorBound);
    }
}
