package org.puiseux.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.puiseux.arith.Field;
import org.puiseux.arith.FieldBackend;

/**
 * The laws of the {@linkplain FieldBackend#parametricField fields with parameters} of a backend. On constants such a
 * field is the prime field. On other elements it agrees with their values at a point, and gives them in normal form.
 */
public abstract class ParametricFieldLaws {
    /** Of the vectors and polynomials with parameters, whose entries grow quickly. */
    private static final int SMALL_LENGTH = 4;

    /** For a test class. */
    protected ParametricFieldLaws() {}

    /** The backend under test. */
    protected abstract FieldBackend backend();

    /** The characteristics to try: by default those that the backend serves among 0 and twelve primes up to 2^127. */
    protected List<BigInteger> characteristics() {
        return Inputs.served(backend());
    }

    /** The most parameters to try, 3 by default. */
    protected int mostParameters() {
        return 3;
    }

    /** The longest vector of constants to try, 65 by default. */
    protected int longest() {
        return 65;
    }

    @Provide
    Arbitrary<Operands> constants() {
        return Operands.upTo(characteristics(), longest());
    }

    @Provide
    Arbitrary<Operands> small() {
        return Operands.upTo(characteristics(), SMALL_LENGTH);
    }

    private Field<?> field(Operands operands) {
        int parameters = 1 + (int) (operands.seed() % mostParameters());
        Field<?> field = backend().parametricField(operands.p(), parameters);
        if (field == null) {
            throw new AssertionError("the backend declines parameters over " + Model.prime(operands.p()));
        }
        assertThat(field.parameters()).as("the parameters of %s", field).isEqualTo(parameters);
        assertThat(field.characteristic()).as("the characteristic of %s", field).isEqualTo(operands.p());
        return field;
    }

    private FunctionChecks<?> checks(Operands operands) {
        return new FunctionChecks<>(field(operands), operands);
    }

    @Property(tries = 40, seed = "601")
    void constantsAreThoseOfThePrimeField(@ForAll("constants") Operands operands) {
        VectorChecks<?> checks = new VectorChecks<>(field(operands), operands);
        checks.axioms();
        checks.arithmetic();
        checks.layout();
        ProductChecks.of(field(operands)).check(operands);
    }

    @Property(tries = 15, seed = "602")
    void constantPolynomialsAreFactoredAsThere(@ForAll("small") Operands degrees) {
        FactorChecks.check(field(degrees), degrees);
    }

    @Property(tries = 40, seed = "603")
    void arithmeticIsThatOfTheValuesAtAPoint(@ForAll("small") Operands operands) {
        checks(operands).arithmetic();
    }

    @Property(tries = 40, seed = "604")
    void equalElementsHaveOneNormalForm(@ForAll("small") Operands operands) {
        checks(operands).normalForm();
    }

    @Property(tries = 25, seed = "605")
    void factorsAreIrreducibleAndMultiplyBack(@ForAll("small") Operands degrees) {
        checks(degrees).factors();
    }

    @Property(tries = 25, seed = "606")
    void shortcutsAgreeWithTheGenericAlgorithms(@ForAll("small") Operands degrees) {
        checks(degrees).shortcuts();
    }
}
