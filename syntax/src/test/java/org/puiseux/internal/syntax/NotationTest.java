package org.puiseux.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Denominators, radicals, unknown functions, and the fields that radicals build. */
class NotationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            y^2 - (x^4+1)/x ¦ x*y^2 - x^4 - 1 ¦ Q
            y/x + x^-2 = 1/y ¦ x*y^2 + y - x^2 ¦ Q
            y = (x^2-1)/(x-1) ¦ y - x - 1 ¦ Q
            (y^2-x^2)/(y-x) + 1/x/y = 0 ¦ x*y*(x+y) + 1 ¦ Q
            (x/z)^2 + (y/z)^3 = 1 ¦ x^2 + y^3 - 1 ¦ Q
            (x^3-y^3+z*(x-y)*z)/(x-y) ¦ x^2 + x*y + y^2 + 1 ¦ Q
            y = sqrt(x^3+2) ¦ y^2 - x^3 - 2 ¦ Q
            y = \\sqrt[3]{x^2+1} ¦ y^3 - x^2 - 1 ¦ Q
            y - x^0.5 ¦ y^2 - x ¦ Q
            y = x^(-2/3) ¦ x^2*y^3 - 1 ¦ Q
            y = sqrt((x+1)/x) ¦ x*y^2 - x - 1 ¦ Q
            y = (1 - sqrt(1-4x))/(2x) ¦ 4*(x*y^2 - y + 1) ¦ Q
            y = 1/(1 + sqrt(x)) ¦ (y-1)^2 - x*y^2 ¦ Q
            x*y = x*sqrt(x) ¦ x*(y^2 - x) ¦ Q
            y^2 = sqrt(x)^2 ¦ y^2 - x ¦ Q
            y = x^(3/2) + x^(7/4) ¦ (y^2 - x^3)^2 - 4*x^5*y - x^7 ¦ Q
            y = x^(1/2) + x^(1/3) - x^(1/3) ¦ y^2 - x ¦ Q
            A(x) = 1 + x*A(x)^2 ¦ y - 1 - x*y^2 ¦ Q
            T(z) = 1 + zT(z)^3 ¦ y - 1 - x*y^3 ¦ Q
            x*A[x]^2 - A[x] + 1 == 0 ¦ x*y^2 - y + 1 ¦ Q
            G.f. A(x) satisfies: A(x) = x + A(x)^2. ¦ y - x - y^2 ¦ Q
            y - sqrt(2) - sqrt(3)*x ¦ y - (a^3-9*a)/2 - (11*a-a^3)/2*x ¦ Q[a]/(a^4-10*a^2+1)
            y - 2^(1/3)*x - 4^(1/3) ¦ y - a*x - a^2 ¦ Q[a]/(a^3-2)
            y - RootOf(_Z^2 + _Z + 1, index = 1)*x ¦ y - a*x ¦ Q[a]/(a^2+a+1)
            """)
    void clearsTheEquation(String script, String equation, String field) {
        Read.assertReads(script, equation, field);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            sqrt(x) + sqrt(y) = 1 ¦ second radical
            y = sqrt(1 + sqrt(x)) ¦ second radical
            y = x^(1/65) ¦ limit
            sqrt(1 - 4x) ¦ not an equation
            y = 1/(sqrt(x) - sqrt(x)) ¦ division by zero
            A(x) = 1 + x*A(x^2) ¦ applied to x only
            y - sqrt(2) - sqrt(3 + 2*sqrt(2))*x ¦ reducible
            y - RootOf(_Z^2 - 2, index = 1) - RootOf(_Z^2 - 2, index = 2)*x ¦ reducible
            """)
    void refusesWithTheCause(String text, String cause) {
        assertThat(Read.refusal(() -> Read.curve(text.replace('¶', '\n'))))
                .contains(cause)
                .doesNotContain("too many variables");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            Q(\\sqrt[3]{2}) ¦ Q[a]/(a^3 - 2)
            Q(sqrt(2)+1) ¦ Q[a]/(a^2 - 2*a - 1)
            Q(sqrt(8)) ¦ Q[a]/(a^2 - 8)
            Q(√-7) ¦ Q[a]/(a^2 + 7)
            Q((1+sqrt(5))/2) ¦ Q[a]/(a^2 - a - 1)
            Q(sqrt(2)*sqrt(3)) ¦ Q[a]/(a^2 - 6)
            Q(sqrt(2), sqrt(3)) ¦ Q[a]/(a^4 - 10*a^2 + 1)
            Q(sqrt(2))(i) ¦ Q[a]/(a^4 - 2*a^2 + 9)
            Q(sqrt(1+sqrt(2))) ¦ Q[a]/(a^4 - 2*a^2 - 1)
            Q(zeta_7 + 1/zeta_7) ¦ Q[a]/(a^3 + a^2 - 2*a - 1)
            Q(3^(1/70)) ¦ Q[a]/(a^70 - 3)
            Q(sqrt(9)) ¦ Q
            GF(7)(sqrt(3)) ¦ GF(7)[a]/(a^2 + 4)
            Conway(2^6) ¦ GF(2)[a]/(a^6 + a^4 + a^3 + a + 1)
            """)
    void buildsTheFieldThatANumberGenerates(String text, String field) {
        assertThat(Read.field(text)).hasToString(field);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            Q(s,s) ¦ named twice
            GF(7)[t] ¦ round brackets
            Q(1 + 3^(1/70)) ¦ limit
            Q(pi) ¦ unknown field
            Q(sqrt(2)+) ¦ in the field
            GF(7)(sqrt(2)) ¦ reducible
            Conway(1000003^5) ¦ limit
            """)
    void refusesOtherFields(String text, String cause) {
        assertThat(Read.refusal(() -> Read.field(text))).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sqrt(2)*sqrt(3) - sqrt(6)",
                "sqrt(-2)*sqrt(-3) + sqrt(6)",
                "I*sqrt(2) - sqrt(-8)/2",
                "sqrt(-2)*sqrt(3) - sqrt(-6)"
            })
    void multipliesRootsAsComplexNumbers(String zero) {
        assertThat(Read.curve("y + (" + zero + ")*x").terms()).hasToString("y");
    }

    @Test
    void findsARootInTheFieldThatWasBuiltFromIt() {
        assertThat(Read.curve("y - sqrt(5)", "Q((1+sqrt(5))/2)").terms()).hasToString("y - 2*a + 1");
    }

    @Test
    void pointsToConwayOnlyWhereTheGeneratorIsUsed() {
        assertThat(Read.curve("y - a*x", "GF(49)").notes()).anyMatch(note -> note.contains("Conway(7^2)"));
        assertThat(Read.curve("y - x", "GF(49)").notes()).noneMatch(note -> note.contains("Conway"));
        assertThat(Read.curve("R.<x,y> = GF(1000003^5,'a')[]; f = y - x").notes())
                .anyMatch(note -> note.contains("our choice"));
    }

    @Test
    void aCentreOrAPointBuildsItsField() {
        ParsedCurve curve = CurveReader.read("y^2 - x", new Hints(null, null, null, null, "I", null));
        assertThat(curve.field()).hasToString("Q[a]/(a^2 + 1)");
        assertThat(Read.centre("I", curve)).isEqualTo("x - a");
        ParsedCurve both =
                CurveReader.read("y - sqrt(2)*x", new Hints(null, null, null, null, null, "sqrt(3),sqrt(6)"));
        assertThat(Read.point("sqrt(3)^2, sqrt(6) - sqrt(2)*sqrt(3)", both)).hasToString("[3, 0]");
        assertThat(Read.refusal(() -> Read.centre("I", Read.curve("y - x", "Q"))))
                .contains("--field");
    }

    @Test
    void theUnknownMayBeNamed() {
        assertThat(CurveReader.read("eps*x^3 + x - 2", new Hints(null, null, "x", null, null, null))
                        .terms())
                .hasToString("x*y^3 + y - 2");
        assertThat(Read.curve("eps*x^3 + x - 2").notes()).anyMatch(note -> note.contains("--for x"));
        assertThat(Read.curve("T = 1 + z*T^2").notes()).anyMatch(note -> note.contains("--for T"));
        assertThat(Read.refusal(() -> CurveReader.read("y - x", new Hints(null, null, "t", null, null, null))))
                .contains("none of the variables");
    }

    private static String polynomial(Random random, String generator) {
        return "(y^2 + " + random.nextInt(9) + "*x*y + (x + " + generator + ")^" + random.nextInt(4) + " + "
                + random.nextInt(9) + "*x)";
    }

    @Property(seed = "1", tries = 30)
    void cancellingLeavesNoComponentOfADenominator(@ForAll long seed) {
        Random random = new Random(seed);
        String field = List.of("Q", "GF(3)", "GF(101)", "Q[a]/(a^2+1)").get(random.nextInt(4));
        String generator = field.contains("a") ? "a" : "1";
        String f = polynomial(random, generator);
        String common = polynomial(random, generator) + "*(x - 1)*(x*y - 1)";
        String text = f + "*(" + common + ")^2/(" + common + ")/(" + common + "*(x^2 + x + 2))";
        Terms found = Read.curve(text, field).terms();
        assertThat(found).hasToString(Read.curve(f, field).terms().toString());
    }

    /** With x = t^6, the equation that is left must vanish at the y that the radicals give. */
    @Property(seed = "2", tries = 20)
    void theClearedEquationHoldsTheRadicals(@ForAll long seed) {
        Random random = new Random(seed);
        String y = "(" + (1 + random.nextInt(5)) + "*#^(1/2) - " + random.nextInt(5) + "*#^(4/3) + #^(1/6))/("
                + random.nextInt(3) + "*#^(1/3) + 1)";
        Terms curve = Read.curve("y = " + y.replace("#", "x")).terms();
        assertThat(curve.degree(Monomials.Y)).isEqualTo(6);
        String value = curve.toString().replace("x", "64").replace("y", "(" + y.replace("#", "64") + ")");
        assertThat(Read.curve("y + " + value).terms()).hasToString("y");
    }
}
