package org.puiseux.internal.genus;

import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Ring;
import org.puiseux.internal.core.Cluster;
import org.puiseux.internal.core.Root;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.core.Translation;
import org.puiseux.internal.generic.TaylorShift;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.valuations.Om;
import org.puiseux.internal.valuations.OmTree;
import org.puiseux.internal.valuations.Systems;

/** The irreducibility test at a point. It needs no transversal direction, and so no {@link Germ}. */
public final class OnlyPlace {
    /** The degree of a key polynomial up to which OM tests a tame germ. */
    private static final int LARGEST_KEY = 1;

    private OnlyPlace() {}

    /** The degree of the only place at a point of F over its field, or 0 if there are several. */
    public static <V> int degree(Settings settings, Bivariate<V> f, V x0, V y0) {
        Ring<V> field = f.ring();
        int vertical = TaylorShift.of(f.fibre(x0), y0).valuation();
        int horizontal = TaylorShift.of(f.swap().fibre(y0), x0).valuation();
        if (horizontal < vertical) {
            return degree(settings, f.swap(), y0, x0);
        } else if (vertical == 1 || horizontal == Integer.MAX_VALUE) {
            // The point is smooth, or lies on a line of the curve and on another branch.
            return vertical == 1 ? 1 : 0;
        }
        Cluster<V> cluster = Cluster.of(Translation.of(f, field, x0), Vectors.linear(field, y0), vertical);
        boolean tame = Systems.isTame(settings, cluster);
        // OM is the faster test while its keys are linear, and if no approximate root can swell.
        if (!tame || (settings.takesShortcuts() && Vectors.isFinite(field))) {
            OmTree.Leaf<V> only = Om.onlyFactor(cluster, settings.seed(), tame ? LARGEST_KEY : Integer.MAX_VALUE);
            if (only == null || only.e() * only.f() == vertical) {
                return only == null ? 0 : only.f();
            }
        }
        List<Root<V>> roots = cluster.roots(settings, Cluster.FIRST_PRECISION);
        return roots.size() == 1 && roots.get(0).split(settings.seed()).size() == 1
                ? roots.get(0).ring().degree()
                : 0;
    }
}
