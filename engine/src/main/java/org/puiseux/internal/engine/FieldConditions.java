package org.puiseux.internal.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.puiseux.Centre;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Divisor;
import org.puiseux.internal.functionfields.Element;
import org.puiseux.internal.functionfields.Prime;
import org.puiseux.internal.generic.Condition;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.Minors;

/**
 * The jobs of a function field whose condition has a theorem.
 *
 * <p>The field has checked that its curve is irreducible, and so has stated where the genus changes. Elsewhere, and while
 * F keeps its degrees, the smooth models form a smooth family. There a function whose coefficients have values gains no
 * pole, so a basis stays inside its space. It stays a basis unless it loses rank, or the dimension jumps.
 */
public record FieldConditions<V>(KeptField<V> field) {
    private CurveField<V> core() {
        return field.core();
    }

    private Conditions<V> conditions() {
        return field.computation().conditions();
    }

    /** Runs a job whose result needs no more than the smooth family, as a genus, a degree or a global basis does. */
    <T> T inFamily(Supplier<T> job) {
        return inFamily(job, (result, condition) -> {});
    }

    /** The same, with a theorem for what more it needs. */
    <T> T inFamily(Supplier<T> job, BiConsumer<T, Condition<V>> theorem) {
        return field.run(() -> conditions().stated(job, (result, condition) -> {
            conditions().degenerations(core().curve(), condition).ofBidegree();
            theorem.accept(result, condition);
        }));
    }

    /** Runs a job that gives something about the fibres above a centre. */
    <T> T above(Centre centre, Supplier<T> job) {
        return inFamily(job, (result, condition) -> conditions().keepFibres(centre));
    }

    /** Runs a job that names a place. */
    Prime<V> place(Supplier<Prime<V>> job) {
        return inFamily(job, (place, condition) -> keep(place));
    }

    void keep(Prime<V> place) {
        conditions()
                .keepFibres(
                        place.named().aboveInfinity()
                                ? Centre.INFINITY
                                : conditions().rootsOf(fibre(place)));
    }

    private static <V> Poly<V> fibre(Prime<V> place) {
        return TriangularSet.of(place.residueField().base()).modulus();
    }

    /** Runs a job that reads a function and takes its zeros or its poles. Those must not meet. */
    <T> T ofFunction(Supplier<Element<V>> reading, Function<Element<V>, T> job) {
        Element<V> h = inFamily(reading);
        return inFamily(() -> job.apply(h), (result, condition) -> {
            condition.defined(h.denominator().coefficients());
            condition.notAllZero(h.numerator().coefficients());
            Divisor<V> divisor = core().divisor(h);
            for (Prime<V> zero : divisor.positive().places().keySet()) {
                divisor.negative().places().keySet().forEach(pole -> apart(zero, pole, condition));
            }
        });
    }

    private void apart(Prime<V> first, Prime<V> second, Condition<V> condition) {
        condition.defined(fibre(first).coefficients());
        condition.defined(fibre(second).coefficients());
        if (first.named().aboveInfinity() != second.named().aboveInfinity()) {
            return;
        } else if (fibre(first).subtract(fibre(second)).isZero()) {
            keep(first);
        } else {
            condition.coprime(fibre(first), fibre(second));
        }
    }

    /** Runs a job that tells some places apart, or lists them. */
    <T> T ofPlaces(Supplier<Collection<Prime<V>>> listed, Supplier<T> job) {
        return inFamily(job, (result, condition) -> {
            List<Prime<V>> places = List.copyOf(listed.get());
            for (int i = 0; i < places.size(); i++) {
                keep(places.get(i));
                for (int j = 0; j < i; j++) {
                    apart(places.get(i), places.get(j), condition);
                }
            }
        });
    }

