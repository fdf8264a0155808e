package org.puiseux.internal.parametric;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.puiseux.arith.Power;
import org.puiseux.arith.Rational;

/**
 * Arithmetic on fractions in lowest terms. Only an inverse brings new factors into a denominator, and there they are
 * found once. After that, cancelling is trial division, and no sum or product needs a gcd of polynomials.
 */
final class Fractions {
    final Polynomials ring;

    /** The latest first. No result depends on them. */
    private final Deque<Prime> known = new ArrayDeque<>();

    Fractions(Polynomials ring) {
        this.ring = ring;
    }

    /** See {@link Field#fromRationals}. */
    Fraction constant(Rational value) {
        return value.isInteger()
                ? Fraction.of(ring.number(value.numerator()))
                : ring.isModular()
                        ? Fraction.of(ring.number(
                                value.numerator().multiply(value.denominator().modInverse(ring.characteristic))))
                        : new Fraction(Multivariate.of(value.numerator()), value.denominator(), Denominator.ONE);
    }

    Fraction reduced(Multivariate numerator, BigInteger divisor, Denominator denominator) {
        if (numerator.isZero()) {
            return Fraction.ZERO;
        }
        BigInteger common = divisor.equals(BigInteger.ONE) ? divisor : numerator.content(divisor);
        Multivariate top = ring.exactly(numerator, Multivariate.of(common));
        Denominator bottom = denominator;
        for (int i = 0; i < denominator.size(); i++) {
            Power<Multivariate> removed = denominator.prime(i).removeFrom(top, denominator.exponent(i), ring);
            top = removed.base();
            bottom = bottom.over(Denominator.of(denominator.prime(i), removed.exponent()));
        }
        return new Fraction(top, common.equals(BigInteger.ONE) ? divisor : divisor.divide(common), bottom);
    }

    Fraction negate(Fraction a) {
        return a.isZero() ? a : new Fraction(ring.negate(a.numerator()), a.divisor(), a.denominator());
    }

    Fraction add(Fraction a, Fraction b) {
        if (a.isZero() || b.isZero()) {
            return a.isZero() ? b : a;
        }
        BigInteger divisor = lcm(a.divisor(), b.divisor());
        Denominator common = a.denominator().lcm(b.denominator());
        return reduced(ring.add(numeratorOver(a, divisor, common), numeratorOver(b, divisor, common)), divisor, common);
    }

    static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.equals(b) || b.equals(BigInteger.ONE) ? a : a.divide(a.gcd(b)).multiply(b);
    }

    /** The numerator of a fraction when it is written over multiples of its own divisor and denominator. */
    Multivariate numeratorOver(Fraction a, BigInteger divisor, Denominator denominator) {
        Multivariate cofactor = ring.multiply(
                denominator.over(a.denominator()).expanded(ring), Multivariate.of(divisor.divide(a.divisor())));
        return ring.multiply(a.numerator(), cofactor);
    }

    Fraction multiply(Fraction a, Fraction b) {
        if (a.isZero() || b.isZero()) {
            return Fraction.ZERO;
        }
        Fraction left = reduced(a.numerator(), b.divisor(), b.denominator());
        Fraction right = reduced(b.numerator(), a.divisor(), a.denominator());
        return new Fraction(
                ring.multiply(left.numerator(), right.numerator()),
                left.divisor().multiply(right.divisor()),
                left.denominator().times(right.denominator()));
    }

    Fraction inverse(Fraction a) {
        if (a.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        Multivariate unit = ring.unit(a.numerator());
        Fraction scale = constant(Rational.of(a.divisor(), unit.value()));
        return new Fraction(
                ring.multiply(a.denominator().expanded(ring), scale.numerator()),
                scale.divisor(),
                factored(ring.exactly(a.numerator(), unit)));
    }

    private Denominator factored(Multivariate normalised) {
        Multivariate rest = normalised;
        Denominator product = Denominator.ONE;
        for (Prime prime : rest.isConstant() ? List.<Prime>of() : known()) {
            Power<Multivariate> removed = prime.removeFrom(rest, Integer.MAX_VALUE, ring);
            rest = removed.base();
            product = product.times(Denominator.of(prime, removed.exponent()));
        }
        for (Power<Multivariate> power :
                rest.isConstant() ? List.<Power<Multivariate>>of() : new Divisors(ring).factors(rest)) {
            product = product.times(Denominator.of(remembered(power.base()), power.exponent()));
        }
        return product;
    }

    private synchronized List<Prime> known() {
        return List.copyOf(known);
    }

    private synchronized Prime remembered(Multivariate irreducible) {
        Prime prime = new Prime(irreducible);
        known.addFirst(prime);
        if (known.size() > Cutoffs.KNOWN_PRIMES) {
            known.removeLast();
        }
        return prime;
    }
}
