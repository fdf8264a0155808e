package org.puiseux.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.arith.InputException;

class SingularTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            ring r=0,(x,y),dp; poly f=y^2-2x^3; ¦ y^2 - 8*x^3 ¦ Q
            ring r=0,(x,y),dp; poly f=xy^2+x; ¦ x^2*y^2 + x ¦ Q
            ring r=0,(x,y),dp; poly f=y-x2^3+1/2x^2; ¦ y - x^6 + x^2/4 ¦ Q
            ring r=0,(x,y),dp; poly f=y-x^2^3-x/2/3; ¦ y - x^6 - 3/2*x ¦ Q
            ring r=7,(x,y),dp; int n=10; poly f=y2-x^n;¶f = f+1; // done ¦ y^2 - x^10 + 1 ¦ GF(7)
            ring r=0,(x,y,z),dp; poly f=y2-x3+1; f=homog(f,z); f=f+z3; ¦ y^2 - x^3 + 2 ¦ Q
            ring r=(49,b),(x,y),dp; ideal I=y2-bx; ¦ y^2 - a*x ¦ GF(7)[a]/(a^2+6*a+3)
            ring r=(11,a),(x,y),ds; minpoly=a2+1; list L=hnexpansion(x2+ay3); ¦ x^2 + a*y^3 ¦ GF(11)[a]/(a^2+1)
            ring r=0,(x(1..2)),dp; poly f=x(1)^3-x(2)^2; ¦ x^3 - y^2 ¦ Q
            ring r; poly f=(xy2-x4)/x; ¦ y^2 - x^3 ¦ GF(32003)
            LIB "all.lib";¶ring r=0,(x,y),ds;¶poly f=y2-x5;¶ideal J=f,jacob(f);¶list L=hnexpansion(f);¶def S=L[1]; setring S;¶int i;¶for (i=1; i<3; i++)¶{¶ print(i);¶} ¦ y^2 - x^5 ¦ Q
            ring r=0,(x,y),dp; poly f=y2-x3; proc up(poly g) { poly f=g+x; return(f); } up(f); ¦ y^2 - x^3 ¦ Q
            > ring r=0,(x,y),dp;¶> poly f=y2¶. -x3;¶> f;¶-x3+y2 ¦ y^2 - x^3 ¦ Q
            """)
    void readsAsSingularDoes(String script, String equation, String field) {
        Read.assertReads(script, equation, field);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            ring r=0,(x,y),dp; poly f=y2-1 / 2*x; ¦ remainder
            ring r=0,(x,y),dp; poly f=(y2-x3)/x; ¦ remainder
            ring r=0,(x,y),dp; poly f=2x^2y^3-1; ¦ not in its notation
            ring r=0,(x,y),dp; ideal I=y2-x3; I=I+x; ¦ operations on ideals
            ring r=0,(x,y),dp; poly f=y2-x3; map m=r,y,x; poly g=m(f); ¦ f (line 1), g (line 1)
            ring r=49,(x,y),dp; poly f=y2-x3; ¦ not a prime
            ring r=0,(x,y,z),dp; ideal I=xy-z,x2-y; ¦ space curve
            ring r=0,(x,y),dp; poly f=y2-x3, g=y-x; ¦ f (line 1), g (line 1)
            ring r=0,(x,y),dp; poly f=y2-x3; for (int i=1;i<3;i++) { f=f+x^i; } ¦ loop
            ring r=0,(x,y),dp; poly f=y2-x3; proc up() { f=f+x; } up(); ¦ may be changed
            ring r=0,(x,y),dp; poly f=y2-x3; ring s=7,(x,y),dp; poly f=imap(r,f); ¦ imap
            ring r=0,(x,y),dp; poly f=y2-x3; ring s=7,(x,y),dp; poly f=y-x; setring r; genus(f); ¦ several rings
            """)
    void refusesWithTheCause(String text, String cause) {
        assertThat(Read.refusal(() -> Read.curve(text.replace('¶', '\n'))))
                .contains(cause)
                .doesNotContain("too many variables");
    }

    @Test
    void saysWhereItDiffersFromOtherSystems() {
        assertThat(Read.curve("ring r=0,(x,y),dp; poly f=y-2x^3;").notes()).anyMatch(note -> note.contains("(2x)^n"));
        assertThat(Read.curve("y-2x^3").terms()).hasToString("y - 2*x^3");
    }

    private static String pick(Random random, String choices) {
        String[] all = choices.split(" ", -1);
        return all[random.nextInt(all.length)];
    }

    /** Text that Singular accepts, in all its ways of writing a monomial. */
    private static String expression(Random random, int depth, String generator) {
        if (depth == 0) {
            StringBuilder monomial = new StringBuilder(pick(random, "   2 3 11 1/2 3/4"));
            // Singular takes the generator only before the variables.
            monomial.append(pick(random, generator).replace("1", ""));
            for (int i = random.nextInt(3); i > 0 || monomial.isEmpty(); i--) {
                monomial.append(pick(random, "x y")).append(pick(random, "   2 3 1 0"));
            }
            return monomial + pick(random, "   ^2 ^3 **2 ^(1+1) ^2^2");
        }
        String left = expression(random, depth - 1, generator);
        String right = expression(random, random.nextInt(depth), generator);
        return switch (random.nextInt(7)) {
            case 0 -> "(" + left + ")^2";
            case 1 -> "(" + left + ")/" + pick(random, "2 2/3 2^2 (1+2)") + "+" + right;
            default -> left + pick(random, "+ - * *- +-") + right;
        };
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            ring r=0,(x,y),dp;                     ¦ 1
            ring r=101,(x,y),ds;                   ¦ 1
            ring r=(0,a),(x,y),dp; minpoly=a3-2a-5; ¦ 1 a a2 a5
            ring r=(49,a),(x,y),dp;                ¦ 1 a a2 a5
            ring r=(2197,a),(x,y),dp;              ¦ 1 a a2 a5
            """)
    void agreesWithTheRealProgram(String ring, String generator, @TempDir Path folder)
            throws IOException, InterruptedException {
        Random random = new Random(ring.hashCode());
        List<String> texts = new ArrayList<>();
        StringBuilder script = new StringBuilder(ring + " short=0; poly f;\n");
        for (int i = 0; i < 120; i++) {
            texts.add("y^99+" + expression(random, 3, generator));
            script.append("f=").append(texts.get(i)).append("; \"=\"+string(f);\n");
        }
        Path input = Files.writeString(folder.resolve("input"), script + "quit;\n");
        Path output = folder.resolve("output");
        try {
            new ProcessBuilder("Singular", "-q")
                    .redirectInput(input.toFile())
                    .redirectOutput(output.toFile())
                    .start()
                    .waitFor();
        } catch (IOException e) {
            assumeTrue(false, "Singular is not installed");
        }
        List<String> printed = Files.readAllLines(output).stream()
                .filter(line -> line.startsWith("="))
                .toList();
        assertThat(printed).hasSameSizeAs(texts);
        int compared = 0;
        for (int i = 0; i < texts.size(); i++) {
            try {
                ParsedCurve ours = Read.curve(ring + " poly f=" + texts.get(i) + ";");
                ParsedCurve theirs =
                        Read.curve(printed.get(i).substring(1), ours.field().toString());
                assertThat(ours.terms())
                        .as(texts.get(i))
                        .hasToString(theirs.terms().toString());
                compared++;
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("drops the remainder");
            }
        }
        assertThat(compared).isGreaterThan(100);
    }
}
