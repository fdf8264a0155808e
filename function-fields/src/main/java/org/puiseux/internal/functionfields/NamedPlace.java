package org.puiseux.internal.functionfields;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.core.Place;
import org.puiseux.internal.core.Rnp3;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.core.Translation;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.valuations.Systems;

/**
 * A place of a curve.
 *
 * @param expansion over the residue field, in the local coordinate of its fibre
 * @param degree that of the residue field over the field of the curve
 * @param point the centre in the projective plane: three elements of the residue field, the last non-zero one 1
 * @param longer the same expansion, mod a given power of the local coordinate
 */
public record NamedPlace<V>(
        String label, boolean aboveInfinity, Place<V> expansion, int degree, V point, IntFunction<Place<V>> longer) {
    /** The places above a monic irreducible q, or above infinity if that is null, in the order of their labels. */
    static <V> List<NamedPlace<V>> above(Settings settings, Bivariate<V> f, @Nullable Poly<V> q) {
        Bivariate<V> g = q == null ? Translation.reciprocal(f) : f;
        Rnp3<V> system = Systems.above(settings, g, q == null ? Poly.integers(f.ring(), 0, 1) : q, 0)
                .get(0);
        List<NamedPlace<V>> places = new ArrayList<>();
        for (IntFunction<Place<V>> expansion : PlaceOrder.of(settings, g, system)) {
            Place<V> place = expansion.apply(0);
            places.add(new NamedPlace<>(
                    Labels.of(q, places.size() + 1),
                    q == null,
                    place,
                    place.ring().dimension() / f.ring().dimension(),
                    centre(place, q == null),
                    expansion));
        }
        return places;
    }

    /** Whether its centre is a point over a field below its own, of which the last non-zero coordinate is 1. */
    boolean isCentredAt(Ring<V> field, V coordinates) {
        Ring<V> ring = expansion.ring();
        return Vectors.equal(ring, point, ring.map(field, coordinates));
    }

    /** The coordinates that have the highest pole are those that remain. */
    private static <V> V centre(Place<V> place, boolean aboveInfinity) {
        TriangularSet<V> ring = place.ring();
        int poleOfX = aboveInfinity ? place.e() : 0;
        int poleOfY = -place.shift();
        V y = place.series().coefficient(0);
        if (poleOfX != poleOfY) {
            return poleOfX > poleOfY ? ring.integers(1, 0, 0) : ring.integers(0, 1, 0);
        } else if (aboveInfinity) {
            return ring.concat(List.of(
                    ring.inverse(ring.scale(y, ring.slice(place.gamma(), 0, 1))), ring.integers(1, 0)));
        }
        V x = ring.map(ring.base(), TriangularSet.of(ring.base()).generator());
        return ring.concat(List.of(x, y, ring.integers(1)));
    }
}
