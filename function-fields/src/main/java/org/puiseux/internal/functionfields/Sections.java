package org.puiseux.internal.functionfields;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.bundles.Bundle;
import org.puiseux.internal.bundles.Congruences;
import org.puiseux.internal.bundles.Fraction;
import org.puiseux.internal.bundles.NormalForm;
import org.puiseux.internal.generic.Echelon;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.ProductTree;
import org.puiseux.internal.generic.Reduction;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * L(E + k K) as the A / (h F_y^k), where h is a rational function of x and A a polynomial of bounded degrees.
 *
 * <p>The trace of A H_j / F_y is a coefficient of A. So A / h lies in an ideal exactly if its coefficients pair
 * integrally with the basis that {@link MaxMin} gives for the dual ideal. Those are the congruences of a {@link Bundle}.
 * K is the divisor of F_y plus that of dx / F_y, and only the singular fibres see the latter.
 */
final class Sections<V> {
    /** The most coefficients in the local bases of a divisor, and in a basis of its space. */
    private static final long MAX_COEFFICIENTS = 200_000_000;

    private static final long MAX_WEIGHT = 3L * CurveField.MAX_DEGREE;

    /** Up to so many coefficients a basis is put in echelon form, which is the same by every route. */
    private static final double SMALL = 1e6;

    /** The least values in one fibre of the dual ideal, and the order of h there. */
    private record Ideal<V>(Fibre<V> fibre, Branches<V> branches, List<Rational> bounds, int scale) {}

    private final CurveField<V> field;
    private final Divisor<V> divisor;
    private final int d;

    /** Infinity comes first. */
    private final List<Ideal<V>> ideals;

    private final Lazy<List<Congruences<V>>> congruences = new Lazy<>(this::conditions);

    Sections(CurveField<V> field, Divisor<V> divisor) {
        this.field = field;
        this.divisor = divisor;
        this.d = field.curve().degree();
        // Terms that cancel in the degree are work all the same.
        long weight = Math.abs((long) divisor.canonical())
                + divisor.terms().entrySet().stream()
                        .mapToLong(term ->
                                Math.abs((long) term.getValue()) * term.getKey().degree())
                        .sum();
        if (weight > MAX_WEIGHT) {
            throw new InputException("without their signs the terms of the divisor add up to " + weight
                    + ", past the limit of " + MAX_WEIGHT);
        }
        Map<Fibre<V>, List<Prime<V>>> fibres = new LinkedHashMap<>();
        fibres.put(field.infinity(), new ArrayList<>());
        field.specialFibres().forEach(fibre -> fibres.put(fibre, new ArrayList<>()));
        for (Prime<V> place : divisor.terms().keySet()) {
            fibres.computeIfAbsent(place.fibre(), fibre -> new ArrayList<>()).add(place);
        }
        this.ideals = Work.map(List.copyOf(fibres.entrySet()), entry -> ideal(entry.getKey(), entry.getValue()));
    }

    private Ideal<V> ideal(Fibre<V> fibre, List<Prime<V>> places) {
        Branches<V> branches = fibre.branches(places);
        List<Rational> bounds = new ArrayList<>();
        for (int p = 0; p < branches.size(); p++) {
            bounds.add(
                    branches.conductor(p).add(fibre.adjoint(branches, p).multiply(Rational.of(divisor.canonical()))));
        }
        for (Prime<V> place : places) {
            int p = branches.indexOf(place.branch());
            bounds.set(p, bounds.get(p).add(Rational.of(divisor.terms().getOrDefault(place, 0), place.e())));
        }
        return new Ideal<>(fibre, branches, bounds, branches.scale(bounds));
    }

    /** The bound on the degree of A in x, for the given orders of h. */
    private int degree(List<Integer> scales) {
        long sum = 0;
        for (int i = 0; i < ideals.size(); i++) {
            sum += (long) scales.get(i) * ideals.get(i).fibre.completion().q().degree();
        }
        return sum < 0 ? -1 : Vectors.size(1, sum);
    }

    private List<Integer> scales() {
        return ideals.stream().map(Ideal::scale).toList();
    }

