package org.puiseux.internal.analytic.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.puiseux.arith.Rational;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.analytic.sequences.AsymptoticExpansion.Share;
import org.puiseux.internal.analytic.sequences.AsymptoticExpansion.Term;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Radicals;
import org.puiseux.numeric.ComplexDecimal;

/** Expansions against the exact coefficients, and against those that are known in closed form. */
class AsymptoticExpansionTest {
    private static final Examples<?> Q = Examples.over(0);
    private static final int BITS = 200;
    private static final int COUNT = 300;

    private static Ball ball(BigDecimal value) {
        BigDecimal fraction = value.setScale(Math.max(0, value.scale()));
        return Ball.of(Rational.of(fraction.unscaledValue(), BigInteger.TEN.pow(fraction.scale())), BITS);
    }

    private static Box box(ComplexDecimal value) {
        return new Box(ball(value.re()), ball(value.im()));
    }

    /** With ten orders, the last few coefficients must agree to 45 bits of the largest term. */
    private static AsymptoticExpansion<?> compared(String curve, String start) {
        AsymptoticExpansion<?> expansion = Q.asymptotics(curve, start, 10, 30);
        List<Rational> exact = Q.byNewton(curve, start, COUNT);
        for (int n = COUNT - 6; n < COUNT; n++) {
            Box error = Box.real(Ball.of(exact.get(n), BITS));
            int largest = Integer.MIN_VALUE;
            for (Share<?> share : expansion.shares()) {
                for (Term term : share.terms()) {
                    Box power = Box.of(BigInteger.valueOf(n))
                            .power(term.exponent().numerator().intValueExact(), BITS);
                    Box part = box(term.constant())
                            .multiply(box(share.singularity()).power(-n, BITS), BITS)
                            .multiply(
                                    Radicals.principal(
                                            power, term.exponent().denominator().intValueExact(), BITS),
                                    BITS);
                    error = error.subtract(part, BITS);
                    largest = Math.max(largest, part.top());
                }
            }
            assertThat(error.top()).as("%s at %d", curve, n).isLessThan(largest - 45);
        }
        return expansion;
    }

    private static void assertShape(
            AsymptoticExpansion<?> expansion, int singularities, String exponent, String radius) {
        assertThat(expansion.shares()).hasSize(singularities);
        assertThat(expansion.shares().stream()
                        .flatMap(share -> share.terms().stream())
                        .map(Term::exponent)
                        .max(Rational::compareTo))
                .contains(Examples.numbers(exponent).get(0));
        assertThat(Objects.requireNonNull(expansion.radiusPolynomial()))
                .hasToString(Q.polynomial(radius).monic().toString());
    }

    @Test
    void catalanNumbersHaveTheirClassicalExpansion() {
        AsymptoticExpansion<?> expansion = Q.asymptotics("1; -1; 0 1", "1", 4, 50);
        List<Term> terms = expansion.shares().get(0).terms();
        assertThat(terms).map(Term::ratio).isEqualTo(Examples.numbers("1 -9/8 145/128 -1155/1024"));
        BigDecimal pi = new BigDecimal("3.14159265358979323846264338327950288419716939937510582097494459");
        assertThat(terms.get(0).constant().re())
                .isEqualTo(BigDecimal.ONE.divide(pi.sqrt(new MathContext(60)), new MathContext(50)));
        assertThat(terms.get(0).constant().im()).isZero();
        assertThat(expansion.error()).isEqualTo(Rational.of(-11, 2));
    }

    @Test
    void aPeriodicSupportHasSingularitiesAllRoundTheCircle() {
        assertShape(compared("1; -1; 0 0 0 1", "1"), 3, "-3/2", "-1 0 0 4");
        assertShape(compared("0 1; -1; 0; 0; 0; 1", "0"), 4, "-3/2", "-256 0 0 0 3125");
    }

    @Test
    void aNearerCriticalValueOfAnotherSheetIsPassed() {
        // (1 +- sqrt(4 - 9x)) / (1 - 3x) has its pole on one sheet only.
        assertShape(compared("-3; -2; 1 -3", "3"), 1, "0", "-1 3");
        assertThat(Q.asymptotics("-3; -2; 1 -3", "-1", 1, 10).radius()).isEqualTo("0.4444444444");
        // (y^2 - 5)^2 = 16 - 7x is 3 or 1 at x = 0, and only the second has a branch point at -9/7.
        assertShape(compared("9 7; 0; -10; 0; 1", "3"), 1, "-3/2", "-16 7");
        assertShape(compared("9 7; 0; -10; 0; 1", "1"), 1, "-3/2", "-9 7");
    }

