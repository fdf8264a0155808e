package org.puiseux.internal.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.core.Translation;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Divisor;
import org.puiseux.internal.functionfields.Prime;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.LowerHull;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.CriticalPoints;

/** Looks for a place of degree 1, in the cheapest fibres first, and keeps the other places that it meets. */
final class PlaceSearch<V> {
    private static final int[] HEIGHTS = {20, 1000};
    private static final int CHEAP_DEGREE = 4;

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

    /** One above infinity, unless that fibre has a place of high degree too, which would be dear to expand. */
    @Nullable
    Prime<V> atHand() {
        return edgeDegrees(Translation.reciprocal(f)).getMax() <= CHEAP_DEGREE ? aboveInfinity() : null;
    }

    /** The one where x has the highest pole. */
    private @Nullable Prime<V> aboveInfinity() {
        return edgeDegrees(Translation.reciprocal(f)).getMin() > 1
                ? null
                : rational(field.aboveInfinity().stream()
                        .sorted(Comparator.comparingInt(p -> -p.e()))
                        .toList());
    }

    /** Those of the factors of the edge polynomials at x = 0. Each divides the degrees of the places that it stands for. */
    private IntSummaryStatistics edgeDegrees(Bivariate<V> g) {
        IntSummaryStatistics degrees = new IntSummaryStatistics();
        int[] heights = IntStream.rangeClosed(0, g.degree()).map(g::valuation).toArray();
        int[] hull = LowerHull.of(heights);
        for (int k = 1; k < hull.length; k++) {
            int run = hull[k] - hull[k - 1];
            int rise = heights[hull[k]] - heights[hull[k - 1]];
            int length = Integers.gcd(run, rise);
            List<V> edge = new ArrayList<>();
            for (int i = 0; i <= length; i++) {
                edge.add(g.coefficient(hull[k - 1] + i * run / length, heights[hull[k - 1]] + i * rise / length));
            }
            SmallPoints.factors(Poly.of(constants, constants.concat(edge))).forEach(q -> degrees.accept(q.degree()));
        }
        return degrees;
    }

    /** Any. Over a finite field the search is complete; elsewhere it covers small points and the critical fibres. */
    @Nullable
    Prime<V> anywhere() {
        List<Supplier<@Nullable Prime<V>>> steps = new ArrayList<>();
        steps.add(this::aboveInfinity);
        steps.add(() -> above(SmallPoints.roots(f.row(f.degree()))));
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

    /** One of odd degree, among the poles of x and y, in the fibres that were opened, or in the singular ones. */
    @Nullable
    Prime<V> ofOddDegree() {
        return others().filter(place -> place.degree() % 2 == 1).findFirst().orElse(null);
    }

    /** The dearer ones are computed only when the stream reaches them. */
    private Stream<Prime<V>> others() {
        List<Prime<V>> known = List.copyOf(met);
        return Stream.<Supplier<List<Prime<V>>>>of(
                        () -> known,
                        field::aboveInfinity,
                        () -> Work.flatMap(SmallPoints.factors(f.row(f.degree())), field::above),
                        field::singularPlaces)
                .flatMap(places -> places.get().stream().sorted(Comparator.comparingInt(Prime::degree)));
    }

    /** On a curve of genus 1, the place in the class of a divisor of degree 1, if the places that were met give one. */
    @Nullable
    Prime<V> inClassOfDegreeOne() {
        Divisor<V> best = field.polesOfX();
        for (Iterator<Prime<V>> places = others().iterator(); best.degree() > 1 && places.hasNext(); ) {
            Prime<V> place = places.next();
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
