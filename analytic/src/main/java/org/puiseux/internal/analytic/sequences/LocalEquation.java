package org.puiseux.internal.analytic.sequences;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.puiseux.internal.analytic.continuation.ComplexCurve;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.core.Root;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Box;

/**
 * The equation of the tail of one complex Puiseux series, in boxes. Let x = centre + gamma t^e, and let T be the series mod
 * t^m, past its singular part and its first term. Then H = F(x, T + t^m Y) / t^(w + m) is a polynomial, where w is the
 * order of F_y, and H(0, Y) is linear.
 */
final class LocalEquation {
    private final Box centre;
    private final Box gamma;
    private final int e;
    private final List<Box> series;
    private final int bits;

    /** The coefficients in t of each power of Y. */
    private final List<Box[]> rows = new ArrayList<>();

    /** For a root of the curve that is not zero as far as it is known. */
    <V> LocalEquation(ComplexCurve curve, Box centre, Root<V> root, Embedding<V> embedding, int bits) {
        int m = Math.max(root.r(), root.series().valuation()) + 1;
        this.centre = centre;
        this.gamma = embedding.values(root.gamma(), bits).get(0);
        this.e = root.e();
        this.series = embedding.values(root.series().coefficients(m), bits);
        this.bits = bits;
        for (Box[] row : shifted(translated(curve))) {
            int a = rows.size();
            rows.add(divided(row, root.derivativeOrder() + m * (1 - a), a <= 1 ? 0 : 1));
        }
    }

    /** The coefficients in t of each power of y. */
    private List<Box[]> translated(ComplexCurve curve) {
        List<Box> coefficients = curve.coefficients(bits);
        int width = curve.width();
        List<Box[]> rows = new ArrayList<>();
        for (int a = 0; a <= curve.degree(); a++) {
            Work.checkpoint();
            Box[] row = zeros((width - 1) * e + 1);
            for (int b = 0; b < width; b++) {
                Box coefficient = coefficients.get(a * width + b);
                if (!coefficient.isZero()) {
                    addPower(row, coefficient, b);
                }
            }
            rows.add(row);
        }
        return rows;
    }

    /** Adds c (centre + gamma t^e)^b. Powers are taken by squaring, since each product widens a box. */
    private void addPower(Box[] row, Box c, int b) {
        BigInteger binomial = BigInteger.ONE;
        for (int k = b; k >= (centre.isZero() ? b : 0); k--) {
            Box term = centre.power(b - k, bits).multiply(gamma.power(k, bits), bits);
            row[k * e] = row[k * e].add(term.multiply(c, bits).multiply(Box.of(binomial), bits), bits);
            binomial = binomial.multiply(BigInteger.valueOf(k)).divide(BigInteger.valueOf(b - k + 1L));
        }
    }

    /** Puts y + T for y. */
    private List<Box[]> shifted(List<Box[]> rows) {
        for (int done = 0; done < rows.size() - 1; done++) {
            for (int a = rows.size() - 2; a >= done; a--) {
                rows.set(a, plusMultiple(rows.get(a), rows.get(a + 1)));
            }
        }
        return rows;
    }

    /** low + T high. */
    private Box[] plusMultiple(Box[] low, Box[] high) {
        Box[] sum = zeros(Math.max(low.length, high.length + series.size() - 1));
        System.arraycopy(low, 0, sum, 0, low.length);
        for (int k = 0; k < series.size(); k++) {
            Work.checkpoint();
            for (int b = 0; b < high.length && !series.get(k).isZero(); b++) {
                if (!high[b].isZero()) {
                    sum[k + b] = sum[k + b].add(high[b].multiply(series.get(k), bits), bits);
                }
            }
        }
        return sum;
    }

    private static Box[] zeros(int length) {
        Box[] zeros = new Box[length];
        Arrays.fill(zeros, Box.ZERO);
        return zeros;
    }

    /** row / t^order, which is known to have no term below t^least. */
    private static Box[] divided(Box[] row, int order, int least) {
        Box[] quotient = zeros(Math.max(0, row.length - order));
        for (int b = 0; b < row.length; b++) {
            if (b - order >= least) {
                quotient[b - order] = row[b];
            } else if (!row[b].containsZero()) {
                throw new IllegalStateException("the complex values of an expansion do not fit the curve");
            }
        }
        return quotient;
    }

    Box centre() {
        return centre;
    }

    Box gamma() {
        return gamma;
    }

    int e() {
        return e;
    }

    /** The m coefficients of T. */
    List<Box> head() {
        return series;
    }

    /** The coefficients in t of each power of Y in H. */
    List<List<Box>> rows() {
        return rows.stream().map(List::of).toList();
    }

    /** The first coefficients of the series. Each term of Y follows from the earlier terms of its powers. */
    List<Box> series(int order) {
        int count = Math.max(0, order - series.size());
        Box factor = rows.get(1)[0].inverse(bits).negate();
        Box[][] powers = new Box[rows.size()][count];
        for (int i = 0; i < count; i++) {
            Work.checkpoint();
            Box sum = i < rows.get(0).length ? rows.get(0)[i] : Box.ZERO;
            for (int a = 1; a < rows.size(); a++) {
                sum = sum.add(convolution(rows.get(a), 1, powers[a], i), bits);
            }
            powers[1][i] = sum.multiply(factor, bits);
            for (int a = 2; a < rows.size(); a++) {
                powers[a][i] = convolution(powers[1], 0, powers[a - 1], i);
            }
        }
        List<Box> terms = new ArrayList<>(series);
        terms.addAll(List.of(powers[1]));
        return terms.subList(0, order);
    }

    /** The first coefficients of the inverse of the series, without the power of t by which that starts. */
    List<Box> inverse(int valuation, int count) {
        Box[] unit =
                series(valuation + count).subList(valuation, valuation + count).toArray(Box[]::new);
        Box[] inverse = new Box[count];
        inverse[0] = unit[0].inverse(bits);
        for (int i = 1; i < count; i++) {
            Work.checkpoint();
            inverse[i] =
                    convolution(unit, 1, inverse, i).multiply(inverse[0], bits).negate();
        }
        return List.of(inverse);
    }

    /** The sum of a[k] b[n - k] over k from {@code from} to n. */
    private Box convolution(Box[] a, int from, Box[] b, int n) {
        Box sum = Box.ZERO;
        for (int k = from; k <= n && k < a.length; k++) {
            sum = sum.add(a[k].multiply(b[n - k], bits), bits);
        }
        return sum;
    }
}