    @Test
    void equalModuliNeedNoRootOfUnity() {
        // The roots of (1 - x)(1 - 6x/5 + x^2) are 1 and (3 +- 4i)/5.
        assertShape(compared("1 -11/5 11/5 -1; 0; -1", "1"), 3, "-3/2", "-1 1");
        assertShape(compared("1 -6/5 1; 0; 0; -1 1", "1"), 3, "-2/3", "-1 1");
    }

    @Test
    void moduliThatNearlyAgreeAreToldApart() {
        BigInteger large = BigInteger.TEN.pow(120);
        for (int side : new int[] {1, -1}) {
            // sqrt((1 - x)(1 + c x)), with c just above or below 1.
            Rational c = Rational.of(large.add(BigInteger.valueOf(side)), large);
            String curve = "1 " + c.subtract(Rational.ONE) + " " + c.negate() + "; 0; -1";
            assertThat(Q.asymptotics(curve, "1", 1, 10).shares())
                    .map(share -> share.singularity().re().signum())
                    .containsExactly(-side);
        }
    }

    @Test
    void singularitiesComeCounterclockwiseWhateverTheDigits() {
        String curve = "-1; 1" + " 0".repeat(29) + " -1";
        assertThat(Q.asymptotics(curve, "1", 1, 1).shares().subList(0, 8))
                .map(share -> share.singularity().im())
                .isSorted();
    }

    @Test
    void exponentsOfAnyKindOccur() {
        assertShape(compared("1 -3 3 -1; 0; 0; 0; 0; 0; 0; -1", "1"), 1, "-10/7", "-1 1");
        assertShape(compared("1 -1; 0; -1 -5 -10 -10 -5 -1", "1"), 2, "3/2", "-1 1");
        // sqrt(1 + 3/sqrt(1 - x)) has two classes of exponents.
        AsymptoticExpansion<?> nested = compared("-8 -1; 0; -2 2; 0; 1 -1", "2");
        assertThat(nested.shares().get(0).terms())
                .map(Term::exponent)
                .startsWith(Rational.of(-3, 4), Rational.of(-5, 4));
    }

    @Test
    void aRationalFunctionHasFinitelyManyTermsAndAPolynomialNone() {
        AsymptoticExpansion<?> partitions = compared("-1; 1 -1 -1 0 1 1 -1", "1");
        assertShape(partitions, 4, "2", "-1 1");
        assertThat(partitions.error()).isNull();
        assertThat(Q.asymptotics("-1; 1 -1 -1 0 1 1 -1", "1", 2, 10).error()).isEqualTo(Rational.ZERO);
        AsymptoticExpansion<?> polynomial = Q.asymptotics("1 2 3; -1 * 1; -1; 0 1", "1 2", 3, 10);
        assertThat(polynomial.shares()).isEmpty();
        assertThat(polynomial.radius()).isNull();
    }

    @Test
    void theRadiusOfAComplexPairHasItsOwnPolynomial() {
        // The roots of 1 + x + 2x^2 + x^3 have the product -1, so the real one is -1 / R^2. That sextic splits.
        assertShape(compared("-1; 0; 1 1 2 1", "1"), 2, "-1/2", "-1 0 1 1");
    }

    @Test
    void boxesGiveTheDigitsOfTheExactValues() {
        compareRoutes(Q, "1 1; -1; 0 2 1; 0 2");
        compareRoutes(Q, "-1 -2; 0 1; 0; 1 -3 1");
        compareRoutes(Q, "-1; 1 -2 -1 2 1");
    }

    private static <V> void compareRoutes(Examples<V> examples, String curve) {
        Singularity<V> singularity = DominantSingularities.of(
                        examples.series(curve, "1"), Embedding.of(examples.field(), 0), Examples.primes())
                .get(0);
        Constants<V> constants = new Constants<>(singularity.place(), Rational.of(5), 30);
        List<Term> exact = constants.exactly(singularity, 2 * BITS);
        assertThat(exact).hasSizeGreaterThan(1);
        assertThat(constants.inBoxes(singularity, 2 * BITS))
                .map(term -> List.of(term.constant(), term.exponent()))
                .isEqualTo(exact.stream()
                        .map(term -> List.of(term.constant(), term.exponent()))
                        .toList());
    }

    @Test
    void gammaSatisfiesTheDuplicationFormula() {
        int bits = 700;
        // Gamma(s) Gamma(s + 1/2) = 2^(1 - 2s) Gamma(1/2) Gamma(2s), at s = 1/7.
        Ball left = Gamma.of(1, 7, bits).multiply(Gamma.of(9, 14, bits), bits);
        Ball right = Gamma.of(1, 2, bits)
                .multiply(Gamma.of(2, 7, bits), bits)
                .multiply(
                        Radicals.principal(Box.of(BigInteger.valueOf(32)), 7, bits)
                                .re(),
                        bits);
        Ball difference = left.add(right.negate(), bits);
        assertThat(difference.containsZero()).isTrue();
        assertThat(difference.top()).isLessThan(30 - bits);
    }
}
