package org.puiseux.internal.generic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalTest {
    @Test
    void agreesWithTheJdkOnRandomNumbers() {
        Random random = new Random(1);
        for (int bits = 900; bits < 40_000; bits += 1 + bits / 40) {
            BigInteger value = new BigInteger(bits, random);
            assertThat(Decimal.of(value)).isEqualTo(value.toString());
            assertThat(Decimal.of(value.negate())).isEqualTo("-" + value);
        }
    }

    @Test
    void agreesWhereAHalfIsEmptyOrFull() {
        for (int digits : new int[] {431, 432, 433, 575, 576, 577, 720, 1151, 1152, 1153, 2304, 4607, 4608}) {
            BigInteger ten = BigInteger.TEN.pow(digits);
            for (BigInteger power : List.of(
                    ten, BigInteger.ONE.shiftLeft(ten.bitLength()), BigInteger.ONE.shiftLeft(ten.bitLength() - 1))) {
                for (int offset = -1; offset <= 1; offset++) {
                    BigInteger value = power.add(BigInteger.valueOf(offset));
                    assertThat(Decimal.of(value)).isEqualTo(value.toString());
                    assertThat(Decimal.of(value.negate())).isEqualTo("-" + value);
                }
            }
        }
    }
}
