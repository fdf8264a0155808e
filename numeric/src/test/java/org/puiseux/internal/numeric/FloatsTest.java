package org.puiseux.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Every stated bound, against exact arithmetic. */
class FloatsTest {
    private static final int[] BITS = {40, 52, 80, 200, 700};

    private static Ball part(Random random, int bits, int exponent) {
        BigInteger middle =
                switch (random.nextInt(5)) {
                    case 0 -> BigInteger.ZERO;
                    case 1 -> BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
                    default -> new BigInteger(bits, random);
                };
        return Ball.exact(random.nextBoolean() ? middle : middle.negate(), exponent + random.nextInt(30));
    }

    private static Floats row(Random random, int bits, int size, int spread) {
        Floats row = Floats.of(bits, size);
        for (int i = 0; i < size; i++) {
            int exponent = random.nextInt(spread) - spread / 2;
            Box value = new Box(part(random, bits + 70, exponent), part(random, bits + 70, exponent));
            row.set(i, value);
            assertWithin(row, i, value, 1, Magnitude.lower(value));
            assertThat(row.lower(i)).isLessThanOrEqualTo(Magnitude.upper(row.get(i)));
            assertThat(row.upper(i)).isGreaterThanOrEqualTo(Magnitude.lower(row.get(i)));
        }
        return row;
    }

    private static void assertWithin(Floats row, int i, Box exact, int units, long scale) {
        assertThat(Magnitude.lower(row.get(i).subtract(exact, Box.EXACT)))
                .isLessThanOrEqualTo(Magnitude.times(Magnitude.multiply(scale, row.unit()), units));
    }

    private static void checkDot(Floats a, Floats b, int n) {
        Box exact = a.get(n);
        long scale = a.upper(n);
        for (int k = 0; k < n; k++) {
            exact = exact.add(a.get(k).multiply(b.get(n - k), Box.EXACT), Box.EXACT);
            scale = Magnitude.add(scale, Magnitude.multiply(a.upper(k), b.upper(n - k)));
        }
        a.dot(0, a, n, a, 0, b, n, -1, n);
        assertWithin(a, 0, exact, n + 1, scale);
    }

    @Property(seed = "1", tries = 400, shrinking = ShrinkingMode.OFF)
    void operationsKeepTheirBounds(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = BITS[random.nextInt(BITS.length)];
        int n = random.nextInt(5);
        int spread = random.nextBoolean() ? 60 : 6000;
        Floats a = row(random, bits, n + 1, spread);
        Floats b = row(random, bits, n + 1, spread);
        Floats result = a.like(1);
        result.subtract(0, a, 0, b, 0);
        assertWithin(result, 0, a.get(0).subtract(b.get(0), Box.EXACT), 1, Magnitude.add(a.upper(0), b.upper(0)));
        if (!b.isZero(0)) {
            result.invert(0, b, 0);
            assertWithin(result, 0, b.get(0).inverse(2 * bits + 200), 16, result.upper(0));
        }
        Floats other = a.withBits(BITS[random.nextInt(BITS.length)]);
        assertWithin(other, 0, a.get(0), 1, a.upper(0));
        checkDot(a, b, n);
    }

    @Test
    void longSumsAndLongNumbersOfTheLargestDigitsDoNotOverflow() {
        for (int[] shape : new int[][] {{100, 700}, {9000, 2}}) {
            BigInteger digits = BigInteger.ZERO;
            for (int k = 0; k < shape[0] / 28 + 4; k++) {
                digits = digits.shiftLeft(28).add(BigInteger.valueOf((1 << 27) - 1));
            }
            List<Box> values = new ArrayList<>();
            for (int i = 0; i <= shape[1]; i++) {
                values.add(new Box(Ball.exact(digits, 0), Ball.exact(digits, 0)));
            }
            checkDot(Floats.of(shape[0], values), Floats.of(shape[0], values), shape[1]);
        }
    }

    @Property(seed = "2", tries = 300, shrinking = ShrinkingMode.OFF)
    void magnitudesRoundTheWayTheySay(@ForAll long seed) {
        Random random = new Random(seed);
        long a = Magnitude.of(random.nextDouble(), random.nextInt(90));
        long b = Magnitude.of(random.nextDouble(), random.nextInt(90));
        BigDecimal slack = new BigDecimal("1.00000001");
        BigDecimal sum = value(a).add(value(b));
        BigDecimal product = value(a).multiply(value(b));
        BigDecimal difference = value(a).subtract(value(b)).max(BigDecimal.ZERO);
        assertThat(value(Magnitude.add(a, b))).isBetween(sum, sum.multiply(slack));
        assertThat(value(Magnitude.multiply(a, b))).isBetween(product, product.multiply(slack));
        assertThat(product)
                .isBetween(
                        value(Magnitude.multiplyDown(a, b)),
                        value(Magnitude.multiplyDown(a, b)).multiply(slack));
        assertThat(difference)
                .isBetween(
                        value(Magnitude.subtractDown(a, b)),
                        value(Magnitude.subtractDown(a, b)).multiply(slack));
        assertThat(value(Magnitude.divide(a, b)).multiply(value(b))).isBetween(value(a), value(a).multiply(slack));
        assertThat(Long.compare(a, b)).isEqualTo(value(a).compareTo(value(b)));
    }

    private static BigDecimal value(long magnitude) {
        return Magnitude.ball(magnitude).toBigDecimal();
    }
}
