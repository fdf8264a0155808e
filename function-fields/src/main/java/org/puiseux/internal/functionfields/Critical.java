package org.puiseux.internal.functionfields;

import org.puiseux.internal.generic.Factoring;
import org.puiseux.arith.Bivariate;
import java.util.ArrayList;
import org.puiseux.internal.core.Settings;
import java.util.List;
import org.puiseux.arith.Power;
import org.puiseux.arith.Poly;
import org.puiseux.internal.generic.Gcd;
import java.util.Comparator;
import org.puiseux.internal.genus.CriticalPoints;

/**
 * The critical values of x on a curve.
 *
 * @param factors the square-free decomposition of the discriminant. On a curve that is inseparable in y it stands for
 *     the square of the resultant of F and F_x
 * @param special the irreducible polynomials below the singular points, the poles of y and any wild ramification
 * @param simple the product of the other critical values, above each of which one place has e = 2
 */
record Critical<V>(List<Power<Poly<V>>> factors, List<Poly<V>> special, Poly<V> simple) {
    static <V> Critical<V> of(Settings settings, Bivariate<V> f) {
        Poly<V> leading = f.row(f.degree());
        Poly<V> resultant = CriticalPoints.polynomial(f);
        List<Power<Poly<V>>> factors =
                CriticalPoints.of(f.derivative().isZero() ? resultant : resultant.quotient(leading));
        List<Poly<V>> special = new ArrayList<>(new Places<>(settings, f).fibresWithPoles());
        Poly<V> poles = special.stream().reduce(Poly.integers(f.ring(), 1), Poly::multiply);
        Poly<V> simple = Poly.integers(f.ring(), 1);
        for (Power<Poly<V>> power : factors) {
            Poly<V> rest = power.base().quotient(Gcd.inField(poles, power.base()));
            if (power.exponent() == 1) {
                simple = simple.multiply(rest);
            } else {
                special.addAll(Factoring.factor(rest, settings.seed()));
            }
        }
        return new Critical<>(factors, List.copyOf(special), simple);
    }

    /** The order of the discriminant at an irreducible q. */
    int order(Poly<V> q) {
        // The simple part is the largest by far, so it comes last.
        return factors.stream()
                .sorted(Comparator.comparingInt(power -> -power.exponent()))
                .filter(power -> power.base().remainder(q).isZero())
                .mapToInt(Power::exponent)
                .findFirst()
                .orElse(0);
    }
}
