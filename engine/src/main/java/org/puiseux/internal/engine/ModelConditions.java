package org.puiseux.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.puiseux.Curve;
import org.puiseux.Model;
import org.puiseux.Parametrisation;
import org.puiseux.Polynomial;
import org.puiseux.Ratio;
import org.puiseux.Variable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Condition;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.Parameters;

/**
 * When a parametrisation or a model holds, within the smooth family of {@link FieldConditions}. Its identities stay true
 * wherever their denominators do not vanish on the whole curve. A birational map between smooth families of positive
 * genus is an isomorphism on every member. In genus 0 the degree of a map can only fall, so it is enough that the map
 * does not become constant.
 */
public record ModelConditions<V>(KeptField<V> field) {
    private Computation<V> computation() {
        return field.computation();
    }

    public Parametrisation parametrisation(Supplier<Parametrisation> job) {
        return new FieldConditions<>(field).inFamily(job, this::keep);
    }

    public Model model(Supplier<Model> job) {
        return new FieldConditions<>(field).inFamily(job, this::keep);
    }

    private void keep(Parametrisation curve, Condition<V> condition) {
        Ring<V> constants = field.core().constants();
        Variable[] own = constants.height() == 0 ? new Variable[0] : new Variable[] {Variable.A};
        Variable[] both = Stream.concat(Stream.of(own), Stream.of(Variable.Z2)).toArray(Variable[]::new);
        Ring<V> ring = Extensions.field(curve.p().toPoly(constants, Variable.Z2, own));
        Function<Polynomial, Poly<V>> inT = f -> f.toPoly(ring, Variable.T, both);
        Poly<V> top = inT.apply(curve.x().numerator());
        Poly<V> bottom = inT.apply(curve.x().denominator());
        // The derivative of x(t), whose degree is below the characteristic.
        notAllZero(top.derivative().multiply(bottom).subtract(top.multiply(bottom.derivative())), condition);
        notAllZero(inT.apply(curve.y().denominator()), condition);
        notAllZero(reduced(curve.inverse().denominator().toBivariate(ring, both)), condition);
    }

    /** At each root of the modulus of their ring. */
    private void notAllZero(Poly<V> entries, Condition<V> condition) {
        Parameters<V> parameters = new Parameters<>(field.core().constants());
        condition.defined(entries.coefficients());
        condition.notAllZero(parameters
                .field()
                .concat(IntStream.rangeClosed(0, entries.degree())
                        .mapToObj(i -> parameters.norm(entries.ring(), entries.coefficient(i)))
                        .toList()));
    }

    /** The coefficients of lc(F)^k G modulo F, which vanish exactly where G does on the curve. */
    private Poly<V> reduced(Bivariate<V> g) {
        return Poly.of(g.ring(), remainder(g, g.degree()).coefficients());
    }

    /** For a k that depends only on a bound on the degree of G. */
    private Bivariate<V> remainder(Bivariate<V> g, int degree) {
        Bivariate<V> f = field.core().curve().over(g.ring());
        int d = f.degree();
        Bivariate<V> rest = g;
        for (int k = degree; k >= d; k--) {
            rest = rest.multiply(Bivariate.inX(f.row(d)))
                    .subtract(f.multiply(Bivariate.inX(rest.row(k))).rows(d - k, d + 1));
        }
        return rest;
    }

    private void keep(Model model, Condition<V> condition) {
        if (model instanceof Model.Line line) {
            keepMoving(line.parameter(), condition);
        } else if (model instanceof Model.Conic conic) {
            keep(conic.equation(), conic.map(), condition);
            keepMoving(conic.map().get(0), condition);
        } else if (model instanceof Model.ConicCover cover) {
            keep(cover.conic(), cover.map(), condition);
            keepMoving(cover.map().get(0), condition);
            // The involution negates w, which therefore generates the field unless it is zero.
            notAllZero(reduced(curve(cover.map().get(2).numerator())), condition);
        } else if (model instanceof Model.Weierstrass cubic) {
            keep(cubic.equation(), cubic.map(), condition);
            new FieldConditions<>(field).keep(field.prime(cubic.origin()));
        } else if (model instanceof Model.Hyperelliptic cover) {
            keep(cover.equation(), cover.map(), condition);
        } else if (model instanceof Model.Quartic quartic) {
            keep(quartic.equation(), quartic.map(), condition);
        } else if (model instanceof Model.Canonical canonical) {
            keepQuadrics(canonical, condition);
        }
    }

    /** A function must not become constant. */
    private void keepMoving(Ratio h, Condition<V> condition) {
        keepRank(List.of(curve(h.numerator()), curve(h.denominator())), condition);
    }

    private Bivariate<V> curve(Polynomial f) {
        return computation().conversion().bivariate(f);
    }

    private void keep(Polynomial equation, List<Ratio> map, Condition<V> condition) {
        Bivariate<V> g = curve(equation);
        Curve own = computation().curve();
        new Computation<>(
                        computation().settings(),
                        computation().backend(),
                        new Curve(equation, own.field(), own.names()),
                        computation().conversion(),
                        g)
                .factors()
                .genus(0);
        computation().conditions().degenerations(g, condition).ofBidegree();
        map.forEach(h -> notAllZero(reduced(curve(h.denominator())), condition));
    }

    /** There are more quadrics only where the products of the coordinates span less. */
    private void keepQuadrics(Model.Canonical canonical, Condition<V> condition) {
        List<Bivariate<V>> coordinates =
                canonical.coordinates().stream().map(this::curve).toList();
        List<Bivariate<V>> products = new ArrayList<>();
        for (int i = 0; i < coordinates.size(); i++) {
            for (Bivariate<V> other : coordinates.subList(i, coordinates.size())) {
                products.add(coordinates.get(i).multiply(other));
            }
        }
        keepRank(coordinates, condition);
        keepRank(products, condition);
        // A term in x^i y^j stands for one in the coordinates i and j.
        rank(
                canonical.quadrics().stream()
                        .map(quadric -> quadric.stream()
                                .map(term -> curve(term.coefficient())
                                        .shift(term.i())
                                        .rows(-term.j(), 1))
                                .reduce(Bivariate::add)
                                .orElseThrow())
                        .toList(),
                condition);
    }

    /** Some polynomials must span as much on the curve. */
    private void keepRank(List<Bivariate<V>> polynomials, Condition<V> condition) {
        int degree = polynomials.stream().mapToInt(Bivariate::degree).max().orElse(0);
        rank(polynomials.stream().map(g -> remainder(g, degree)).toList(), condition);
    }

    private void rank(List<Bivariate<V>> polynomials, Condition<V> condition) {
        Ring<V> ring = field.core().constants();
        int width = polynomials.stream().mapToInt(Bivariate::width).max().orElse(0);
        int size =
                width * (polynomials.stream().mapToInt(Bivariate::degree).max().orElse(0) + 1);
        List<V> rows = polynomials.stream()
                .map(g -> ring.blocks(g.coefficients(), 0, g.width(), g.degree() + 1, g.width(), 0, width, size))
                .toList();
        condition.rank(ring.concat(rows), rows.size(), size);
    }
}
