package org.puiseux.internal.generic;

import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.Shortcuts;

/**
 * Short cuts of a field with parameters, which eliminate in the polynomial ring. There no fraction is formed on the way,
 * whereas one division with remainder can cost more than the whole answer. Each returns null to decline.
 */
public interface Elimination<V> extends Shortcuts<V> {
    /** See {@link Resultants#of}; both have positive degree. */
    @Nullable
    Poly<V> resultant(Bivariate<V> a, Bivariate<V> b);

    /** The monic gcd, if that is one polynomial on the whole ring. Neither is zero, and lc(a) is a unit. */
    @Nullable
    Poly<V> commonDivisor(Poly<V> a, Poly<V> b);

    /** Those of a ring that has parameters, if its backend has any. */
    static <V> @Nullable Elimination<V> of(Ring<V> ring) {
        return Vectors.hasParameters(ring) && ring.primeField().shortcuts() instanceof Elimination<V> own ? own : null;
    }
}
