package org.puiseux.internal.models;

import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.internal.factorisation.BivariateGcd;
import org.puiseux.internal.factorisation.ExactDivision;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Element;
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

    /**
     * Other systems take minutes to divide on the curve by a polynomial of a higher degree in y. Where numbers cannot
     * swell, such a function gets a denominator in x alone.
     */
    private static final int MAX_DIVISOR = 20;

    static <V> Ratio<V> of(Modular<V> curve, Ratio<V> h, int degree) {
        return of(curve, h, Forms.one(curve.constants()), 0, degree);
    }

    /** Of h divided by a power of a base, which is cheaper to invert than that power. */
    static <V> Ratio<V> of(Modular<V> curve, Ratio<V> h, Bivariate<V> base, int exponent, int degree) {
        Bivariate<V> below = h.denominator().multiply(Forms.power(base, exponent));
        List<Bivariate<V>> pencil = of(curve, List.of(below, h.numerator()), degree);
        if (!Vectors.isFinite(below.ring()) || pencil.get(0).degree() <= MAX_DIVISOR) {
            return new Ratio<>(pencil.get(1), pencil.get(0)).tidy();
        }
        Element<V> normal = curve.field().quotient(h.numerator(), h.denominator());
        Element<V> inverse = curve.field().element(base).inverse();
        for (int k = 0; k < exponent; k++) {
            normal = normal.multiply(inverse);
        }
        return new Ratio<>(normal.numerator(), Bivariate.inX(normal.denominator()));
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
