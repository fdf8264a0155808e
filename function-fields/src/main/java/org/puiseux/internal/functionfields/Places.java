package org.puiseux.internal.functionfields;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/** The places of a primitive square-free curve of positive degree in Y, fibre by fibre. */
public record Places<V>(Settings settings, Bivariate<V> f) {
    public List<NamedPlace<V>> aboveInfinity() {
        return Work.stage("places", () -> NamedPlace.above(settings, f, null));
    }

    /** The places above some monic irreducible polynomials. */
    public List<NamedPlace<V>> above(List<Poly<V>> fibres) {
        return Work.stage("places", () -> Work.flatMap(fibres, q -> NamedPlace.above(settings, f, q)));
    }

    /** The places centred at a point of the plane: three elements of the field, the last non-zero one 1. */
    public List<NamedPlace<V>> at(V point) {
        List<NamedPlace<V>> places = new ArrayList<>(above(fibresThrough(point)));
        if (f.ring().isZero(point, 2)) {
            places.addAll(aboveInfinity());
        }
        return places.stream()
                .filter(place -> place.isCentredAt(f.ring(), point))
                .toList();
    }

    /** The finite fibres that may hold such places. */
    List<Poly<V>> fibresThrough(V point) {
        Ring<V> field = f.ring();
        if (!field.isZero(point, 2)) {
            return List.of(Vectors.linear(field, field.slice(point, 0, 1)));
        }
        // Every pole of y at which x is finite lies at (0 : 1 : 0).
        return field.isZero(point, 0) ? fibresWithPoles() : List.of();
    }

    /** The irreducible factors of the leading coefficient. */
    List<Poly<V>> fibresWithPoles() {
        return Factoring.factor(Squarefree.radical(f.ring(), Squarefree.inField(f.row(f.degree()))), settings.seed());
    }

    /** Over a finite field, those of degree at most the bound: by degree, then by fibre with infinity last. */
    public List<NamedPlace<V>> upTo(int bound) {
        List<NamedPlace<V>> places = new ArrayList<>(Work.stage(
                "places",
                () -> Irreducibles.flatMap(
                        f.ring(),
                        bound,
                        q -> mayHave(q, bound / q.degree())
                                ? small(NamedPlace.above(settings, f, q), bound)
                                : List.of())));
        places.addAll(small(aboveInfinity(), bound));
        places.sort(Comparator.comparingInt(NamedPlace::degree));
        return places;
    }

    private List<NamedPlace<V>> small(List<NamedPlace<V>> places, int bound) {
        return places.stream().filter(place -> place.degree() <= bound).toList();
    }

    /** A place above q with f at most the bound is a pole of y, or lies at a point of no larger degree. */
    private boolean mayHave(Poly<V> q, int bound) {
        PlaneFibre<V> plane = PlaneFibre.of(f, q);
        return plane.hasPole() || SmallFactors.product(plane.fibre(), bound).degree() > 0;
    }
}
