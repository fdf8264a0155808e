package org.puiseux.internal.functionfields;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.internal.bundles.Fraction;
import org.puiseux.internal.core.Cluster;
import org.puiseux.internal.core.Liftable;
import org.puiseux.internal.core.Monic;
import org.puiseux.internal.core.Translation;
import org.puiseux.internal.factorisation.AnalyticFactor;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.valuations.LocalFactor;

/**
 * The places above one point of the line of x. At infinity the curve is the reciprocal one, and X is 1 / x. Nothing is
 * factored or lifted before it is needed: the simple roots stay in one piece but for those that were asked for.
 */
final class Fibre<V> {
    private final CurveField<V> field;
    private final boolean atInfinity;
    private final Completion<V> completion;
    private final Bivariate<V> curve;
    private final Liftable<V> local;
    private final Lazy<Monic<V>> clusters;

    /** The places at multiple roots and at poles of y. */
    private final Lazy<List<Prime<V>>> special = new Lazy<>(this::specialPlaces);

    /** Those at simple roots that have been asked for. */
    private final List<Prime<V>> ordinary = new ArrayList<>();

    private final Lazy<Map<Prime<V>, NamedPlace<V>>> names = new Lazy<>(this::matched);
    private final Lazy<Branches<V>> coarsest = new Lazy<>(() -> factorisation(Set.of()));
    private final Lazy<List<MaxMin.Element<V>>> integralBasis = new Lazy<>(this::maximalOrder);

    /** Above a monic irreducible q, or above infinity if that is null. */
    Fibre(CurveField<V> field, @Nullable Poly<V> q) {
        this.field = field;
        this.atInfinity = q == null;
        this.completion = Completion.at(field.settings(), q == null ? Poly.integers(field.constants(), 0, 1) : q);
        this.curve = q == null ? Translation.reciprocal(field.curve()) : field.curve();
        Liftable<V> series = completion.series(curve);
        this.local = series;
        this.clusters = new Lazy<>(() -> Monic.of(
                series,
                field.curve().degree(),
                Work.stage("fibre", () -> Squarefree.inField(series.mod(1).column(0)))));
    }

    CurveField<V> field() {
        return field;
    }

    boolean isAtInfinity() {
        return atInfinity;
    }

    Completion<V> completion() {
        return completion;
    }

    /** F in the coordinate of the fibre. */
    Bivariate<V> curve() {
        return curve;
    }

    /** G times X^{@link #pole}, as a series. */
    Liftable<V> series(Bivariate<V> g) {
        return completion.series(atInfinity ? Translation.reciprocal(g) : g);
    }

    /** The order of the pole of the coefficients of G. */
    int pole(Bivariate<V> g) {
        return atInfinity ? g.width() - 1 : 0;
    }

    /** The order in X of G at a branch, where it does not vanish. */
    Rational value(Branch<V> branch, Bivariate<V> g) {
        return branch.value(series(g), g.degree()).subtract(Rational.of(pole(g)));
    }

    private List<Prime<V>> specialPlaces() {
        List<Cluster<V>> parts = new ArrayList<>(clusters.get().poles());
        for (Cluster<V> cluster : clusters.get().finite()) {
            if (cluster.multiplicity() > 1) {
                Factoring.factor(cluster.centres(), field.settings().seed())
                        .forEach(centres -> parts.add(Cluster.of(local, centres, cluster.multiplicity())));
            }
        }
        return Work.flatMap(parts, this::places);
    }

    private List<Prime<V>> places(Cluster<V> cluster) {
        List<LocalFactor<V>> factors = LocalFactor.of(cluster, field.settings().seed());
        if (cluster.whole().equals(local)) {
            Poly<V> centres = cluster.multiplicity() > 1 ? null : cluster.centres();
            return factors.stream()
                    .map(factor -> new Prime<>(this, Branch.of(factor, Rational.ZERO), centres))
                    .toList();
        }
        // The orders of the poles of y add up to that of the leading coefficient.
        List<@Nullable Rational> orders = new ArrayList<>();
        Rational rest = Rational.of(leadingOrder());
        for (LocalFactor<V> factor : factors) {
            Rational order = factor.order();
            orders.add(order);
            rest = order == null
                    ? rest
                    : rest.subtract(order.multiply(
                            Rational.of((long) factor.leaf().e() * factor.leaf().f())));
        }
        if (Collections.frequency(orders, null) != rest.signum()) {
            throw new IllegalStateException("the poles of y in a fibre do not fit the leading coefficient");
        }
        List<Prime<V>> places = new ArrayList<>();
        for (int i = 0; i < factors.size(); i++) {
            places.add(new Prime<>(
                    this, Branch.of(factors.get(i), Objects.requireNonNullElse(orders.get(i), rest)), null));
        }
        return places;
    }

    private int leadingOrder() {
        Poly<V> leading = curve.row(curve.degree());
        int order = 0;
        for (; leading.remainder(completion.q()).isZero(); leading = leading.quotient(completion.q())) {
            order++;
        }
        return order;
    }

    /** The product of the simple factors of the fibre. */
    private Poly<V> simple() {
        return clusters.get().finite().stream()
                .filter(cluster -> cluster.multiplicity() == 1)
                .map(Cluster::centres)
                .findFirst()
                .orElse(Poly.integers(local.ring(), 1));
    }

    /** The place at an irreducible simple factor of the fibre. */
    private Prime<V> ordinary(Poly<V> centres) {
        synchronized (ordinary) {
            for (Prime<V> place : ordinary) {
                if (centres.subtract(Objects.requireNonNull(place.centres())).isZero()) {
                    return place;
                }
            }
            ordinary.add(places(Cluster.of(local, centres, 1)).get(0));
            return ordinary.get(ordinary.size() - 1);
        }
    }

