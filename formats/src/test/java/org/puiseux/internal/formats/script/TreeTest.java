package org.puiseux.internal.formats.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.puiseux.formats.Handmade.curve;
import static org.puiseux.formats.Handmade.poly;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.puiseux.Curve;
import org.puiseux.arith.Rational;
import org.puiseux.formats.Program;
import org.puiseux.internal.formats.notation.Output;
import org.puiseux.internal.formats.notation.Tower;
import org.puiseux.internal.formats.tree.Domain;
import org.puiseux.internal.formats.tree.Json;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.formats.tree.Struct;
import org.puiseux.numeric.ComplexDecimal;

/** A result that no dialect has heard of, with one of each node. */
class TreeTest {
    private static final Curve CURVE = curve("y^2 - x^3");

    private static final Struct TREE = new Struct()
            .over(new Tower(null, poly("z2^2 + 1")))
            .put("class_number", new Node.Whole(BigInteger.TWO.pow(70)))
            .put("slope", new Node.Fraction(Rational.of(-3, 2)))
            .put("kind", Node.text("a \"conic\""))
            .put("nothing", new Node.Absent())
            .put("functions", new Node.Sequence(List.of(ratio(Domain.CURVE, "y + 1", "2*x"))))
            .put("path", ratio(Domain.UNIVARIATE, "z2*t", "t^2 + 1"))
            .put(
                    "tau",
                    new Node.Rounded(
                            20,
                            Node.list(
                                    List.of(List.of(
                                            new ComplexDecimal(new BigDecimal("0.25"), new BigDecimal("-1.5e+30")))),
                                    row -> Node.list(row, Node::complex))));

    private static Node ratio(Domain domain, String numerator, String denominator) {
        return new Node.Ratio(new Node.Exact(domain, poly(numerator)), new Node.Exact(domain, poly(denominator)));
    }

    private static String script(Function<Curve, Dialect> dialect) {
        return Output.text(out -> Script.write(CURVE, TREE, dialect.apply(CURVE), out));
    }

    @Test
    void json() {
        assertThat(Output.text(out -> Json.write(TREE, false, out)).replace('"', '\''))
                .isEqualTo(
                        "{'class_number':1180591620717411303424,'slope':'-3/2','kind':'a \\u0022conic\\u0022',"
                                + "'nothing':null,'functions':[{'numerator':'y + 1','denominator':'2*x'}],"
                                + "'path':{'numerator':'z2*t','denominator':'1 + t^2'},'tau':[[{'re':'0.25','im':'-1.5e+30'}]]}\n");
    }

    @Test
    void gp() throws Exception {
        assertThat(Program.gp(script(Gp::new) + """
                        print([classNumber == 2^70, slope, functions[1] * 2*x == y + 1, subst(path, t, 1)^2 == -1/4, imag(tau[1][1]) < -10^30], kind);
                        """)).containsExactly("[1, -3/2, 1, 1, 1]a \"conic\"");
    }

    @Test
    void singular() throws Exception {
        assertThat(Program.singular(script(Singular::new) + """
                        impart(number(tau[1][1])) == -15 * number(10)^29; setring R;
                        classNumber == bigint(2)^70; string(slope); kind; string(functions[1]); reduce(path[1]^2, std(tower));
                        """))
                .containsExactly("1", "1", "-3,2", "a \"conic\"", "y+1,2*x", "-t^2");
    }

    @Test
    void sympy() throws Exception {
        assertThat(Program.sympy(script(SymPy::new) + """
                        print(classNumber == 2**70, slope, kind, functions, path, tower, tau[0][0].as_real_imag()[1] < -10**30)
                        """))
                .containsExactly("True -3/2 a \"conic\" [(y + 1)/(2*x)] t*z2/(t**2 + 1) [z2**2 + 1] True");
    }

    @Test
    void ringsAreDeclaredBeforeTheirFirstUse() {
        assertThat(script(Sage::new))
                .containsSubsequence(
                        "L.<z2> = ",
                        "T.<t> = PolynomialRing(L)",
                        "path = (T(z2*t))/(T(t^2 + 1))",
                        "L = ComplexField(",
                        "tau.append(");
        assertThat(script(Magma::new))
                .containsSubsequence("L<z2> := ", "T<t> := PolynomialRing(L);", "path := (T!(z2*t))/(T!(t^2 + 1));")
                .doesNotContain("nothing");
        Struct bare = new Struct().put("constant", Node.element(poly("3")));
        assertThat(Output.text(out -> Script.write(CURVE, bare, new Magma(CURVE), out)))
                .endsWith("L := K;\nconstant := L!(3);\n");
    }
}
