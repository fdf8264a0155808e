package org.puiseux.internal.generic;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.arith.Inverse;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;

/** Inverses in a triangular set, by the extended gcd with its modulus. */
public final class QuotientInversion {
    private QuotientInversion() {}

    /** See {@link Ring#invertOrSplit}. The modulus is square-free. */
    public static <V> List<Inverse<V>> invertOrSplit(TriangularSet<V> ring, V a) {
        Poly<V> element = Poly.of(ring.base(), a);
        List<Inverse<V>> results = new ArrayList<>();
        if (element.degree() <= 0) {
            for (Inverse<V> part : ring.base().invertOrSplit(element.coefficient(0))) {
                Ring<V> component = Towers.above(ring, part.ring());
                V value = part.value();
                results.add(new Inverse<>(component, value == null ? null : component.map(part.ring(), value)));
            }
            return results;
        }
        V fast = ring.primeField().shortcuts().inverse(ring, a);
        if (fast != null) {
            return List.of(new Inverse<>(ring, fast));
        }
        // In an infinite ring a cofactor is far larger than the gcd, so it waits until the ring is split.
        List<Gcd.Bezout<V>> gcds = Vectors.isFinite(ring)
                ? Gcd.extended(ring.modulus(), element)
                : Gcd.of(ring.modulus(), element).stream()
                        .map(gcd -> new Gcd.Bezout<>(gcd, Poly.integers(gcd.ring())))
                        .toList();
        for (Gcd.Bezout<V> bezout : gcds) {
            Poly<V> gcd = bezout.gcd();
            TriangularSet<V> whole = Towers.above(ring, gcd.ring());
            if (gcd.degree() > 0) {
                results.add(new Inverse<>(gcd.degree() == ring.degree() ? whole : ring.withModulus(gcd), null));
            }
            if (gcd.degree() < ring.degree()) {
                TriangularSet<V> rest = gcd.degree() == 0
                        ? whole
                        : ring.withModulus(whole.modulus().quotient(gcd));
                results.add(new Inverse<>(
                        rest,
                        gcd.degree() == 0 && !bezout.cofactor().isZero()
                                ? bezout.cofactor().coefficients(ring.degree())
                                : rest.inverse(rest.map(ring, a))));
            }
        }
        return results;
    }

    /** See {@link Ring#inverse}. The modulus need not be square-free. */
    public static <V> V inverse(TriangularSet<V> ring, V unit) {
        Ring<V> base = ring.base();
        Poly<V> element = Poly.of(base, unit);
        if (element.degree() <= 0) {
            return ring.map(base, base.inverse(element.coefficient(0)));
        }
        V fast = ring.primeField().shortcuts().inverse(ring, unit);
        if (fast != null) {
            return fast;
        }
        List<Gcd.Bezout<V>> gcds = Gcd.extended(ring.modulus(), element);
        if (gcds.stream().anyMatch(bezout -> bezout.gcd().degree() > 0)) {
            throw new ArithmeticException("the element is no unit");
        }
        if (gcds.size() == 1) {
            return gcds.get(0).cofactor().coefficients(ring.degree());
        }
        // Euclid met a zero divisor of the base on the way. The caller's ring stays whole: glue the cofactors.
        V sum = ring.zeros(1);
        for (Gcd.Bezout<V> bezout : gcds) {
            sum = ring.add(
                    sum,
                    extendByZero(base, bezout.gcd().ring(), bezout.cofactor().coefficients()));
        }
        return sum;
    }

    /** The vector over {@code whole} that is a on one component and zero on the rest. */
    public static <V> V extendByZero(Ring<V> whole, Ring<V> component, V a) {
        if (whole.equals(component) || whole.height() == 0) {
            return a;
        }
        TriangularSet<V> outer = TriangularSet.of(whole);
        TriangularSet<V> inner = TriangularSet.of(component);
        Ring<V> base = inner.base();
        Poly<V> cofactor = outer.modulus().over(base).quotient(inner.modulus());
        V scaled = inner.scale(a, inner.inverse(inner.reduce(cofactor.coefficients(), 1, cofactor.degree() + 1)));
        int count = inner.length(a);
        int size = count * outer.degree();
        V spread = base.blocks(scaled, 0, inner.degree(), count, inner.degree(), 0, outer.degree(), size);
        return extendByZero(outer.base(), base, base.multiply(spread, cofactor.coefficients(), 0, size));
    }
}
