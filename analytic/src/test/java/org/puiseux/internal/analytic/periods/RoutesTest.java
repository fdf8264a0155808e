package org.puiseux.internal.analytic.periods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.FieldBackend;
import org.puiseux.arith.Poly;
import org.puiseux.d5.DynamicEvaluation;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.Reductions;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Magnitude;
import org.puiseux.internal.rational.FastFields;
import org.puiseux.internal.zp.SimdBackend;

/** The two routes against each other, and their error bounds against their own sharper results. */
class RoutesTest {
    private static final FieldBackend BACKEND = new FastFields(new SimdBackend());
    private static final Field<?> RATIONALS = BACKEND.primeField(BigInteger.ZERO);
    private static final Settings SETTINGS =
            new Settings(new DynamicEvaluation(), Settings.Method.DIVIDE_AND_CONQUER, 0);

    /** Both routes of c(x) y^m = f(x), with repeated factors; none in genus 0. */
    private static <V> List<Route> routes(Field<V> field, Random random) {
        int m = 2 + random.nextInt(5);
        Poly<V> right = Poly.integers(field, 1 + random.nextInt(5), random.nextInt(3), 2 + random.nextInt(3))
                .multiply(Poly.integers(field, -1 - random.nextInt(3), 1).pow(1 + random.nextInt(m + 1)))
                .multiply(Poly.integers(field, -5, 1));
        Poly<V> leading = Poly.integers(field, 0, random.nextBoolean() ? 1 : -3).pow(random.nextInt(m + 1));
        List<Poly<V>> rows = new ArrayList<>(Collections.nCopies(m + 1, Poly.integers(field, 0)));
        rows.set(0, right);
        rows.set(m, leading);
        if (m == 2) {
            rows.set(1, Poly.integers(field, random.nextInt(3), 0, 0, random.nextInt(2)));
        }
        Bivariate<V> f = Bivariate.ofRows(field, rows, Bivariate.EXACT);
        return Work.with(SETTINGS.d5(), () -> {
            Reductions primes = Reductions.random(BACKEND, 0);
            List<Bivariate<V>> numerators = new CurveField<>(SETTINGS, f, primes).differentials();
            Embedding<V> embedding = Embedding.of(field, 0);
            return numerators.isEmpty()
                    ? List.of()
                    : List.of(
                            new BranchTree(CyclicCover.of(f, numerators, embedding)),
                            PeriodMatrix.lifted(SETTINGS, f, numerators, embedding, primes));
        });
    }

    private static Integrals onCycles(Route route, int accuracy, int bits) {
        return route.integrate(accuracy, bits)
                .along(route.homology().cycles())
                .along(route.homology().symplectic());
    }

    private static Estimates periods(Route route, int accuracy, int bits) {
        Integrals integrals = onCycles(route, accuracy, bits);
        return integrals.periods(integrals.sums());
    }

    private static Box box(Estimates matrix, int i, int j) {
        return matrix.centre(i, j).widen(matrix.radius(i, j));
    }

    /** The integral of omega_i and the conjugate of omega_j over the curve, which no choice of cycles changes. */
    private static Box pairing(Estimates periods, int i, int j) {
        int g = periods.rows();
        Box sum = Box.ZERO;
        for (int k = 0; k < g; k++) {
            sum = sum.add(box(periods, i, k).multiply(box(periods, j, g + k).conjugate(), 300), 300)
                    .subtract(box(periods, i, g + k).multiply(box(periods, j, k).conjugate(), 300), 300);
        }
        return sum;
    }

    @Property(seed = "1", tries = 10, shrinking = ShrinkingMode.OFF)
    void bothRoutesGiveOneInnerProduct(@ForAll long seed) {
        List<Estimates> results = routes(RATIONALS, new Random(seed)).stream()
                .map(route -> periods(route, 70, 90))
                .toList();
        for (int i = 0; !results.isEmpty() && i < results.get(0).rows(); i++) {
            assertThat(results.get(0).radius(i))
                    .isLessThan(Magnitude.times(results.get(0).size(i), 1e-15));
            assertThat(results.get(1).radius(i))
                    .isLessThan(Magnitude.times(results.get(1).size(i), 1e-15));
            for (int j = 0; j <= i; j++) {
                assertThat(pairing(results.get(0), i, j).meets(pairing(results.get(1), i, j), 300))
                        .isTrue();
            }
        }
    }

    /** First with too few nodes for the bits, and then with too few bits for the nodes. */
    @Property(seed = "2", tries = 5, shrinking = ShrinkingMode.OFF)
    void coarseResultsHoldTheSharpOnes(@ForAll long seed) {
        for (Route route : routes(RATIONALS, new Random(seed))) {
            Estimates sharp = periods(route, 120, 140);
            for (Estimates coarse : List.of(periods(route, 20, 100), periods(route, 90, 30))) {
                for (int i = 0; i < sharp.rows(); i++) {
                    for (int j = 0; j < sharp.columns(); j++) {
                        Box error = sharp.centre(i, j).subtract(coarse.centre(i, j), Box.EXACT);
                        assertThat(Magnitude.upper(error)).isLessThan(coarse.radius(i, j));
                    }
                }
            }
        }
    }

    private static void assertFault(UnaryOperator<Integrals> damage, String message) {
        Route route = routes(RATIONALS, new Random(3)).get(0);
        Route damaged = new Route() {
            @Override
            public Homology homology() {
                return route.homology();
            }

            @Override
            public Integrals integrate(int accuracy, int bits) {
                return damage.apply(route.integrate(accuracy, bits));
            }
        };
        assertThatThrownBy(() -> PeriodMatrix.along(damaged, route.homology().genus(), 20))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anErrorInTheTwentiethDigitOfOneEdgeIsCaught() {
        assertFault(
                integrals -> {
                    Estimates sums = integrals.sums();
                    sums.set(0, 0, sums.centre(0, 0).add(Box.polar(Magnitude.log2(sums.size(0)) - 66, 1), Box.EXACT));
                    return integrals;
                },
                "not symmetric");
    }

    @Test
    void theWrongOrientationIsCaught() {
        assertFault(
                integrals -> {
                    Estimates sums = integrals.sums();
                    for (int at = 0; at < sums.rows() * sums.columns(); at++) {
                        int i = at / sums.columns();
                        int j = at % sums.columns();
                        sums.set(i, j, box(sums, i, j).conjugate());
                    }
                    return integrals;
                },
                "not positive");
    }
}
