package org.puiseux.internal.parametric;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** An immutable product of powers of primes. In this form a common denominator needs no gcd. */
final class Denominator {
    static final Denominator ONE = new Denominator(new Prime[0], new int[0]);

    /** Sorted. */
    private final Prime[] primes;

    /** Positive. */
    private final int[] exponents;

    private Denominator(Prime[] primes, int[] exponents) {
        this.primes = primes;
        this.exponents = exponents;
    }

    static Denominator of(Prime prime, int exponent) {
        return exponent == 0 ? ONE : new Denominator(new Prime[] {prime}, new int[] {exponent});
    }

    int size() {
        return primes.length;
    }

    Prime prime(int i) {
        return primes[i];
    }

    int exponent(int i) {
        return exponents[i];
    }

    Denominator times(Denominator other) {
        return size() == 0 ? other : merge(other, Math::addExact);
    }

    Denominator lcm(Denominator other) {
        return size() == 0 ? other : merge(other, Math::max);
    }

    /** The quotient by a divisor. */
    Denominator over(Denominator divisor) {
        return merge(divisor, (j, k) -> j - k);
    }

    private Denominator merge(Denominator other, IntBinaryOperator operation) {
        if (other.size() == 0) {
            return this;
        }
        Prime[] all = new Prime[size() + other.size()];
        int[] powers = new int[all.length];
        int count = 0;
        for (int i = 0, j = 0; i < size() || j < other.size(); ) {
            int sign = i == size() ? 1 : j == other.size() ? -1 : primes[i].compareTo(other.primes[j]);
            all[count] = sign <= 0 ? primes[i] : other.primes[j];
            powers[count] = operation.applyAsInt(sign <= 0 ? exponents[i++] : 0, sign >= 0 ? other.exponents[j++] : 0);
            count += powers[count] == 0 ? 0 : 1;
        }
        return new Denominator(Arrays.copyOf(all, count), Arrays.copyOf(powers, count));
    }

    Multivariate expanded(Polynomials ring) {
        Multivariate product = Multivariate.ONE;
        for (int i = 0; i < primes.length; i++) {
            product = ring.multiply(primes[i].power(exponents[i], ring), product);
        }
        return product;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Denominator that
                && Arrays.equals(exponents, that.exponents)
                && Arrays.equals(primes, that.primes);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(primes) + Arrays.hashCode(exponents);
    }
}
