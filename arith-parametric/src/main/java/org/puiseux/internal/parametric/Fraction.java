package org.puiseux.internal.parametric;

import java.math.BigInteger;

/**
 * The function numerator / (divisor denominator).
 *
 * @param divisor positive, and 1 in characteristic p
 */
record Fraction(Multivariate numerator, BigInteger divisor, Denominator denominator) {
    static final Fraction ZERO = of(Multivariate.ZERO);

    static Fraction of(Multivariate polynomial) {
        return new Fraction(polynomial, BigInteger.ONE, Denominator.ONE);
    }

    boolean isZero() {
        return numerator.isZero();
    }

    boolean isConstant() {
        return numerator.isConstant() && denominator.size() == 0;
    }
}
