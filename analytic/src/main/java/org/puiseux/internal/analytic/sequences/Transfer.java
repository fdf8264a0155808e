package org.puiseux.internal.analytic.sequences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.puiseux.arith.Field;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;

/**
 * From an expansion at x0 to its share in the coefficient of x^n (Flajolet and Odlyzko). With u = 1 - x / x0, the
 * coefficient of u^alpha is x0^-n Gamma(n - alpha) / (Gamma(-alpha) n!), which is n^(-alpha - 1) times a series in 1 / n.
 */
final class Transfer {
    /** Of the series in t, from t^shift on, so many coefficients are needed. */
    private final int length;

    private final int shift;
    private final int e;
    private final List<Block> blocks = new ArrayList<>();

    /** The term value lambda^j / Gamma(1 - j / e) x0^-n n^exponent, where t = lambda u^(1 / e). */
    record Term<T>(Rational exponent, int j, T value) {}

    /** The matrix takes the coefficients of u^(i + j / e) to those of n^(-i - j / e - 1), for so many i from the first on. */
    private record Block(int j, int first, int count, List<Rational> matrix) {}

    /** For the powers of u below a bound. */
    Transfer(SingularPlace<?> place, Rational bound) {
        this.e = place.root().e();
        this.shift = place.shift();
        int least = inT(place.exponent());
        // Natural powers of u are polynomials in x.
        int order = e == 1 ? Math.min(inT(bound), 0) : inT(bound);
        this.length = order <= least ? 0 : order - shift;
        for (int j = 0; j < e; j++) {
            int first = -Math.floorDiv(j - least, e);
            int count = -Math.floorDiv(j - (j == 0 ? Math.min(order, 0) : order), e) - first;
            if (count > 0) {
                blocks.add(new Block(j, first, count, matrix(j, first, count)));
            }
        }
    }

    /** The least exponent of t that is no less than this one of u. */
    private int inT(Rational exponent) {
        Rational scaled = exponent.multiply(Rational.of(e));
        return -Math.floorDiv(
                -scaled.numerator().intValueExact(), scaled.denominator().intValueExact());
    }

    private List<Rational> matrix(int j, int first, int count) {
        Rational alpha = Rational.of(j + (long) first * e, e);
        Rational[] matrix = new Rational[Vectors.size(count, count)];
        Arrays.fill(matrix, Rational.ZERO);
        Rational factor = gammaRatio(alpha, Rational.of(e - j, e));
        Rational[] ratio = quotientOfGammas(alpha, count);
        for (int i = 0; i < count; i++) {
            Work.checkpoint();
            alpha = alpha.add(Rational.ONE);
            for (int m = 0; i + m < count; m++) {
                matrix[(i + m) * count + i] = factor.multiply(ratio[m]);
                // Gamma(n - alpha - 1) is Gamma(n - alpha) / (n - alpha - 1).
                ratio[m] = m == 0 ? ratio[0] : ratio[m].add(alpha.multiply(ratio[m - 1]));
            }
            factor = factor.multiply(alpha.negate());
        }
        return List.of(matrix);
    }

    int length() {
        return length;
    }

    /** The terms that are not zero, by falling exponent, with values in the field of the place. */
    <V> List<Term<V>> exactly(SingularPlace<V> place) {
        List<Term<V>> terms = new ArrayList<>();
        if (length > 0) {
            Ring<V> field = place.root().ring();
            Field<V> rationals = field.primeField();
            V series = place.series(length + shift).coefficients(length);
            V scale = place.scale();
            for (Block block : blocks) {
                V part = Vectors.every(field, series, index(block, 0), e, block.count);
                V inU = field.scale(
                        field.pointwise(part, Vectors.powers(field, scale, block.count)),
                        Vectors.power(field, scale, block.first));
                V values = rationals.matrixProduct(
                        rationals.fromRationals(block.matrix), inU, block.count, block.count, field.dimension());
                for (int i = 0; i < block.count; i++) {
                    if (!field.isZero(values, i)) {
                        terms.add(term(block, i, field.slice(values, i, i + 1)));
                    }
                }
            }
        }
        return sorted(terms);
    }

    /** The same in boxes, from the {@link #length} coefficients and t^e / u. It keeps all that may be other than zero. */
    List<Term<Box>> inBoxes(List<Box> series, Box scale, int bits) {
        List<Term<Box>> terms = new ArrayList<>();
        for (Block block : blocks) {
            List<Box> inU = new ArrayList<>();
            for (int i = 0; i < block.count; i++) {
                Work.checkpoint();
                inU.add(series.get(index(block, i)).multiply(scale.power(block.first + i, bits), bits));
                Box sum = Box.ZERO;
                for (int k = 0; k <= i; k++) {
                    sum = sum.add(inU.get(k).scale(Ball.of(block.matrix.get(i * block.count + k), bits), bits), bits);
                }
                if (!sum.isZero()) {
                    terms.add(term(block, i, sum));
                }
            }
        }
        return sorted(terms);
    }

    private int index(Block block, int i) {
        return block.j + (block.first + i) * e - shift;
    }

    private <T> Term<T> term(Block block, int i, T value) {
        return new Term<>(Rational.of(-block.j - (block.first + i + 1L) * e, e), block.j, value);
    }

    private static <T> List<Term<T>> sorted(List<Term<T>> terms) {
        terms.sort(Comparator.comparing(term -> term.exponent.negate()));
        return terms;
    }

    /** Gamma(s) / Gamma(-alpha), where s + alpha is an integer. */
    private static Rational gammaRatio(Rational alpha, Rational s) {
        Rational ratio = Rational.ONE;
        for (Rational z = alpha.negate(); z.compareTo(s) < 0; z = z.add(Rational.ONE)) {
            ratio = ratio.multiply(z);
        }
        for (Rational z = s; z.compareTo(alpha.negate()) < 0; z = z.add(Rational.ONE)) {
            ratio = ratio.divide(z);
        }
        return ratio;
    }

    /** The series in 1 / n of g(n) n^(alpha + 1), for g = Gamma(n - alpha) / n!, from (n + 1) g(n + 1) = (n - alpha) g(n). */
    private static Rational[] quotientOfGammas(Rational alpha, int count) {
        Rational[] series = new Rational[count];
        // Entry i is series[i] times the binomial coefficient of -alpha - i over m + 1 - i.
        Rational[] parts = new Rational[count];
        for (int m = 0; m < count; m++) {
            Work.checkpoint();
            Rational step = alpha.add(Rational.of(m)).negate();
            Rational sum = Rational.ZERO;
            for (int i = 0; i < m; i++) {
                parts[i] = parts[i].multiply(step.divide(Rational.of(m + 1L - i)));
                sum = sum.add(parts[i]);
            }
            series[m] = m == 0 ? Rational.ONE : sum.divide(Rational.of(m));
            parts[m] = series[m].multiply(step);
        }
        return series;
    }
}
