package org.puiseux.internal.functionfields;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Echelon;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * Differentials, expanded once at each place that is asked for. The index of speciality of a divisor is then the corank
 * of a small matrix.
 *
 * <p>Those with poles on a sum of places and at one base place are sums of such with poles at one of the places and at
 * the base. So each place brings its own space, whatever the others are.
 */
final class Jets<V> {
    /** The first terms of each differential of a space, one after another, over the residue field. */
    private record Expansions<V>(int start, int terms, V coefficients) {}

    /** Differentials as their multiples of dx / F_y. That unit changes no rank. */
    private final class Space {
        private final Lazy<List<Element<V>>> basis;
        private final Map<Prime<V>, Integer> poles;
        private final Map<Prime<V>, Expansions<V>> known = new ConcurrentHashMap<>();

        Space(Divisor<V> poles) {
            this.poles = poles.terms();
            this.basis = new Lazy<>(() -> poles.terms().isEmpty()
                    ? field.differentials().stream().map(field::element).toList()
                    : field.adjoints(poles));
        }

        /** Up to an order of the differential. */
        Expansions<V> at(Prime<V> place, int order) {
            Expansions<V> old = known.get(place);
            if (old != null && old.start + old.terms >= order) {
                return old;
            }
            int start = -poles.getOrDefault(place, 0);
            int n = Math.max(Math.max(1, order - start), old == null ? 0 : 2 * old.terms);
            int from = start - place.canonicalOrder();
            List<V> rows = Work.stage(
                    "jets",
                    () -> Work.map(basis.get(), a -> place.expand(a, from + n).coefficients(from, from + n)));
            Expansions<V> longer =
                    new Expansions<>(start, n, place.residueField().concat(rows));
            known.put(place, longer);
            return longer;
        }

        /** The terms of orders {@code from} to {@code to}: one row over the constants for each differential. */
        V terms(Prime<V> place, int from, int to, int offset, int columns) {
            Expansions<V> jets = at(place, to);
            int k = place.degree();
            int count = basis.get().size();
            int first = Math.min(to, Math.max(from, jets.start));
            return field.constants()
                    .blocks(
                            jets.coefficients,
                            Math.max(0, first - jets.start) * k,
                            jets.terms * k,
                            count,
                            (to - first) * k,
                            offset + (first - from) * k,
                            columns,
                            count * columns);
        }
    }

    private final CurveField<V> field;
    private final Lazy<Space> holomorphic;
    private final Lazy<Prime<V>> base;
    private final Map<Map.Entry<Prime<V>, Integer>, Space> meromorphic = new ConcurrentHashMap<>();

    Jets(CurveField<V> field) {
        this.field = field;
        this.holomorphic = new Lazy<>(() -> new Space(field.zero()));
        this.base =
                new Lazy<>(() -> Collections.min(field.infinity().places(), Comparator.comparingInt(Prime::degree)));
    }

    /** The dimension of the differentials whose divisor is at least the given one. */
    int speciality(Map<Prime<V>, Integer> divisor) {
        Ring<V> constants = field.constants();
        List<Space> spaces = new ArrayList<>();
        int dimension = field.genus();
        Map<Prime<V>, Integer> missing = new LinkedHashMap<>();
        for (Map.Entry<Prime<V>, Integer> term : divisor.entrySet()) {
            Prime<V> place = term.getKey();
            int n = term.getValue();
            if (n > 0) {
                missing.put(place, n);
            } else {
                Prime<V> other = base.get();
                dimension -= n * place.degree();
                spaces.add(meromorphic.computeIfAbsent(
                        Map.entry(place, n),
                        key -> new Space(
                                other.divisor().subtract(place.divisor().multiply(n)))));
            }
        }
        if (spaces.isEmpty()) {
            spaces.add(holomorphic.get());
        } else {
            dimension += base.get().degree() - 1;
            missing.merge(base.get(), 1, Integer::sum);
        }
        int columns = missing.entrySet().stream()
                .mapToInt(term -> term.getKey().degree() * term.getValue())
                .sum();
        if (columns == 0) {
            return dimension;
        }
        List<V> blocks = new ArrayList<>();
        for (Space space : spaces) {
            V block = constants.zeros(0);
            int offset = 0;
            for (Map.Entry<Prime<V>, Integer> term : missing.entrySet()) {
                int order = divisor.getOrDefault(term.getKey(), 0);
                block = constants.add(
                        block, space.terms(term.getKey(), order - term.getValue(), order, offset, columns));
                offset += term.getKey().degree() * term.getValue();
            }
            blocks.add(block);
        }
        V matrix = constants.concat(blocks);
        int rows = constants.length(matrix) / columns;
        return dimension
                - Echelon.of(constants, Vectors.transpose(constants, matrix, rows, columns), columns, rows)
                        .rank();
    }

    /** One more than the orders of the holomorphic differentials, at a point of the place over its residue field. */
    List<Integer> gaps(Prime<V> place) {
        int g = field.genus();
        if (g == 0) {
            return List.of();
        }
        // Most places have the gaps 1 to g.
        for (int terms = g; ; terms = Math.min(2 * g - 1, 2 * terms)) {
            Expansions<V> jets = holomorphic.get().at(place, terms);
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
