package org.puiseux.internal.functionfields;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.puiseux.arith.Poly;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.core.Place;
import org.puiseux.internal.factorisation.AnalyticFactor;
import org.puiseux.internal.generic.Division;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.valuations.Composition;

/**
 * Which analytic factor each of some expansions is a root of.
 *
 * @param factors the index of that factor, for each expansion
 * @param precision in X, at which no other factor vanishes on it
 */
record Matching(List<Integer> factors, int precision) {
    static <V> Matching of(List<IntFunction<Place<V>>> places, List<AnalyticFactor<V>> all) {
        List<Integer> indices = IntStream.range(0, places.size()).boxed().toList();
        List<List<Integer>> candidates = Collections.nCopies(
                places.size(), IntStream.range(0, all.size()).boxed().toList());
        for (int n = 1; ; n = Vectors.size(2, n)) {
            int precision = n;
            List<List<Integer>> known = candidates;
            candidates = Work.map(
                    indices,
                    k -> known.get(k).size() == 1
                            ? known.get(k)
                            : vanishing(all, known.get(k), places.get(k).apply(precision), precision));
            if (candidates.stream().allMatch(factors -> factors.size() == 1)) {
                return new Matching(
                        candidates.stream().map(factors -> factors.get(0)).toList(), n);
            }
        }
    }

    /** The candidates of the shape of a place that vanish on it mod X^n. */
    private static <V> List<Integer> vanishing(
            List<AnalyticFactor<V>> all, List<Integer> candidates, Place<V> place, int n) {
        TriangularSet<V> ring = place.ring();
        int terms = Vectors.size(place.e(), n);
        boolean pole = place.shift() < 0;
        Poly<V> y = pole ? Division.inverse(place.series(), terms).shift(-place.shift()) : place.series();
        Poly<V> x = Poly.of(ring, place.gamma()).shift(place.e());
        List<Integer> left = candidates.stream()
                .filter(i -> all.get(i).pole() == pole
                        && all.get(i).e() == place.e()
                        && all.get(i).f() == ring.degree())
                .toList();
        if (left.size() > 1) {
            left = left.stream()
                    .filter(i -> Composition.of(all.get(i).monic().mod(n).over(ring), x, y, terms)
                            .isZero())
                    .toList();
        }
        if (left.isEmpty()) {
            throw new IllegalStateException("an expansion is a root of no analytic factor");
        }
        return left;
    }
}
