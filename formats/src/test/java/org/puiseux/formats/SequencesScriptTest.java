package org.puiseux.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.puiseux.Curve;
import org.puiseux.Puiseux;
import org.puiseux.arith.InputException;

/** Pastes coefficients, recurrences and asymptotics into the real systems. */
class SequencesScriptTest {
    private static final Puiseux PUISEUX = Puiseux.create();
    private static final Curve CURVE = Curve.parse("y = 1 + x^2*y + x^2*y^3");

    private static String coefficients(Curve curve, Format format) {
        return Report.coefficients(
                        curve, PUISEUX.coefficients(curve, List.of(), 61), PUISEUX.recurrence(curve, List.of()))
                .print(format);
    }

    private static String asymptotics(Format format) {
        return Report.asymptotics(CURVE, PUISEUX.asymptotics(CURVE, List.of(), 6, 20, 1))
                .print(format);
    }

    @Test
    void gpChecksTheSeriesTheEquationAndTheRecurrence() throws Exception {
        StringBuilder script = new StringBuilder();
        for (Curve curve : List.of(
                CURVE,
                Curve.parse("y = 1 + a*x*y^3", "Q[a]/(a^2 - a + 3)"),
                Curve.parse("y = 1 + x*y + x*y^3", "GF(5)"))) {
            script.append(coefficients(curve, Format.GP)).append("""
                    v = Vec(seriesCoefficients); S = Ser(v, x, #v); E = Vec(differentialEquation); P = Vec(recurrence);
                    print(subst(F, y, S) == 0 && sum(k = 1, #E, E[k] * derivn(S, k - 1, x)) == rightSide);
                    print(vector(40, j, my(n = recurrenceFrom + j - 1); sum(i = 1, #P, subst(P[i], t, n) * v[n + 2 - i])) == 0);
                    """);
        }
        assertThat(Program.gp(script.toString())).hasSize(6).containsOnly("1");
    }

    @Test
    void sympySumsTheExpansion() throws Exception {
        String script = coefficients(CURVE, Format.SYMPY) + asymptotics(Format.SYMPY) + """
                total = sum(c * rho**-60 * Integer(60)**k for c, rho, k in asymptoticTerms)
                print(abs(total.n() / seriesCoefficients[60] - 1) < 1e-7)
                """;
        assertThat(Program.sympy(script)).containsExactly("True");
    }

    @Test
    void singularReadsBoth() throws Exception {
        assertThat(Program.singular(
                        coefficients(CURVE, Format.SINGULAR) + "seriesCoefficients[5]; size(recurrence) > 1;\n"))
                .containsExactly("8", "1");
        assertThat(Program.singular(asymptotics(Format.SINGULAR) + "size(asymptoticTerms);\n"))
                .containsExactly("12");
    }

    @Test
    void aBFileHoldsIntegersAlone() {
        Curve signs = Curve.parse("y = 1 - x*y^2");
        assertThat(Report.bFile(signs, PUISEUX.coefficients(signs, List.of(), 4)))
                .hasToString("0 1\n1 -1\n2 2\n3 -5\n");
        Curve halves = Curve.parse("y = 1 + x*y/2");
        assertThatThrownBy(() -> Report.bFile(halves, PUISEUX.coefficients(halves, List.of(), 4))
                        .toString())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("coefficient 1 is 1/2");
    }
}
