package org.puiseux.internal.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Ring;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Element;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * F_y L(-K), on a curve of genus 0 in a characteristic where F_y is not zero. These three polynomials are about as large
 * as F, while the functions have the singular fibres below.
 */
final class VectorFields {
    private VectorFields() {}

    static <V> List<Bivariate<V>> of(Modular<V> curve) {
        return Work.stage("anticanonical system", () -> Forms.smallBasis(curve.run(VectorFields::on, List.of())));
    }

    private static <W> List<Bivariate<W>> on(CurveField<W> field, List<Bivariate<W>> none) {
        Modular.requireGenus(field, 0);
        Element<W> partial = field.element(field.partial());
        return Forms.echelon(
                Vectors.isFinite(field.constants())
                        ? fromParameter(field)
                        : Forms.cleared(field.riemannRoch(field.canonical().negate()).stream()
                                .map(partial::multiply)
                                .toList()));
    }

    /**
     * A reduction has a parameter t, and L(-K) is spanned by the t^i dx / dt. They are found among the differentials with
     * poles at infinity, for which a node sets one condition; for L(-K) it sets twice as many as F has roots.
     */
    private static <W> List<Bivariate<W>> fromParameter(CurveField<W> field) {
        Bivariate<W> f = field.curve();
        Ring<W> ring = f.ring();
        List<Bivariate<W>> t = new PolarFlag(0).on(field, Objects.requireNonNull(new PlaceSearch<>(field).anywhere()));
        List<Bivariate<W>> space = Forms.cleared(field.adjoints(field.polesOfX().multiply(4)));
        Bivariate<W> wronskian = Forms.wronskian(f, t.get(0), t.get(1));
        List<Bivariate<W>> given = new ArrayList<>(List.of(t.get(0), t.get(1), f.derivative(), wronskian));
        given.addAll(space);
        List<int[]> products = new ArrayList<>();
        for (int j = 0; j < space.size(); j++) {
            products.add(new int[] {3, 1, 4 + j, 1});
        }
        for (int i = 0; i <= 2; i++) {
            products.add(new int[] {0, 2 - i, 1, i, 2, 2});
        }
        List<W> relations =
                new Relations(products, 4 * f.degree()).among(new Modular<>(field, field.primes()), given, wronskian);
        if (relations.size() != 3) {
            throw new ArithmeticException("a reduction has " + relations.size() + " vector fields");
        }
        return relations.stream()
                .map(relation -> Forms.combination(ring.slice(relation, 0, space.size()), space))
                .toList();
    }
}
