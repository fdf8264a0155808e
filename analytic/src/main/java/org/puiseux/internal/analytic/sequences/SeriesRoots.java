package org.puiseux.internal.analytic.sequences;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.core.Rnp3;
import org.puiseux.internal.core.Root;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.valuations.Systems;

/**
 * The roots y of a primitive square-free curve at x = 0, sorted into those of K[[x]] and the others, which are counted.
 *
 * @param irrational power series whose coefficients need a larger field
 * @param ramified finite roots that are no power series
 */
public record SeriesRoots<V>(List<AlgebraicSeries<V>> series, int irrational, int ramified, int poles) {
    /** All d_Y roots. */
    public static <V> SeriesRoots<V> of(Settings settings, Bivariate<V> f) {
        Poly<V> origin = Poly.integers(f.ring(), 0, 1);
        return Work.stage(
                "expansions",
                () -> of(settings, f, Systems.above(settings, f, origin, 0).get(0)));
    }

    /** The roots with a given constant term. */
    public static <V> SeriesRoots<V> through(Settings settings, Bivariate<V> f, V constant) {
        Ring<V> field = f.ring();
        return field.isZero(f.column(0).evaluate(constant), 0)
                ? Work.stage(
                        "expansions", () -> of(settings, f, Systems.through(settings, f, field.zeros(1), constant, 0)))
                : new SeriesRoots<>(List.of(), 0, 0, 0);
    }

    private static <V> SeriesRoots<V> of(Settings settings, Bivariate<V> f, Rnp3<V> system) {
        List<AlgebraicSeries<V>> series = new ArrayList<>();
        int irrational = 0;
        int ramified = 0;
        for (Root<V> group : system.finite()) {
            if (group.e() > 1) {
                ramified += group.degree();
                continue;
            }
            for (Root<V> root : group.split(settings.seed())) {
                if (root.degree() == 1) {
                    series.add(new AlgebraicSeries<>(settings, f, root));
                } else {
                    irrational += root.degree();
                }
            }
        }
        return new SeriesRoots<>(List.copyOf(series), irrational, ramified, Root.degree(system.reciprocals()));
    }
}
