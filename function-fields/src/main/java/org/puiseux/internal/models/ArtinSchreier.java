package org.puiseux.internal.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Divisor;
import org.puiseux.internal.functionfields.Element;

/**
 * A hyperelliptic curve in characteristic 2, where the differentials tell only h. Any function of L((g + 1) poles(t))
 * that is no polynomial in t serves as the y of y^2 + h y = f.
 */
final class ArtinSchreier {
    private ArtinSchreier() {}

    /** The pencil has degree 2. */
    static <V> Birational<V> model(Modular<V> curve, int genus, List<Bivariate<V>> pencil) {
        CurveField<V> field = curve.field();
        Ring<V> ring = field.constants();
        Divisor<V> poles =
                field.divisor(field.quotient(pencil.get(1), pencil.get(0))).negative();
        int n = genus + 1;
        List<int[]> products = new ArrayList<>();
        for (int power = 0; power <= 2; power++) {
            for (int i = 0; i <= (2 - power) * n; i++) {
                products.add(new int[] {0, 2 * n - i, 1, i, 2, power, 3, 2 - power});
            }
        }
        List<Element<V>> functions = new ArrayList<>(field.riemannRoch(poles.multiply(n)));
        // Functions of x alone mostly fail, so they come last.
        functions.sort(
                Comparator.<Element<V>, Boolean>comparing(y -> y.numerator().degree() == 0)
                        .thenComparingLong(y -> Simplest.length(List.of(y.numerator()))));
        for (Element<V> y : functions) {
            Ratio<V> ratio = new Ratio<>(y.numerator(), Bivariate.inX(y.denominator()));
            List<V> relations = new Relations(products, 4 * n)
                    .among(
                            curve,
                            List.of(pencil.get(0), pencil.get(1), ratio.numerator(), ratio.denominator()),
                            pencil.get(0).multiply(ratio.denominator()));
            if (relations.size() == 1) {
                V relation = relations.get(0);
                List<Poly<V>> rows = List.of(
                        Poly.of(ring, ring.slice(relation, 0, 2 * n + 1)),
                        Poly.of(ring, ring.slice(relation, 2 * n + 1, 3 * n + 2)),
                        Poly.integers(ring, 1));
                return new Birational.DoubleLine<>(
                        Bivariate.ofRows(ring, rows, Bivariate.EXACT),
                        List.of(new Ratio<>(pencil.get(1), pencil.get(0)).tidy(), Simplest.of(curve, ratio, 2 * n)));
            }
        }
        throw new IllegalStateException("no function of the Riemann-Roch space generates the hyperelliptic field");
    }
}
