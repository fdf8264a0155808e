package org.puiseux.internal.models;

import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.core.Place;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Prime;
import org.puiseux.internal.generic.Vectors;

/** Finds a place of degree 1 again on a reduction of the curve, by its singular part. The place is tame. */
final class PlaceImage {
    private PlaceImage() {}

    /**
     * Polynomials that tell the place: that of its fibre, which is zero at infinity; gamma t^e; the series of y without its
     * power of t; and that power, as a monomial in x, or its inverse as one in y.
     */
    static <V> List<Bivariate<V>> description(Ring<V> ring, Prime<V> place) {
        Place<V> expansion = place.named().expansion();
        Poly<V> q = TriangularSet.of(expansion.ring().base()).modulus();
        return List.of(
                Bivariate.inX(place.named().aboveInfinity() ? Poly.integers(ring) : q),
                Bivariate.inX(Poly.of(ring, expansion.gamma()).shift(expansion.e())),
                Bivariate.inX(Poly.of(ring, expansion.series().coefficients(expansion.r() + 1 - expansion.shift()))),
                Forms.monomial(ring, Math.max(0, expansion.shift()), Math.max(0, -expansion.shift())));
    }

    /** Throws {@link ArithmeticException} unless exactly one place fits. */
    static <W> Prime<W> find(CurveField<W> field, List<Bivariate<W>> description) {
        Bivariate<W> q = description.get(0);
        List<Prime<W>> fitting = (q.isZero() ? field.aboveInfinity() : field.above(q.row(0)))
                .stream()
                        .filter(place ->
                                place.degree() == 1 && fits(description, description(field.constants(), place)))
                        .toList();
        if (fitting.size() != 1) {
            throw new ArithmeticException(fitting.size() + " places of a reduction fit one of the curve");
        }
        return fitting.get(0);
    }

    /** Whether one expansion is the other at c t. Each term gives a power of c, and Euclid's algorithm joins them. */
    private static <W> boolean fits(List<Bivariate<W>> one, List<Bivariate<W>> other) {
        Poly<W> x = one.get(1).row(0);
        Poly<W> y = one.get(2).row(0);
        Poly<W> otherY = other.get(2).row(0);
        Ring<W> ring = x.ring();
        if (!one.get(3).subtract(other.get(3)).isZero()
                || x.degree() != other.get(1).width() - 1
                || y.degree() != otherY.degree()) {
            return false;
        }
        int shift = one.get(3).width() - 1 - one.get(3).degree();
        int exponent = x.degree();
        W power = ring.scale(Forms.leading(other.get(1)), ring.inverse(x.leading()));
        for (int i = 0; i <= y.degree(); i++) {
            boolean absent = ring.isZero(y.coefficients(), i);
            if (absent != ring.isZero(otherY.coefficients(), i)) {
                return false;
            }
            int k = absent ? 0 : i + shift;
            W ratio = absent ? ring.integers(1) : ring.scale(otherY.coefficient(i), ring.inverse(y.coefficient(i)));
            while (k != 0) {
                W rest = ring.scale(power, Vectors.power(ring, ratio, -(exponent / k)));
                int remainder = exponent % k;
                exponent = k;
                power = ratio;
                k = remainder;
                ratio = rest;
            }
            if (!Vectors.isOne(ring, ratio)) {
                return false;
            }
        }
        return true;
    }
}
