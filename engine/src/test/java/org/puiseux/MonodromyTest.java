package org.puiseux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.arith.InputException;
import org.puiseux.numeric.ComplexDecimal;

class MonodromyTest {
    private static final Puiseux PUISEUX = Puiseux.create();

    private static int cycles(List<Integer> permutation) {
        int count = 0;
        for (int start = 1; start <= permutation.size(); start++) {
            int i = permutation.get(start - 1);
            while (i > start) {
                i = permutation.get(i - 1);
            }
            count += i == start ? 1 : 0;
        }
        return count;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "(x^2 + 1)*y - x; 0; 1; C1",
                "y^6 - x^2*(x - 3)*(x + 1)^3; 1; 6; C6",
                "y^5 - 5*y^3 + 5*y - x; 0; 10; D5",
                "y^9 - 3*y - x; 0; 362880; S9",
                // Klein's octahedral cover, and an iterate, whose group is a wreath product.
                "(y^8 + 14*y^4 + 1)^3 - x*y^4*(y^4 - 1)^4; 0; 24; S4",
                "((y^2 + 2)^2 + 2)^2 - x; 0; 128;",
                // The derivative in y is a square, so all finite permutations are 3-cycles.
                "3*y^5 - 10*y^3 + 15*y - x; 0; 60; A5",
                // Poles among simple branch points, and nodes among triple ones.
                "(x^3 - 2)*y^2 + y + x; 1; 2; C2",
                "y^3 + (x - 1)*y^2 + (x - 1)*(x^2 - 2)^2; 2; 6; S3",
                "(x^2 + y^2)^2 - 3*x^2*y + y^3; 0; 24; S4",
                // Close branch points, close sheets, and scales far apart.
                "y^2 - x*(3*x - 1)*(3*x - 1 - 1/10^30); 1; 2; C2",
                "(y - x^2)^2 - (x^3 - 2)/10^200; 1; 2; C2",
                "y^3 - 10^40*x*y + x^4 + 7^90; 3; 6; S3"
            })
    void theGroupAndTheGenusAreThoseKnown(String text, int genus, long order, String name) {
        Monodromy monodromy = PUISEUX.monodromy(Curve.parse(text));
        assertThat(monodromy.groupOrder()).isEqualTo(BigInteger.valueOf(order));
        assertThat(monodromy.groupName()).isEqualTo(Optional.ofNullable(name));
        int sheets = monodromy.sheets().size();
        List<Integer> identity = IntStream.rangeClosed(1, sheets).boxed().toList();
        List<Integer> product = identity;
        int ramification = 0;
        for (Monodromy.BranchPoint point : monodromy.branchPoints()) {
            assertThat(point.permutation()).isNotEqualTo(identity);
            product = product.stream().map(i -> point.permutation().get(i - 1)).toList();
            ramification += sheets - cycles(point.permutation());
        }
        assertThat(product).isEqualTo(identity);
        assertThat(ramification - 2 * sheets).isEqualTo(2 * genus - 2);
        assertThat(monodromy.branchPoints())
                .extracting(Monodromy.BranchPoint::x)
                .doesNotHaveDuplicates();
        assertThat(monodromy.sheets()).doesNotHaveDuplicates();
    }

    private record Complex(double re, double im) {
        static Complex of(ComplexDecimal value) {
            return new Complex(value.re().doubleValue(), value.im().doubleValue());
        }

        Complex plus(double factor, Complex other) {
            return new Complex(re + factor * other.re, im + factor * other.im);
        }

        Complex times(Complex other) {
            return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
        }

        double norm() {
            return re * re + im * im;
        }
    }

    /** Follows a root of y^4 + x y + x^3 - a in small steps of Newton's iteration. */
    private static Complex follow(Complex start, List<ComplexDecimal> path, Complex a) {
        Complex y = start;
        for (int k = 1; k < path.size(); k++) {
            Complex from = Complex.of(path.get(k - 1));
            for (int step = 1; step <= 200; step++) {
                Complex x = from.plus(step / 200.0, Complex.of(path.get(k)).plus(-1, from));
                Complex cube = y.times(y).times(y);
                Complex value =
                        cube.plus(1, x).times(y).plus(1, x.times(x).times(x)).plus(-1, a);
                Complex slope = x.plus(4, cube);
                y = y.plus(-1 / slope.norm(), value.times(new Complex(slope.re, -slope.im)));
            }
        }
        return y;
    }

    @ParameterizedTest
    @CsvSource({"1, 1.259921, 0", "2, -0.629961, 1.091124", "3, -0.629961, -1.091124"})
    void thePermutationsAreThoseOfTheLoopsUnderTheChosenEmbedding(int embedding, double re, double im) {
        Monodromy monodromy = PUISEUX.monodromy(Curve.parse("y^4 + x*y + x^3 - a", "Q[a]/(a^3 - 2)"), 15, embedding);
        Complex a = Complex.of(monodromy.generator().orElseThrow());
        assertThat(a.plus(-1, new Complex(re, im)).norm()).isLessThan(1e-12);
        List<Complex> sheets = monodromy.sheets().stream().map(Complex::of).toList();
        assertThat(monodromy.branchPoints()).hasSize(10);
        for (Monodromy.BranchPoint point : monodromy.branchPoints().subList(0, 9)) {
            List<ComplexDecimal> path = new ArrayList<>(point.loop());
            for (int k = path.indexOf(path.get(path.size() - 1)) - 1; k >= 0; k--) {
                path.add(path.get(k));
            }
            assertThat(sheets.stream()
                            .map(y -> follow(y, path, a))
                            .map(end -> sheets.stream()
                                    .min(Comparator.comparingDouble(
                                            y -> y.plus(-1, end).norm())))
                            .map(nearest -> sheets.indexOf(nearest.orElseThrow()) + 1))
                    .containsExactlyElementsOf(point.permutation());
        }
    }

    @Test
    void aPartIsZeroOnlyIfItVanishes() {
        // The real root comes from a polynomial that is not real.
        Curve curve = Curve.parse("y^2 - (3*x - 1)*(7*x - a)*(x - 2 - a/10^90)", "Q[a]/(a^2 + 1)");
        assertThat(PUISEUX.monodromy(curve, 4, 1).branchPoints().stream()
                        .flatMap(point -> point.x().stream())
                        .map(x -> x.re() + " " + x.im()))
                .containsExactlyInAnyOrder("0.3333 0", "0 0.1429", "2.000 1.000E-90");
    }

    @Test
    void threadsChangeNothing() {
        Curve curve = Curve.parse("(x - 2)*y^4 + x^3*y^2 - 3*y + x^2 + 1");
        assertThat(Puiseux.builder().threads(3).build().monodromy(curve))
                .isEqualTo(Puiseux.builder().threads(1).build().monodromy(curve));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "y^2 - x; GF(5); 1; finite field",
                "y^2 - s*x; Q(s); 1; parameter",
                "y^2 + x^2; Q; 1; reducible",
                "x*(y^2 - x); Q; 1; reducible",
                "x - 1; Q; 1; does not depend on y",
                "y^2 - x; Q[a]/(a^2 - 2); 3; embeddings 1 to 2",
                "y^1001 - x; Q; 1; limit of 1000 sheets",
                "y^200 - x^101 - 1; Q; 1; limit of 10000"
            })
    void refusalsNameTheirCause(String text, String field, int embedding, String cause) {
        assertThatThrownBy(() -> PUISEUX.monodromy(Curve.parse(text, field), 20, embedding))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theRealPointsOfACubicAreOneArcAndAnIsolatedPoint() {
        RealCurve real = PUISEUX.realCurve(Curve.parse("y^2 - (x - a)^2*(x - 3)", "Q[a]/(a^2 - 2)"), 2);
        assertThat(real.singularities()).singleElement().satisfies(node -> {
            assertThat(node.point()).isEqualTo(new RealCurve.Point(new BigDecimal("-1.41421"), BigDecimal.ZERO));
            assertThat(node.name()).contains("node");
        });
        assertThat(real.arcs()).hasSize(2).allSatisfy(arc -> {
            assertThat(arc.get(0)).isEqualTo(new RealCurve.Point(new BigDecimal(3), BigDecimal.ZERO));
            for (RealCurve.Point point : arc) {
                double x = point.x().doubleValue();
                double y = point.y().doubleValue();
                assertThat(Math.abs(x - 3 - y * y / Math.pow(x + Math.sqrt(2), 2)))
                        .isLessThan(0.005);
            }
        });
    }

    @Test
    void aParabolaThatIsFlatAtTheScaleOfTheWindowCrossesIt() {
        BigDecimal one = BigDecimal.ONE;
        RealCurve.Window window = new RealCurve.Window(one.negate(), one, one.negate(), one);
        assertThat(PUISEUX.realCurve(Curve.parse("y^2 - 10^60*(3*x - 1)"), 1, window)
                        .arcs())
                .extracting(arc ->
                        arc.get(arc.size() - 1).y().subtract(arc.get(0).y()).doubleValue())
                .containsExactly(-1.0, 1.0);
    }

    @Test
    void aPeakFarNarrowerThanTheSamplesIsDrawnInAWindowThatStartsAtAPole() {
        RealCurve.Window window =
                new RealCurve.Window(new BigDecimal("0.1"), BigDecimal.TEN, BigDecimal.ZERO, new BigDecimal(2));
        Curve curve = Curve.parse("(y*(1 + 10^12*(3*x - 7)^2) - 1)*((10*x - 1)*y + 1)");
        assertThat(PUISEUX.realCurve(curve, 1, window).arcs().stream()
                        .flatMap(List::stream)
                        .mapToDouble(point -> point.y().doubleValue())
                        .max()
                        .orElseThrow())
                .isBetween(0.99, 1.0);
        assertThatThrownBy(() -> PUISEUX.realCurve(Curve.parse("y - a*x", "Q[a]/(a^2 + 1)"), 1))
                .hasMessageContaining("real embedding");
    }
}
