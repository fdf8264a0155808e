package org.puiseux.internal.genus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.core.Rnp3;
import org.puiseux.internal.core.Root;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.generic.Reduction;
import org.puiseux.internal.generic.Subresultants;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * The ramification indices above each critical value of a primitive square-free curve over Q or Q(a). They are read modulo
 * a prime above d_Y at which R_F keeps its degree and its distinct roots, and which therefore keeps them (Fulton).
 *
 * @param finite for each square-free factor of R_F, the fibres above its roots
 * @param infinity the indices above infinity, falling
 */
public record CycleTypes<V>(List<Factor<V>> finite, List<Integer> infinity) {
    /**
     * A monic factor of R_F, whose roots have one multiplicity, and the kinds of fibres above them.
     *
     * @param isRamifiedPart tells of a monic divisor whether its roots are just those with ramified fibres
     */
    public record Factor<V>(
            Poly<V> polynomial, int multiplicity, List<Fibres> fibres, Predicate<Poly<V>> isRamifiedPart) {}

    private record Part<W>(Poly<W> points, List<Integer> indices) {
        Fibres fibres() {
            return new Fibres(points.degree(), indices);
        }
    }

    /** So many points, above each of which the indices are these, falling. */
    public record Fibres(int points, List<Integer> indices) {
        public boolean areRamified() {
            return indices.get(0) > 1;
        }
    }

    public static <V> CycleTypes<V> of(Settings settings, Bivariate<V> f, Reductions reductions) {
        if (f.degree() == 1) {
            return new CycleTypes<>(List.of(), List.of(1));
        }
        List<Power<Poly<V>>> factors = CriticalPoints.of(Subresultants.resultant(f));
        Images<V> images = new Images<>(f, reductions, settings.seed());
        while (true) {
            Discriminant<?> reduced = Discriminant.of(images.next());
            if (shape(reduced.factors()).equals(shape(factors))) {
                return Work.stage("expansions", () -> read(settings, f.ring(), factors, reduced));
            }
            Work.event("bad prime", reduced.curve().ring().characteristic().longValue());
        }
    }

    /** Both lists hold x first, if at all, and then rise in multiplicity. So equal shapes pair the factors. */
    private static <V> List<List<Integer>> shape(List<Power<Poly<V>>> factors) {
        return factors.stream()
                .map(power -> List.of(power.base().degree(), power.base().valuation(), power.exponent()))
                .toList();
    }

    private static <V, W> CycleTypes<V> read(
            Settings settings, Ring<V> field, List<Power<Poly<V>>> factors, Discriminant<W> reduced) {
        Bivariate<W> f = reduced.curve();
        Reduction<V, W> reduction =
                Reduction.above(field, f.ring().primeField(), settings.seed()).get(0);
        List<List<Part<W>>> parts = Work.map(reduced.factors(), power -> above(settings, reduced, power));
        List<Factor<V>> finite = new ArrayList<>();
        for (int i = 0; i < factors.size(); i++) {
            W ramified = ramified(f, parts.get(i)).coefficients();
            finite.add(new Factor<>(
                    factors.get(i).base(),
                    factors.get(i).exponent(),
                    parts.get(i).stream().map(Part::fibres).toList(),
                    divisor -> Vectors.equal(f.ring(), reduction.ofVector(divisor.coefficients()), ramified)));
        }
        return new CycleTypes<>(finite, indices(Desingularise.infinity(settings, f, reduced.orderAtInfinity())));
    }

    /**
     * For a primitive curve over a finite field, the divisor of a factor of R_F whose fibres are ramified.
     *
     * @throws ArithmeticException if R_F is zero
     */
    public static <W> Poly<W> ramifiedPart(Settings settings, Bivariate<W> f, Power<Poly<W>> factor) {
        Subresultants<W> subresultants = Subresultants.of(f);
        if (subresultants.resultant().isZero()) {
            throw new ArithmeticException("the curve is not separable");
        }
        return ramified(f, above(settings, new Discriminant<>(f, subresultants, List.of()), factor));
    }

    private static <W> Poly<W> ramified(Bivariate<W> f, List<Part<W>> parts) {
        return parts.stream()
                .filter(part -> part.fibres().areRamified())
                .map(Part::points)
                .reduce(Poly.integers(f.ring(), 1), Poly::multiply);
    }

    private static <W> List<Part<W>> above(Settings settings, Discriminant<W> reduced, Power<Poly<W>> power) {
        Bivariate<W> f = reduced.curve();
        Poly<W> hard = DoubleRoots.otherFibres(reduced, power.base(), power.exponent());
        List<Part<W>> parts = new ArrayList<>();
        if (hard.degree() < power.base().degree()) {
            int e = 1 + power.exponent() % 2;
            List<Integer> indices = new ArrayList<>(Collections.nCopies(f.degree() - e + 1, 1));
            indices.set(0, e);
            parts.add(new Part<>(power.base().quotient(hard), indices));
        }
        if (hard.degree() > 0) {
            for (Rnp3<W> system : Rnp3.above(settings, f, hard, power.exponent())) {
                parts.add(new Part<>(TriangularSet.of(system.points()).modulus(), indices(system)));
            }
        }
        return parts;
    }

    private static <W> List<Integer> indices(Rnp3<W> system) {
        List<Integer> indices = new ArrayList<>();
        for (Root<W> root : system.roots()) {
            indices.addAll(Collections.nCopies(root.ring().degree(), root.e()));
        }
        indices.sort(Comparator.reverseOrder());
        return indices;
    }
}
