package org.puiseux.internal.counting;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Shortcuts;
import org.puiseux.arith.TriangularSet;

/**
 * A field without its shortcuts for inverses, gcds and square-free decompositions. The generic algorithms then do that
 * work in the rings of the D5 backend. Resultants are taken over fields, and keep theirs.
 */
public final class GenericEuclidField<V> extends ForwardingField<V> {
    private final Shortcuts<V> remaining;

    public GenericEuclidField(Field<V> field) {
        super(field);
        this.remaining = new ForwardedShortcuts<>(field) {
            @Override
            public @Nullable V inverse(TriangularSet<V> ring, V a) {
                return null;
            }

            @Override
            public @Nullable List<Poly<V>> gcd(Poly<V> a, Poly<V> b) {
                return null;
            }

            @Override
            public @Nullable Poly<V> commonDivisor(Poly<V> a, Poly<V> b) {
                return null;
            }

            @Override
            public @Nullable List<Power<Poly<V>>> squarefree(Poly<V> monic) {
                return null;
            }
        };
    }

    @Override
    public Shortcuts<V> shortcuts() {
        return remaining;
    }
}
