package org.puiseux.arith;

import java.util.Arrays;
import org.puiseux.internal.generic.Division;
import org.puiseux.internal.generic.Vectors;

/** An immutable univariate polynomial that knows its ring. Operands of one operation share a ring. */
public final class Poly<V> {
    private final Ring<V> ring;
    private final V coefficients;
    private final int length;

    private Poly(Ring<V> ring, V coefficients, int length) {
        this.ring = ring;
        this.coefficients = coefficients;
        this.length = length;
    }

    /** The polynomial with these coefficients, constant term first. */
    public static <V> Poly<V> of(Ring<V> ring, V coefficients) {
        int length = ring.length(coefficients);
        while (length > 0 && ring.isZero(coefficients, length - 1)) {
            length--;
        }
        return new Poly<>(ring, ring.slice(coefficients, 0, length), length);
    }

    /** The polynomial with these integer coefficients, constant term first. */
    public static <V> Poly<V> integers(Ring<V> ring, long... coefficients) {
        return of(ring, ring.integers(coefficients));
    }

    public Ring<V> ring() {
        return ring;
    }

    /** The {@code degree() + 1} coefficients. */
    public V coefficients() {
        return coefficients;
    }

    /** The coefficients of 1 to X^(n - 1). */
    public V coefficients(int n) {
        return ring.slice(coefficients, 0, n);
    }

    public V coefficient(int i) {
        return ring.slice(coefficients, i, i + 1);
    }

    public V leading() {
        return coefficient(length - 1);
    }

    /** The degree; -1 for zero. */
    public int degree() {
        return length - 1;
    }

    public boolean isZero() {
        return length == 0;
    }

    /** The exponent of the first non-zero term; {@link Integer#MAX_VALUE} for zero. */
    public int valuation() {
        for (int i = 0; i < length; i++) {
            if (!ring.isZero(coefficients, i)) {
                return i;
            }
        }
        return Integer.MAX_VALUE;
    }

    /** The image in a component of the ring, or in a tower above one. */
    public Poly<V> over(Ring<V> target) {
        return target.equals(ring) ? this : of(target, target.map(ring, coefficients));
    }

    public Poly<V> add(Poly<V> other) {
        return of(ring, ring.add(coefficients, other.coefficients));
    }

    public Poly<V> subtract(Poly<V> other) {
        return of(ring, ring.subtract(coefficients, other.coefficients));
    }

    public Poly<V> negate() {
        return new Poly<>(ring, ring.negate(coefficients), length);
    }

    public Poly<V> scale(V scalar) {
        return of(ring, ring.scale(coefficients, scalar));
    }

    public Poly<V> multiply(Poly<V> other) {
        return multiply(other, Integer.MAX_VALUE);
    }

    /** The product mod X^n. */
    public Poly<V> multiply(Poly<V> other, int n) {
        if (isZero() || other.isZero()) {
            return isZero() ? this : other;
        }
        return of(ring, ring.multiply(coefficients, other.coefficients, 0, Math.min(n, length + other.length - 1)));
    }

    /** The k-th power, for k &ge; 0. */
    public Poly<V> pow(int k) {
        if (k <= 1) {
            return k == 1 ? this : integers(ring, 1);
        }
        Poly<V> half = pow(k / 2);
        return k % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(this);
    }

    /** This polynomial mod X^n. */
    public Poly<V> truncate(int n) {
        return n >= length ? this : of(ring, coefficients(n));
    }

    /** This polynomial times X^k; a negative k drops the low terms. */
    public Poly<V> shift(int k) {
        return k == 0 ? this : of(ring, ring.slice(coefficients, -k, Math.max(length, -k)));
    }

    /** X^(n - 1) f(1 / X), for f this polynomial mod X^n. */
    public Poly<V> reverse(int n) {
        int[] index = new int[n];
        for (int i = 0; i < n; i++) {
            index[i] = n - 1 - i < length ? n - 1 - i : -1;
        }
        return of(ring, ring.gather(coefficients, index));
    }

    public Poly<V> derivative() {
        long[] exponents = new long[Math.max(0, length - 1)];
        Arrays.setAll(exponents, i -> i + 1);
        return of(ring, Vectors.scaleBlocks(ring, ring.slice(coefficients, 1, exponents.length + 1), exponents));
    }

    /** This polynomial divided by its leading coefficient, which must be a unit. */
    public Poly<V> monic() {
        return isZero() || Vectors.isOne(ring, leading()) ? this : scale(ring.inverse(leading()));
    }

    /** The quotient by a polynomial whose leading coefficient is a unit. */
    public Poly<V> quotient(Poly<V> divisor) {
        return Division.quotient(this, divisor);
    }

    /** The remainder by a polynomial whose leading coefficient is a unit. */
    public Poly<V> remainder(Poly<V> divisor) {
        return Division.remainder(this, divisor, quotient(divisor));
    }

    /** The value at a scalar. */
    public V evaluate(V point) {
        return ring.matrixProduct(coefficients, Vectors.powers(ring, point, length), 1, length, 1);
    }

    @Override
    public String toString() {
        Field<V> field = ring.primeField();
        return (field.parameters() > 0 ? field.toFunctions(coefficients) : field.toRationals(coefficients)).toString();
    }
}
