package org.puiseux.internal.models;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Prime;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.models.rational.IntegerRows;
import org.puiseux.internal.models.rational.TernaryForm;

/**
 * A map from a curve onto a conic, and what is known of the rational points of that.
 *
 * @param point null if none was found; the conic is then reduced, over Q
 * @param obstruction over Q, a prime p such that there is no point over Q_p, or 0 for the reals
 */
record ConicImage<V>(
        List<Bivariate<V>> forms,
        Conic<V> conic,
        @Nullable V point,
        @Nullable BigInteger obstruction) {
    private static final int HEIGHT = 20;

    /**
     * @param degree that of the system
     * @param hint a place of the curve, which gives the point if its degree is odd
     */
    static <V> ConicImage<V> of(Modular<V> curve, List<Bivariate<V>> forms, int degree, @Nullable Prime<V> hint) {
        ConicImage<V> image = new ConicImage<>(forms, Conic.through(curve, forms, degree), null, null);
        return Work.stage("point on the conic", () -> image.solved(curve.field(), hint));
    }

    private ConicImage<V> solved(CurveField<V> field, @Nullable Prime<V> hint) {
        Ring<V> ring = conic.ring();
        V found = hint == null ? null : pointBelow(field, hint);
        if (found != null || Vectors.isFinite(ring)) {
            return with(found != null ? found : pointOverFiniteField());
        }
        ConicImage<V> best = overRationals();
        if (best.point != null || best.obstruction != null) {
            return best;
        }
        found = best.conic.pointAbove(SmallPoints.abscissae(best.conic.affine(), HEIGHT));
        return best.with(found != null ? found : best.pointFromCurve(field));
    }

    private @Nullable V pointFromCurve(CurveField<V> field) {
        PlaceSearch<V> search = new PlaceSearch<>(field);
        Prime<V> place = search.anywhere();
        place = place != null ? place : search.ofOddDegree();
        return place == null ? null : pointBelow(field, place);
    }

    private ConicImage<V> with(@Nullable V found) {
        return new ConicImage<>(forms, conic, found, null);
    }

    private V pointOverFiniteField() {
        for (int k = 0; ; k++) {
            V x = SmallPoints.element(conic.ring(), k);
            if (x == null) {
                throw new IllegalStateException("a conic over a finite field has no point");
            }
            V found = conic.pointAbove(List.of(x));
            if (found != null) {
                return found;
            }
        }
    }

    /** Solved, if the coefficients are rational. An obstruction over Q may vanish in a larger field. */
    private ConicImage<V> overRationals() {
        Ring<V> ring = conic.ring();
        List<Rational> polar = IntegerRows.rationals(ring, conic.polar());
        if (polar == null) {
            return this;
        }
        BigInteger[] entries = IntegerRows.primitive(polar);
        TernaryForm form = TernaryForm.solve(IntStream.range(0, 3)
                .mapToObj(i -> new BigInteger[] {entries[3 * i], entries[3 * i + 1], entries[3 * i + 2]})
                .toArray(BigInteger[][]::new));
        BigInteger[] zero = form.point();
        if (zero != null) {
            return with(IntegerRows.vector(ring, zero));
        }
        // The simplest of the new coordinates becomes the denominator.
        List<Bivariate<V>> reduced = Forms.combinations(IntegerRows.matrix(ring, form.coordinates()), forms);
        List<Integer> order = Stream.of(0, 1, 2)
                .sorted(Comparator.<Integer>comparingInt(i -> reduced.get(i).totalDegree())
                        .thenComparingInt(i -> reduced.get(i).degree()))
                .toList();
        int[] index = IntStream.range(0, 9)
                .map(k -> 3 * order.get(k / 3) + order.get(k % 3))
                .toArray();
        return new ConicImage<>(
                order.stream().map(reduced::get).toList(),
                Conic.ofGram(ring, ring.gather(IntegerRows.matrix(ring, form.gram()), index)),
                null,
                ring.dimension() == 1 && Vectors.isNumberField(ring) ? form.obstruction() : null);
    }

    /** Null unless the degree of the place is odd. */
    private @Nullable V pointBelow(CurveField<V> field, Prime<V> place) {
        if (place.degree() % 2 == 0) {
            return null;
        }
        int order = forms.stream()
                .mapToInt(form -> place.valuation(field.element(form)))
                .min()
                .orElseThrow();
        TriangularSet<V> residues = place.residueField();
        V values = residues.concat(forms.stream()
                .map(form -> place.expand(form, order + 1).coefficients(order, order + 1))
                .toList());
        return conic.descend(residues, values);
    }
}
