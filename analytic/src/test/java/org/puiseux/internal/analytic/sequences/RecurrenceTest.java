package org.puiseux.internal.analytic.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Vectors;

/** Differential equations and recurrences, against the terms from Newton iteration. */
class RecurrenceTest {
    private static final Examples<?> Q = Examples.over(0);
    private static final int COUNT = 90;

    /** Returns the index from which the recurrence holds. */
    private static <V> int check(Examples<V> examples, String curve, String start) {
        Ring<V> field = examples.field();
        AlgebraicSeries<V> series = examples.series(curve, start);
        DifferentialEquation<V> equation = DifferentialEquation.of(series, Examples.primes());
        Poly<V> derivative = series.mod(COUNT + equation.order());
        Poly<V> defect = equation.rightSide().negate();
        for (int k = 0; k <= equation.order(); k++) {
            defect = defect.add(equation.coefficient(k).multiply(derivative));
            derivative = derivative.derivative();
        }
        assertThat(defect.valuation()).as(curve).isGreaterThanOrEqualTo(COUNT);
        assertThat(equation.order()).isLessThan(series.minimalPolynomial().degree());
        Recurrence<V> recurrence = Recurrence.of(equation, series);
        int width = recurrence.order() + 1;
        for (int n = recurrence.from(); n < COUNT; n++) {
            V factors = recurrence.coefficients().fibre(field.integers(n)).coefficients(width);
            V terms = Vectors.reverse(field, field.slice(series.mod(COUNT).coefficients(), n + 1 - width, n + 1));
            assertThat(field.isZero(field.matrixProduct(factors, terms, 1, width, 1), 0))
                    .as("%s at %d", curve, n)
                    .isTrue();
        }
        if (field.characteristic().signum() == 0) {
            assertThat(new Unrolling(recurrence, series, COUNT).stream().map(term -> term.get(0)))
                    .as(curve)
                    .containsExactlyElementsOf(examples.byNewton(curve, start, COUNT));
        }
        return recurrence.from();
    }

    @Property(seed = "1", tries = 30, shrinking = ShrinkingMode.OFF)
    void theyHoldOnRandomCurvesInEveryCharacteristic(@ForAll long seed) {
        Random random = new Random(seed);
        int p = new int[] {0, 0, 0, 2, 3, 101}[random.nextInt(6)];
        String slope = p == 0 ? String.valueOf(1 + random.nextInt(6)) : "1";
        String curve = Stream.concat(
                        Stream.of("0 1", slope), Stream.generate(() -> "0").limit(1 + random.nextInt(2)))
                .map(head -> head + " " + (random.nextInt(7) - 3) + " " + random.nextInt(3))
                .collect(Collectors.joining(";"));
        check(Examples.over(p), curve + "; 1", "0");
    }

    @Test
    void theIndexIsPastEveryExceptionAndNoLarger() {
        assertThat(check(Q, "1; -1; 0 1", "1")).isEqualTo(1);
        // x^5 sqrt(1 + x): the leading factor vanishes at 5.
        assertThat(check(Q, "0 0 0 0 0 0 0 0 0 0 1 1; 0; -1", "0 0 0 0 0 1")).isEqualTo(6);
        // x^7 + sqrt(1 + x): the right side reaches to x^8.
        assertThat(check(Q, "-1 -1 0 0 0 0 0 0 0 0 0 0 0 0 1; 0 0 0 0 0 0 0 -2; 1", "1"))
                .isEqualTo(9);
        assertThat(check(Q, "0 1; -1 1 1", "0")).isEqualTo(2);
        assertThat(check(Q, "1 0 0 5; -1", "1")).isEqualTo(4);
        assertThat(check(Q, "0; 1", "0")).isZero();
    }

    @Test
    void aSeriesThroughASingularPointGetsTheEquationOfItsComponent() {
        String curves = "1; -1; 0 1 * 1; -1; 0; 0 1";
        assertThat(Q.series(curves, "1 1 2").minimalPolynomial().degree()).isEqualTo(2);
        assertThat(Q.series(curves, "1 1 3").minimalPolynomial().degree()).isEqualTo(3);
        check(Q, curves, "1 1 3");
        check(Q, "0 0 2; 0 -3; 1; 1", "0 2");
        check(Examples.over(2), "0 1; 0; 1 * 0 1; 1; 0; 0 1", "0");
    }

    @Test
    void fractionsComeInLowestTermsWhenTheirDenominatorsFall() {
        // The even terms of sqrt(1 + x^2/45) + x/(1 - x) have long denominators, and the odd ones have none.
        check(Q, "-1 2 -1/45 2/45 -1/45; 0 -2 2; 1 -2 1", "1");
    }

    @Test
    void termsAreReadInAnyOrder() {
        int count = 1500;
        List<List<Rational>> ternary =
                Coefficients.byRecurrence(Q.series("1; -1; 0; 0 1", "1"), Examples.primes(), count);
        new Random(2).ints(40, 0, count).forEach(n -> {
            BigInteger binomial = BigInteger.ONE;
            for (int k = 1; k <= n; k++) {
                binomial = binomial.multiply(BigInteger.valueOf(2L * n + k)).divide(BigInteger.valueOf(k));
            }
            assertThat(ternary.get(n)).containsExactly(Rational.of(binomial, BigInteger.valueOf(2L * n + 1)));
        });
    }
}
