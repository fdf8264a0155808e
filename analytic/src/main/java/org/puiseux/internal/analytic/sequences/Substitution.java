package org.puiseux.internal.analytic.sequences;

import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.internal.core.Liftable;
import org.puiseux.internal.core.Root;
import org.puiseux.internal.generic.BivariateDivision;
import org.puiseux.internal.generic.Deflation;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.MonomialTransform;
import org.puiseux.internal.generic.Vectors;

/** Puts tame expansions into polynomials. */
final class Substitution {
    private Substitution() {}

    /** F(X, y) mod X^n. */
    static <V> Poly<V> value(Bivariate<V> f, Poly<V> y, int n) {
        Bivariate<V> linear = Bivariate.ofRows(f.ring(), List.of(y.negate(), Poly.integers(f.ring(), 1)), n);
        return BivariateDivision.remainder(f.truncate(n), linear).row(0);
    }

    /** The same expansion as a root of the whole curve, so that it grows with no analytic factor to lift. */
    static <V> Root<V> inCurve(Liftable<V> f, Root<V> root) {
        for (int n = 4 * root.e(); ; n = Vectors.size(2, n)) {
            Bivariate<V> slope =
                    f.mod(Integers.ceiling(n, root.e())).derivative().over(root.ring());
            Bivariate<V> inT = Deflation.inflate(MonomialTransform.scaled(slope, root.gamma()), root.e(), n);
            // Past the regularity index, no term changes the valuation of F_y.
            Poly<V> value = value(inT, root.series(), n);
            if (!value.isZero()) {
                return new Root<>(f, root.gamma(), root.e(), root.series(), root.order(), root.r(), value.valuation());
            }
        }
    }
}
