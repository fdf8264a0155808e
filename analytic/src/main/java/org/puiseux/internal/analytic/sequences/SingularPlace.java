package org.puiseux.internal.analytic.sequences;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.core.Liftable;
import org.puiseux.internal.core.NewtonIteration;
import org.puiseux.internal.core.Rnp3;
import org.puiseux.internal.core.Root;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.core.Translation;
import org.puiseux.internal.generic.Division;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.valuations.Systems;

/**
 * A place at which y is no holomorphic function of x: it is ramified, or a pole.
 *
 * @param root the expansion of y, or at a pole that of 1 / y, over a field. It is known past its first term
 */
record SingularPlace<V>(Root<V> root, boolean pole) {
    /** Those above the roots of an irreducible q. */
    static <V> List<SingularPlace<V>> above(Settings settings, Bivariate<V> f, Poly<V> q) {
        Rnp3<V> system =
                Work.stage("expansions", () -> Systems.above(settings, f, q, 0)).get(0);
        TriangularSet<V> points = TriangularSet.of(system.points());
        List<SingularPlace<V>> places = new ArrayList<>();
        for (boolean pole : new boolean[] {false, true}) {
            Liftable<V> curve = Translation.of(pole ? f.reverse(f.degree()) : f, points, points.generator());
            for (Root<V> group : pole ? system.reciprocals() : system.finite()) {
                if (pole || group.e() > 1) {
                    for (Root<V> root : group.split(settings.seed())) {
                        places.add(new SingularPlace<>(pastFirstTerm(Substitution.inCurve(curve, root)), pole));
                    }
                }
            }
        }
        return places;
    }

    /** For a root other than zero. */
    static <V> Root<V> pastFirstTerm(Root<V> root) {
        Root<V> longer = root;
        while (longer.series().isZero()) {
            longer = NewtonIteration.extend(longer, Vectors.size(2, longer.order()));
        }
        return longer;
    }

    /** The exponent of t with which {@link #series} starts. */
    int shift() {
        return pole ? -root.series().valuation() : 0;
    }

    /** y / t^shift, far enough to know y mod t^order. */
    Poly<V> series(int order) {
        Poly<V> known = NewtonIteration.extend(root, order - 2 * shift()).series();
        return pole ? Division.inverse(known.shift(shift()), order - shift()) : known.truncate(order);
    }

    /** The least exponent of x - x0 in y that is not a natural number. */
    Rational exponent() {
        int k = shift();
        while (k >= 0 && (k % root.e() == 0 || root.ring().isZero(root.series().coefficient(k), 0))) {
            if (++k > root.r()) {
                throw new IllegalStateException("the singular part of a ramified place is a power series");
            }
        }
        return Rational.of(k, root.e());
    }

    /** The point x0, in the field of the place. */
    V centre() {
        TriangularSet<V> points = TriangularSet.of(root.ring().base());
        return root.ring().map(points, points.generator());
    }

    /** t^e / (1 - x / x0). */
    V scale() {
        return root.ring().negate(root.ring().scale(centre(), root.ring().inverse(root.gamma())));
    }
}
