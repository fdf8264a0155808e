package org.puiseux.internal.engine;

import org.jspecify.annotations.Nullable;
import org.puiseux.AlgebraicFunction;
import org.puiseux.Differential;
import org.puiseux.Divisor;
import org.puiseux.Place;
import org.puiseux.Polynomial;
import org.puiseux.arith.InputException;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Element;
import org.puiseux.internal.functionfields.Prime;

/**
 * The differential a dx / F_y. That form spares the holomorphic ones a division.
 *
 * @param h a / F_y, if it came without one
 */
record FieldDifferential<V>(
        KeptField<V> field, Element<V> a, @Nullable Element<V> h) implements Differential {
    /** h dx. */
    static <V> Differential of(KeptField<V> field, Element<V> h) {
        CurveField<V> core = field.core();
        return new FieldDifferential<>(field, h.multiply(core.element(core.partial())), h);
    }

    private Element<V> quotient() {
        return h != null ? h : a.multiply(field.inversePartial());
    }

    @Override
    public AlgebraicFunction coefficient() {
        return field.run(() -> field.published(quotient()));
    }

    @Override
    public AlgebraicFunction numerator() {
        return field.published(a);
    }

    @Override
    public boolean isZero() {
        return a.isZero();
    }

    @Override
    public Differential add(Differential other) {
        field.requireOwn(other.field().curve(), "differential");
        return field.run(() -> new FieldDifferential<>(field, a.add(field.element(other.numerator())), null));
    }

    @Override
    public Differential subtract(Differential other) {
        return add(other.negate());
    }

    @Override
    public Differential negate() {
        return field.run(() -> new FieldDifferential<>(field, a.negate(), h == null ? null : h.negate()));
    }

    @Override
    public Differential multiply(AlgebraicFunction function) {
        return field.run(() -> {
            Element<V> factor = field.element(function);
            return new FieldDifferential<>(field, a.multiply(factor), h == null ? null : h.multiply(factor));
        });
    }

    @Override
    public int valuation(Place place) {
        Prime<V> prime = field.run(() -> field.prime(place));
        return field.conditions().ofOrder(prime, a, () -> valuation(prime));
    }

    private int valuation(Prime<V> prime) {
        return isZero() ? Integer.MAX_VALUE : prime.valuation(a) + prime.canonicalOrder();
    }

    @Override
    public Polynomial residue(Place place) {
        return field.run(() -> {
            Prime<V> prime = field.presented(place, false);
            V residue = valuation(prime) >= 0 ? prime.residueField().zeros(1) : prime.residue(quotient());
            return field.computation().conversion().scalar(prime.residueField(), residue);
        });
    }

    @Override
    public Divisor divisor() {
        if (isZero()) {
            throw new InputException("the differential is zero, and has no divisor");
        }
        CurveField<V> core = field.core();
        return field.run(() -> new FieldDivisor<>(
                field,
                h != null
                        ? core.divisor(h).add(core.canonical())
                        : core.divisor(a).add(core.adjointDivisor())));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldDifferential<?> that && numerator().equals(that.numerator());
    }

    @Override
    public int hashCode() {
        return numerator().hashCode();
    }

    @Override
    public String toString() {
        return "(" + coefficient() + ") " + (field.core().isSeparable() ? "dx" : "dy");
    }
}
