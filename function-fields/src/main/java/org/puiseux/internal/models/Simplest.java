package org.puiseux.internal.models;

import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.internal.factorisation.BivariateGcd;
import org.puiseux.internal.factorisation.ExactDivision;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Divisor;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * The same map on the curve, by polynomials of the least degree, if that is low and they are shorter.
 *
 * @param degree that of the map
 * @param bound on the degree of the polynomials
 */
record Simplest(int degree, int bound) {
    private static final int MAX_DEGREE = 7;

    /** Linear algebra with parameters swells. */
    private static final int MAX_DEGREE_WITH_PARAMETERS = 3;

    /** With more points than this the search would cost more than the model. */
    private static final int MAX_POINTS = 2000;

    private static final int MAX_GCD_LENGTH = 30_000;

    static <V> Ratio<V> of(Modular<V> curve, Ratio<V> h, int degree) {
        List<Bivariate<V>> pencil = of(curve, List.of(h.denominator(), h.numerator()), degree);
        if (Vectors.isFinite(curve.constants())
                && pencil.get(0).degree() >= curve.curve().degree()) {
            List<Bivariate<V>> other = byAdjoints(curve.field(), pencil, degree);
            pencil = length(other) < length(pencil) ? other : pencil;
        }
        return new Ratio<>(pencil.get(1), pencil.get(0)).tidy();
    }

    /**
     * As a quotient of two differentials with poles at infinity, whose numerators are about as large as F. Over an
     * infinite field their numbers would be far larger.
     */
    private static <V> List<Bivariate<V>> byAdjoints(CurveField<V> field, List<Bivariate<V>> pencil, int degree) {
        Divisor<V> poles =
                field.polesOfX().multiply((degree + 1) / field.curve().degree() + 1);
        List<Bivariate<V>> space = Forms.cleared(field.adjoints(poles));
        List<Bivariate<V>> withBasePoints =
                pencil.stream().map(space.get(0)::multiply).toList();
        return new Colon<>(field.curve(), space, withBasePoints, 1, 2 * field.genus() + poles.degree() + degree)
                .multiples();
    }

    /** The quotients of the others by the first, each for itself. */
    static <V> List<Ratio<V>> affine(Modular<V> curve, List<Bivariate<V>> forms, int degree) {
        return forms.stream()
                .skip(1)
                .map(form -> of(curve, new Ratio<>(form, forms.get(0)), degree))
                .toList();
    }

    static <V> List<Bivariate<V>> of(Modular<V> curve, List<Bivariate<V>> forms, int degree) {
        List<Bivariate<V>> given = Forms.scaled(coprime(forms));
        int present = given.stream().mapToInt(Bivariate::totalDegree).max().orElseThrow();
        int bound = Math.min(
                present - 1, Vectors.hasParameters(curve.constants()) ? MAX_DEGREE_WITH_PARAMETERS : MAX_DEGREE);
        bound = Math.min(bound, (MAX_POINTS - degree) / curve.curve().totalDegree());
        if (bound < 1) {
            return given;
        }
        Simplest search = new Simplest(degree, bound);
        List<Bivariate<V>> found = Work.stage("simplest map", () -> curve.run(search::search, given));
        return found.isEmpty() || length(Forms.scaled(found)) > length(given) ? given : Forms.scaled(found);
    }

    private <W> List<Bivariate<W>> search(CurveField<W> field, List<Bivariate<W>> forms) {
        Bivariate<W> f = field.curve();
        // One failure at the bound saves all the others, where they cost alike.
        if (Vectors.isFinite(f.ring()) && within(f, forms, bound).dimension() == 0) {
            return List.of();
        }
        for (int k = 1; k <= bound; k++) {
            Colon<W> colon = within(f, forms, k);
            if (colon.dimension() > 0) {
                return colon.multiples();
            }
        }
        return List.of();
    }

    private <W> Colon<W> within(Bivariate<W> f, List<Bivariate<W>> forms, int k) {
        List<Bivariate<W>> space = Forms.polynomials(f.ring(), Forms.monomials(f, k));
        return new Colon<>(f, space, forms, 1, k * f.totalDegree() + degree);
    }

    static <V> long length(List<Bivariate<V>> forms) {
        return forms.stream()
                .mapToLong(form -> SmallVectors.length(form.ring(), form.coefficients()))
                .sum();
    }

    /** Without their common factor, which is not looked for in large polynomials. */
    private static <V> List<Bivariate<V>> coprime(List<Bivariate<V>> forms) {
        if (length(forms) > MAX_GCD_LENGTH) {
            return forms;
        }
        Bivariate<V> gcd = forms.stream().reduce(BivariateGcd::of).orElseThrow();
        return forms.stream()
                .map(form -> ExactDivision.quotient(form, gcd).orElseThrow())
                .toList();
    }
}
