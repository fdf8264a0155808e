package org.puiseux.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.puiseux.AlgebraicFunction;
import org.puiseux.Curve;
import org.puiseux.Divisor;
import org.puiseux.FunctionField;
import org.puiseux.Place;
import org.puiseux.Puiseux;
import org.puiseux.internal.generic.Views;

/** Pastes bases and gaps into the real systems. On each curve, y/x is a square root of x^5 + 1. */
class FunctionFieldScriptTest {
    private static final Puiseux PUISEUX = Puiseux.create();

    private static FunctionField field(String constants) {
        return PUISEUX.functionField(Curve.parse("y^2 - x^2*(x^5 + 1)", constants));
    }

    /** The four reports, each followed by its question. */
    private static String script(String constants, Format format, String... questions) {
        FunctionField field = field(constants);
        Curve curve = field.curve();
        Place infinity = field.place("(0:1:0)");
        Divisor divisor = field.divisor(infinity).multiply(5);
        List<Report> reports = List.of(
                Report.integralBasis(curve, field.integralBasis()),
                Report.differentials(curve, field.differentials()),
                Report.riemannRoch(curve, divisor, divisor.basis()),
                Report.gaps(curve, infinity, field.semigroup(infinity)));
        StringBuilder script = new StringBuilder();
        for (int i = 0; i < reports.size(); i++) {
            script.append(reports.get(i).print(format)).append(questions[i]).append('\n');
        }
        return script.toString();
    }

    @Test
    void gpComputesWithThem() throws Exception {
        StringBuilder script = new StringBuilder();
        for (String constants : List.of("Q", "GF(7)", "GF(9)", "Q[a]/(a^2+1)")) {
            script.append(script(
                    constants,
                    Format.GP,
                    "print(basisList[2]^2 - F/x^2 == x^5 + 1);",
                    "print(Vec(numerators) == [x, x^2]);",
                    "print(divisorDegree == 5 && spaceDimension == #basisList && basisList[4] == y/x);",
                    "print(Vec(gapList) == [1, 3] && Vec(semigroupGenerators) == [2, 5]);"));
        }
        assertThat(Program.gp(script.toString())).hasSize(16).containsOnly("1");
    }

    @Test
    void singularGetsNumeratorsAndDenominators() throws Exception {
        String script = script(
                "GF(7)",
                Format.SINGULAR,
                "basisList[2][1]*x == basisList[2][2]*y;",
                "numerators[2] == x^2;",
                "size(basisList) == spaceDimension;",
                "gapList[2] == 3;");
        assertThat(Program.singular(script).stream().filter(line -> !line.startsWith("// ** redefining")))
                .containsExactly("1", "1", "1", "1");
    }

    @Test
    void sympyComputesWithThem() throws Exception {
        String script = script(
                "Q",
                Format.SYMPY,
                "print(basisList == [1, y/x])",
                "print(numerators == [x, x**2])",
                "print(basisList == [1, x, x**2, y/x])",
                "print(gapList == [1, 3])");
        assertThat(Program.sympy(script)).containsExactly("True", "True", "True", "True");
    }

    /** A target that fails at its first block shows how much of the list had been read by then. */
    @Test
    void everyFormatWritesBeforeItHasReadALongList() {
        FunctionField field = field("Q");
        AlgebraicFunction h = field.function("(x + y + 1)^9/x");
        for (Format format : Format.values()) {
            List<Integer> read = new ArrayList<>();
            List<AlgebraicFunction> endless = Views.of(1_000_000, i -> {
                read.add(i);
                return h;
            });
            Report report = Report.riemannRoch(field.curve(), field.divisor("K"), endless);
            assertThatThrownBy(() -> {
                        Writer closed = Writer.nullWriter();
                        closed.close();
                        report.write(format, closed);
                    })
                    .isInstanceOf(IOException.class);
            assertThat(read).as(format.name()).hasSizeBetween(1, 200).doesNotHaveDuplicates();
        }
    }
}
