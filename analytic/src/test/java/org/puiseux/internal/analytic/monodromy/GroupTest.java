package org.puiseux.internal.analytic.monodromy;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupTest {
    /** From cycles such as "1 2 3/4 5". */
    private static Permutation permutation(int degree, String cycles) {
        int[] images = IntStream.range(0, degree).toArray();
        for (String cycle : cycles.strip().split("/", -1)) {
            int[] points = Arrays.stream(cycle.split(" ", -1))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            for (int i = 0; i < points.length; i++) {
                images[points[i] - 1] = points[(i + 1) % points.length] - 1;
            }
        }
        return new Permutation(images);
    }

    @ParameterizedTest
    @CsvSource({
        "6, 1 3 5/2 4 6; 1 4/2 5/3 6, 6, C6",
        "4, 1 2/3 4; 1 3/2 4, 4, D2",
        "6, 1 2 3/4 5 6; 1 4/2 6/3 5, 6, S3",
        "6, 1 2 3 4 5 6; 2 6/3 5, 12, D6",
        "6, 1 2 3/4 5 6; 1 4/2 5, 12, A4",
        // The quaternions, and C4 x C2: half of each is cyclic.
        "8, 1 2 3 4/5 6 7 8; 1 5 3 7/2 8 4 6, 8,",
        "8, 1 2 3 4/5 6 7 8; 1 5/2 6/3 7/4 8, 8,",
        // C2 x A4 has the order of S4.
        "6, 1 2 3/4 5 6; 1 4, 24,",
        // PSL(2, 5) and PGL(2, 5) on the projective line.
        "6, 1 2 3 4 5; 5 6/1 4, 60, A5",
        "6, 1 2 3 4 5; 5 6/1 4; 1 2 4 3, 120, S5",
        "7, 1 2 3 4 5 6 7; 2 3/4 7, 168,",
        "9, 1 2 3 4 5 6 7 8 9; 1 2 3, 181440, A9",
        // The Mathieu group M12 has 11-cycles, which are too long for Jordan's theorem.
        "12, 1 2 3 4 5 6 7 8 9 10 11; 3 7 11 8/4 10 5 6; 1 12/2 11/3 6/4 8/5 9/7 10, 95040,",
        "10, 1 2 3 4 5; 1 2; 1 6/2 7/3 8/4 9/5 10, 28800,"
    })
    void knownGroups(int degree, String generators, long order, String name) {
        List<Permutation> permutations = Arrays.stream(generators.split(";", -1))
                .map(cycles -> permutation(degree, cycles))
                .toList();
        assertThat(Group.isTransitive(degree, permutations)).isTrue();
        assertThat(Group.of(degree, permutations)).isEqualTo(new Group(BigInteger.valueOf(order), name));
    }

    @Test
    void transpositionsAlongAPathGiveAllPermutationsUnlessOneIsMissing() {
        List<Permutation> path = IntStream.range(1, 300)
                .mapToObj(i -> permutation(300, i + " " + (i + 1)))
                .toList();
        assertThat(Group.of(300, path).name()).isEqualTo("S300");
        assertThat(Group.isTransitive(300, path.subList(0, 298))).isFalse();
    }
}
