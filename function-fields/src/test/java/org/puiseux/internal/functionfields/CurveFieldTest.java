package org.puiseux.internal.functionfields;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Vectors;

/** The bases come from key polynomials. They are checked on Puiseux expansions, which share no code with those. */
class CurveFieldTest {
    @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
    void theIntegralBasesAreIntegralAndMaximal(@ForAll long seed) {
        maximal(DisguisedCurves.draw(new Random(seed)));
    }

    private static <V> void maximal(DisguisedCurves.Sample<V> sample) {
        CurveField<V> field = sample.field();
        int d = field.curve().degree();
        assertThat(field.genus()).isEqualTo(sample.genus());
        int genus = 1 - d;
        for (int i = 0; i < d; i++) {
            Element<V> near = field.integralBasis().get(i);
            Element<V> far = field.integralBasisAtInfinity().get(i);
            assertThat(near.numerator().degree()).isEqualTo(i);
            assertThat(far.numerator().degree()).isEqualTo(i);
            for (Poly<V> q : field.critical().special()) {
                field.above(q)
                        .forEach(place -> assertThat(
                                        place.expand(near, 0).series().isZero())
                                .isTrue());
            }
            field.aboveInfinity()
                    .forEach(place ->
                            assertThat(place.expand(far, 0).series().isZero()).isTrue());
            genus += degree(near, i) - degree(far, i);
            for (int j = 0; j < i; j++) {
                assertThat(near.numerator().row(j).isZero()
                                || degree(near, j)
                                        < degree(field.integralBasis().get(j), j))
                        .isTrue();
            }
        }
        // The two orders have the Euler characteristic of the curve only if both are maximal.
        assertThat(genus).isEqualTo(sample.genus());
    }

    private static int degree(Element<?> h, int row) {
        return h.numerator().row(row).degree() - h.denominator().degree();
    }

    @Property(seed = "2", tries = 60, shrinking = ShrinkingMode.OFF)
    void riemannRochHolds(@ForAll long seed) {
        Random random = new Random(seed);
        riemannRoch(DisguisedCurves.draw(random).field(), random);
    }

    private static <V> void riemannRoch(CurveField<V> field, Random random) {
        List<Prime<V>> places = new ArrayList<>(field.singularPlaces());
        places.addAll(field.above(Poly.integers(field.constants(), -random.nextInt(3), 1)));
        Divisor<V> divisor = field.canonical().multiply(random.nextInt(8) == 0 ? random.nextInt(4) - 1 : 0);
        for (int k = random.nextInt(4); k > 0; k--) {
            divisor = divisor.add(
                    places.get(random.nextInt(places.size())).divisor().multiply(random.nextInt(8) - 2));
        }
        Divisor<V> dual = field.canonical().subtract(divisor);
        int dimension = checkedDimension(field, divisor, places, random);
        assertThat(dimension - checkedDimension(field, dual, places, random))
                .isEqualTo(divisor.degree() + 1 - field.genus());
    }

    private static <V> int checkedDimension(
            CurveField<V> field, Divisor<V> divisor, List<Prime<V>> places, Random random) {
        List<Element<V>> basis = field.riemannRoch(divisor);
        assertThat(field.dimension(divisor)).isEqualTo(basis.size());
        if (!basis.isEmpty()) {
            Element<V> h = basis.get(random.nextInt(basis.size()));
            boolean isCheap = field.constants().characteristic().signum() > 0;
            if (isCheap) {
                assertThat(field.divisor(h).add(divisor).negative().degree()).isZero();
            }
            for (Prime<V> place : places) {
                int allowed = divisor.terms().getOrDefault(place, 0)
                        + divisor.canonical() * (place.canonicalOrder() + place.valuation(field.partial()));
                assertThat(place.expand(h, -allowed).series().isZero()).isTrue();
            }
        }
        return basis.size();
    }

    @Property(seed = "3", tries = 40, shrinking = ShrinkingMode.OFF)
    void functionsAndPlacesAgree(@ForAll long seed) {
        Random random = new Random(seed);
        agree(DisguisedCurves.draw(random).field(), random);
    }

    private static <V> void agree(CurveField<V> field, Random random) {
        Ring<V> constants = field.constants();
        Element<V> g = field.element(DisguisedCurves.sparse(constants, 3, 2, random));
        Element<V> h = field.element(DisguisedCurves.sparse(constants, 2, 2, random));
        if (g.isZero() || h.isZero()) {
            return;
        }
        Element<V> quotient = g.divide(h);
        assertThat(quotient.multiply(h).isEqual(g)).isTrue();
        assertThat(field.poles(g).isEqual(field.divisor(g).negative())).isTrue();
        assertThat(field.adjointDivisor().degree()).isEqualTo(2 * field.genus() - 2);
        Element<V> logarithmic = h.derivative().divide(h);
        for (Prime<V> place : field.singularPlaces()) {
            int order = place.valuation(quotient);
            assertThat(order).isEqualTo(place.valuation(g) - place.valuation(h));
            assertThat(place.expand(quotient, order + 2).shift()).isEqualTo(order);
            assertThat(field.labelled(place.named().label())).isSameAs(place);
            Ring<V> residues = place.residueField();
            assertThat(Vectors.equal(residues, place.residue(logarithmic), residues.integers(place.valuation(h))))
                    .isTrue();
        }
        Prime<V> place = field.aboveInfinity().get(0);
        List<Integer> gaps = field.gaps(place);
        assertThat(gaps).hasSize(field.genus());
        for (int n = 1; place.degree() == 1 && n <= Math.min(4, 2 * field.genus()); n++) {
            int bound = n;
            assertThat(field.riemannRoch(place.divisor().multiply(n)))
                    .hasSize(n
                            + 1
                            - (int) gaps.stream().filter(gap -> gap <= bound).count());
        }
    }
}
