package org.puiseux.internal.parametric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.arith.Power;
import org.puiseux.internal.rational.FastFields;
import org.puiseux.internal.zp.ScalarBackend;

/** Each short cut of the polynomials in several variables against the general method behind it. */
class DivisorsTest {
    private final Random random = new Random(1);

    private static Polynomials ring(long p) {
        return new Polynomials(new FastFields(new ScalarBackend()).primeField(BigInteger.valueOf(p)));
    }

    /** Of exactly this degree in the last variable, and at most in the others. */
    private Multivariate polynomial(Polynomials ring, int variables, int degree, int terms) {
        Accumulator sum = new Accumulator(variables - 1);
        for (int i = 0; i < terms; i++) {
            int[] exponents = random.ints(variables, 0, degree + 1).toArray();
            exponents[variables - 1] %= degree;
            sum.addTerm(BigInteger.valueOf(random.nextInt(-99, 100)), exponents);
        }
        return ring.add(sum.sum(ring), Multivariate.power(variables - 1, degree));
    }

    private static List<Power<Multivariate>> normalised(Polynomials ring, List<Power<Multivariate>> factors) {
        return factors.stream()
                .map(power -> new Power<>(ring.normalised(power.base()), power.exponent()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 4", "0, 2, 6", "0, 3, 8", "0, 5, 2", "2, 2, 4", "7, 3, 3", "32003, 2, 6"})
    void divisorsAreThoseOfTheLibrary(long p, int variables, int terms) {
        Polynomials ring = ring(p);
        RingsLibrary library = new RingsLibrary(ring);
        for (int i = 0; i < 4; i++) {
            Multivariate common = polynomial(ring, variables, 2, terms);
            Multivariate a = ring.multiply(ring.power(common, 1 + i % 2), polynomial(ring, variables, 3, terms));
            Multivariate b = ring.multiply(common, polynomial(ring, variables, 2, terms));
            assertThat(ring.normalised(new Divisors(ring).gcd(a, b))).isEqualTo(ring.normalised(library.gcd(a, b)));
            assertThat(normalised(ring, new Divisors(ring).factors(a)))
                    .containsExactlyInAnyOrderElementsOf(normalised(ring, library.factors(a)));
        }
    }

    @ParameterizedTest
    @CsvSource({"0", "1000003"})
    void discriminantsByEvaluationAreThoseOfSubresultants(long p) {
        Polynomials ring = ring(p);
        Multivariate f = polynomial(ring, 2, Cutoffs.MODULAR_DEGREE + 1, 60);
        assertThat(ring.dense.discriminant(f))
                .isEqualTo(new SubresultantSequence(ring, f, ring.derivative(f), 1).resultant());
    }

    @ParameterizedTest
    @CsvSource({"0", "1000003"})
    void largeProductsAreThoseOfTheirPieces(long p) {
        Polynomials ring = ring(p);
        Multivariate a = polynomial(ring, 2, 20, 900);
        List<Multivariate> pieces =
                Stream.generate(() -> polynomial(ring, 2, 20, 20)).limit(40).toList();
        Multivariate b = pieces.stream().reduce(Multivariate.ZERO, ring::add);
        Multivariate product = ring.multiply(a, b);
        assertThat(product)
                .isEqualTo(pieces.stream().map(piece -> ring.multiply(a, piece)).reduce(Multivariate.ZERO, ring::add));
        assertThat(ring.divide(product, b)).isEqualTo(a);
        assertThat(ring.divide(ring.add(product, Multivariate.ONE), b)).isNull();
    }

    private static boolean libraryIsBusy() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Stream::of)
                .anyMatch(frame -> frame.getClassName().endsWith("MultivariateFactorization"));
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        for (int i = 0; i < 1000 && !condition.getAsBoolean(); i++) {
            Thread.sleep(20);
        }
        assertThat(condition.getAsBoolean()).isTrue();
    }

    @Test
    void anInterruptStopsTheCallerAndTheLibrary() throws InterruptedException {
        Polynomials ring = ring(0);
        Multivariate f = ring.multiply(polynomial(ring, 7, 25, 150), polynomial(ring, 7, 25, 150));
        FutureTask<?> task = new FutureTask<>(() -> new RingsLibrary(ring).factors(f));
        Thread caller = new Thread(task);
        caller.start();
        await(DivisorsTest::libraryIsBusy);
        caller.interrupt();
        assertThatThrownBy(() -> task.get(5, TimeUnit.SECONDS))
                .isInstanceOf(ExecutionException.class)
                .hasCauseInstanceOf(CancellationException.class);
        await(() -> !libraryIsBusy());
    }
}
