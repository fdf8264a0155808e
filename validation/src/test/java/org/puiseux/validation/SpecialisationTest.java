package org.puiseux.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.jspecify.annotations.Nullable;
import org.puiseux.Centre;
import org.puiseux.Conditional;
import org.puiseux.Curve;
import org.puiseux.Expansion;
import org.puiseux.Factorisation;
import org.puiseux.Genus;
import org.puiseux.GenusCases;
import org.puiseux.Grouping;
import org.puiseux.NewtonPolygon;
import org.puiseux.Polynomial;
import org.puiseux.Puiseux;
import org.puiseux.SingularPoint;
import org.puiseux.Tower;
import org.puiseux.Variable;
import org.puiseux.arith.InputException;

/** Wherever its condition does not vanish, an answer with parameters gives the answer for their values. */
class SpecialisationTest {
    private static final Puiseux PUISEUX = Puiseux.builder().threads(1).build();

    /** Values for the parameters of a curve. */
    record Point(Curve family, List<Polynomial> values) {
        Polynomial of(Polynomial f) {
            return Tower.of(family.field().constants()).specialise(f, values);
        }

        @Nullable
        Polynomial ofModulus(@Nullable Polynomial q) {
            return q == null ? null : of(q);
        }

        Curve curve() {
            return new Curve(of(family.polynomial()), family.field().constants(), family.names());
        }

        Centre of(Centre centre) {
            return centre.polynomial().map(q -> Centre.rootsOf(of(q))).orElse(centre);
        }

        List<Expansion> of(List<Expansion> expansions) {
            return expansions.stream()
                    .map(e -> new Expansion(
                            ofModulus(e.q()), of(e.p()), of(e.gamma()), of(e.y()), e.order(), e.e(), e.f(), e.r()))
                    .toList();
        }
    }

    /** Compares at every point outside the condition. The family may be one that is refused, for a stated reason. */
    static <T> void compare(Families families, Curve curve, Function<Puiseux, T> question, BiConsumer<T, Point> check) {
        Conditional<T> answer;
        try {
            answer = PUISEUX.conditional(question);
        } catch (InputException e) {
            assertThat(e)
                    .hasMessageFindingMatch(
                            "repeated factor|defines no curve|does not depend|not perfect|not on the curve|only a curve of genus 0|is zero on the curve|vertical line|irreducible");
            return;
        }
        for (List<Polynomial> values : families.values()) {
            Point point = new Point(curve, values);
            if (answer.unless().stream().noneMatch(factor -> point.of(factor).isZero())) {
                try {
                    check.accept(answer.value(), point);
                } catch (AssertionError | RuntimeException e) {
                    throw new AssertionError(
                            curve.polynomial() + " over " + curve.field() + " at " + values + ", unless "
                                    + answer.unless(),
                            e);
                }
            }
        }
    }

    private static List<Integer> genera(Genus genus) {
        return genus.components().stream()
                .flatMap(component -> Collections.nCopies(component.conjugates(), component.genus()).stream())
                .sorted()
                .toList();
    }

    @Property(tries = 12, seed = "1")
    void genus(@ForAll @LongRange(min = 1, max = 1 << 30) long seed) {
        Families families = new Families(seed);
        Curve curve = families.curve();
        compare(families, curve, p -> p.genus(curve), (genus, point) -> {
            assertThat(genera(PUISEUX.genus(point.curve(), 0))).isEqualTo(genera(genus));
            for (Genus.Component component :
                    genus.components().size() > 1 ? genus.components() : List.<Genus.Component>of()) {
                Curve part = new Curve(
                        point.of(component.polynomial()), point.curve().field(), curve.names());
                assertThat(genera(PUISEUX.genus(part, 0)))
                        .isEqualTo(Collections.nCopies(component.conjugates(), component.genus()));
            }
        });
    }

    @Property(tries = 8, seed = "2")
    void cases(@ForAll @LongRange(min = 1, max = 1 << 30) long seed) {
        Families families = new Families(seed);
        Curve curve = families.curve();
        if (curve.field().parameters().size() > 1) {
            return;
        }
        compare(families, curve, p -> p.genusCases(curve, 0), (all, point) -> {
            assertThat(genera(PUISEUX.genus(point.curve(), 0))).isEqualTo(genera(all.generic()));
            for (GenusCases.Case one : all.cases()) {
                if (one.q().degree(Variable.Z1) == 1
                        && !one.genus().components().isEmpty()) {
                    Point root = new Point(
                            curve, List.of(one.q().coefficient(Variable.Z1, 0).negate()));
                    assertThat(genera(PUISEUX.genus(PUISEUX.squarefree(root.curve()), 0)))
                            .isEqualTo(genera(one.genus()));
                }
            }
        });
    }