    /** The place at which y has this value, if that is a simple root of the fibre. */
    @Nullable
    Prime<V> ordinaryAt(V y) {
        Poly<V> centres = Vectors.linear(field.constants(), y).over(local.ring());
        return simple().remainder(centres).isZero() ? ordinary(centres) : null;
    }

    List<Prime<V>> special() {
        return special.get();
    }

    /** All the places but those at simple roots where a polynomial in y is not zero. */
    List<Prime<V>> places(Poly<V> vanishing) {
        List<Prime<V>> places = new ArrayList<>(special());
        Factoring.factor(Gcd.inField(simple(), vanishing), field.settings().seed())
                .forEach(centres -> places.add(ordinary(centres)));
        return places;
    }

    List<Prime<V>> places() {
        return places(Poly.integers(local.ring()));
    }

    /** All the places with their labels and expansions, in the order of the labels. */
    Map<Prime<V>, NamedPlace<V>> names() {
        return names.get();
    }

    private Map<Prime<V>, NamedPlace<V>> matched() {
        List<Prime<V>> places = places();
        List<NamedPlace<V>> named = Work.stage(
                "places", () -> NamedPlace.above(field.settings(), field.curve(), atInfinity ? null : completion.q()));
        Matching matching = Matching.of(
                named.stream().map(NamedPlace::longer).toList(),
                places.stream()
                        .map(place -> new AnalyticFactor<>(
                                place.branch().monic(), place.branch().isPole(), place.e(), place.f()))
                        .toList());
        Map<Prime<V>, NamedPlace<V>> matched = new LinkedHashMap<>();
        for (int k = 0; k < named.size(); k++) {
            matched.put(places.get(matching.factors().get(k)), named.get(k));
        }
        if (matched.size() != places.size()) {
            throw new IllegalStateException("the expansions of a fibre do not match its factors");
        }
        return matched;
    }

    /** A factorisation of F in which each of some places is a branch. */
    Branches<V> branches(Collection<Prime<V>> places) {
        return places.isEmpty() ? coarsest.get() : factorisation(places);
    }

    private Branches<V> factorisation(Collection<Prime<V>> places) {
        List<Branch<V>> branches = new ArrayList<>();
        Poly<V> rest = simple();
        boolean resolved = false;
        for (Prime<V> place : places) {
            Poly<V> centres = place.centres();
            resolved |= centres == null;
            if (centres != null) {
                branches.add(place.branch());
                rest = rest.quotient(centres);
            }
        }
        if (!resolved && hasOnePair()) {
            Cluster<V> pair = clusters.get().clusters().get(0);
            branches.add(Branch.pair(pair, field.critical().order(completion.q())));
        } else {
            special().forEach(place -> branches.add(place.branch()));
        }
        if (rest.degree() > 0) {
            branches.add(Branch.simple(Cluster.of(local, rest, 1)));
        }
        return new Branches<>(branches, leadingOrder());
    }

    /** Whether the only multiple root is double. The discriminant then tells all, and no residue field is factored. */
    private boolean hasOnePair() {
        return !atInfinity
                && field.settings().takesShortcuts()
                && Vectors.isTame(local.ring(), 2)
                && clusters.get().poles().isEmpty()
                && simple().degree() == curve.degree() - 2;
    }

    /** The order in X of dx / F_y at a branch. */
    Rational adjoint(Branches<V> branches, int p) {
        return Rational.of(atInfinity ? field.curve().width() - 3L : 0).subtract(branches.conductor(p));
    }

    /** The order in X at a branch of dx, or of dy on a curve that is inseparable in y. */
    Rational canonical(Branches<V> branches, int p) {
        Branch<V> branch = branches.get(p);
        if (!Integers.isUnit(local.ring(), branch.e())) {
            return value(branch, field.partial()).add(adjoint(branches, p));
        }
        boolean isPair = branch.leaf() == null
                && branch.degree() == 2
                && !Squarefree.isSeparable(branch.monic().mod(1).column(0));
        int e = isPair ? 1 + field.critical().order(completion.q()) % 2 : branch.e();
        return Rational.of(e - 1L, e).subtract(Rational.of(atInfinity ? 2 : 0));
    }

    /** That of {@link MaxMin} for the integral closure, with coordinates in K[x]. */
    List<MaxMin.Element<V>> integralBasis() {
        return integralBasis.get();
    }

    private List<MaxMin.Element<V>> maximalOrder() {
        Branches<V> branches = coarsest.get();
        return basis(branches, Collections.nCopies(branches.size(), Rational.ZERO), 0);
    }

    /** See {@link MaxMin#basis}; with coordinates in K[x]. */
    List<MaxMin.Element<V>> basis(Branches<V> branches, List<Rational> bounds, int scale) {
        List<MaxMin.Element<V>> elements = new ArrayList<>(MaxMin.basis(branches, bounds, scale));
        if (elements.isEmpty()) {
            return elements;
        }
        elements.sort(Comparator.comparingInt(element -> -element.i()));
        int most = elements.stream().mapToInt(MaxMin.Element::order).max().orElseThrow();
        boolean isLinear = completion.q().degree() == 1;
        UnaryOperator<Bivariate<V>> shared = completion.polynomials(most);
        return Work.map(
                elements,
                element -> new MaxMin.Element<>(
                        element.i(),
                        element.exponent(),
                        element.order(),
                        isLinear
                                ? shared.apply(element.coordinates())
                                : Fraction.remainder(
                                        shared.apply(element.coordinates()),
                                        completion.q().pow(element.order()))));
    }
}
