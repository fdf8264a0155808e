package org.puiseux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.arith.InputException;

/** The values of a function field, and the texts that name them. */
class FunctionFieldTest {
    private static final Puiseux PUISEUX = Puiseux.create();

    /** Genus 2, with a node at the origin and one place at infinity. */
    private static final FunctionField NODAL = field("y^2 = x^2*(x^5 + 1)", "Q");

    private static FunctionField field(String curve, String constants) {
        return PUISEUX.functionField(Curve.parse(curve, constants));
    }

    @Test
    void functionsAreEqualIfTheyAgreeOnTheCurve() {
        AlgebraicFunction w = NODAL.y().divide(NODAL.x());
        assertThat(w.pow(2)).isEqualTo(NODAL.function("x^5 + 1")).hasSameHashCodeAs(NODAL.function("1 + x^5"));
        assertThat(w.pow(-1)).hasToString("y/(x^6 + x)").isNotEqualTo(w);
        assertThat(NODAL.function(w.pow(-3).toString()).multiply(w.pow(3))).hasToString("1");
        assertThat(w.subtract(w).isZero()).isTrue();
        assertThat(w.differential().coefficient()).isEqualTo(NODAL.function("5*x^5/(2*y)"));
        assertThat(NODAL.integralBasis()).containsExactly(NODAL.function("1"), w);
        assertThat(NODAL.integralBasis(Centre.at(1))).containsExactly(NODAL.function("1"), NODAL.y());
    }

    @Test
    void aFunctionHasValuesAndSeriesAtTheBranchesOfANode() {
        AlgebraicFunction w = NODAL.function("y/x");
        List<Place> branches = NODAL.places(Centre.ZERO);
        assertThat(branches).isEqualTo(PUISEUX.places(NODAL.curve(), Centre.ZERO));
        assertThat(branches.stream().map(place -> w.value(place).toString())).containsExactlyInAnyOrder("1", "-1");
        assertThat(branches.stream().map(place -> w.expand(place, 11).toString()))
                .contains("1 + 1/2*t^5 - 1/8*t^10");
        Place infinity = NODAL.place("(0:1:0)");
        assertThat(w.valuation(infinity)).isEqualTo(-5);
        assertThatThrownBy(() -> w.value(infinity)).hasMessageContaining("pole");
        assertThat(NODAL.semigroup(infinity).gaps()).containsExactly(1, 3);
    }

    /** The point (2, 3) has order 6. */
    @Test
    void linearEquivalenceIsTheGroupLaw() {
        FunctionField elliptic = field("y^2 = x^3 + 1", "Q");
        Divisor point = elliptic.divisor("(2,3) - (0:1:0)");
        assertThat(IntStream.rangeClosed(-6, 12).filter(n -> point.multiply(n).isPrincipal()))
                .containsExactly(-6, 0, 6, 12);
        assertThat(point.multiply(2).isLinearlyEquivalent(elliptic.divisor("(0,1) - (0:1:0)")))
                .isTrue();
        assertThat(point.multiply(2).isLinearlyEquivalent(elliptic.divisor("(0,-1) - (0:1:0)")))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0                              | 0
            poles(x)                       | 2*Pinf_1
            -2(-1,0) + [0:1:0]*3           | -2*Pm1_1 + 3*Pinf_1
            2*(P0_1 - (P0_2 - Pinf_1))     | 2*P0_1 - 2*P0_2 + 2*Pinf_1
            (-1)*zeros(x/(x + 1)) + -P0_1  | -2*P0_1 - P0_2
            zeros(y/x) - K                 | 3*Pinf_1
            zeros(sqrt(4)) + 0K            | 0
            """)
    void divisorsAreReadAndWritten(String text, String canonical) {
        Divisor divisor = NODAL.divisor(text);
        assertThat(divisor).hasToString(canonical).isEqualTo(NODAL.divisor(canonical));
        assertThat(NODAL.divisor(divisor.places())).isEqualTo(divisor).hasSameHashCodeAs(divisor);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            " "                  | is empty
            3                    | a number alone
            K +                  | a term is missing
            K K                  | expected + or -
            K*K                  | whole numbers only
            1/2*K                | a whole number
            -1,0                 | stands in brackets
            2*(K + (-1,0)        | not closed
            pole(x)              | unknown name pole
            poles x              | takes a function
            zeros(y^2 - x^7 - x^2) | is zero on the curve
            poles(1/(y - y))     | in poles(1/(y - y))
            zeros(z)             | unknown name z
            zeros(sqrt(x))       | roots of constants only
            zeros(y^99999999)    | past the limit
            zeros(x^9999 + y)    | the zeros of the function have degree 19998
            zeros(x - 2I)        | I is not rational
            zeros(x - a)         | unknown name a
            (1,1)                | is not on the curve
            (0,0)                | P0_1, P0_2
            (0:0:0)              | no point
            (x,0)                | in the point
            P0_3                 | no place with the label P0_3
            99999999999999*K     | past the limit
            6000*K               | past the limit of 10000
            """)
    void eachMistakeIsNamed(String text, String cause) {
        assertThatThrownBy(() -> NODAL.divisor(text).basis())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("--");
    }

