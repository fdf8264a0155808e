package org.puiseux.internal.functionfields;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.puiseux.arith.InputException;

/**
 * A sum of places, plus a multiple of the canonical divisor. That one stays a symbol, since its places are the branch
 * points: many, of high degree, and needed for little.
 */
public final class Divisor<V> {
    private final CurveField<V> field;
    private final Map<Prime<V>, Integer> terms;
    private final int canonical;

    /** No coefficient is zero, and nobody changes the map. */
    Divisor(CurveField<V> field, Map<Prime<V>, Integer> terms, int canonical) {
        this.field = field;
        this.terms = terms;
        this.canonical = canonical;
    }

    /** The places beside the multiple of the canonical divisor. */
    Map<Prime<V>, Integer> terms() {
        return terms;
    }

    /** That multiple. */
    int canonical() {
        return canonical;
    }

    public Divisor<V> add(Divisor<V> other) {
        Map<Prime<V>, Integer> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((place, n) -> sum.merge(place, n, (a, b) -> checked((long) a + b)));
        sum.values().removeIf(n -> n == 0);
        return new Divisor<>(field, sum, checked((long) canonical + other.canonical));
    }

    public Divisor<V> subtract(Divisor<V> other) {
        return add(other.negate());
    }

    public Divisor<V> negate() {
        return multiply(-1);
    }

    public Divisor<V> multiply(int k) {
        Map<Prime<V>, Integer> product = new LinkedHashMap<>();
        if (k != 0) {
            terms.forEach((place, n) -> product.put(place, checked((long) k * n)));
        }
        return new Divisor<>(field, product, checked((long) k * canonical));
    }

    static int checked(long value) {
        if (Math.abs(value) > Integer.MAX_VALUE) {
            throw new InputException("a coefficient, the degree or the dimension of the divisor is " + value
                    + ", past the limit of " + Integer.MAX_VALUE);
        }
        return (int) value;
    }

    public int degree() {
        long degree = canonical == 0 ? 0 : checked(canonical * (2L * field.genus() - 2));
        for (Map.Entry<Prime<V>, Integer> term : terms.entrySet()) {
            degree += checked((long) term.getValue() * term.getKey().degree());
        }
        return checked(degree);
    }

    /** The non-zero coefficients. */
    public Map<Prime<V>, Integer> places() {
        return Collections.unmodifiableMap(
                canonical == 0
                        ? terms
                        : new Divisor<>(field, terms, 0)
                                .add(field.canonicalPlaces().multiply(canonical))
                                .terms);
    }

    /** The places with a positive coefficient. */
    public Divisor<V> positive() {
        Map<Prime<V>, Integer> part = new LinkedHashMap<>(places());
        part.values().removeIf(n -> n < 0);
        return new Divisor<>(field, part, 0);
    }

    /** The effective divisor by which it falls short of its positive part. */
    public Divisor<V> negative() {
        return negate().positive();
    }

    public boolean isEqual(Divisor<V> other) {
        Divisor<V> difference = subtract(other);
        return difference.degree() == 0 && difference.places().isEmpty();
    }
}
