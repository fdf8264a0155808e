package org.puiseux.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.Centre;
import org.puiseux.Expansion;
import org.puiseux.Grouping;
import org.puiseux.NewtonPolygon;
import org.puiseux.Polynomial;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.core.Edge;
import org.puiseux.internal.core.Place;
import org.puiseux.internal.core.Rnp3;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.core.Translation;
import org.puiseux.internal.generic.Condition;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.Refusal;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.Desingularise;
import org.puiseux.internal.valuations.Systems;

/** The facade's jobs that give Puiseux series. */
public record Expansions<V>(Computation<V> computation) {
    public List<Expansion> series(Centre centre, int order, Grouping grouping) {
        return computation.conditions().stating(condition -> series(centre, order, grouping, condition));
    }

    private List<Expansion> series(Centre centre, int order, Grouping grouping, @Nullable Condition<V> condition) {
        Bivariate<V> f = computation.seenFrom(centre, primitive());
        List<Poly<V>> moduli = computation.moduli(centre, grouping);
        computation.requireSize(
                "order", order, moduli.stream().mapToInt(Poly::degree).sum());
        List<Rnp3<V>> systems = Work.stage(
                "expansions", () -> Work.flatMap(moduli, q -> Systems.above(computation.settings(), f, q, 0, order)));
        if (condition != null) {
            computation.conditions().keep(centre, condition);
        }
        return List.copyOf(Work.flatMap(systems, system -> expansions(system, centre, order, grouping, condition)));
    }

    public List<Expansion> through(List<Polynomial> point, int order, Grouping grouping) {
        return computation.conditions().stating(condition -> through(point, order, grouping, condition));
    }

    private List<Expansion> through(
            List<Polynomial> point, int order, Grouping grouping, @Nullable Condition<V> condition) {
        Bivariate<V> f = primitive();
        Ring<V> field = f.ring();
        V coordinates = computation.point(point);
        if (field.isZero(coordinates, 2)) {
            throw new Refusal(
                    "the point is at infinity, and must be affine",
                    "--at infinity gives the branches on which x is infinite");
        }
        V x0 = field.slice(coordinates, 0, 1);
        V y0 = field.slice(coordinates, 1, 2);
        computation.requireOnCurve(coordinates, computation.f().fibre(x0).evaluate(y0));
        if (!field.isZero(f.fibre(x0).evaluate(y0), 0)) {
            throw new InputException(
                    "only a vertical line of the curve passes through the point, and it has no series in "
                            + computation.curve().names().x());
        }
        computation.requireSize("order", order, 1);
        Rnp3<V> system = Work.stage("expansions", () -> Systems.through(computation.settings(), f, x0, y0, order));
        if (condition != null) {
            computation.conditions().keep(point, condition);
        }
        return expansions(system, Centre.ZERO, order, grouping, condition);
    }

    /** While R_F keeps its order at each of its roots and at infinity, no two of them meet and it gains no other. */
    public List<Expansion> desingularise(Grouping grouping) {
        return computation.conditions().stating(condition -> desingularise(grouping, condition));
    }

    private List<Expansion> desingularise(Grouping grouping, @Nullable Condition<V> condition) {
        Bivariate<V> f = primitive();
        Settings settings = computation.settings();
        List<Expansion> expansions = Work.flatMap(
                Desingularise.critical(settings, f, grouping == Grouping.SPLIT),
                system -> expansions(system, Centre.ZERO, 0, grouping, condition));
        expansions.addAll(expansions(Desingularise.infinity(settings, f, 0), Centre.INFINITY, 0, grouping, condition));
        return List.copyOf(expansions);
    }

    Bivariate<V> primitive() {
        computation.requireRoots();
        Bivariate<V> f = Content.of(computation.f()).primitive();
        computation.requireSquarefree(f, false);
        return f;
    }

    private List<Expansion> expansions(
            Rnp3<V> system, Centre centre, int order, Grouping grouping, @Nullable Condition<V> condition) {
        Settings settings = computation.settings();
        List<Place<V>> places = system.places(order, grouping == Grouping.SPLIT, settings.seed());
        if (condition != null) {
            computation.conditions().keep(computation.seenFrom(centre, computation.f()), places, condition);
        }
        // The order of a pole can split the points further, and each q must keep a full system.
        List<Ring<V>> bases = places.stream().map(place -> place.ring().base()).toList();
        return settings.d5().removeCriticalPairs(system.points(), bases).stream()
                .flatMap(points -> published(computation.q(centre, points), Place.above(points, places)).stream())
                .toList();
    }

    List<Expansion> published(@Nullable Polynomial q, List<Place<V>> places) {
        Conversion<V> conversion = computation.conversion();
        return places.stream()
                .map(place -> new Expansion(
                        q,
                        conversion.modulus(place.ring()),
                        conversion.scalar(place.ring(), place.gamma()),
                        conversion.series(place.series(), place.shift()),
                        place.order(),
                        place.e(),
                        place.ring().degree(),
                        place.r()))
                .sorted(Comparator.comparingInt(Expansion::e)
                        .thenComparingInt(Expansion::f)
                        .thenComparingInt(Expansion::r))
                .toList();
    }

    public List<NewtonPolygon> polygons(Centre centre) {
        Bivariate<V> curve = computation.seenFrom(centre, computation.f());
        List<NewtonPolygon> polygons = new ArrayList<>();
        for (Poly<V> q : computation.moduli(centre, Grouping.SPLIT)) {
            TriangularSet<V> ring = Extensions.field(q);
            Bivariate<V> f = Translation.of(curve, ring, ring.generator()).mod(Bivariate.EXACT);
            List<NewtonPolygon.Point> support = new ArrayList<>();
            for (int i = 0; i < (f.degree() + 1) * f.width(); i++) {
                if (!f.isZero(i / f.width(), i % f.width())) {
                    support.add(new NewtonPolygon.Point(i / f.width(), i % f.width()));
                }
            }
            // A term that is not zero may still vanish at some of the conjugate centres.
            computation
                    .conditions()
                    .stated(
                            () -> support,
                            (points, condition) ->
                                    points.forEach(point -> condition.unit(ring, f.coefficient(point.a(), point.b()))));
            List<NewtonPolygon.Edge> edges =
                    Edge.ofHull(IntStream.rangeClosed(0, f.degree())
                                    .map(f::valuation)
                                    .toArray())
                            .stream()
                            .map(edge -> new NewtonPolygon.Edge(
                                    new NewtonPolygon.Point(edge.left(), edge.height(edge.left())),
                                    new NewtonPolygon.Point(edge.right(), edge.height(edge.right())),
                                    computation.conversion().series(edge.characteristic(f), 0)))
                            .toList();
            polygons.add(new NewtonPolygon(computation.q(centre, ring), List.copyOf(support), edges));
        }
        return List.copyOf(polygons);
    }
}
