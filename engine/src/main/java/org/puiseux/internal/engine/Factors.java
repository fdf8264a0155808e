package org.puiseux.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.Centre;
import org.puiseux.Curve;
import org.puiseux.Factorisation;
import org.puiseux.Genus;
import org.puiseux.Grouping;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.core.Translation;
import org.puiseux.internal.factorisation.AnalyticFactorisation;
import org.puiseux.internal.generic.Condition;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.Component;
import org.puiseux.internal.genus.GeometricGenus;

/** The facade's jobs that give factors of a curve: analytic ones, components with their genus, and the square-free part. */
public record Factors<V>(Computation<V> computation) {
    static final Comparator<Genus.Component> COMPONENTS = Comparator.comparingInt(Genus.Component::genus)
            .thenComparingInt(Genus.Component::conjugates)
            .thenComparing(component -> component.polynomial().toString());

    /** The factors are the norms of the expansions, and hold where those do. */
    public List<Factorisation> analytic(Centre centre, int precision) {

        return computation.conditions().whileRootsStay(centre, () -> factorisations(centre, precision));
    }

    private List<Factorisation> factorisations(Centre centre, int precision) {
        computation.requireRoots();
        if (precision < 1) {
            throw new InputException("the precision must be at least 1");
        }
        List<Poly<V>> moduli = computation.moduli(centre, Grouping.SPLIT);
        computation.requireSize(
                "precision", precision, moduli.stream().mapToInt(Poly::degree).sum());
        Bivariate<V> f = computation.seenFrom(centre, computation.f());
        Content<V> content = Content.of(f);
        List<Power<Bivariate<V>>> parts = computation.decomposition(content.primitive());
        // What the parts leave of F: its content, and the scalar that they are known up to.
        Poly<V> leading = parts.stream()
                .map(part -> part.base().row(part.base().degree()).pow(part.exponent()))
                .reduce(Poly::multiply)
                .orElseThrow();
        Bivariate<V> rest = Bivariate.inX(f.row(f.degree()).quotient(leading));
        return Work.map(
                moduli, q -> analytic(centre, computation.settings().extend(q).get(0), rest, parts, precision));
    }

    private Factorisation analytic(
            Centre centre, TriangularSet<V> ring, Bivariate<V> rest, List<Power<Bivariate<V>>> parts, int n) {
        Bivariate<V> unit = Translation.of(rest, ring, ring.generator()).mod(n);
        List<Factorisation.Factor> factors = new ArrayList<>();
        for (Power<Bivariate<V>> part : parts) {
            AnalyticFactorisation<V> local = AnalyticFactorisation.of(
                    computation.settings(),
                    Translation.of(part.base(), ring, ring.generator()),
                    part.base().degree(),
                    n);
            factors.addAll(Work.map(
                    local.factors(),
                    factor -> new Factorisation.Factor(
                            computation.conversion().polynomial(factor.mod(n)),
                            factor.e(),
                            factor.f(),
                            part.exponent())));
            for (int i = 0; i < part.exponent(); i++) {
                unit = unit.multiply(local.unit().mod(n));
            }
        }
        factors.sort(Comparator.comparingInt(Factorisation.Factor::e).thenComparingInt(Factorisation.Factor::f));
        return new Factorisation(
                computation.q(centre, ring), n, computation.conversion().polynomial(unit), factors);
    }

    public Genus genus(double epsilon) {
        return computation.conditions().stating(condition -> genus(epsilon, condition));
    }

    /** A condition needs R_F, with which a proof costs little. */
    Genus genus(double epsilon, @Nullable Condition<V> condition) {
        if (!(epsilon >= 0 && epsilon < 1)) {
            throw new InputException("epsilon must lie between 0 and 1, not " + epsilon);
        }
        boolean swapped = prefersSwap();
        Bivariate<V> f = oriented();

        computation.requireSquarefree(f, swapped);
        Settings settings = computation.settings();

        List<Component<V>> components =
                GeometricGenus.components(settings, f, computation.reductions(), condition == null ? epsilon : 0);
        if (condition != null) {
            computation.conditions().degenerations(f, condition).ofGenus(components);
        }
        return new Genus(
                components.stream()
                        .map(component -> new Genus.Component(
                                components.size() == 1
                                        ? computation.curve().polynomial()
                                        : computation.tidy(
                                                swapped ? component.polynomial().swap() : component.polynomial()),
                                component.conjugates(),
                                component.genus()))
                        .sorted(COMPONENTS)
                        .toList(),
                components.stream().mapToDouble(Component::errorBound).sum());
    }

    public Curve squarefree() {

        List<Power<Bivariate<V>>> parts = computation.decomposition(oriented());
        Curve curve = computation.curve();
        if (parts.stream().allMatch(part -> part.exponent() == 1)) {
            return curve;
        }
        Bivariate<V> radical =
                parts.stream().map(Power::base).reduce(Bivariate::multiply).orElseThrow();
        return new Curve(computation.tidy(prefersSwap() ? radical.swap() : radical), curve.field(), curve.names());
    }

    /** The cost is d_X d_Y^2, and no ramification is wild if the characteristic exceeds d_Y, so the smaller degree goes to Y. */
    private boolean prefersSwap() {
        return computation.f().width() - 1 < computation.f().degree();
    }

    private Bivariate<V> oriented() {
        return prefersSwap() ? computation.f().swap() : computation.f();
    }
}