    /** Runs a job that needs the order of a function at a place. Neither of its parts may gain a zero there. */
    int ofOrder(Prime<V> place, Element<V> h, Supplier<Integer> job) {
        return inFamily(job, (order, condition) -> {
            keep(place);
            for (Bivariate<V> part :
                    h.isZero() ? List.<Bivariate<V>>of() : List.of(h.numerator(), Bivariate.inX(h.denominator()))) {
                int n = place.valuation(core().element(part));
                condition.defined(part.coefficients());
                condition.unit(place.residueField(), place.expand(part, n + 1).coefficients(n, n + 1));
            }
        });
    }

    /** A basis of L(D). Its functions are in lowest terms, and so in no echelon form. */
    List<Element<V>> basis(Divisor<V> divisor) {
        return inFamily(() -> ofSpace(divisor, () -> core().riemannRoch(divisor)), (basis, condition) -> {
            Ring<V> constants = core().constants();
            Poly<V> common = Poly.integers(constants, 1);
            for (Element<V> h : basis) {
                condition.defined(h.denominator().coefficients());
                common = common.multiply(h.denominator().quotient(Gcd.inField(common, h.denominator())));
            }
            List<Bivariate<V>> numerators = new ArrayList<>();
            for (Element<V> h : basis) {
                numerators.add(h.numerator().multiply(Bivariate.inX(common.quotient(h.denominator()))));
            }
            int width = numerators.stream().mapToInt(Bivariate::width).max().orElse(0);
            int size = core().curve().degree() * width;
            condition.rank(
                    constants.concat(numerators.stream()
                            .map(g -> constants.blocks(
                                    g.coefficients(), 0, g.width(), g.degree() + 1, g.width(), 0, width, size))
                            .toList()),
                    basis.size(),
                    size);
        });
    }

    /** Runs a job that gives L(D) or its dimension. */
    <T> T ofSpace(Divisor<V> divisor, Supplier<T> job) {
        return inFamily(job, (result, condition) -> {
            int degree = divisor.degree();
            // Riemann's theorem and Clifford's leave no room for a jump outside this range.
            if (degree >= 0 && degree <= 2 * core().genus() - 2 && core().dimension(divisor) <= degree / 2) {
                keepDimension(divisor, condition);
            }
        });
    }

    /** L(D) is the kernel of the polar parts at infinity, on a space with so many more poles that it cannot jump. */
    private void keepDimension(Divisor<V> divisor, Condition<V> condition) {
        Ring<V> constants = core().constants();
        int d = core().curve().degree();
        int n = (2 * core().genus() - 2 - divisor.degree()) / d + 1;
        List<Element<V>> larger =
                core().riemannRoch(divisor.add(core().polesOfX().multiply(n)));
        Map<Prime<V>, Integer> orders = divisor.places();
        for (Prime<V> place : orders.keySet()) {
            condition.defined(fibre(place).coefficients());
        }
        conditions().keepFibres(Centre.INFINITY);
        List<V> parts = new ArrayList<>();
        for (Element<V> h : larger) {
            condition.defined(h.numerator().coefficients());
            condition.defined(h.denominator().coefficients());
            for (Prime<V> place : core().aboveInfinity()) {
                int order = -orders.getOrDefault(place, 0);
                parts.add(place.expand(h, order).coefficients(order - n * place.e(), order));
            }
        }
        condition.rank(constants.concat(parts), larger.size(), n * d);
    }

    /** The gaps at a place that is kept. They stay while the differentials keep their orders there. */
    List<Integer> gaps(Prime<V> place) {
        return inFamily(() -> core().gaps(place), (gaps, condition) -> {
            int g = gaps.size();
            int from = -place.canonicalOrder();
            List<V> jets = new ArrayList<>();
            for (Bivariate<V> a : core().differentials()) {
                condition.defined(a.coefficients());
                jets.add(place.expand(a, from + gaps.get(g - 1)).coefficients(from, from + gaps.get(g - 1)));
            }
            Ring<V> ring = place.residueField();
            int[] orders = gaps.stream().mapToInt(gap -> gap - 1).toArray();
            condition.unit(
                    ring,
                    Minors.of(
                            ring,
                            ring.concat(jets),
                            g == 0 ? 0 : gaps.get(g - 1),
                            IntStream.range(0, g).toArray(),
                            orders));
        });
    }
}