    @Property(tries = 16, seed = "3")
    void series(@ForAll @LongRange(min = 1, max = 1 << 30) long seed) {
        Families families = new Families(seed);
        Curve curve = families.curve();
        Centre centre = families.centre(curve);
        Grouping grouping = seed % 2 == 0 ? Grouping.SPLIT : Grouping.D5;
        compare(
                families,
                curve,
                p -> {
                    List<Expansion> series = p.series(curve, centre, 2, grouping);
                    new Verifier(curve, 1).series(centre, 2, grouping, series);
                    return series;
                },
                (series, point) ->
                        new Verifier(point.curve(), 1).series(point.of(centre), 2, Grouping.D5, point.of(series)));
    }

    @Property(tries = 8, seed = "4")
    void desingularisation(@ForAll @LongRange(min = 1, max = 1 << 30) long seed) {
        Families families = new Families(seed);
        Curve curve = families.curve();
        compare(
                families,
                curve,
                p -> p.desingularise(curve, seed % 2 == 0 ? Grouping.SPLIT : Grouping.D5),
                (series, point) -> new Verifier(point.curve(), 1).desingularisation(Grouping.D5, point.of(series)));
    }

    @Property(tries = 8, seed = "5")
    void factors(@ForAll @LongRange(min = 1, max = 1 << 30) long seed) {
        Families families = new Families(seed);
        Curve curve = families.curve();
        Centre centre = seed % 3 == 0 ? Centre.INFINITY : Centre.ZERO;
        compare(families, curve, p -> p.factor(curve, centre, 3).get(0), (generic, point) -> {
            Factorisation direct = PUISEUX.factor(point.curve(), centre, 3).get(0);
            assertThat(point.of(generic.unit())).isEqualTo(direct.unit());
            assertThat(products(generic, point)).isEqualTo(products(direct, point));
        });
    }

    /** The product of the factors of each ramification and multiplicity, which no further splitting changes. */
    private static Map<List<Integer>, Polynomial> products(Factorisation factorisation, Point point) {
        Tower field = Tower.of(point.curve().field());
        return factorisation.factors().stream()
                .collect(Collectors.toMap(
                        factor -> List.of(factor.e(), factor.multiplicity()),
                        factor -> point.of(factor.polynomial()),
                        (f, g) -> field.multiply(f, g).truncate(Variable.X, factorisation.precision())));
    }

    private static Map<List<?>, Integer> types(List<SingularPoint> points) {
        return points.stream()
                .collect(Collectors.toMap(
                        p -> List.of(p.branches(), p.intersections()), SingularPoint::count, Integer::sum));
    }

    @Property(tries = 10, seed = "6")
    void singularities(@ForAll @LongRange(min = 1, max = 1 << 30) long seed) {
        Families families = new Families(seed);
        Curve curve = families.curve();
        compare(
                families,
                curve,
                p -> p.singularities(curve, seed % 2 == 0 ? Grouping.SPLIT : Grouping.D5),
                (points, point) -> {
                    assertThat(types(PUISEUX.singularities(point.curve(), Grouping.D5)))
                            .isEqualTo(types(points));
                    for (SingularPoint group :
                            points.stream().filter(p -> p.count() == 1).toList()) {
                        assertThat(PUISEUX.singularity(
                                        point.curve(),
                                        group.point().stream().map(point::of).toList()))
                                .map(SingularPoint::delta)
                                .contains(group.delta());
                    }
                });
    }

    @Property(tries = 10, seed = "7")
    void theOrigin(@ForAll @LongRange(min = 1, max = 1 << 30) long seed) {
        Families families = new Families(seed);
        Curve curve = families.curve();
        List<Polynomial> origin = Stream.of("0", seed % 4 == 0 ? "1" : "0", seed % 4 == 0 ? "0" : "1")
                .map(Polynomial::parse)
                .toList();
        compare(
                families,
                curve,
                p -> p.contactTree(curve, origin),
                (tree, point) -> assertThat(PUISEUX.contactTree(PUISEUX.squarefree(point.curve()), origin))
                        .isEqualTo(tree));
    }

    /** No theorem is stated for polygons, so this tests the condition that every job gets. */
    @Property(tries = 6, seed = "8")
    void polygons(@ForAll @LongRange(min = 1, max = 1 << 30) long seed) {
        Families families = new Families(seed);
        Curve curve = families.curve();
        Centre centre = Centre.at(seed % 3);
        compare(families, curve, p -> p.newtonPolygons(curve, centre).get(0), (polygon, point) -> {
            NewtonPolygon direct = PUISEUX.newtonPolygons(point.curve(), centre).get(0);
            assertThat(polygon.edges().stream()
                            .map(edge -> point.of(edge.characteristic()))
                            .toList())
                    .isEqualTo(direct.edges().stream()
                            .map(NewtonPolygon.Edge::characteristic)
                            .toList());
        });
    }
}
