package org.puiseux.internal.core;

import java.util.List;
import org.puiseux.arith.Inverse;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/** ReducePol, one coefficient at a time: the callers test only those on which the result depends. */
final class ReducePol {
    private ReducePol() {}

    /** The components on which a non-zero scalar is zero or a unit; the ring alone if it is a unit. */
    static <V> List<Ring<V>> components(Ring<V> ring, V a) {
        if (ring.dimension() == 1) {
            return List.of(ring);
        }
        if (ring instanceof TriangularSet<V> set && !Vectors.isFinite(ring)) {
            // An inverse over Q is huge, and a gcd answers without it.
            List<Poly<V>> gcds = Gcd.of(set.modulus(), Poly.of(set.base(), a));
            if (gcds.size() == 1 && gcds.get(0).degree() == 0) {
                return List.of(ring);
            }
        }
        List<Ring<V>> parts = ring.invertOrSplit(a).stream().map(Inverse::ring).toList();
        report(parts.size());
        return parts;
    }

    static void report(int components) {
        if (components > 1) {
            Work.event("split", components);
        }
    }
}
