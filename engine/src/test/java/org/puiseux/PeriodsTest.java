package org.puiseux;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.arith.InputException;
import org.puiseux.numeric.ComplexDecimal;

/** Against the arithmetic-geometric mean and Euler's Gamma function, both in plain decimals. */
class PeriodsTest {
    private static final Puiseux PUISEUX = Puiseux.create();
    private static final MathContext LONG = new MathContext(330);
    private static final MathContext SHORT = new MathContext(50);
    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final BigDecimal PI = pi();

    /** Euler's integral is cut here, which costs e^-CUT. */
    private static final int CUT = 110;

    /** After Gauss, Brent and Salamin. */
    private static BigDecimal pi() {
        BigDecimal a = ONE;
        BigDecimal b = new BigDecimal("0.5").sqrt(LONG);
        BigDecimal sum = ONE;
        for (int k = 0; k < 10; k++) {
            sum = sum.subtract(a.subtract(b).pow(2, LONG).multiply(TWO.pow(k)), LONG);
            BigDecimal mean = a.add(b).divide(TWO, LONG);
            b = a.multiply(b).sqrt(LONG);
            a = mean;
        }
        return a.add(b).pow(2).divide(sum, LONG);
    }

    /** Pi over the mean of the roots of two gaps. */
    private static BigDecimal period(BigDecimal first, BigDecimal second) {
        BigDecimal a = first.sqrt(LONG);
        BigDecimal b = second.sqrt(LONG);
        for (int k = 0; k < 18; k++) {
            BigDecimal mean = a.add(b).divide(TWO, LONG);
            b = a.multiply(b).sqrt(LONG);
            a = mean;
        }
        return PI.divide(a, LONG);
    }

    private static void assertRounded(BigDecimal printed, BigDecimal exact, int places) {
        assertThat(printed.abs()).isEqualByComparingTo(exact.setScale(places, RoundingMode.HALF_EVEN));
    }

    /** The lattice of dx / 2y on a monic cubic whose three real roots have these gaps, from the largest. */
    private static void assertRectangle(Periods periods, BigDecimal upper, BigDecimal lower) {
        BigDecimal width = period(upper.add(lower), upper);
        BigDecimal height = period(upper.add(lower), lower);
        BigDecimal longer = width.max(height);
        int places = periods.digits() - (longer.precision() - longer.scale());
        ComplexDecimal real = periods.matrix().get(0).get(width.compareTo(height) < 0 ? 0 : 1);
        ComplexDecimal imaginary = periods.matrix().get(0).get(width.compareTo(height) < 0 ? 1 : 0);
        assertRounded(real.re(), width, places);
        assertRounded(imaginary.im(), height, places);
        ComplexDecimal tau = periods.tau().get(0).get(0);
        assertThat(List.of(real.im(), imaginary.re(), tau.re())).containsOnly(ZERO);
        assertRounded(tau.im(), longer.divide(width.min(height), LONG), periods.digits());
    }

