package org.puiseux.internal.core;

import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Condition;
import org.puiseux.internal.generic.Division;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Vectors;

/**
 * Where expansions over a field with parameters stay right. The order of F_Y on a root is that of lc_Y(F) plus its
 * contacts with all other roots, and none of those can fall when the parameters take values. So they all stay, and with
 * them e, r and the separability of the moduli, as long as the first coefficient of F_Y on each root stays a unit. The
 * later terms of a root divide by nothing else.
 */
public final class Contacts {
    private Contacts() {}

    /** Adds the condition for a place of F, whose ring stands on the points at which F is taken. */
    public static <V> void keep(Settings settings, Bivariate<V> f, Place<V> place, Condition<V> condition) {
        TriangularSet<V> points = TriangularSet.of(place.ring().base());
        int terms = place.r() + 1 - place.shift();
        Poly<V> series = place.series().truncate(terms);
        condition.defined(points.modulus().coefficients());
        if (place.shift() < 0) {
            condition.defined(series.coefficients());
            condition.unit(place.ring(), series.coefficient(0));
            series = Division.inverse(series, terms).shift(-place.shift());
        }
        Liftable<V> local = Translation.of(place.shift() < 0 ? f.reverse(f.degree()) : f, points, points.generator());
        keep(settings, new Root<>(local, place.gamma(), place.e(), series, series.degree() + 1, 0, 0), condition);
    }

    /** The same for a root of its source, of which only the singular part is read. Its order of F_Y is a first guess. */
    public static <V> void keep(Settings settings, Root<V> root, Condition<V> condition) {
        TriangularSet<V> ring = root.ring();
        condition.defined(ring.modulus().coefficients());
        condition.defined(root.series().coefficients());
        condition.unit(ring, root.gamma());
        Poly<V> slope = Poly.integers(ring);
        for (int n = root.derivativeOrder() + 1; slope.isZero(); n = Vectors.size(1, n + 1L + n / 2)) {
            Bivariate<V> derivative =
                    NewtonIteration.substituted(root.source(), root, n).derivative();
            slope = NewtonIteration.evaluate(derivative, root.e(), root.series(), n);
        }
        V first = slope.coefficient(slope.valuation());
        if (ReducePol.components(ring, first).size() == 1) {
            condition.unit(ring, first);
        } else {
            Factoring.fields(ring, settings.seed()).forEach(field -> keep(settings, root.over(field), condition));
        }
    }
}
