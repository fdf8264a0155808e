package org.puiseux.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.puiseux.Curve;
import org.puiseux.Model;
import org.puiseux.Parametrisation;
import org.puiseux.Place;
import org.puiseux.Polynomial;
import org.puiseux.Variable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Ring;
import org.puiseux.internal.functionfields.Prime;
import org.puiseux.internal.generic.Refusal;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.genus.Reductions;
import org.puiseux.internal.models.Birational;
import org.puiseux.internal.models.Models;
import org.puiseux.internal.models.Parametrised;
import org.puiseux.internal.models.Ratio;

/**
 * The facade's jobs that map a curve to a simpler one. The genus comes from reductions: they cannot raise it, and each
 * further prime of the job checks it.
 *
 * @param field null for a vertical line, which has no function field over that of x
 * @param place one to start from
 */
public record Birationals<V>(
        Computation<V> computation,
        int genus,
        @Nullable KeptField<V> field,
        @Nullable Place place) {
    public static <T> T run(
            Engine engine, KeptFields fields, Curve curve, @Nullable Place place, Function<Birationals<?>, T> job) {
        return curve.polynomial().degree(Variable.Y) > 0 || place != null
                ? fields.run(curve, field -> job.apply(of(field, place)))
                : engine.run(
                        curve,
                        computation -> job.apply(new Birationals<>(
                                computation, computation.places().genus("a model"), null, null)));
    }

    private static <V> Birationals<V> of(KeptField<V> field, @Nullable Place place) {
        return new Birationals<>(field.computation(), field.likelyGenus(), field, place);
    }

    public Parametrisation parametrisation() {
        return field == null ? parametrised() : new ModelConditions<>(field).parametrisation(this::parametrised);
    }

    private Parametrisation parametrised() {
        if (genus > 0) {
            throw new Refusal(
                    "only a curve of genus 0 has a parametrisation, and this one has genus " + genus,
                    "the command model gives a simpler equation");
        }
        Parametrised<V> graph = graph();
        Parametrised<V> found = graph != null ? graph : models().parametrisation();
        Ring<V> ring = found.x().numerator().ring();
        return new Parametrisation(
                inT(found.x()),
                inT(found.y()),
                ring.height() == computation.f().ring().height()
                        ? Polynomial.variable(Variable.Z2)
                        : computation.conversion().modulus(ring),
                published(found.inverse()),
                Optional.ofNullable(found.obstruction()));
    }

    public Model model() {
        return field == null ? modelled() : new ModelConditions<>(field).model(this::modelled);
    }

    private Model modelled() {
        Parametrised<V> graph = graph();
        Birational<V> found = graph != null ? new Birational.Line<>(graph.inverse()) : models().model(genus);
        if (found instanceof Birational.Line<V> line) {
            return new Model.Line(published(line.parameter()));
        } else if (found instanceof Birational.PlaneConic<V> conic) {
            return new Model.Conic(
                    published(conic.curve()), published(conic.map()), Optional.ofNullable(conic.obstruction()));
        } else if (found instanceof Birational.Elliptic<V> elliptic) {
            return new Model.Weierstrass(
                    published(elliptic.curve()),
                    published(elliptic.map()),
                    scalar(elliptic.j()),
                    Objects.requireNonNull(field).published(elliptic.origin()),
                    elliptic.isMinimal());
        } else if (found instanceof Birational.WithoutOrigin<V> torsor) {
            return new Model.GenusOne(scalar(torsor.j()), torsor.isProved());
        } else if (found instanceof Birational.DoubleLine<V> cover) {
            return new Model.Hyperelliptic(genus, published(cover.curve()), published(cover.map()));
        } else if (found instanceof Birational.DoubleConic<V> cover) {
            return new Model.ConicCover(
                    genus,
                    published(cover.conic()),
                    published(cover.branch()),
                    published(cover.map()),
                    Optional.ofNullable(cover.obstruction()));
        } else if (found instanceof Birational.Quartic<V> quartic) {
            return new Model.Quartic(published(quartic.curve()), published(quartic.map()));
        }
        Birational.Quadrics<V> canonical = (Birational.Quadrics<V>) found;
        return new Model.Canonical(
                canonical.coordinates().stream().map(this::published).toList(),
                canonical.quadrics().stream().map(this::terms).toList());
    }

    private @Nullable Parametrised<V> graph() {
        return Models.asGraph(computation.f());
    }

    private Models<V> models() {
        KeptField<V> kept = Objects.requireNonNull(field);
        Prime<V> prime = place == null ? null : kept.prime(place);
        if (prime != null && (genus == 1 ? prime.degree() > 1 : prime.degree() % 2 == 0)) {
            throw new InputException("the place " + place + " has degree " + prime.degree() + ", and "
                    + (genus == 1 ? "a Weierstrass equation needs one of degree 1" : "only one of odd degree helps"));
        }
        Bivariate<V> f = computation.f();
        Reductions primes = computation.reductions();
        return new Models<>(kept.core(), Vectors.isNumberField(f.ring()) ? primes.unforeseenBy(f) : primes, prime);
    }

    private List<Model.Canonical.Term> terms(V quadric) {
        Ring<V> ring = computation.f().ring();
        List<Model.Canonical.Term> terms = new ArrayList<>();
        for (int j = 0, k = 0; k < ring.length(quadric); j++) {
            for (int i = 0; i <= j && k < ring.length(quadric); i++, k++) {
                if (!ring.isZero(quadric, k)) {
                    terms.add(new Model.Canonical.Term(i, j, scalar(ring.slice(quadric, k, k + 1))));
                }
            }
        }
        Collections.reverse(terms);
        return terms;
    }

    private Polynomial scalar(V value) {
        return computation.conversion().scalar(computation.f().ring(), value);
    }

    private Polynomial published(Bivariate<V> polynomial) {
        return computation.conversion().polynomial(polynomial);
    }

    private org.puiseux.Ratio published(Ratio<V> h) {
        return new org.puiseux.Ratio(published(h.numerator()), published(h.denominator()));
    }

    private List<org.puiseux.Ratio> published(List<Ratio<V>> map) {
        return map.stream().map(this::published).toList();
    }

    private org.puiseux.Ratio inT(Ratio<V> h) {
        Conversion<V> conversion = computation.conversion();
        return new org.puiseux.Ratio(
                conversion.series(h.numerator().row(0), 0),
                conversion.series(h.denominator().row(0), 0));
    }
}
