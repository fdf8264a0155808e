package org.puiseux.internal.analytic.periods;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.arith.Rational;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Radicals;

/** The rules on the highest powers for which they are exact. */
class RulesTest {
    private static void assertClose(Box value, Box exact, int bits) {
        assertThat(value.subtract(exact, Box.EXACT).top()).isLessThan(exact.top() - bits);
    }

    @ParameterizedTest
    @CsvSource({"2, 40", "2, 900", "6, 100", "40, 200", "30, 3000", "400, 60", "200, 700"})
    void legendre(int order, int bits) {
        Rule rule = Legendre.rule(order, bits);
        for (int k : new int[] {0, 2 * order - 1}) {
            Box sum = Box.ZERO;
            for (int i = 0; i < order; i++) {
                Box power = rule.nodes().get(i).power(k, bits + 64);
                sum = sum.add(power.multiply(rule.weights().get(i), bits + 64), bits + 64);
            }
            Rational exact = Rational.of(BigInteger.ONE, BigInteger.valueOf(k + 1));
            assertClose(sum, Box.real(Ball.of(exact, bits + 64)), bits - 14);
        }
    }

    /** The integral of t^k / sqrt(t (1 - t)) is pi binomial(2k, k) / 4^k. */
    @ParameterizedTest
    @CsvSource({"2, 40", "10, 500", "120, 150"})
    void chebyshev(int order, int bits) {
        Rule rule = Chebyshev.firstHalf(order, bits);
        int working = bits + 64;
        int k = 2 * order - 1;
        Box sum = Box.ZERO;
        for (int i = 0; i < rule.size(); i++) {
            Box t = rule.nodes().get(i);
            Box mirror = Box.ONE.subtract(t, working);
            Box root = Radicals.principal(t.multiply(mirror, working), 2, working);
            Box weight = rule.weights().get(i).multiply(root.inverse(working), working);
            sum = sum.add(
                    t.power(k, working).add(mirror.power(k, working), working).multiply(weight, working), working);
        }
        Ball exact = Chebyshev.pi(working);
        for (int j = 1; j <= k; j++) {
            Rational ratio = Rational.of(BigInteger.valueOf(2L * j - 1), BigInteger.valueOf(2L * j));
            exact = exact.multiply(Ball.of(ratio, working), working);
        }
        assertClose(sum, Box.real(exact), bits - 14);
    }
}
