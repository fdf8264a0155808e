package org.puiseux.internal.functionfields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Rational;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.genus.CriticalPoints;

/**
 * The critical values of x on a curve.
 *
 * @param orders of the discriminant at its multiple factors, by their keys. On a curve that is inseparable in y it stands
 *     for the square of the resultant of F and F_x
 * @param special the irreducible polynomials below the singular points, the poles of y and any wild ramification
 * @param simple the product of the other critical values, above each of which one place has e = 2
 */
record Critical<V>(Map<List<Rational>, Integer> orders, List<Poly<V>> special, Poly<V> simple) {
    static <V> Critical<V> of(Settings settings, Bivariate<V> f) {
        Poly<V> leading = f.row(f.degree());
        Poly<V> resultant = CriticalPoints.polynomial(f);
        List<Power<Poly<V>>> factors =
                CriticalPoints.of(f.derivative().isZero() ? resultant : resultant.quotient(leading));
        List<Poly<V>> special = new ArrayList<>(new Places<>(settings, f).fibresWithPoles());
        Poly<V> poles = special.stream().reduce(Poly.integers(f.ring(), 1), Poly::multiply);
        Poly<V> simple = Poly.integers(f.ring(), 1);
        Map<List<Rational>, Integer> orders = new HashMap<>();
        for (Power<Poly<V>> power : factors) {
            Poly<V> rest = poles.degree() == 0 ? power.base() : power.base().quotient(Gcd.inField(poles, power.base()));
            if (power.exponent() == 1) {
                simple = simple.multiply(rest);
            } else {
                for (Poly<V> q : Factoring.factor(rest, settings.seed())) {
                    special.add(q);
                    orders.put(key(q), power.exponent());
                }
            }
        }
        return new Critical<>(orders, List.copyOf(special), simple);
    }

    /** The order of the discriminant at a fibre that has a multiple root and no pole. */
    int order(Poly<V> q) {
        return orders.getOrDefault(key(q), 1);
    }

    static <V> List<Rational> key(Poly<V> q) {
        return Vectors.key(q.ring(), q.coefficients());
    }
}
