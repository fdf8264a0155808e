package org.puiseux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Rational;
import org.puiseux.numeric.ComplexDecimal;

/** The choice of a series, and the fields other than Q. */
class SequencesTest {
    private static final Puiseux PUISEUX = Puiseux.create();

    private static List<Polynomial> terms(String... terms) {
        return Arrays.stream(terms).map(Polynomial::parse).toList();
    }

    private static void assertRefused(String curve, List<Polynomial> start, String message) {
        assertThatThrownBy(() -> PUISEUX.coefficients(Curve.parse(curve), start, 5))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aStartThatFitsSeveralSeriesOrNoneIsRefusedWithTheTermsThatDecide() {
        assertRefused("(y - 1 - x*y^2)*(y - 1 - x*y^3)", terms("1"), "1,1,2");
        assertRefused("(y - 1 - x*y^2)*(y - 1 - x*y^3)", terms("1", "1"), "1,1,3");
        assertRefused("y^2 - 4 - x", terms(), "2 power series");
        assertRefused("y - 1 - x*y^2", terms("1", "1", "2", "5", "15"), "the nearest begins with 1,1,2,5,14");
        assertRefused("y - 1 - x*y^2", terms("2"), "the nearest begins with 1; of the branches at x = 0, 1 has a pole");
        assertRefused("y^2 - 3*x^2 - x^3", terms("0"), "2 have coefficients in a larger field");
        assertRefused("y^3 - x^4", terms("0"), "3 have fractional exponents");
        assertRefused("y - x", terms("x"), "an element of the field");
    }

    @Test
    void onlyPowerSeriesOverTheFieldCompete() {
        Curve curve = Curve.parse("(y - x - x^2)*(y^2 - x)*(y^2 + x^2)*(x*y - 1)*x");
        assertThat(PUISEUX.coefficients(curve, terms(), 4)).isEqualTo(terms("0", "1", "1", "0"));
    }

    @Test
    void theThueMorseSequenceIsAlgebraicInCharacteristicTwo() {
        Curve curve = Curve.parse("(1 + x)^3*y^2 + (1 + x)^2*y + x", "GF(2)");
        List<Polynomial> series = PUISEUX.coefficients(curve, terms("0"), 3000);
        for (int n = 0; n < series.size(); n++) {
            assertThat(series.get(n).constantTerm()).isEqualTo(Rational.of(Integer.bitCount(n) % 2));
        }
    }

    @Test
    void anArtinSchreierSeriesHasFrobeniusPowersOverAnExtension() {
        Curve curve = Curve.parse("y = a*x + y^3", "GF(3)[a]/(a^2 + 1)");
        List<Polynomial> series = PUISEUX.coefficients(curve, terms("1"), 30);
        Map<Integer, String> nonZero = Map.of(0, "1", 1, "a", 3, "2*a", 9, "a", 27, "2*a");
        for (int n = 0; n < series.size(); n++) {
            assertThat(series.get(n)).hasToString(nonZero.getOrDefault(n, "0"));
        }
    }

    @Test
    void parametersStayInTheCoefficients() {
        Curve curve = Curve.parse("y = 1 + s*x*y^2", "Q(s)");
        assertThat(PUISEUX.coefficients(curve, terms(), 4).get(3)).hasToString("5*s1^3");
        assertThat(PUISEUX.recurrence(curve, terms()).coefficients()).hasSize(2);
    }

    @Test
    void theRecurrenceOverANumberFieldAgreesWithNewtonIteration() {
        Curve curve = Curve.parse("y = a + x*y^2/(a + 2) + a^2*x^2*y^3", "Q[a]/(2*a^3 - a - 3)");
        assertThat(PUISEUX.coefficients(curve, terms(), 1000).subList(0, 70))
                .isEqualTo(PUISEUX.coefficients(curve, terms(), 70));
    }

    @Test
    void eachEmbeddingHasItsOwnAsymptotics() {
        Curve curve = Curve.parse("y = 1 + a*x*y^2 + x^2*y^3", "Q[a]/(a^3 - 2)");
        int n = 150;
        Polynomial exact = PUISEUX.coefficients(curve, terms(), n + 1).get(n);
        for (int embedding = 1; embedding <= 3; embedding++) {
            Asymptotics expansion = PUISEUX.asymptotics(curve, terms(), 8, 80, embedding);
            ComplexDecimal value =
                    exact.evaluate(Map.of(Variable.A, expansion.generator().orElseThrow()), 20);
            double re = 0;
            double im = 0;
            for (Asymptotics.Singularity singularity : expansion.singularities()) {
                for (Asymptotics.Term term : singularity.terms()) {
                    ComplexDecimal part = Polynomial.parse("x*t^(-" + n + ")")
                            .evaluate(Map.of(Variable.X, term.constant(), Variable.T, singularity.value()), 20);
                    double power = Math.pow(n, term.exponent().numerator().doubleValue() / 2);
                    re += power * part.re().doubleValue();
                    im += power * part.im().doubleValue();
                }
            }
            double error =
                    Math.hypot(re - value.re().doubleValue(), im - value.im().doubleValue());
            assertThat(error / Math.hypot(re, im)).isCloseTo(0, within(1e-12));
        }
    }

    @Test
    void aPartOfAConstantIsZeroExactlyIfItIsSo() {
        Curve imaginary = Curve.parse("y^2 + 1 - (1 + a)*x", "Q[a]/(a^2 + 1)");
        ComplexDecimal constant = first(PUISEUX.asymptotics(imaginary, terms("a"), 1, 10, 1));
        assertThat(constant).isEqualTo(new ComplexDecimal(BigDecimal.ZERO, new BigDecimal("-0.2820947918")));
        Curve nearly = Curve.parse("(1 - a*x)*y = a + 1/10^90", "Q[a]/(a^2 + 1)");
        assertThat(first(PUISEUX.asymptotics(nearly, terms(), 1, 10, 1)).re()).isEqualByComparingTo("1e-90");
    }

    private static ComplexDecimal first(Asymptotics expansion) {
        return expansion.singularities().get(0).terms().get(0).constant();
    }

    @Test
    void workPastALimitIsRefused() {
        Curve curve = Curve.parse("y = 1 + x*y^2");
        assertThatThrownBy(() -> PUISEUX.coefficients(curve, terms(), 1_000_001))
                .hasMessageContaining("limit");
        assertThatThrownBy(() -> PUISEUX.asymptotics(curve, terms(), 101, 20, 1))
                .hasMessageContaining("limit");
        assertThatThrownBy(() -> PUISEUX.recurrence(Curve.parse("y = 1 + x*y^50"), terms()))
                .hasMessageContaining("limit");
        assertThatThrownBy(() -> PUISEUX.asymptotics(Curve.parse("y = 1 + x*y^2", "GF(5)"), terms(), 3, 20, 1))
                .hasMessageContaining("finite field");
    }
}