    private int limit() {
        return degree(scales());
    }

    /** The part of h with orders of the given sign, as a polynomial. */
    private Poly<V> part(List<Integer> scales, int sign) {
        List<Poly<V>> factors = new ArrayList<>(List.of(Poly.integers(field.constants(), 1)));
        for (int i = 1; i < ideals.size(); i++) {
            if (sign * scales.get(i) > 0) {
                factors.add(ideals.get(i).fibre.completion().q().pow(sign * scales.get(i)));
            }
        }
        return ProductTree.of(factors, Poly::multiply);
    }

    private List<Congruences<V>> conditions() {
        double size = 0;
        for (Ideal<V> ideal : ideals) {
            Rational spread = Collections.max(ideal.bounds).subtract(Collections.min(ideal.bounds));
            size += (double) Branches.ceiling(spread)
                    * ideal.fibre.completion().q().degree()
                    * d
                    * d;
        }
        require(size, "the conditions of the divisor have");
        return Work.map(ideals, ideal -> {
            boolean isMaximal = ideal.scale == 0 && ideal.bounds.stream().allMatch(bound -> bound.signum() == 0);
            List<MaxMin.Element<V>> basis = isMaximal && ideal.branches.equals(ideal.fibre.branches(List.of()))
                    ? ideal.fibre.integralBasis()
                    : ideal.fibre.basis(ideal.branches, ideal.bounds, ideal.scale);
            return new Congruences<>(
                    ideal.fibre.completion().q(),
                    basis.stream()
                            .map(element -> new Congruences.Column<>(
                                    element.coordinates().rows(element.i() + 1 - d, d), element.order()))
                            .toList());
        });
    }

    private static void require(double size, String what) {
        if (size > MAX_COEFFICIENTS) {
            throw new InputException(
                    what + " about " + Math.round(size) + " coefficients, past the limit of " + MAX_COEFFICIENTS);
        }
    }

    private <W> Bundle<W> bundle(List<Congruences<W>> all) {
        return Work.stage("reduction", () -> Bundle.of(d, limit(), all.get(0), all.subList(1, all.size())));
    }

    int dimension() {
        if (limit() < 0) {
            return 0;
        }
        return Vectors.isNumberField(field.constants())
                ? echelon().size()
                : bundle(congruences.get()).dimension();
    }

    /** The A in their {@link NormalForm}. */
    private List<Bivariate<V>> echelon() {
        Ring<V> constants = field.constants();
        if (limit() < 0) {
            return List.of();
        }
        NormalForm<V> form = new NormalForm<>(d, limit() + 1, part(scales(), 1));
        if (!Vectors.isNumberField(constants)) {
            Echelon<V> echelon = form.of(bundle(congruences.get()));
            return form.polynomials(echelon.rows(), echelon.rank());
        }
        List<Congruences<V>> exact = congruences.get();
        // Reduction cannot lower the number of solutions. So as many that are independent and exact are all.
        return Lifted.solve(constants, field.primes(), field.settings().seed(), new Lifted.Problem<>() {
            @Override
            public <W> Lifted.@Nullable Image<W> modulo(Reduction<V, W> reduction) {
                List<Congruences<W>> all =
                        exact.stream().map(prime -> prime.modulo(reduction)).toList();
                Poly<W> primes = ProductTree.of(all.stream().map(Congruences::q).toList(), Poly::multiply);
                if (!Squarefree.isSeparable(primes.shift(-1))) {
                    return null;
                }
                Echelon<W> echelon = new NormalForm<>(d, limit() + 1, reduction.of(form.h())).of(bundle(all));
                return new Lifted.Image<>(IntStream.of(echelon.pivots()).boxed().toList(), echelon.rows());
            }

            @Override
            public @Nullable List<Bivariate<V>> verify(List<Integer> pivots, V values) {
                List<Bivariate<V>> found = form.polynomials(values, pivots.size());
                return Work.stage(
                                "proof",
                                () -> Bundle.contains(found, d, limit(), exact.get(0), exact.subList(1, exact.size())))
                        ? found
                        : null;
            }
        });
    }

