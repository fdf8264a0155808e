package org.puiseux.internal.parametric;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Power;

/** An irreducible polynomial in normal form, as a factor of denominators. It keeps the powers that were asked of it. */
final class Prime implements Comparable<Prime> {
    final Multivariate polynomial;
    private final int hash;
    private final Map<Integer, Multivariate> powers = new ConcurrentHashMap<>();

    Prime(Multivariate polynomial) {
        this.polynomial = polynomial;
        this.hash = polynomial.hashCode();
    }

    Multivariate power(int k, Polynomials ring) {
        return k == 1 ? polynomial : powers.computeIfAbsent(k, key -> ring.power(polynomial, k));
    }

    /** A polynomial that is not zero, divided as often as it can be up to a bound, with how often that was. */
    Power<Multivariate> removeFrom(Multivariate a, int most, Polynomials ring) {
        if (polynomial.terms == 1) {
            int k = Math.min(most, a.valuation(polynomial.variable));
            return new Power<>(a.lowered(polynomial.variable, k), k);
        }
        Multivariate rest = a;
        int k = 0;
        for (Multivariate next; k < most && (next = ring.divide(rest, polynomial)) != null; k++) {
            rest = next;
        }
        return new Power<>(rest, k);
    }

    @Override
    public int compareTo(Prime other) {
        return hash != other.hash
                ? Integer.compare(hash, other.hash)
                : equals(other) ? 0 : polynomial.compareTo(other.polynomial);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Prime that && hash == that.hash && polynomial.equals(that.polynomial));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
