package org.puiseux.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.puiseux.arith.Rational;
import org.puiseux.numeric.ComplexDecimal;

class RootsTest {
    /** So many that sums and products of the integers here are exact. */
    private static final int EXACT = 4000;

    private static Box gaussian(long re, long im) {
        return new Box(Ball.exact(BigInteger.valueOf(re), 0), Ball.exact(BigInteger.valueOf(im), 0));
    }

    private static List<Box> withRoots(List<Box> roots) {
        List<Box> product = List.of(Box.ONE);
        for (Box root : roots) {
            List<Box> next = new ArrayList<>(product);
            next.add(0, Box.ZERO);
            for (int i = 0; i < product.size(); i++) {
                next.set(i, next.get(i).subtract(product.get(i).multiply(root, EXACT), EXACT));
            }
            product = next;
        }
        return product;
    }

    @Property(seed = "5", tries = 30)
    void eachPlantedRootLiesInOneBox(@ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int degree) {
        Random random = new Random(seed);
        List<Box> planted = new ArrayList<>();
        for (int i = 0; i < degree; i++) {
            // Some are far out and 1 apart, and so form a cluster.
            planted.add(gaussian((random.nextBoolean() ? 1L << 50 : 0) + i, random.nextInt(5) - 2));
        }
        List<Box> boxes = Precision.enoughFor(10, bits -> Aberth.roots(withRoots(planted), bits));
        assertThat(boxes).hasSize(degree);
        for (Box root : planted) {
            assertThat(boxes).filteredOn(box -> box.meets(root, EXACT)).hasSize(1);
        }
    }

    @Test
    void precisionRisesToPartClustersAtEveryScale() {
        List<Box> planted = new ArrayList<>(List.of(Box.ZERO));
        for (int i = 1; i <= 25; i++) {
            planted.add(gaussian(i, 0));
        }
        Box far = Box.of(BigInteger.valueOf(3).pow(200));
        for (int i = -1; i <= 1; i++) {
            planted.add(far.add(gaussian(0, i), EXACT));
        }
        planted.add(Box.real(Ball.exact(BigInteger.ONE.shiftLeft(100).add(BigInteger.ONE), -100)));
        List<Box> coefficients = withRoots(planted);
        IsolatedRoots roots = IsolatedRoots.of(bits -> coefficients);
        List<Box> boxes = new ArrayList<>();
        for (int i = 0; i < roots.size(); i++) {
            Box box = roots.root(i, 500);
            assertThat(box.isZero() || box.error().top() <= box.top() - 500).isTrue();
            boxes.add(box);
        }
        for (Box root : planted) {
            assertThat(boxes)
                    .filteredOn(box -> box.meets(root, EXACT))
                    .singleElement()
                    .matches(box -> box.im().isZero() == root.im().isZero());
        }
    }

    @Test
    void aRepeatedRootIsNeverIsolated() {
        List<Box> square = List.of(gaussian(4, 0), Box.ZERO, gaussian(-4, 0), Box.ZERO, Box.ONE);
        assertThatThrownBy(() -> Aberth.roots(square, 200)).isInstanceOf(Imprecise.class);
    }

    @Test
    void partsThatVanishAreProvedTo() {
        List<Box> quartic = List.of(gaussian(-2, 0), Box.ZERO, Box.ZERO, Box.ZERO, Box.ONE);
        List<ComplexDecimal> roots = Precision.enoughFor(
                30,
                bits -> new Conjugates(Aberth.roots(quartic, bits), BigInteger.ONE, bits)
                        .settled().values().stream()
                                .map(root -> root.decimal(30))
                                .toList());
        MathContext wide = new MathContext(60);
        BigDecimal r = new BigDecimal(2).sqrt(wide).sqrt(wide).round(new MathContext(30));
        assertThat(roots)
                .containsExactlyInAnyOrder(
                        new ComplexDecimal(r, BigDecimal.ZERO),
                        new ComplexDecimal(r.negate(), BigDecimal.ZERO),
                        new ComplexDecimal(BigDecimal.ZERO, r),
                        new ComplexDecimal(BigDecimal.ZERO, r.negate()));
    }

    @Property(seed = "6", tries = 40)
    void aRadicalUndoesAPower(
            @ForAll @IntRange(min = 100, max = 900) int re,
            @ForAll @IntRange(min = -20, max = 20) int im,
            @ForAll @IntRange(min = 1, max = 12) int e) {
        Box root = Radicals.principal(gaussian(re, im).power(e, EXACT), e, 300);
        assertThat(root.meets(gaussian(re, im), EXACT)).isTrue();
        assertThat(root.error().top()).isLessThan(-250);
    }

    @Test
    void conjugatesKeepTheirOrderWhereTheirCentresWouldRoundApart() {
        Rational tie = Rational.of(10_000_000_000_000_005L, 10_000_000_000_000_000L);
        Rational noise = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(25));
        Box upper = new Box(Ball.of(tie.subtract(noise), 200), Ball.ONE);
        Box lower = new Box(Ball.of(tie.add(noise), 200), Ball.ONE.negate());
        assertThat(RootOrder.of(List.of(lower, gaussian(0, 5), upper, gaussian(-7, 0))))
                .containsExactly(3, 2, 0, 1);
    }
}
