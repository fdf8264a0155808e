package org.puiseux.internal.syntax;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Rational;

/** The field K(x, y, z), or K(x, y) with one radical, in which the formulas of a curve are evaluated. */
final class Fractions implements Values<Fraction> {
    static final String NOT_RATIONAL = "an exponent must be a rational number, since the curve is algebraic";

    private final PolynomialRing ring;
    private final @Nullable Radical radical;
    private final boolean exponents;

    /** Whether a quotient must be a polynomial, as it always is in Singular. */
    private boolean exact;

    /** Without a {@link Radical}, only constants have roots. */
    Fractions(PolynomialRing ring, @Nullable Radical radical) {
        this(ring, radical, false);
    }

    private Fractions(PolynomialRing ring, @Nullable Radical radical, boolean exponents) {
        this.ring = ring;
        this.radical = radical;
        this.exponents = exponents;
    }

    /** Q alone. */
    static Fractions exponents() {
        return new Fractions(new PolynomialRing(NamedField.RATIONALS), null, true);
    }

    /** The value of an element of {@link #exponents}. */
    static Rational exponent(Fraction a) {
        a.top().collect(Scalars.RATIONALS);
        return a.top().size() == 0 ? Rational.ZERO : a.top().coefficient(0);
    }

    PolynomialRing ring() {
        return ring;
    }

    @Override
    public Fraction variable(int slot) {
        return Fraction.of(ring.variable(slot));
    }

    @Override
    public Fraction number(String name) {
        return Fraction.of(AlgebraicNumbers.named(ring, name));
    }

    @Override
    public Fraction shared(Fraction a) {
        ring.collect(a.top());
        return a.copy();
    }

    static InputException inexact() {
        return new InputException(
                "ambiguous: Singular drops the remainder of this division; multiply the equation by the divisor");
    }

    @Override
    public void setExactDivision(boolean on) {
        exact = on;
    }

    @Override
    public BigInteger characteristic() {
        return ring.field().characteristic();
    }

    @Override
    public Fraction constant(Rational value) {
        return Fraction.of(ring.constant(value));
    }

    @Override
    public @Nullable Rational rational(Fraction a) {
        Terms top = ring.collect(a.top());
        return top.size() == 0 ? Rational.ZERO : a.bottom() == null && top.bound() == 0 ? top.coefficient(0) : null;
    }

    @Override
    public boolean isConstant(Fraction a) {
        return a.bottom() == null && ring.isConstant(a.top());
    }

    @Override
    public Fraction add(Fraction a, Fraction b) {
        if (a.bottom() == null && b.bottom() == null) {
            return Fraction.of(a.top().plus(b.top()));
        }
        CommonFactor common = CommonFactor.of(ring, a.denominator(), b.denominator());
        Terms top = ring.multiply(a.top(), common.second().copy()).plus(ring.multiply(b.top(), common.first()));
        return fraction(top, ring.multiply(a.denominator(), common.second()));
    }

    private Fraction fraction(Terms top, Terms bottom) {
        return ring.isConstant(bottom)
                ? Fraction.of(ring.multiply(top, ring.inverse(bottom)))
                : new Fraction(top, bottom);
    }

    @Override
    public Fraction negate(Fraction a) {
        ring.negate(a.top());
        return a;
    }

    @Override
    public Fraction multiply(Fraction a, Fraction b) {
        Terms top = ring.multiply(a.top(), b.top());
        return a.bottom() == null && b.bottom() == null
                ? Fraction.of(top)
                : fraction(top, ring.multiply(a.denominator(), b.denominator()));
    }

    @Override
    public Fraction divide(Fraction a, Fraction b) {
        Fraction quotient = multiply(a, fraction(b.denominator(), b.top()));
        quotient = exact ? lowestTerms(quotient) : quotient;
        if (exact && quotient.bottom() != null) {
            throw inexact();
        }
        return quotient;
    }

    @Override
    public Fraction power(Fraction a, BigInteger k) {
        if (k.signum() < 0) {
            return power(fraction(a.denominator(), a.top()), k.negate());
        }
        Terms top = ring.power(a.top(), k);
        return a.bottom() == null ? Fraction.of(top) : fraction(top, ring.power(a.denominator(), k));
    }

    Fraction lowestTerms(Fraction a) {
        if (a.bottom() == null || ring.collect(a.top()).size() == 0) {
            return Fraction.of(ring.collect(a.top()));
        }
        CommonFactor common = CommonFactor.of(ring, a.top(), a.denominator());
        return fraction(common.first(), common.second());
    }

    @Override
    public Fraction root(Fraction a, int index) {
        Fraction radicand = lowestTerms(a);
        if (isConstant(radicand)) {
            try {
                return Fraction.of(AlgebraicNumbers.root(ring, radicand.top(), index));
            } catch (AlgebraicNumbers.Missing e) {
                throw exponents ? new InputException(NOT_RATIONAL, e) : e;
            }
        } else if (radical == null) {
            throw new InputException(
                    "a root of a variable is cleared only from the equation of a curve in two variables");
        }
        return radical.root(this, radicand, index);
    }

    @Override
    public Fraction homogenise(Fraction a, Fraction variable) {
        Terms z = ring.collect(variable.top());
        if (a.bottom() != null
                || variable.bottom() != null
                || z.size() != 1
                || Monomials.degree(z.bound()) != 1
                || z.degree(Monomials.GENERATOR) > 0
                || (radical != null && radical.occurs())) {
            throw new InputException("homog takes a polynomial and a variable");
        }
        return Fraction.of(ring.homogenise(a.top(), z.bound()));
    }
}
