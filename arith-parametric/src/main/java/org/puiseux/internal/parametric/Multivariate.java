package org.puiseux.internal.parametric;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sparse polynomial with integer coefficients: a number, or a polynomial in its highest variable whose
 * coefficients have only lower ones. So no number of variables and no exponent has to fit a word.
 */
final class Multivariate implements Comparable<Multivariate> {
    private static final int[] NO_EXPONENTS = {};
    private static final Multivariate[] NO_PARTS = {};

    static final Multivariate ZERO = new Multivariate(0, null);
    static final Multivariate ONE = new Multivariate(1, null);
    static final Multivariate MINUS_ONE = new Multivariate(-1, null);

    /** The highest that occurs; -1 for a number. */
    final int variable;

    /** Falling. */
    private final int[] exponents;

    /** None is zero. */
    private final Multivariate[] parts;

    /** The value of a number, unless that is {@link #big}. */
    final long small;

    final @Nullable BigInteger big;
    final int terms;

    /** Receives the terms of a polynomial, in falling order. The array is reused. */
    interface Visitor {
        void term(BigInteger coefficient, int[] exponents);
    }

    private Multivariate(long small, @Nullable BigInteger big) {
        this.variable = -1;
        this.exponents = NO_EXPONENTS;
        this.parts = NO_PARTS;
        this.small = small;
        this.big = big;
        this.terms = small == 0 && big == null ? 0 : 1;
    }

    private Multivariate(int variable, int[] exponents, Multivariate[] parts) {
        this.variable = variable;
        this.exponents = exponents;
        this.parts = parts;
        this.small = 0;
        this.big = null;
        int count = 0;
        for (Multivariate part : parts) {
            count += part.terms;
        }
        this.terms = count;
    }

    static Multivariate of(long value) {
        return value == 0 ? ZERO : value == 1 ? ONE : new Multivariate(value, null);
    }

    static Multivariate of(BigInteger value) {
        return value.bitLength() < Long.SIZE ? of(value.longValue()) : new Multivariate(0, value);
    }

    static Multivariate power(int variable, int exponent) {
        return exponent == 0 ? ONE : new Multivariate(variable, new int[] {exponent}, new Multivariate[] {ONE});
    }

    /** From the first parts and their falling exponents, which it takes over. No part is zero. */
    static Multivariate of(int variable, int[] exponents, Multivariate[] parts, int count) {
        if (count == 0 || exponents[0] == 0) {
            return count == 0 ? ZERO : parts[0];
        }
        return count == parts.length
                ? new Multivariate(variable, exponents, parts)
                : new Multivariate(variable, Arrays.copyOf(exponents, count), Arrays.copyOf(parts, count));
    }

    /** From the coefficients of 1, v, v^2 and so on, in which only lower variables occur. */
    static Multivariate ofDense(int variable, Multivariate[] coefficients) {
        int[] exponents = new int[coefficients.length];
        Multivariate[] parts = new Multivariate[coefficients.length];
        int count = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            if (!coefficients[k].isZero()) {
                exponents[count] = k;
                parts[count++] = coefficients[k];
            }
        }
        return of(variable, exponents, parts, count);
    }

    boolean isZero() {
        return terms == 0;
    }

    boolean isOne() {
        return small == 1;
    }

    boolean isConstant() {
        return variable < 0;
    }

    BigInteger value() {
        return big != null ? big : BigInteger.valueOf(small);
    }

    /** How many powers of v it has. This and the next three are for a v that is not below its own. */
    int length(int v) {
        return v == variable ? parts.length : isZero() ? 0 : 1;
    }

    int exponent(int v, int i) {
        return v == variable ? exponents[i] : 0;
    }

    Multivariate part(int v, int i) {
        return v == variable ? parts[i] : this;
    }

    /** The coefficients of 1, v, v^2 and so on; none for zero. */
    Multivariate[] dense(int v) {
        Multivariate[] dense = new Multivariate[isZero() ? 0 : exponent(v, 0) + 1];
        Arrays.fill(dense, ZERO);
        for (int i = 0; i < length(v); i++) {
            dense[exponent(v, i)] = part(v, i);
        }
        return dense;
    }

    /** The coefficient of the first term. */
    Multivariate first() {
        return isConstant() ? this : parts[0].first();
    }

    Multivariate last() {
        return isConstant() ? this : parts[parts.length - 1].last();
    }

    int degree(int v) {
        int degree = v == variable && !isConstant() ? exponents[0] : 0;
        for (int i = 0; v < variable && i < parts.length; i++) {
            degree = Math.max(degree, parts[i].degree(v));
        }
        return degree;
    }

    /** The least exponent of v, in a polynomial that is not zero. */
    int valuation(int v) {
        if (v >= variable) {
            return exponent(v, length(v) - 1);
        }
        int least = Integer.MAX_VALUE;
        for (int i = 0; least > 0 && i < parts.length; i++) {
            least = Math.min(least, parts[i].valuation(v));
        }
        return least;
    }

    /** Those that occur, rising. */
    int[] variables() {
        return IntStream.rangeClosed(0, variable).filter(v -> degree(v) > 0).toArray();
    }

    /** The quotient by a power of v that divides it. */
    Multivariate lowered(int v, int k) {
        if (k == 0 || v != variable) {
            return k == 0 ? this : mapParts(part -> part.lowered(v, k));
        }
        int[] lower = new int[exponents.length];
        Arrays.setAll(lower, i -> exponents[i] - k);
        return of(variable, lower, parts, parts.length);
    }

    /** Replaces each coefficient of the highest variable, by one in which only lower ones occur. */
    Multivariate mapParts(UnaryOperator<Multivariate> function) {
        int[] kept = new int[parts.length];
        Multivariate[] images = new Multivariate[parts.length];
        int count = 0;
        for (int i = 0; i < parts.length; i++) {
            Multivariate image = function.apply(parts[i]);
            if (!image.isZero()) {
                kept[count] = exponents[i];
                images[count++] = image;
            }
        }
        return of(variable, kept, images, count);
    }

    Multivariate mapNumbers(UnaryOperator<Multivariate> function) {
        return isConstant() ? function.apply(this) : mapParts(part -> part.mapNumbers(function));
    }

    /** The gcd of its coefficients and a number. */
    BigInteger content(BigInteger start) {
        BigInteger gcd = isConstant() ? start.gcd(value()) : start;
        for (int i = 0; i < parts.length && !gcd.equals(BigInteger.ONE); i++) {
            gcd = parts[i].content(gcd);
        }
        return gcd;
    }

    /** Visits the terms, with the exponents of so many variables. */
    void forEach(int variables, Visitor visitor) {
        visit(new int[variables], visitor);
    }

    private void visit(int[] monomial, Visitor visitor) {
        if (isConstant() && !isZero()) {
            visitor.term(value(), monomial);
        }
        for (int i = 0; i < parts.length; i++) {
            monomial[variable] = exponents[i];
            parts[i].visit(monomial, visitor);
            monomial[variable] = 0;
        }
    }

    /** Some total order, which depends on the polynomials alone. */
    @Override
    public int compareTo(Multivariate other) {
        if (variable != other.variable || isConstant()) {
            return variable != other.variable ? variable - other.variable : value().compareTo(other.value());
        }
        int sign = Arrays.compare(exponents, other.exponents);
        return sign != 0 ? sign : Arrays.compare(parts, other.parts);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Multivariate that && terms == that.terms && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return isConstant()
                ? Long.hashCode(small) + Objects.hashCode(big)
                : 31 * (31 * variable + Arrays.hashCode(exponents)) + Arrays.hashCode(parts);
    }
}
