package org.puiseux.internal.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Divisor;
import org.puiseux.internal.functionfields.Prime;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.CriticalPoints;

/** Looks for a place of degree 1, in the cheapest fibres first, and keeps the other places that it meets. */
final class PlaceSearch<V> {
    private static final int[] HEIGHTS = {20, 1000};

    private final CurveField<V> field;
    private final Ring<V> constants;
    private final Bivariate<V> f;
    private final List<Prime<V>> met = new ArrayList<>();
    private final Set<List<Rational>> opened = new HashSet<>();

    PlaceSearch(CurveField<V> field) {
        this.field = field;
        this.constants = field.constants();
        this.f = field.curve();
    }

    /** One at which x or y has a pole. Of those above infinity, the one where x has the highest. */
    @Nullable
    Prime<V> atInfinity() {
        Prime<V> place = rational(field.aboveInfinity().stream()
                .sorted(Comparator.comparingInt(p -> -p.e()))
                .toList());
        return place != null ? place : above(SmallPoints.roots(f.row(f.degree())));
    }

    /** Any. Over a finite field the search is complete; elsewhere it covers small points and the critical fibres. */
    @Nullable
    Prime<V> anywhere() {
        List<Supplier<@Nullable Prime<V>>> steps = new ArrayList<>();
        steps.add(this::atInfinity);
        if (Vectors.isFinite(constants)) {
            steps.add(this::inFiniteField);
        } else {
            // Only the sieve over Q reaches further in a second round.
            for (int i = 0; i < (constants.dimension() == 1 && Vectors.isNumberField(constants) ? 2 : 1); i++) {
                int height = HEIGHTS[constants.dimension() == 1 ? i : 1];
                steps.add(() -> withAbscissa(SmallPoints.abscissae(f, height)));
                steps.add(() -> withOrdinate(SmallPoints.abscissae(f.swap(), height)));
            }
            steps.add(() -> above(criticalValues(f)));
            steps.add(() -> withOrdinate(criticalValues(f.swap())));
        }
        return Work.stage(
                        "rational place",
                        () -> steps.stream()
                                .map(Supplier::get)
                                .filter(Objects::nonNull)
                                .findFirst())
                .orElse(null);
    }

    /** The places that the searches have met, the poles of y, and those of the singular fibres of low degree. */
    List<Prime<V>> others() {
        SmallPoints.factors(f.row(f.degree())).forEach(q -> met.addAll(field.above(q)));
        met.addAll(field.singularPlaces());
        return met.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Prime::degree))
                .toList();
    }

    /** On a curve of genus 1, the place in the class of a divisor of degree 1, if the places that were met give one. */
    @Nullable
    Prime<V> inClassOfDegreeOne() {
        Divisor<V> best = field.polesOfX();
        for (Prime<V> place : others()) {
            if (place.degree() % best.degree() != 0) {
                Divisor<V> other = place.divisor();
                while (other.degree() != 0) {
                    Divisor<V> rest = best.subtract(other.multiply(best.degree() / other.degree()));
                    best = other;
                    other = rest;
                }
            }
        }
        return best.degree() > 1
                ? null
                : rational(List.copyOf(field.divisor(field.riemannRoch(best).get(0))
                        .add(best)
                        .places()
                        .keySet()));
    }

    private @Nullable Prime<V> inFiniteField() {
        for (int k = 0; ; k++) {
            V x = SmallPoints.element(constants, k);
            Prime<V> place = x == null ? null : withAbscissa(List.of(x));
            if (x == null || place != null) {
                return place;
            }
        }
    }

    /** Expands only those fibres that have a rational point. */
    private @Nullable Prime<V> withAbscissa(List<V> abscissae) {
        for (V x : abscissae) {
            Prime<V> place = SmallPoints.roots(f.fibre(x)).isEmpty() ? null : above(List.of(x));
            if (place != null) {
                return place;
            }
        }
        return null;
    }

    private @Nullable Prime<V> withOrdinate(List<V> ordinates) {
        Bivariate<V> swapped = f.swap();
        for (V y : ordinates) {
            Prime<V> place = above(SmallPoints.roots(swapped.fibre(y)));
            if (place != null) {
                return place;
            }
        }
        return null;
    }

    private @Nullable Prime<V> above(List<V> abscissae) {
        for (V x : abscissae) {
            Prime<V> place =
                    opened.add(Vectors.key(constants, x)) ? rational(field.above(Vectors.linear(constants, x))) : null;
            if (place != null) {
                return place;
            }
        }
        return null;
    }

    private @Nullable Prime<V> rational(List<Prime<V>> places) {
        met.addAll(places);
        return places.stream().filter(place -> place.degree() == 1).findFirst().orElse(null);
    }

    private static <V> List<V> criticalValues(Bivariate<V> g) {
        return Vectors.isTame(g.ring(), g.degree())
                ? CriticalPoints.of(CriticalPoints.polynomial(g)).stream()
                        .flatMap(power -> SmallPoints.roots(power.base()).stream())
                        .toList()
                : List.of();
    }
}
