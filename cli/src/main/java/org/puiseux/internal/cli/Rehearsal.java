package org.puiseux.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** Runs each command on small curves and drops the results, so that the launcher can archive the classes they load. */
public final class Rehearsal {
    private static final String SINGULAR = "(y^2 - 2*x^2)^2*(x*y - 1) + x^5*(x^2 - 3)^2";

    private static final List<List<String>> RUNS = List.of(
            List.of("genus", "y^2 = x^3 - x"),
            List.of("genus", "--file", "-", "--format", "json"),
            List.of("genus", "--prove", "(x^2 + y^2)*(y^3 - x^4 - x)"),
            List.of("genus", "--field", "GF(32003)", "y^2*(x + y)^12 + (x - 1)^3*(y + 2)^14 + x^9"),
            List.of("genus", "--field", "GF(11)", "y^5 + x^4*y + x*y^2 + x^5 + 3"),
            List.of("genus", "--field", "Q[a]/(a^2+1)", "f := y^3 - a*x^4 - x^2;"),
            List.of("series", "--order", "40", SINGULAR),
            List.of("series", "--at", "x^2 - 3", "--field", "GF(49)", "--format", "json", SINGULAR),
            List.of("series", "--at", "infinity", "--numeric", "10", "y^3 - 2*x^2 - x"),
            List.of("series", "--field", "GF(32003)", "--order", "600", "--format", "gp", "x*y^2 - y + 1"),
            List.of("genus", "--field", "GF(16)", "y^4 + x*y^3 + y + a*x^7"),
            List.of("desingularise", SINGULAR),
            List.of("series", "--no-shortcuts", "--verify", "--stats", SINGULAR),
            List.of("factor", "--precision", "8", SINGULAR),
            List.of("singularities", SINGULAR),
            List.of("places", SINGULAR),
            List.of("zeta", "--field", "GF(3)", "y^2 - x^5 - x^2 - 1"),
            List.of("integral-basis", SINGULAR),
            List.of("differentials", "--field", "GF(32003)", "--format", "json", SINGULAR),
            List.of("riemann-roch", "--divisor", "K + 2*poles(x) - zeros(y - 1) + 4*(0,1)", "y^2 - x^5 - 1"),
            List.of("gaps", "--field", "GF(16)", "--place", "(0:1:0)", "y^4 + y - x^5"),
            List.of("parametrise", "(x^2 + y^2)^2 - 2*x^2 + 2*y^2"),
            List.of("model", "x^3 + y^3 - 9"),
            List.of("model", "(x*y + y^2)^2 - (x + y)^5 - 3"),
            List.of("monodromy", "y^3 - y - x"),
            List.of("periods", "--format", "json", "y^3 + x*y + x^3 - 1"),
            List.of("periods", "y^2 - x^3 - x - 1"),
            List.of("coefficients", "--count", "210", "--recurrence", "y - 1 - x*y^3"),
            List.of("asymptotics", "y - 1 - x^2*y^3"),
            List.of("parametrise", "(x^2 + y^2)^2 + 3*x^2*y - y^3"),
            List.of("model", "x^3 + y^3 - 9"),
            List.of("genus", "--field", "Q(s)", "y^2 - x*(x - 1)*(x - s)"),
            List.of("plot", SINGULAR),
            List.of("show", "(u"),
            List.of("show", "R<x,y> := PolynomialRing(GF(7), 2); f := y^2 - 1/x; Genus(Curve(f));"),
            List.of("batch"),
            List.of("genus", "--help"));

    private Rehearsal() {}

    public static void main(String[] arguments) {
        Main.configureGuice();
        Engines.prepare();
        OutputStream nowhere = OutputStream.nullOutputStream();
        for (List<String> run : RUNS) {
            String input = run.get(0).equals("batch") ? "{\"curve\": \"y^2*z - x^3\"}" : SINGULAR;
            Main.run(
                    run,
                    new Terminal(
                            new ByteArrayInputStream(input.getBytes(UTF_8)),
                            nowhere,
                            nowhere,
                            Path.of(""),
                            false,
                            true));
        }
        Main.main(new String[] {"--version"});
    }
}