    /** The numerators of the A / h. For K there is no denominator, and they are those of the holomorphic differentials. */
    List<Bivariate<V>> numerators() {
        return echelon().stream().map(numeratorsOver()).toList();
    }

    /** The A / h. */
    List<Element<V>> adjoints() {
        Poly<V> denominator = part(scales(), 1);
        return Work.map(numerators(), a -> new Element<>(field, Fraction.lowest(a, denominator)));
    }

    /** A basis. A large one over a finite field is made of the x^j b_i of the bundle, each when it is asked for. */
    List<Element<V>> functions() {
        int k = divisor.canonical();
        List<Integer> plain = k == 0 ? scales() : plainScales();
        Poly<V> branchPoints = field.critical().simple();
        int exponent = Math.max(0, (k + 1) / 2);
        long degree = degree(plain) + (long) exponent * branchPoints.degree();
        double count = Math.max(1, divisor.degree() + 1.0 - field.genus());
        require(count * d * (degree + 1), "a basis of the space has");
        if (limit() < 0) {
            return List.of();
        }
        Poly<V> denominator = part(plain, 1).multiply(branchPoints.pow(exponent));
        UnaryOperator<Bivariate<V>> numerator = k == 0 ? numeratorsOver() : dividedOver(plain, denominator);
        Function<Bivariate<V>, Element<V>> function =
                a -> new Element<>(field, Fraction.lowest(numerator.apply(a), denominator));
        if (!Vectors.isFinite(field.constants()) || Math.max(count, field.genus()) * d * degree <= SMALL) {
            return Work.map(echelon(), function);
        }
        Bundle<V> bundle = bundle(congruences.get());
        List<Element<V>> generators = Work.stage("functions", () -> Work.map(bundle.generators(), function));
        int[] multiples = bundle.multiples();
        int[] owners = IntStream.range(0, multiples.length)
                .flatMap(i -> IntStream.range(0, multiples[i]).map(j -> i))
                .toArray();
        int[] shifts =
                IntStream.of(multiples).flatMap(n -> IntStream.range(0, n)).toArray();
        return new AbstractList<>() {
            @Override
            public Element<V> get(int i) {
                return generators.get(owners[i]).shift(shifts[i]);
            }

            @Override
            public int size() {
                return owners.length;
            }
        };
    }

    private UnaryOperator<Bivariate<V>> numeratorsOver() {
        Bivariate<V> factor = Bivariate.inX(part(scales(), -1));
        return a -> a.multiply(factor);
    }

    /** From A to the numerator of A / (h F_y^k) over the given denominator. */
    private UnaryOperator<Bivariate<V>> dividedOver(List<Integer> plain, Poly<V> denominator) {
        Poly<V> zeros = part(scales(), 1);
        Poly<V> poles = part(scales(), -1);
        // Multiplying through by the zeros of h keeps all in polynomials; they are divided out at the end.
        Poly<V> gcd = Gcd.inField(zeros, denominator);
        Poly<V> left = zeros.quotient(gcd);
        int degree = Math.max(0, Vectors.size(1, (long) denominator.degree() + plain.get(0) + left.degree()));
        UnaryOperator<Bivariate<V>> map = RegularFibre.multiplication(
                field,
                field.partial(),
                -divisor.canonical(),
                denominator.quotient(gcd).multiply(poles),
                degree);
        return a -> Fraction.quotient(map.apply(a), left);
    }

    /** The orders of an h such that the functions themselves are polynomials over h, in the special fibres. */
    private List<Integer> plainScales() {
        Rational k = Rational.of(divisor.canonical());
        return Work.map(ideals, ideal -> {
            List<Rational> bounds = new ArrayList<>();
            for (int p = 0; p < ideal.branches.size(); p++) {
                Rational partial =
                        ideal.fibre.canonical(ideal.branches, p).subtract(ideal.fibre.adjoint(ideal.branches, p));
                bounds.add(ideal.bounds.get(p).add(partial.multiply(k)));
            }
            return ideal.branches.scale(bounds);
        });
    }
}
