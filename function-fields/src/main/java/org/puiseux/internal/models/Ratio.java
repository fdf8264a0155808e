package org.puiseux.internal.models;

import java.util.List;
import org.puiseux.arith.Bivariate;

/** A quotient of polynomials. Unlike an element of the function field it may have y below, which keeps it small. */
public record Ratio<V>(Bivariate<V> numerator, Bivariate<V> denominator) {
    static <V> Ratio<V> of(Bivariate<V> polynomial) {
        return new Ratio<>(polynomial, Forms.one(polynomial.ring()));
    }

    /** That in x. */
    public int degree() {
        return Math.max(numerator.width(), denominator.width()) - 1;
    }

    public Ratio<V> swap() {
        return new Ratio<>(numerator.swap(), denominator.swap());
    }

    /** With a monic denominator, and then with the denominators of the coefficients cleared. */
    Ratio<V> tidy() {
        List<Bivariate<V>> both = Forms.scaled(List.of(denominator, numerator));
        return new Ratio<>(both.get(1), both.get(0));
    }
}
