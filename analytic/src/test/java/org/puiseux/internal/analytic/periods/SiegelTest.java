package org.puiseux.internal.analytic.periods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class SiegelTest {
    private static long[][] identity(int n) {
        long[][] matrix = new long[n][n];
        for (int i = 0; i < n; i++) {
            matrix[i][i] = 1;
        }
        return matrix;
    }

    /** Y is near a root lattice, among whose many short vectors LLL does not find the shortest. */
    @Property(seed = "1", tries = 100, shrinking = ShrinkingMode.OFF)
    void theReducedMatrixMeetsItsConditionsOnASymplecticBasis(@ForAll long seed) {
        Random random = new Random(seed);
        int g = 1 + random.nextInt(4);
        double scale = random.nextBoolean() ? 3 : 0.03;
        double[][] x = new double[g][g];
        double[][] y = new double[g][g];
        for (int i = 0; i < g; i++) {
            for (int j = 0; j <= i; j++) {
                x[i][j] = 5 * random.nextGaussian();
                y[i][j] = scale * ((i == j ? 2 : i == j + 1 ? -1 : 0) + 0.002 * random.nextGaussian());
                x[j][i] = x[i][j];
                y[j][i] = y[i][j];
            }
        }
        double[][] re = Arrays.stream(x).map(double[]::clone).toArray(double[][]::new);
        double[][] im = Arrays.stream(y).map(double[]::clone).toArray(double[][]::new);
        long[][] cycles = identity(2 * g);
        Siegel.reduce(re, im, cycles);

        assertSymplectic(cycles);
        for (int i = 0; i < g; i++) {
            assertThat(Math.hypot(re[i][i], im[i][i])).isGreaterThan(1 - 1e-9);
            for (int j = 0; j < g; j++) {
                assertThat(Math.abs(re[i][j])).isLessThan(0.5 + 1e-9);
                // The old differential i has the periods P and Q = P tau on the new cycles.
                double[] rest = period(x[i], y[i], i, cycles[g + j]);
                for (int k = 0; k < g; k++) {
                    double[] p = period(x[i], y[i], i, cycles[k]);
                    rest[0] -= p[0] * re[k][j] - p[1] * im[k][j];
                    rest[1] -= p[0] * im[k][j] + p[1] * re[k][j];
                }
                assertThat(Math.hypot(rest[0], rest[1])).isCloseTo(0, within(1e-8));
            }
        }
        assertThat(least(im)).isCloseTo(im[0][0], within(1e-8));
        assertThat(Siegel.reduce(re, im, cycles)).isFalse();
    }

    private static double[] period(double[] x, double[] y, int i, long[] cycle) {
        double[] period = {(double) cycle[i], 0};
        for (int k = 0; k < x.length; k++) {
            period[0] += x[k] * (double) cycle[x.length + k];
            period[1] += y[k] * (double) cycle[x.length + k];
        }
        return period;
    }

    private static void assertSymplectic(long[][] cycles) {
        int g = cycles.length / 2;
        for (int i = 0; i < 2 * g; i++) {
            for (int j = i; j < 2 * g; j++) {
                long product = 0;
                for (int k = 0; k < g; k++) {
                    product += cycles[i][k] * cycles[j][g + k] - cycles[i][g + k] * cycles[j][k];
                }
                assertThat(product).isEqualTo(j == i + g ? 1 : 0);
            }
        }
    }

    /** Over the vectors with coordinates from -2 to 2. */
    private static double least(double[][] form) {
        double least = Double.MAX_VALUE;
        int[] v = new int[form.length];
        for (int code = 0; code < Math.pow(5, v.length); code++) {
            for (int i = 0, rest = code; i < v.length; i++, rest /= 5) {
                v[i] = rest % 5 - 2;
            }
            double value = 0;
            for (int i = 0; i < v.length * v.length; i++) {
                value += v[i / v.length] * v[i % v.length] * form[i / v.length][i % v.length];
            }
            least = value > 0 ? Math.min(least, value) : least;
        }
        return least;
    }

    @Test
    void anIndefiniteImaginaryPartIsAFault() {
        assertThatThrownBy(() -> Siegel.reduce(new double[2][2], new double[][] {{1, 2}, {2, 1}}, identity(4)))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("not positive");
    }
}
