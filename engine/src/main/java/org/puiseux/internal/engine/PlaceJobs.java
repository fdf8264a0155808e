package org.puiseux.internal.engine;

import java.math.BigInteger;
import java.util.List;
import org.puiseux.Centre;
import org.puiseux.CoefficientField;
import org.puiseux.Genus;
import org.puiseux.Grouping;
import org.puiseux.Place;
import org.puiseux.Polynomial;
import org.puiseux.Puiseux;
import org.puiseux.Zeta;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.functionfields.NamedPlace;
import org.puiseux.internal.functionfields.Places;
import org.puiseux.internal.functionfields.ZetaFunction;
import org.puiseux.internal.generic.Refusal;
import org.puiseux.internal.generic.Work;

/** The facade's jobs about the places of a curve. */
public record PlaceJobs<V>(Computation<V> computation) {
    public List<Place> above(Centre centre) {
        Conditions<V> conditions = computation.conditions();
        return conditions.stated(() -> fibres(centre), (places, condition) -> conditions.keepFibres(centre));
    }

    private List<Place> fibres(Centre centre) {
        Places<V> places = places();
        return published(
                centre.polynomial().isEmpty()
                        ? places.aboveInfinity()
                        : places.above(computation.moduli(centre, Grouping.SPLIT)));
    }

    public List<Place> at(List<Polynomial> point) {
        Conditions<V> conditions = computation.conditions();
        return conditions.stated(() -> centred(point), (places, condition) -> conditions.keepFibres(point, condition));
    }

    private List<Place> centred(List<Polynomial> point) {
        V coordinates = computation.point(point);
        List<NamedPlace<V>> places = places().at(coordinates);
        // Every point of the curve is the centre of some place.
        computation.requireOnCurve(coordinates, computation.f().ring().integers(places.isEmpty() ? 1 : 0));
        return published(places);
    }

    public List<BigInteger> counts(int bound) {
        requirePositive(bound);
        return zetaFunction("counting places").counts(bound);
    }

    public List<Place> upTo(int bound) {
        requirePositive(bound);
        ZetaFunction<V> function = zetaFunction("listing the places of each degree");
        computation.requireRoots();
        return published(function.places(bound));
    }

    public Zeta zeta() {
        ZetaFunction.Checked l = zetaFunction("the zeta function").lPolynomial();
        return new Zeta(l.polynomial().coefficients(), l.degree());
    }

    private static void requirePositive(int bound) {
        if (bound < 1) {
            throw new InputException("the degree of a place is at least 1, not " + bound);
        }
    }

    private Places<V> places() {
        Bivariate<V> f = computation.expansions().primitive();
        if (f.width() < computation.f().width()) {
            throw new InputException(
                    "the curve has a factor in " + computation.curve().names().x()
                            + " alone: the places of a vertical line lie in no fibre, and have no labels");
        }
        return new Places<>(computation.settings(), f);
    }

    private ZetaFunction<V> zetaFunction(String task) {
        CoefficientField field = computation.curve().field();
        computation.refuseParameters(task);
        if (field.characteristic().signum() == 0) {
            throw new Refusal(
                    task + " needs a finite field, and " + field + " has characteristic 0",
                    "name one with --field, such as GF(7)");
        }
        return new ZetaFunction<>(computation.settings(), computation.f(), genus(task));
    }

    /** Refuses a curve that is not geometrically irreducible. A reduction proves that it is, so only a refusal costs a proof. */
    int genus(String task) {
        CoefficientField field = computation.curve().field();
        Genus genus = computation.factors().genus(Puiseux.DEFAULT_EPSILON);
        if (genus.value().isEmpty() && genus.errorBound() > 0) {
            genus = computation.factors().genus(0);
        }
        if (genus.value().isEmpty()) {
            int factors = genus.components().size();
            throw new Refusal(
                    task + " needs a geometrically irreducible curve, and this one "
                            + (factors > 1
                                    ? "is reducible: it has " + factors + " factors over " + field
                                    : "is reducible: it splits into "
                                            + genus.components().get(0).conjugates()
                                            + " conjugate curves over an extension of " + field),
                    "the command genus lists the components");
        }
        return genus.value().getAsInt();
    }

    private List<Place> published(List<NamedPlace<V>> places) {
        return List.copyOf(Work.map(places, this::published));
    }

    Place published(NamedPlace<V> place) {
        TriangularSet<V> ring = place.expansion().ring();
        Polynomial q = computation.q(place.aboveInfinity() ? Centre.INFINITY : Centre.ZERO, ring.base());
        return new CurvePlace(
                computation.curve(),
                place.label(),
                place.degree(),
                computation.conversion().scalars(ring, place.point()),
                computation
                        .expansions()
                        .published(q, List.of(place.expansion()))
                        .get(0));
    }
}
