package org.puiseux.internal.analytic.sequences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * From an expansion at x0 to its share in the coefficient of x^n, exactly (Flajolet and Odlyzko). With u = 1 - x / x0, the
 * coefficient of u^alpha is x0^-n Gamma(n - alpha) / (Gamma(-alpha) n!), which is n^(-alpha - 1) times a series in 1 / n.
 */
final class Transfer {
    private Transfer() {}

    /**
     * The term value lambda^j / Gamma(1 - j / e) x0^-n n^exponent, where t = lambda u^(1 / e).
     *
     * @param value in the field of the place, and not zero
     */
    record Term<V>(Rational exponent, int j, V value) {}

    /** The terms that come from the powers of u below a bound, by falling exponent. */
    static <V> List<Term<V>> of(SingularPlace<V> place, Rational bound) {
        int e = place.root().e();
        if (bound.compareTo(place.exponent()) <= 0) {
            return List.of();
        }
        Rational scaled = bound.multiply(Rational.of(e));
        int order = -Math.floorDiv(
                -scaled.numerator().intValueExact(), scaled.denominator().intValueExact());
        // Natural powers of u are polynomials in x.
        int known = e == 1 ? Math.min(order, 0) : order;
        Poly<V> series = place.series(known);
        V scale = place.scale();
        List<Term<V>> terms = new ArrayList<>();
        for (int j = 0; j < e; j++) {
            int first = -Math.floorDiv(j - place.shift(), e);
            int end = -Math.floorDiv(j - (j == 0 ? Math.min(known, 0) : known), e);
            if (first < end) {
                V part = Vectors.every(
                        series.ring(),
                        series.coefficients(known - place.shift()),
                        j + first * e - place.shift(),
                        e,
                        end - first);
                terms.addAll(ofClass(series.ring(), part, scale, first, j, e));
            }
        }
        terms.sort(Comparator.comparing(term -> term.exponent.negate()));
        return terms;
    }

    /** From the coefficients of t^(j + i e), for i from {@code first} on. */
    private static <V> List<Term<V>> ofClass(Ring<V> field, V part, V scale, int first, int j, int e) {
        if (Vectors.isZero(field, part)) {
            return List.of();
        }
        int count = field.length(part);
        Rational alpha = Rational.of(j + (long) first * e, e);
        Rational[] matrix = new Rational[Vectors.size(count, count)];
        Arrays.fill(matrix, Rational.ZERO);
        int skipped = Poly.of(field, part).valuation();
        Rational exponent = alpha.add(Rational.of(skipped));
        Rational factor = gammaRatio(exponent, Rational.of(e - j, e));
        Rational[] ratio = quotientOfGammas(exponent, count - skipped);
        for (int i = skipped; i < count; i++) {
            Work.checkpoint();
            exponent = exponent.add(Rational.ONE);
            for (int m = 0; i + m < count; m++) {
                matrix[(i + m) * count + i] = factor.multiply(ratio[m]);
                // Gamma(n - alpha - 1) is Gamma(n - alpha) / (n - alpha - 1).
                ratio[m] = m == 0 ? ratio[0] : ratio[m].add(exponent.multiply(ratio[m - 1]));
            }
            factor = factor.multiply(exponent.negate());
        }
        V inU = field.scale(
                field.pointwise(part, Vectors.powers(field, scale, count)), Vectors.power(field, scale, first));
        V values = field.primeField()
                .matrixProduct(
                        field.primeField().fromRationals(Arrays.asList(matrix)), inU, count, count, field.dimension());
        List<Term<V>> terms = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (!field.isZero(values, i)) {
                terms.add(new Term<>(alpha.add(Rational.of(i + 1L)).negate(), j, field.slice(values, i, i + 1)));
            }
        }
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
