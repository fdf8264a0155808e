package org.puiseux.internal.generic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class IntegerFactorsTest {
    @Test
    void findsPlantedPrimes() {
        Random random = new Random(1);
        for (int round = 0; round < 40; round++) {
            TreeSet<BigInteger> primes = new TreeSet<>(List.of(BigInteger.probablePrime(90, random)));
            for (int k = random.nextInt(4); k > 0; k--) {
                primes.add(BigInteger.probablePrime(2 + random.nextInt(23), random));
            }
            BigInteger n =
                    primes.stream().map(p -> p.pow(1 + random.nextInt(3))).reduce(BigInteger.ONE, BigInteger::multiply);
            assertThat(IntegerFactors.of(List.of(n.negate()), IntegerFactors.THOROUGH))
                    .isEqualTo(new IntegerFactors(List.copyOf(primes), List.of()));
        }
    }

    @Test
    void ellipticCurvesReachPastTheRhoMethod() {
        Random random = new Random(2);
        List<BigInteger> primes = List.of(BigInteger.probablePrime(40, random), BigInteger.probablePrime(80, random));
        assertThat(IntegerFactors.of(List.of(primes.get(0).multiply(primes.get(1))), IntegerFactors.THOROUGH)
                        .primes())
                .isEqualTo(primes);
    }

    @Test
    void givesUpWithinItsBudgetButUsesGcds() {
        Random random = new Random(3);
        BigInteger p = BigInteger.probablePrime(100, random);
        BigInteger q = BigInteger.probablePrime(110, random);
        BigInteger n = p.multiply(q);
        assertThat(IntegerFactors.of(List.of(n.pow(3).shiftLeft(1)), 100_000))
                .isEqualTo(new IntegerFactors(List.of(BigInteger.TWO), List.of(n)));
        assertThat(IntegerFactors.of(List.of(n, n.multiply(p)), 0).primes()).containsExactly(p, q);
    }
}
