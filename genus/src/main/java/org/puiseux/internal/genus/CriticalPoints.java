package org.puiseux.internal.genus;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Ring;
import org.puiseux.internal.factorisation.Separability;
import org.puiseux.internal.generic.Deflation;
import org.puiseux.internal.generic.Resultants;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Subresultants;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/** The roots of the resultant, grouped by multiplicity. */
public final class CriticalPoints {
    private CriticalPoints() {}

    /**
     * R_F, for a primitive square-free F. If that is zero: the resultant of its separable part, times the square of a
     * polynomial that vanishes below the other singular points.
     */
    public static <V> Poly<V> polynomial(Bivariate<V> f) {
        Separability<V> parts = Separability.of(f);
        Bivariate<V> separable = parts.separable();
        Bivariate<V> inseparable = parts.inseparable();
        if (inseparable.degree() == 0) {
            return Subresultants.resultant(f);
        }
        Poly<V> singular =
                Resultants.of(inseparable, inseparable.swap().derivative().swap());
        return separable.degree() == 0
                ? singular.pow(2)
                : singular.multiply(Resultants.of(separable, inseparable))
                        .pow(2)
                        .multiply(Subresultants.resultant(separable));
    }

    /** Coprime square-free factors of a non-zero polynomial over a field. The root 0 stands alone: it needs no algebra. */
    public static <V> List<Power<Poly<V>>> of(Poly<V> resultant) {
        return Work.stage("critical points", () -> {
            Ring<V> field = resultant.ring();
            int order = resultant.valuation();
            List<Power<Poly<V>>> factors = new ArrayList<>();
            if (order > 0) {
                factors.add(new Power<>(Poly.integers(field, 0, 1), order));
            }
            // A polynomial in X^k has the decomposition of its deflation, where k-th roots are distinct.
            Bivariate<V> rest = Bivariate.inX(resultant.shift(-order));
            int period = Deflation.period(rest);
            int k = period > 0 && Vectors.isTame(field, period) ? period : 1;
            for (Power<Poly<V>> power :
                    Squarefree.inField(Deflation.deflate(rest, k).row(0))) {
                factors.add(new Power<>(Deflation.inflate(power.base(), field.integers(1), k), power.exponent()));
            }
            return factors;
        });
    }

    static <V> List<Power<Poly<V>>> multiple(List<Power<Poly<V>>> factors) {
        return factors.stream().filter(power -> power.exponent() > 1).toList();
    }
}
