package org.puiseux.internal.engine;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puiseux.AlgebraicFunction;
import org.puiseux.Divisor;
import org.puiseux.Place;
import org.puiseux.internal.functionfields.Prime;
import org.puiseux.internal.generic.ProductTree;
import org.puiseux.internal.generic.Work;

/** A divisor as the facade gives it. */
record FieldDivisor<V>(KeptField<V> field, org.puiseux.internal.functionfields.Divisor<V> sum) implements Divisor {
    /** The shorter of two labels comes first, so that their numbers rise. */
    private static final Comparator<Place> ORDER = Comparator.comparingInt(Place::degree)
            .thenComparing(place -> place.label().startsWith("Pinf"))
            .thenComparingInt(place -> place.label().indexOf('_'))
            .thenComparing(place -> place.label().substring(0, place.label().indexOf('_')))
            .thenComparingInt(place -> place.label().length())
            .thenComparing(Place::label);

    /** Of at least one divisor, in time near the number of their places. */
    static <V> FieldDivisor<V> sum(KeptField<V> field, List<org.puiseux.internal.functionfields.Divisor<V>> terms) {
        return new FieldDivisor<>(field, ProductTree.of(terms, (a, b) -> a.add(b)));
    }

    /** A divisor of another field of the same curve comes over by its labels. */
    @SuppressWarnings("unchecked")
    private FieldDivisor<V> own(Divisor other) {
        if (other instanceof FieldDivisor<?> that && that.field.core() == field.core()) {
            return (FieldDivisor<V>) other;
        }
        field.requireOwn(other.field().curve(), "divisor");
        return (FieldDivisor<V>) field.divisor(other.places());
    }

    /** Runs a job that takes its places to be distinct. */
    private <T> T apart(Supplier<T> job) {
        return field.conditions().ofPlaces(() -> sum.places().keySet(), job);
    }

    private boolean isZero() {
        return apart(() -> sum.isEqual(field.core().zero()));
    }

    @Override
    public Map<Place, Integer> places() {
        return apart(() -> {
            List<Map.Entry<Prime<V>, Integer>> terms = List.copyOf(sum.places().entrySet());
            Map<Place, Integer> sorted = new LinkedHashMap<>();
            Work.map(terms, term -> Map.entry(field.published(term.getKey()), term.getValue())).stream()
                    .sorted(Map.Entry.comparingByKey(ORDER))
                    .forEach(term -> sorted.put(term.getKey(), term.getValue()));
            return Collections.unmodifiableMap(sorted);
        });
    }

    @Override
    public int coefficient(Place place) {
        Prime<V> prime = field.run(() -> field.prime(place));
        return field.conditions()
                .ofPlaces(
                        () -> Stream.concat(Stream.of(prime), sum.places().keySet().stream())
                                .distinct()
                                .toList(),
                        () -> sum.places().getOrDefault(prime, 0));
    }

    @Override
    public int degree() {
        return field.conditions().inFamily(sum::degree);
    }

    @Override
    public boolean isEffective() {
        return apart(() -> sum.degree() >= 0 && sum.places().values().stream().allMatch(n -> n > 0));
    }

    @Override
    public Divisor add(Divisor other) {
        return new FieldDivisor<>(field, sum.add(own(other).sum));
    }

    @Override
    public Divisor subtract(Divisor other) {
        return new FieldDivisor<>(field, sum.subtract(own(other).sum));
    }

    @Override
    public Divisor negate() {
        return multiply(-1);
    }

    @Override
    public FieldDivisor<V> multiply(int k) {
        return new FieldDivisor<>(field, sum.multiply(k));
    }

    @Override
    public int dimension() {
        return field.conditions().ofSpace(sum, () -> field.core().dimension(sum));
    }

    @Override
    public List<AlgebraicFunction> basis() {
        return field.conditions()
                .inFamily(() -> field.functions(field.conditions().basis(sum)));
    }

    @Override
    public boolean isPrincipal() {
        return degree() == 0 && dimension() > 0;
    }

    @Override
    public boolean isLinearlyEquivalent(Divisor other) {
        return subtract(other).isPrincipal();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldDivisor<?> that
                && field.equals(that.field)
                && new FieldDivisor<>(field, sum.subtract(own(that).sum)).isZero();
    }

    @Override
    public int hashCode() {
        int hash = 0;
        // Not that of the map, in which the labels and coefficients of small divisors cancel.
        for (Map.Entry<Place, Integer> term : places().entrySet()) {
            hash = 8191 * (8191 * hash + term.getKey().hashCode()) + term.getValue();
        }
        return hash;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        places().forEach((place, n) -> text.append(text.isEmpty() ? (n < 0 ? "-" : "") : (n < 0 ? " - " : " + "))
                .append(Math.abs(n) == 1 ? "" : Math.abs(n) + "*")
                .append(place.label()));
        return text.isEmpty() ? "0" : text.toString();
    }
}
