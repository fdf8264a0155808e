package org.puiseux.internal.models;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Prime;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.models.rational.IntegerRows;
import org.puiseux.internal.models.rational.QuarticReduction;

/** The model of a curve of genus 2 or more that its holomorphic differentials give. */
record Canonical(int genus) {
    /** The relations among the u_i u_j with i &le; j, by rising j and then i, for a system of this degree. */
    static Relations quadratic(int size, int degree) {
        List<int[]> products = new ArrayList<>();
        for (int j = 0; j < size; j++) {
            for (int i = 0; i <= j; i++) {
                products.add(new int[] {i, 1, j, 1});
            }
        }
        return new Relations(products, 2 * degree);
    }

    <V> Birational<V> model(Modular<V> curve, @Nullable Prime<V> place) {
        List<Bivariate<V>> forms = differentials(curve);
        List<Bivariate<V>> quotient = genus == 2
                ? forms
                : Work.stage("hyperelliptic map", () -> curve.run(new NormalCurve(genus)::coordinates, forms));
        if (!quotient.isEmpty()) {
            return new Hyperelliptic<>(curve, genus, forms).model(Forms.smallBasis(quotient), place);
        } else if (genus == 3) {
            return quartic(curve, forms);
        }
        List<V> quadrics = quadratic(genus, 2 * genus - 2).among(curve, forms, forms.get(0));
        if (2 * quadrics.size() != (genus - 2) * (genus - 3)) {
            throw new IllegalStateException(
                    "a canonical curve of genus " + genus + " lies on " + quadrics.size() + " quadrics");
        }
        Ring<V> ring = curve.constants();
        return new Birational.Quadrics<>(
                forms,
                quadrics.stream()
                        .map(q ->
                                Forms.primitive(Bivariate.inX(Poly.of(ring, q))).coefficients())
                        .toList());
    }

    /** The numerators of a basis, with small coefficients. */
    <V> List<Bivariate<V>> differentials(Modular<V> curve) {
        return Work.stage("differentials", () -> Forms.smallBasis(curve.run(this::numerators, List.of()))).stream()
                .map(Forms::primitive)
                .toList();
    }

    private <W> List<Bivariate<W>> numerators(CurveField<W> field, List<Bivariate<W>> none) {
        Modular.requireGenus(field, genus);
        return field.differentials();
    }

    private static <V> Birational<V> quartic(Modular<V> curve, List<Bivariate<V>> differentials) {
        Ring<V> ring = curve.constants();
        List<Bivariate<V>> forms = Simplest.of(curve, differentials, 4);
        Bivariate<V> equation = quarticThrough(curve, forms);
        List<Rational> coefficients = IntegerRows.rationals(
                ring,
                ring.blocks(
                        equation.coefficients(),
                        0,
                        equation.width(),
                        equation.degree() + 1,
                        equation.width(),
                        0,
                        5,
                        25));
        if (coefficients != null && curve.curve().totalDegree() > 4) {
            BigInteger[][] coordinates = QuarticReduction.coordinates(IntegerRows.primitive(coefficients));
            forms = Forms.combinations(IntegerRows.matrix(ring, coordinates), forms);
            equation = quarticThrough(curve, forms);
        }
        return new Birational.Quartic<>(equation, Simplest.affine(curve, forms, 4));
    }

    private static <V> Bivariate<V> quarticThrough(Modular<V> curve, List<Bivariate<V>> forms) {
        List<int[]> monomials = Forms.monomials(4);
        V relation = new Relations(Forms.homogeneous(monomials, 4, 0), 16).only(curve, forms, forms.get(0));
        return Forms.primitive(Forms.combination(relation, Forms.polynomials(curve.constants(), monomials)));
    }
}
