package org.puiseux.internal.models;

import java.math.BigInteger;
import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.models.rational.BinaryForms;
import org.puiseux.internal.models.rational.FormReduction;
import org.puiseux.internal.models.rational.IntegerRows;

/** Chooses the parameter of a parametrisation, among its Moebius transforms. A polynomial one stays polynomial. */
final class Parameter {
    private Parameter() {}

    /** The pencil gives the present t, as its second member over its first. */
    static <V> Parametrised<V> best(Ratio<V> x, Ratio<V> y, List<Bivariate<V>> pencil) {
        Ring<V> ring = x.numerator().ring();
        Parametrised<V> found = new Parametrised<>(x.tidy(), y.tidy(), new Ratio<>(pencil.get(1), pencil.get(0)), null);
        if (ring.dimension() == 1 && Vectors.isNumberField(ring)) {
            return reduced(found);
        }
        Parametrised<V> plain = moved(found, echelon(found.inverse()));
        if (!Vectors.isNumberField(ring)) {
            return plain;
        }
        return reduced(length(plain) <= length(found) ? plain : found);
    }

    /** The affine substitution after which both polynomials of t are monic, and the numerator is reduced. */
    private static <V> V echelon(Ratio<V> t) {
        Bivariate<V> bottom = t.denominator();
        Ring<V> ring = bottom.ring();
        V shift = Forms.atLeading(t.numerator(), bottom);
        V slope = Forms.leading(t.numerator().subtract(Forms.monic(bottom).scale(shift)));
        return ring.concat(List.of(slope, shift, ring.zeros(1), Forms.leading(bottom)));
    }

    /** Over a number field, each coordinate of a polynomial counts as a form over Q. */
    private static <V> Parametrised<V> reduced(Parametrised<V> found) {
        Ring<V> ring = found.x().numerator().ring();
        boolean polynomial =
                found.x().denominator().width() == 1 && found.y().denominator().width() == 1;
        BinaryForms forms = BinaryForms.of(List.of(group(found.x()), group(found.y())));
        BinaryForms best = Work.stage("reduction", () -> FormReduction.smallest(forms, polynomial, ring.primeField()));
        return moved(found, IntegerRows.matrix(ring, best.matrix()));
    }

    private static <V> BigInteger[][] group(Ratio<V> h) {
        Ring<V> ring = h.numerator().ring();
        int length = h.degree() + 1;
        V both = ring.concat(List.of(
                h.numerator().row(0).coefficients(length),
                h.denominator().row(0).coefficients(length)));
        return IntegerRows.coordinates(ring, both, 2);
    }

    /** With (a t + b) / (c t + d) for t. */
    private static <V> Parametrised<V> moved(Parametrised<V> found, V matrix) {
        Ratio<V> t = found.inverse();
        List<Bivariate<V>> pencil = movedPencil(List.of(t.denominator(), t.numerator()), matrix);
        return new Parametrised<>(
                moved(found.x(), matrix),
                moved(found.y(), matrix),
                new Ratio<>(pencil.get(1), pencil.get(0)).tidy(),
                null);
    }

    /** The pencil of the new t, where the old one is (a t + b) / (c t + d). */
    static <V> List<Bivariate<V>> movedPencil(List<Bivariate<V>> pencil, V matrix) {
        Ring<V> ring = pencil.get(0).ring();
        return Forms.combinations(
                ring.pointwise(ring.gather(matrix, new int[] {0, 2, 1, 3}), ring.integers(1, -1, -1, 1)), pencil);
    }

    /** The form of degree n after that substitution. */
    static <V> Poly<V> moved(Poly<V> form, int n, V matrix) {
        Ring<V> ring = form.ring();
        return Substitution.of(
                form,
                n,
                Poly.of(ring, ring.gather(matrix, new int[] {1, 0})),
                Poly.of(ring, ring.gather(matrix, new int[] {3, 2})));
    }

    private static <V> Ratio<V> moved(Ratio<V> h, V matrix) {
        int n = h.degree();
        return new Ratio<>(
                        Bivariate.inX(moved(h.numerator().row(0), n, matrix)),
                        Bivariate.inX(moved(h.denominator().row(0), n, matrix)))
                .tidy();
    }

    private static <V> long length(Parametrised<V> found) {
        return Simplest.length(List.of(
                found.x().numerator(),
                found.x().denominator(),
                found.y().numerator(),
                found.y().denominator()));
    }
}