    @ParameterizedTest
    @CsvSource({"y^2 - x^2, reducible", "y^2 + x^2, reducible", "(y - x^2)^2, repeated", "x - 1, does not depend"})
    void onlyAnIrreducibleCurveHasAFunctionField(String curve, String cause) {
        assertThatThrownBy(() -> field(curve, "Q"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void functionsAreReadInTheNamesOfTheCurve() {
        FunctionField named = field("v^2 = u^3 + w", "GF(5)[w]/(w^2 + 2)");
        assertThat(named.function("v^2 - u^3")).isEqualTo(named.function("w")).hasToString("a");
        assertThat(named.function("u/v + w")).isEqualTo(named.function("x/y + a"));
    }

    @Test
    void valuesOfOneCurveMixAndThoseOfTwoDoNot() {
        assertThat(PUISEUX.functionField(NODAL.curve())).isSameAs(PUISEUX.functionField(NODAL.curve()));
        FunctionField twin = Puiseux.builder().backend("reference").build().functionField(NODAL.curve());
        assertThat(twin.function("1/y").multiply(NODAL.y())).isEqualTo(NODAL.function("1"));
        assertThat(twin.x().poles().subtract(NODAL.divisor("Pinf_1"))).isEqualTo(NODAL.divisor("Pinf_1"));
        FunctionField other = field("y^2 = x^3 + 1", "Q");
        assertThat(other.x()).isNotEqualTo(NODAL.x());
        assertThatThrownBy(() -> other.x().add(NODAL.x())).hasMessageContaining("another curve");
        assertThatThrownBy(() -> other.divisor(Map.of(NODAL.place("P0_1"), 1))).hasMessageContaining("another curve");
        assertThatThrownBy(() -> other.canonicalDivisor().add(NODAL.canonicalDivisor()))
                .hasMessageContaining("another curve");
    }

    /** The semigroup of every rational place of a Hermitian curve is generated by q and q + 1. */
    @Test
    void threadsShareAField() {
        FunctionField hermitian = field("y^3 + y = x^4", "GF(9)");
        List<Place> places = hermitian.placesUpTo(1);
        assertThat(places.parallelStream()
                        .map(place -> List.of(
                                hermitian.semigroup(place).generators(),
                                hermitian.divisor(place).multiply(4).dimension(),
                                hermitian.divisor(place).multiply(7).basis().size())))
                .hasSize(28)
                .containsOnly(List.of(List.of(3, 4), 3, 5));
    }

    @Test
    void aSemigroupKnowsItsGenerators() {
        assertThat(new Semigroup(List.of()).generators()).containsExactly(1);
        assertThat(new Semigroup(List.of(1, 2, 3)).generators()).containsExactly(4, 5, 6, 7);
        assertThat(new Semigroup(List.of(1, 2, 3, 5, 7, 9, 11, 15)).generators())
                .containsExactly(4, 6, 13);
    }

    @Test
    void hugeCoefficientsNeitherOverflowNorExhaustTheMemory() {
        FunctionField field = Puiseux.create().functionField(Curve.parse("y^2 - x^9 - 1"));
        assertThat(field.divisor("-2147483647*(0,1)").dimension()).isZero();
        assertThatThrownBy(
                        () -> field.divisor("1000000000*(zeros(x) - poles(x))").basis())
                .hasMessageContaining("without their signs");
        FunctionField line = Puiseux.create().functionField(Curve.parse("y - x^2"));
        assertThatThrownBy(() -> line.divisor("2147483647*(0,0)").dimension()).hasMessageContaining("limit");
    }
}
