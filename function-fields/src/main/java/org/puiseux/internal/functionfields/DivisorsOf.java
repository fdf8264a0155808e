package org.puiseux.internal.functionfields;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Resultants;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/** The divisors of functions and of differentials, place by place. Only fibres that may hold one of those are factored. */
record DivisorsOf<V>(CurveField<V> field) {
    /** Of dx, or of dy on a curve that is inseparable in y. */
    Divisor<V> canonical() {
        List<Fibre<V>> ramified = new ArrayList<>(field.specialFibres());
        Factoring.factor(field.critical().simple(), field.settings().seed()).forEach(q -> ramified.add(field.fibre(q)));
        return differential(ramified, fibre -> fibre::canonical);
    }

    /** Of dx / F_y. */
    Divisor<V> adjoint() {
        return differential(field.specialFibres(), fibre -> fibre::adjoint);
    }

    private Divisor<V> differential(
            List<Fibre<V>> finite, Function<Fibre<V>, BiFunction<Branches<V>, Integer, Rational>> order) {
        return sum(finite, fibre -> {
            // At a finite simple root of the fibre both dx and F_y are units.
            List<Prime<V>> places = fibre.isAtInfinity() ? fibre.places() : fibre.special();
            Branches<V> branches = fibre.branches(places);
            return terms(
                    places, place -> place.units(order.apply(fibre).apply(branches, branches.indexOf(place.branch()))));
        });
    }

    Divisor<V> function(Element<V> h) {
        if (h.isZero()) {
            throw new InputException("the function is zero on the curve, and has no divisor");
        }
        Bivariate<V> f = field.curve();
        Bivariate<V> g = h.numerator();
        Poly<V> norm = g.degree() == 0 ? g.row(0) : belowZeros(g).multiply(f.row(f.degree()));
        Divisor<V> divisor = sum(
                fibres(norm.multiply(h.denominator())),
                fibre -> terms(
                        mayBePoleEverywhere(h, fibre)
                                ? fibre.places()
                                : fibre.places(fibre.series(g).mod(1).column(0)),
                        place -> place.valuation(h)));
        if (divisor.degree() != 0) {
            throw new IllegalStateException("a principal divisor has the degree " + divisor.degree());
        }
        return divisor;
    }

    /** It vanishes below the zeros of G at which y is finite. Over Q the inverse is found much sooner than the norm. */
    private Poly<V> belowZeros(Bivariate<V> g) {
        return Vectors.isNumberField(field.constants())
                ? Inversion.of(field, g).denominator()
                : Resultants.of(field.curve(), g);
    }

    Divisor<V> poles(Element<V> h) {
        Bivariate<V> f = field.curve();
        Poly<V> below =
                h.numerator().degree() < 1 ? h.denominator() : h.denominator().multiply(f.row(f.degree()));
        return sum(
                fibres(below),
                fibre -> terms(
                        mayBePoleEverywhere(h, fibre) ? fibre.places() : fibre.special(),
                        place -> Math.max(0, -place.valuation(h))));
    }

    private boolean mayBePoleEverywhere(Element<V> h, Fibre<V> fibre) {
        return fibre.isAtInfinity()
                || h.denominator().remainder(fibre.completion().q()).isZero();
    }

    private List<Fibre<V>> fibres(Poly<V> vanishing) {
        return Squarefree.inField(vanishing).stream()
                .flatMap(
                        power -> Factoring.factor(power.base(), field.settings().seed()).stream())
                .map(field::fibre)
                .toList();
    }

    private Map<Prime<V>, Integer> terms(List<Prime<V>> places, ToIntFunction<Prime<V>> coefficient) {
        Map<Prime<V>, Integer> terms = new LinkedHashMap<>();
        places.forEach(place -> terms.put(place, coefficient.applyAsInt(place)));
        terms.values().removeIf(n -> n == 0);
        return terms;
    }

    /** Over infinity and some finite fibres. */
    private Divisor<V> sum(List<Fibre<V>> finite, Function<Fibre<V>, Map<Prime<V>, Integer>> part) {
        Map<Prime<V>, Integer> terms = new LinkedHashMap<>();
        Work.map(field.withInfinity(finite), part).forEach(terms::putAll);
        return new Divisor<>(field, terms, 0);
    }
}