    /** The shear has Jacobian 1, and hides the two sheets. A factor q makes singular points, or poles. */
    @ParameterizedTest
    @CsvSource({
        "3, 1, 250, y^2 - f, x",
        "1, 2, 1, y^2 - f, x",
        "2, 7, 90, y^2 - f, x + y",
        "1, 1e-30, 40, y^2 - f, x",
        "1e-30, 1, 25, y^2 - f, x + y",
        "1e40, 3e-9, 20, y^2 - f, x + y",
        "5, 3, 30, y^2 - (x^2 + 3)^2*f, x",
        "5, 3, 30, y^2 - (x - 2)^4*f, x + y",
        "5, 3, 30, (x^2 + 3)^2*y^2 - f, x + y",
        "5, 3, 30, (y + x^2)^2 - f, x"
    })
    void genusOneHasThePeriodsOfTheMean(BigDecimal upper, BigDecimal lower, int digits, String model, String x) {
        String cubic = "((x - 1 - " + upper.toPlainString() + ")*(x - 1)*(x - 1 + " + lower.toPlainString() + "))";
        Curve curve = Curve.parse(model.replace("f", cubic).replace("x", "(" + x + ")"));
        assertRectangle(PUISEUX.periods(curve, digits), upper, lower);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"y^2 - x*(x + 3)*(x - a)", "x^2 - y*(y + 3)*(y - a)", "y^2 - (x + y)*(x + y + 3)*(x + y - a)"})
    void eachEmbeddingHasItsOwnLattice(String text) {
        Curve curve = Curve.parse(text, "Q[a]/(a^2 - 2)");
        BigDecimal root = TWO.sqrt(LONG);
        BigDecimal three = BigDecimal.valueOf(3);
        assertRectangle(PUISEUX.periods(curve, 25), root, three);
        Periods second = PUISEUX.periods(curve, 25, 2);
        assertRectangle(second, root, three.subtract(root));
        assertThat(second.generator().orElseThrow().re()).isNegative();
    }

    /** Gamma(k / n) e^CUT / CUT^(k / n). */
    private static BigDecimal gamma(int k, int n) {
        BigDecimal term = BigDecimal.valueOf(n).divide(BigDecimal.valueOf(k), SHORT);
        BigDecimal sum = ZERO;
        for (long j = 1; j < 4 * CUT; j++) {
            sum = sum.add(term, SHORT);
            term = term.multiply(BigDecimal.valueOf((long) CUT * n)).divide(BigDecimal.valueOf(k + j * n), SHORT);
        }
        return sum;
    }

    /**
     * The integral of |x^a y^b dx / F_y|^2 over x^n + y^n = 1: pi / n^2 times Gamma(s) / Gamma(1 - s) for s = (a + 1) / n,
     * (b + 1) / n and the rest to 1. Those differentials are orthogonal.
     */
    private static BigDecimal fermatNorm(int a, int b, int n) {
        BigDecimal norm = PI.divide(BigDecimal.valueOf((long) n * n * CUT), SHORT);
        for (int k : new int[] {a + 1, b + 1, n - a - b - 2}) {
            norm = norm.multiply(gamma(k, n)).divide(gamma(n - k, n), SHORT);
        }
        return norm;
    }

    /** Riemann's bilinear relation gives that integral from a row of periods. */
    @ParameterizedTest
    @CsvSource({"3, 0", "4, 0", "5, 0", "7, 0", "4, 1", "5, 2"})
    void fermatCurvesHaveTheNormsThatGammaGives(int n, int shear) {
        Periods periods = PUISEUX.periods(Curve.parse("x^" + n + " + (y + " + shear + "*x)^" + n + " - 1"), 35);
        int g = periods.genus();
        assertThat(g).isEqualTo((n - 1) * (n - 2) / 2);
        for (int i = 0; i < g; i++) {
            BigDecimal expected = ZERO;
            Polynomial plain =
                    periods.numerators().get(i).substitute(Map.of(Variable.Y, Polynomial.parse("y - " + shear + "*x")));
            for (Polynomial.Term term : plain.terms()) {
                BigDecimal factor = new BigDecimal(term.coefficient().toString()).pow(2);
                expected = expected.add(factor.multiply(fermatNorm(term.x(), term.y(), n)));
            }
            List<ComplexDecimal> row = periods.matrix().get(i);
            BigDecimal norm = ZERO;
            for (int j = 0; j < g; j++) {
                norm = norm.add(row.get(j).re().multiply(row.get(g + j).im()))
                        .subtract(row.get(j).im().multiply(row.get(g + j).re()));
            }
            assertThat(norm).isCloseTo(expected, within(expected.movePointLeft(32)));
        }
    }

    private static Stream<BigDecimal> parts(List<ComplexDecimal> row) {
        return row.stream().flatMap(z -> Stream.of(z.re(), z.im()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x^3*y + y^3 + x; Q",
                "(x - 10^20)^3*y + y^3 + x - 10^20 + 7*y^2; Q",
                "(x^2 + y^2 - 2)*(x^2 + 3*y^2 - x*y - 5) + 1/10^30; Q",
                "(x^2 + 2)*y^6 - x^2*(x - 1)^3*(x + 3)^8; Q",
                "y^3 - (a^2 - 3)*(x^4 + a); Q[a]/(a^4 + 1)",
                "x^2*y^3 + a*x^3*y + y^2 - x + a; Q[a]/(a^2 + a + 1)"
            })
    void moreDigitsOnOtherThreadsContinueTheSameMatrices(String text, String field) {
        Curve curve = Curve.parse(text, field);
        Periods few = Puiseux.builder().threads(1).seed(5).build().periods(curve, 12);
        Periods many = Puiseux.builder().threads(3).build().periods(curve, 24);
        for (int i = 0; i < few.genus(); i++) {
            assertContinues(few.tau().get(i), many.tau().get(i));
            assertContinues(few.matrix().get(i), many.matrix().get(i));
            for (int j = 0; j < few.genus(); j++) {
                assertThat(few.tau().get(i).get(j).re().doubleValue()).isBetween(-0.5 + 1e-10, 0.5 + 1e-9);
                assertSolves(few, i, j);
            }
        }
    }

    private static void assertContinues(List<ComplexDecimal> few, List<ComplexDecimal> many) {
        int places = parts(few)
                .filter(part -> part.signum() != 0)
                .findFirst()
                .orElseThrow()
                .scale();
        assertThat(parts(many).map(part -> part.setScale(places, RoundingMode.HALF_EVEN)))
                .containsExactlyElementsOf(
                        parts(few).map(part -> part.setScale(places)).toList());
    }

    /** One entry of P tau = Q. */
    private static void assertSolves(Periods periods, int i, int j) {
        List<ComplexDecimal> row = periods.matrix().get(i);
        BigDecimal re = row.get(periods.genus() + j).re();
        BigDecimal im = row.get(periods.genus() + j).im();
        for (int k = 0; k < periods.genus(); k++) {
            ComplexDecimal p = row.get(k);
            ComplexDecimal tau = periods.tau().get(k).get(j);
            re = re.subtract(p.re().multiply(tau.re())).add(p.im().multiply(tau.im()));
            im = im.subtract(p.re().multiply(tau.im())).subtract(p.im().multiply(tau.re()));
        }
        BigDecimal size = parts(row).map(BigDecimal::abs).reduce(ZERO, BigDecimal::max);
        assertThat(re.abs().max(im.abs())).isLessThan(size.movePointLeft(periods.digits() - 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"y - x^3", "y - 2", "x*y - 1", "y^2 - x^2*(x + 1)", "(x^2 + y^2)^2 - x^2 + y^2"})
    void genusZeroHasNoPeriods(String text) {
        Periods periods = PUISEUX.periods(Curve.parse(text), 10);
        assertThat(periods.genus()).isZero();
        assertThat(periods.matrix()).isEmpty();
        assertThat(periods.tau()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "y^2 - x^3 - 2; GF(11); 10; 1; finite field",
                "y^2 - x^3 - s; Q(s); 10; 1; parameters",
                "y^2 + 2*x^4; Q; 10; 1; reducible",
                "x*(y^2 - x^3 - 2); Q; 10; 1; reducible",
                "(y^2 - x^3 - 2)^2; Q; 10; 1; repeated",
                "y^2 - x^3 - 2; Q; 0; 1; digits",
                "y^2 - x^3 - 2; Q; 5001; 1; digits",
                "y^2 - x^3 - 2; Q; 10; 2; embedding",
                "y^2 - x^403 - 2; Q; 10; 1; 200 for the genus",
                "y^2 - x^43 - 2; Q; 4000; 1; genus times the digits",
                "y^101 - x^100; Q; 10; 1; two degrees"
            })
    void refusalsNameTheirCause(String text, String field, int digits, int embedding, String cause) {
        Curve curve = Curve.parse(text, field);
        assertThatThrownBy(() -> PUISEUX.periods(curve, digits, embedding))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
