package org.puiseux.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.puiseux.Genus;
import org.puiseux.GenusCases;
import org.puiseux.arith.Adjunction;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.factorisation.Components;
import org.puiseux.internal.generic.Condition;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Parameters;
import org.puiseux.internal.generic.Refusal;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.genus.Component;
import org.puiseux.internal.genus.GeometricGenus;

/** The genus at each value of one parameter where it is not the generic one. */
public record Cases<V>(Computation<V> computation) {
    public GenusCases genus(double epsilon) {
        List<String> names = computation.curve().field().parameters();
        if (names.size() != 1) {
            throw new Refusal(
                    "the cases are those of one parameter, and the field "
                            + computation.curve().field() + " has " + (names.isEmpty() ? "none" : names.size()),
                    names.isEmpty() ? "name it, as in --field 'Q(s)'" : "put values for the others");
        }
        return computation.conditions().stating(condition -> cases(epsilon, condition));
    }

    private GenusCases cases(double epsilon, @Nullable Condition<V> condition) {
        Condition<V> candidates = new Condition<>(computation.f().ring());
        Genus generic = computation.factors().genus(epsilon, candidates);
        Field<?> prime = computation.backend().primeField(computation.f().ring().characteristic());
        Conversion<?> constants =
                Conversion.of(prime, computation.curve().field().constants());
        List<GenusCases.Case> cases = new ArrayList<>();
        for (V factor : candidates.primes()) {
            GenusCases.Case found =
                    at(factor, generic, constants, epsilon / candidates.primes().size());
            if (found != null) {
                cases.add(found);
            }
            if (found != null && condition != null) {
                condition.addPrime(factor);
            }
        }
        return new GenusCases(generic, cases);
    }

    /** The genus of each component over the closure. */
    private static List<Integer> genera(List<Genus.Component> components) {
        return components.stream()
                .flatMap(component -> Collections.nCopies(component.conjugates(), component.genus()).stream())
                .sorted()
                .toList();
    }

    /** Null if nothing changes. */
    private <W> GenusCases.@Nullable Case at(V factor, Genus generic, Conversion<W> constants, double epsilon) {
        Parameters<V> parameters = new Parameters<>(computation.f().ring());
        Ring<W> base = constants.field();
        W generator = base instanceof TriangularSet<W> extension ? extension.generator() : base.zeros(1);
        V equation = parameters.inParameter(factor, 0).monic().coefficients();
        TriangularSet<W> field = Extensions.field(
                Poly.of(base, Objects.requireNonNull(parameters.values(equation, base, List.of(), generator))));
        W a = field.map(base, generator);
        Bivariate<W> curve = image(computation.f(), factor, field, a);
        List<Power<Component<W>>> components = new ArrayList<>();
        List<Power<Bivariate<W>>> parts =
                curve.totalDegree() > 0 ? Computation.decomposition(curve, computation.settings()) : List.of();
        for (Power<Bivariate<W>> part : parts) {
            components(part.base(), epsilon / parts.size())
                    .forEach(component -> components.add(new Power<>(component, part.exponent())));
        }
        List<Power<Genus.Component>> published = components.stream()
                .map(power -> new Power<>(
                        new Genus.Component(
                                constants.tidy(power.base().polynomial()),
                                power.base().conjugates(),
                                power.base().genus()),
                        power.exponent()))
                .sorted(Comparator.comparing(Power::base, Factors.COMPONENTS))
                .toList();
        Genus genus = new Genus(
                published.stream().map(Power::base).toList(),
                components.stream()
                        .mapToDouble(power -> power.base().errorBound())
                        .sum());
        // A component might leave while another splits.
        boolean same = parts.stream().allMatch(part -> part.exponent() == 1)
                && genus.isProved()
                && genera(genus.components()).equals(genera(generic.components()))
                && generic.components().stream()
                        .allMatch(c -> image(computation.conversion().bivariate(c.polynomial()), factor, field, a)
                                        .totalDegree()
                                > 0);
        return same
                ? null
                : new GenusCases.Case(
                        computation.conversion().scalar(computation.f().ring(), factor),
                        constants.modulus(field),
                        genus,
                        published.stream().map(Power::exponent).toList());
    }

    /** F at a root of a prime, which generates a field, up to a scalar; zero if it has a pole there. */
    private <W> Bivariate<W> image(Bivariate<V> f, V prime, TriangularSet<W> field, W generator) {
        Parameters<V> parameters = new Parameters<>(f.ring());
        Bivariate<V> g = parameters.primitive(f);
        V scalar = f.ring()
                .scale(
                        f.row(f.degree()).leading(),
                        f.ring().inverse(g.row(g.degree()).leading()));
        W values = parameters.values(g.coefficients(), field, List.of(field.generator()), generator);
        return values == null || parameters.valuation(prime, scalar) != 0
                ? Bivariate.inX(Poly.integers(field))
                : Bivariate.of(field, values, g.degree() + 1, g.width(), Bivariate.EXACT);
    }

    private <W> List<Component<W>> components(Bivariate<W> curve, double epsilon) {
        TriangularSet<W> field = TriangularSet.of(curve.ring());
        Settings settings = computation.settings();
        if (Vectors.isFinite(field) || field.height() == 1) {
            return GeometricGenus.components(settings, curve, computation.reductions(), epsilon);
        }
        // Reductions need one generator over Q. The factors are wanted in the two that the user knows.
        Adjunction<W> simple = settings.adjoin(field.modulus()).get(0);
        TriangularSet<W> target = simple.ring();
        W powers = Vectors.powers(target, simple.root(), field.degree());
        Content<W> content = Content.of(curve);
        List<Bivariate<W>> factors =
                new ArrayList<>(curve.degree() > 0 ? Components.factors(settings, content.primitive()) : List.of());
        Factoring.factor(content.content(), settings.seed()).forEach(line -> factors.add(Bivariate.inX(line)));
        List<Component<W>> components = new ArrayList<>();
        for (Bivariate<W> g : factors) {
            W image = target.matrixProduct(
                    simple.embedding().apply(g.coefficients()),
                    powers,
                    field.length(g.coefficients()),
                    field.degree(),
                    1);
            Component<W> only = GeometricGenus.components(
                            settings,
                            Bivariate.of(target, image, g.degree() + 1, g.width(), Bivariate.EXACT),
                            computation.reductions(),
                            epsilon / factors.size())
                    .get(0);
            components.add(new Component<>(g, only.conjugates(), only.genus(), only.errorBound()));
        }
        return components;
    }
}
