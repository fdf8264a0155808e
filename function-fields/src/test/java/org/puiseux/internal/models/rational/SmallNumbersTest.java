package org.puiseux.internal.models.rational;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.puiseux.arith.Field;
import org.puiseux.arith.Rational;
import org.puiseux.internal.rational.FastFields;
import org.puiseux.internal.zp.SimdBackend;

class SmallNumbersTest {
    private static final Field<?> RATIONALS = new FastFields(new SimdBackend()).primeField(BigInteger.ZERO);

    private final Random random = new Random(1);

    /** By Holzer's theorem, a x^2 + b y^2 = z^2 has a small solution if it has any. */
    @Test
    void conicsAgreeWithASearch() {
        for (int a = -11; a <= 11; a++) {
            for (int b = a; b <= 11; b++) {
                if (a * b == 0) {
                    continue;
                }
                BigInteger[][] change = nonSingular(3, 24);
                BigInteger[][] diagonal = {IntegerRows.of(a, 0, 0), IntegerRows.of(0, b, 0), IntegerRows.of(0, 0, -1)};
                BigInteger[][] gram = IntegerRows.pairing(IntegerRows.product(change, diagonal), change);
                TernaryForm form = TernaryForm.solve(gram);
                BigInteger[] point = form.point();
                assertThat(point != null).as("%d, %d", a, b).isEqualTo(hasSmallSolution(a, b));
                assertThat(form.obstruction() == null).isEqualTo(point != null);
                if (point != null) {
                    assertThat(IntegerRows.gcd(BigInteger.ZERO, point)).isPositive();
                    assertThat(IntegerRows.dot(IntegerRows.combination(point, gram), point))
                            .isZero();
                }
            }
        }
    }

    private static boolean hasSmallSolution(int a, int b) {
        for (int k = 1; k < 256; k++) {
            int value = a * (k / 16) * (k / 16) + b * (k % 16) * (k % 16);
            if (value >= 0 && Math.sqrt(value) % 1 == 0) {
                return true;
            }
        }
        return false;
    }

    /** The determinants have primes of every size, and are never factored. */
    @Test
    void reductionUndoesASubstitution() {
        for (int round = 0; round < 12; round++) {
            int n = 3 + random.nextInt(6);
            BigInteger[][] group = {
                IntegerRows.of(random.longs(n + 1, 1, 10).toArray()),
                IntegerRows.of(random.longs(n + 1, -9, 10).toArray())
            };
            // The resultant is odd, and so not zero.
            for (int i = 0; i <= n; i++) {
                group[0][i] = i == n ? group[0][i].setBit(0) : group[0][i].clearBit(0);
                group[1][i] = i == 0 ? group[1][i].setBit(0) : group[1][i];
            }
            BinaryForms hidden = BinaryForms.of(List.<BigInteger[][]>of(group));
            for (int k = 0; k < 2; k++) {
                BigInteger[][] m = nonSingular(2, 4 + random.nextInt(60));
                hidden = hidden.moved(m[0][0], m[0][1], m[1][0], m[1][1]);
            }
            BinaryForms best = FormReduction.smallest(BinaryForms.of(hidden.groups()), false, RATIONALS);
            assertThat(best.forms().flatMap(Arrays::stream))
                    .allMatch(c -> c.abs().bitLength() <= 10);
        }
    }

    /** Modulo the square of the prime a whole step fits, and goes too far. */
    @Test
    void aPrimePowerIsNotTakenForAPrime() {
        BinaryForms hidden = BinaryForms.of(
                        List.<BigInteger[][]>of(new BigInteger[][] {IntegerRows.of(-1, 3, 0, 0, 0, 0, 1)}))
                .moved(1000003, 17, 5, 1);
        BinaryForms best = FormReduction.smallest(BinaryForms.of(hidden.groups()), false, RATIONALS);
        assertThat(best.forms().flatMap(Arrays::stream)).allMatch(c -> c.abs().intValueExact() <= 3);
    }

    /** The curves 11a1, 37a1, 27a3 and 32a2 of Cremona's tables. */
    @Test
    void minimalEquationsSurviveAnyScale() {
        long[][] curves = {
            {496, 20008, 0, -1, 1, -10, -20},
            {48, -216, 0, 0, 1, -1, 0},
            {0, -216, 0, 0, 1, 0, 0},
            {48, 0, 0, 0, 0, -1, 0}
        };
        for (long[] curve : curves) {
            for (Rational u : List.of(Rational.ONE, Rational.of(1, 6), Rational.of(72, 35), Rational.of(1000003, 4))) {
                Rational square = u.multiply(u);
                MinimalEquation found = MinimalEquation.of(
                        Rational.of(curve[0]).multiply(square).multiply(square),
                        Rational.of(curve[1]).multiply(square).multiply(square).multiply(square));
                assertThat(found)
                        .isEqualTo(
                                new MinimalEquation(List.of(IntegerRows.of(Arrays.copyOfRange(curve, 2, 7))), u, true));
            }
        }
    }

    @Test
    void saturationFindsTheIntegerVectors() {
        BigInteger[][] basis = {IntegerRows.of(1, 0, 2, -1, 1), IntegerRows.of(0, 1, -1, 0, 2)};
        List<Rational> hidden = Stream.of(IntegerRows.product(nonSingular(2, 60), basis))
                .flatMap(Arrays::stream)
                .map(c -> Rational.of(c, BigInteger.valueOf(7)))
                .toList();
        BigInteger[][] found = Saturation.reduced(hidden, 2);
        assertThat(Stream.of(found).map(row -> IntegerRows.dot(row, row).intValueExact()))
                .containsExactly(6, 7);
    }

    /** A product of triangular matrices. */
    private BigInteger[][] nonSingular(int n, int bits) {
        BigInteger[][] lower = IntegerRows.identity(n);
        BigInteger[][] upper = IntegerRows.identity(n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                lower[i][j] = new BigInteger(bits, random);
                upper[j][i] = new BigInteger(bits, random);
            }
        }
        lower[0][0] = new BigInteger(bits, random).add(BigInteger.ONE);
        return IntegerRows.product(lower, upper);
    }
}
