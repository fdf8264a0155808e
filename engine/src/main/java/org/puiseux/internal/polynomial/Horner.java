package org.puiseux.internal.polynomial;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.jspecify.annotations.Nullable;
import org.puiseux.Polynomial;
import org.puiseux.Variable;

/** Substitution by Horner's rule on halves, so that the two operands of each product are of one size. */
public final class Horner {
    private final Algebra<?> algebra;
    private final Variable variable;
    private final Polynomial value;

    /** Substitutes the other variables in the coefficients. */
    private final @Nullable Horner inner;

    private final IntObjectHashMap<Polynomial> powers = new IntObjectHashMap<>();

    private Horner(Algebra<?> algebra, Variable variable, Polynomial value, @Nullable Horner inner) {
        this.algebra = algebra;
        this.variable = variable;
        this.value = value;
        this.inner = inner;
    }

    public static Polynomial substitute(Algebra<?> algebra, Polynomial f, Map<Variable, Polynomial> values) {
        // The longest value goes outside, where it is multiplied least often.
        List<Map.Entry<Variable, Polynomial>> entries = values.entrySet().stream()
                .sorted(Comparator.<Map.Entry<Variable, Polynomial>>comparingInt(
                                entry -> Exponents.support(entry.getValue()).size())
                        .thenComparing(Map.Entry::getKey))
                .toList();
        Horner horner = null;
        for (Map.Entry<Variable, Polynomial> entry : entries) {
            horner = new Horner(algebra, entry.getKey(), entry.getValue(), horner);
        }
        return algebra.reduce(horner == null ? f : horner.apply(f));
    }

    private Polynomial apply(Polynomial f) {
        if (f.isZero()) {
            return f;
        }
        algebra.requirePower(value, f.degree(variable));
        List<Map.Entry<Integer, Polynomial>> terms =
                List.copyOf(f.coefficients(variable).entrySet());
        return timesPower(sum(terms), terms.get(0).getKey());
    }

    /** The value of some terms, divided by the power in the first. */
    private Polynomial sum(List<Map.Entry<Integer, Polynomial>> terms) {
        if (terms.size() == 1) {
            Polynomial coefficient = terms.get(0).getValue();
            return inner == null ? coefficient : inner.apply(coefficient);
        }
        int half = terms.size() / 2;
        int gap =
                Exponents.checked((long) terms.get(half).getKey() - terms.get(0).getKey());
        return sum(terms.subList(0, half)).add(timesPower(sum(terms.subList(half, terms.size())), gap));
    }

    private Polynomial timesPower(Polynomial f, int k) {
        return k == 0 ? f : algebra.multiply(f, powers.getIfAbsentPut(k, () -> algebra.pow(value, k)));
    }
}
