package org.puiseux.internal.analytic.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Magnitude;
import org.puiseux.internal.rational.FastFields;
import org.puiseux.internal.zp.SimdBackend;

/** Charts of curves whose sheets are known quotients of polynomials. */
class ContinuationTest {
    private static final Field<?> RATIONALS = new FastFields(new SimdBackend()).primeField(BigInteger.ZERO);
    private static final int BITS = 600;

    private static Box point(double re, double im) {
        return new Box(Ball.near(re, 0), Ball.near(im, 0));
    }

    private record Sheets<V>(Field<V> field, Poly<V> denominator, List<Poly<V>> numerators) {
        /** Sheets that move together, 2^-closeness apart. */
        static <V> Sheets<V> random(Field<V> field, Random random, int closeness) {
            V scale = Poly.integers(field, 2).pow(closeness).coefficients();
            Poly<V> common =
                    Poly.integers(field, random.longs(4, -9, 10).toArray()).scale(scale);
            List<Poly<V>> numerators = new ArrayList<>();
            for (int i = random.nextInt(5); i >= 0; i--) {
                numerators.add(common.add(Poly.integers(field, i, random.nextInt(7), random.nextInt(3))));
            }
            return new Sheets<>(
                    field, Poly.integers(field, 1, random.nextInt(3), 1).scale(scale), numerators);
        }

        ComplexCurve curve() {
            return ComplexCurve.of(
                    numerators.stream()
                            .map(p -> Bivariate.ofRows(field, List.of(p.negate(), denominator), Bivariate.EXACT))
                            .reduce(Bivariate::multiply)
                            .orElseThrow(),
                    Embedding.of(field, 0));
        }

        Box value(int sheet, Box x) {
            return at(numerators.get(sheet), x).multiply(at(denominator, x).inverse(BITS), BITS);
        }

        private Box at(Poly<V> p, Box x) {
            return Box.horner(Embedding.of(field, 0).values(p.coefficients(), BITS), x, BITS);
        }
    }

    @Property(seed = "1", tries = 20, shrinking = ShrinkingMode.OFF)
    void eachSheetStaysInItsTubeUpToTheRimOfEveryChart(@ForAll long seed) {
        Random random = new Random(seed);
        Sheets<?> sheets = Sheets.random(RATIONALS, random, 20 * random.nextInt(3));
        Box from = point(-1 - random.nextDouble(), random.nextDouble());
        Box to = point(1 + random.nextDouble(), -random.nextDouble());
        Chart first = Chart.at(sheets.curve(), from);
        List<Box> start = first.values(from);
        int[] order = new int[start.size()];
        for (int i = 0; i < order.length; i++) {
            while (!start.get(order[i]).meets(sheets.value(i, from), BITS)) {
                order[i]++;
            }
        }
        List<Chart> charts = first.renumbered(order).follow(from, to);
        for (Chart chart : charts) {
            Box rim =
                    chart.centre().add(Box.polar(Magnitude.log2(chart.radius()) - 1e-6, 7 * random.nextDouble()), BITS);
            List<Box> values = chart.values(rim);
            for (int i = 0; i < order.length; i++) {
                Box value = sheets.value(i, rim);
                assertThat(values).filteredOn(box -> box.meets(value, BITS)).containsExactly(values.get(i));
                assertThat(Magnitude.lower(value)).isLessThanOrEqualTo(chart.bound(i));
            }
        }
        Box sharp = charts.get(charts.size() - 1).values(to, 300).get(0);
        assertThat(sharp.meets(sheets.value(0, to), BITS)).isTrue();
        assertThat(sharp.error().top()).isLessThan(-280);
    }

    /** The sheets 0 and x - crossing. */
    private static <V> ComplexCurve crossing(Field<V> field, long crossing) {
        Poly<V> one = Poly.integers(field, 1);
        return new Sheets<>(field, one, List.of(Poly.integers(field), Poly.integers(field, -crossing, 1))).curve();
    }

    @Test
    void aCriticalValueStopsAWalk() {
        ComplexCurve curve = crossing(RATIONALS, 0);
        Box from = point(-1, 0);
        assertThatThrownBy(() -> Chart.at(curve, Box.ZERO)).isInstanceOf(Stalled.class);
        assertThatThrownBy(() -> Chart.at(curve, from).follow(from, point(0.7, 0)))
                .isInstanceOf(Stalled.class);
        assertThatThrownBy(() -> Chart.at(curve, from).follow(from, Box.ZERO)).isInstanceOf(Stalled.class);
    }

    @Test
    void aBasePointBelowANodeIsMoved() {
        List<Box> centres = List.of(point(3, 0));
        Box base = PathGraph.around(centres, 0).vertices().get(0);
        ComplexCurve curve = crossing(RATIONALS, base.re().toBigDecimal().longValueExact());
        assertThat(Covering.of(curve, centres).graph().vertices().get(0).meets(base, BITS))
                .isFalse();
    }
}
