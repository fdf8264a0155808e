package org.puiseux.internal.functionfields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Echelon;
import org.puiseux.internal.generic.Work;

/**
 * The holomorphic differentials, expanded once at each place that is asked for. The index of speciality of an effective
 * divisor is then the corank of a small matrix.
 */
final class Jets<V> {
    /** The first terms of each differential, one after another, over the residue field. */
    private record Expansions<V>(int terms, V coefficients) {}

    private final CurveField<V> field;
    private final Map<Prime<V>, Expansions<V>> known = new ConcurrentHashMap<>();

    Jets(CurveField<V> field) {
        this.field = field;
    }

    /** They all lack the same unit factor, which changes no rank. */
    private Expansions<V> at(Prime<V> place, int terms) {
        Expansions<V> old = known.get(place);
        if (old != null && old.terms >= terms) {
            return old;
        }
        int n = Math.max(terms, old == null ? 0 : 2 * old.terms);
        int start = -place.canonicalOrder();
        List<V> rows = Work.stage(
                "jets",
                () -> Work.map(
                        field.differentials(), a -> place.expand(a, start + n).coefficients(start, start + n)));
        Expansions<V> longer = new Expansions<>(n, place.residueField().concat(rows));
        known.put(place, longer);
        return longer;
    }

    /** The dimension of the holomorphic differentials that vanish on an effective divisor. */
    int speciality(Map<Prime<V>, Integer> divisor) {
        Ring<V> constants = field.constants();
        int g = field.genus();
        List<V> conditions = new ArrayList<>();
        int count = 0;
        for (Map.Entry<Prime<V>, Integer> term : divisor.entrySet()) {
            int degree = term.getKey().degree();
            int n = term.getValue() * degree;
            Expansions<V> jets = at(term.getKey(), term.getValue());
            int[] index = new int[n * g];
            Arrays.setAll(index, k -> k % g * jets.terms * degree + k / g);
            conditions.add(constants.gather(jets.coefficients, index));
            count += n;
        }
        return g - Echelon.of(constants, constants.concat(conditions), count, g).rank();
    }

    /** One more than the orders of the holomorphic differentials, at a point of the place over its residue field. */
    List<Integer> gaps(Prime<V> place) {
        int g = field.genus();
        if (g == 0) {
            return List.of();
        }
        // Most places have the gaps 1 to g.
        for (int terms = g; ; terms = Math.min(2 * g - 1, 2 * terms)) {
            Expansions<V> jets = at(place, terms);
            int[] orders = Echelon.of(place.residueField(), jets.coefficients, g, jets.terms)
                    .pivots();
            if (orders.length == g) {
                return IntStream.of(orders).mapToObj(order -> order + 1).toList();
            } else if (terms == 2 * g - 1) {
                throw new IllegalStateException("a holomorphic differential has more than 2g - 2 zeros");
            }
        }
    }
}
