package org.puiseux.internal.engine;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puiseux.AlgebraicFunction;
import org.puiseux.Differential;
import org.puiseux.Divisor;
import org.puiseux.Place;
import org.puiseux.Polynomial;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Element;
import org.puiseux.internal.functionfields.Laurent;
import org.puiseux.internal.functionfields.Prime;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.syntax.Limits;

/** A function as the facade gives it. It stays packed: its terms would take twenty times the memory. */
record FieldFunction<V>(KeptField<V> field, Element<V> element) implements AlgebraicFunction {
    /** The most coefficients of a power, or of a series. */
    private static final long MAX_COEFFICIENTS = 10_000_000;

    /** In characteristic 0 the coefficients of a power grow too. */
    private static final int MAX_EXPONENT = 100_000;

    @Override
    public Polynomial numerator() {
        return field.run(() -> field.computation().conversion().polynomial(element.numerator()));
    }

    @Override
    public Polynomial denominator() {
        return field.run(() -> field.computation().conversion().polynomial(Bivariate.inX(element.denominator())));
    }

    @Override
    public boolean isZero() {
        return element.isZero();
    }

    private AlgebraicFunction with(Supplier<Element<V>> result) {
        return new FieldFunction<>(field, field.run(result));
    }

    @Override
    public AlgebraicFunction add(AlgebraicFunction other) {
        return with(() -> element.add(field.element(other)));
    }

    @Override
    public AlgebraicFunction subtract(AlgebraicFunction other) {
        return with(() -> element.subtract(field.element(other)));
    }

    @Override
    public AlgebraicFunction negate() {
        return with(element::negate);
    }

    @Override
    public AlgebraicFunction multiply(AlgebraicFunction other) {
        return with(() -> element.multiply(field.element(other)));
    }

    @Override
    public AlgebraicFunction divide(AlgebraicFunction other) {
        return with(() -> element.divide(field.element(other)));
    }

    @Override
    public AlgebraicFunction pow(int k) {
        return with(() -> power(field.core(), element, k));
    }

    /** Refuses a power that is too large before it computes any. */
    static <V> Element<V> power(CurveField<V> field, Element<V> base, int k) {
        Bivariate<V> f = field.curve();
        Bivariate<V> top = base.numerator();
        double times = Math.abs((double) k);
        double rows = top.degree() > 0 ? f.degree() : 1;
        // Each power of y past the degree of the curve brings in its coefficients.
        double degree = Math.max(top.width() - 1, base.denominator().degree())
                + Math.max(0, top.degree()) * (f.width() - 1.0) / f.degree();
        if (times * degree * rows > MAX_COEFFICIENTS) {
            throw new InputException(
                    "the power " + k + " of the function is past the limit of " + MAX_COEFFICIENTS + " coefficients");
        } else if (times > MAX_EXPONENT && !Vectors.isFinite(f.ring())) {
            throw new InputException("the exponent " + k + " is past the limit of " + MAX_EXPONENT);
        }
        return base.pow(k);
    }

    @Override
    public Differential differential() {
        return field.run(() -> FieldDifferential.of(field, element.derivative()));
    }

    @Override
    public int valuation(Place place) {
        Prime<V> prime = field.run(() -> field.prime(place));
        return field.conditions().ofOrder(prime, element, () -> prime.valuation(element));
    }

    @Override
    public Polynomial value(Place place) {
        return field.run(() -> {
            Prime<V> prime = field.presented(place, false);
            return field.computation().conversion().scalar(prime.residueField(), prime.value(element));
        });
    }

    @Override
    public Polynomial expand(Place place, int order) {
        if (Math.abs((double) order) > Limits.ORDER || (double) order * place.degree() > MAX_COEFFICIENTS) {
            throw new InputException(
                    "the order " + order + " is past the limit of " + MAX_COEFFICIENTS + " coefficients");
        }
        return field.run(() -> {
            Laurent<V> series = field.presented(place, true).expand(element, order);
            return field.computation().conversion().series(series.series(), series.shift());
        });
    }

    @Override
    public Divisor divisor() {
        return field.run(() -> divisor(field, element));
    }

    /** The zeros come from factoring a polynomial of their degree, and the poles tell that degree at once. */
    static <V> FieldDivisor<V> divisor(KeptField<V> field, Element<V> h) {
        CurveField<V> core = field.core();
        Bivariate<V> f = core.curve();
        long bound = (long) f.degree()
                        * Math.max(h.numerator().width(), h.denominator().degree())
                + (long) f.width() * h.numerator().degree();
        int degree = bound > CurveField.MAX_DEGREE ? core.poles(h).degree() : 0;
        if (degree > CurveField.MAX_DEGREE) {
            throw new InputException(
                    "the zeros of the function have degree " + degree + ", past the limit of " + CurveField.MAX_DEGREE);
        }
        return new FieldDivisor<>(field, core.divisor(h));
    }

    @Override
    public FieldDivisor<V> zeros() {
        return field.run(
                () -> new FieldDivisor<>(field, divisor(field, element).sum().positive()));
    }

    @Override
    public FieldDivisor<V> poles() {
        return field.run(() -> new FieldDivisor<>(field, field.core().poles(element)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldFunction<?> that
                && field.equals(that.field)
                && field.run(() -> element.isEqual(field.element(that)));
    }

    @Override
    public int hashCode() {
        return 31 * numerator().hashCode() + denominator().hashCode();
    }

    @Override
    public String toString() {
        return element.denominator().degree() == 0
                ? numerator().toString()
                : factor(numerator()) + "/" + factor(denominator());
    }

    private static String factor(Polynomial polynomial) {
        String text = polynomial.toString();
        return text.contains(" ") ? "(" + text + ")" : text;
    }
}
