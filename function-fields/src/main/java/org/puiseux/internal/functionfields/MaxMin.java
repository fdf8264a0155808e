package org.puiseux.internal.functionfields;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.BivariateDivision;
import org.puiseux.internal.generic.Division;
import org.puiseux.internal.generic.ProductTree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.valuations.LocalFactor;

/**
 * A triangular basis of a fractional ideal over a completion, by Stainsby's MaxMin. Element i is a product of one Okutsu
 * polynomial for each branch, over a power of X. The next one advances the branch at which this one is smallest.
 *
 * <p>The elements are written in the Horner polynomials H_j = F div y^(d - j), which are integral whether or not F is
 * monic. The coordinates of G are the terms of G / F at y = infinity, and there the finished factors cancel. The ideal
 * holds all the H_j, so only the polar parts of the coordinates count, and the cost is near the size of these.
 */
final class MaxMin<V> {
    /**
     * The element of degree i. It is the sum of row j of the coordinates times H_(i - j), over X^order.
     *
     * @param exponent positive, and the order of the pole of the first coordinate
     */
    record Element<V>(int i, int exponent, int order, Bivariate<V> coordinates) {}

    /** The degrees of the Okutsu polynomials in one element. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Choice(int i, int exponent, int[] degrees) {}

    private final Branches<V> branches;
    private final Ring<V> ring;

    private MaxMin(Branches<V> branches) {
        this.branches = branches;
        this.ring = branches.get(0).monic().ring();
    }

    /**
     * The elements that are not H_i, of the ideal with the given least value at each branch, divided by X^scale.
     *
     * @param scale at least {@link Branches#scale}
     */
    static <V> List<Element<V>> basis(Branches<V> branches, List<Rational> bounds, int scale) {
        MaxMin<V> run = new MaxMin<>(branches);
        return Work.stage("MaxMin", () -> Work.flatMap(run.choices(bounds, scale), run::elements));
    }

    /** In runs that have the same finished branches. */
    private List<List<Choice>> choices(List<Rational> bounds, int scale) {
        int n = branches.size();
        int[] degrees = new int[n];
        Rational[] values = bounds.stream().map(Rational::negate).toArray(Rational[]::new);
        Rational missing = branches.index();
        for (int p = 0; p < n; p++) {
            missing = missing.add(values[p].multiply(Rational.of(branches.get(p).degree())));
        }
        List<List<Choice>> runs = new ArrayList<>();
        List<Choice> run = new ArrayList<>();
        for (int i = 0, d = branches.degree(); i < d; i++) {
            Work.checkpoint();
            int least = -1;
            for (int p = 0; p < n; p++) {
                if (isOpen(degrees, p) && (least < 0 || values[p].compareTo(values[least]) < 0)) {
                    least = p;
                }
            }
            int value = Branches.floor(values[least]);
            missing = missing.subtract(Rational.of(value));
            int exponent = value + branches.leading() + scale;
            if (exponent > 0) {
                run.add(new Choice(i, exponent, degrees.clone()));
            }
            int j = ++degrees[least];
            for (int p = 0; p < n; p++) {
                if (isOpen(degrees, p)) {
                    values[p] = values[p].add(branches.value(least, j, p)).subtract(branches.value(least, j - 1, p));
                }
            }
            if (!isOpen(degrees, least) && !run.isEmpty()) {
                runs.add(0, run);
                run = new ArrayList<>();
            }
        }
        if (missing.signum() != 0) {
            throw new IllegalStateException("MaxMin: the basis misses the index of the ideal by " + missing);
        }
        return runs;
    }

    private boolean isOpen(int[] degrees, int p) {
        return degrees[p] < branches.get(p).degree();
    }

    /** The series are in w = 1 / (X^sigma y), where no open branch has a pole. */
    private List<Element<V>> elements(List<Choice> run) {
        int[] first = run.get(0).degrees;
        int[] open =
                IntStream.range(0, first.length).filter(p -> isOpen(first, p)).toArray();
        int sigma = IntStream.of(open)
                .map(p -> Branches.ceiling(branches.get(p).pole()))
                .max()
                .orElseThrow();
        int terms = run.get(run.size() - 1).i + 1;
        int precision = run.stream()
                .mapToInt(choice -> Vectors.size(1, choice.exponent + (long) choice.i * sigma))
                .max()
                .orElseThrow();
        List<Bivariate<V>> factors = new ArrayList<>();
        for (int p : open) {
            Branch<V> branch = branches.get(p);
            int lost = Branches.floor(branch.pole().multiply(Rational.of(branch.degree())));
            factors.add(inW(branch, branch.monic().mod(precision + lost), sigma, precision));
        }
        Bivariate<V> reciprocal = BivariateDivision.inverse(product(factors, terms), terms);
        return Work.map(run, choice -> element(choice, open, sigma, reciprocal));
    }

    private Element<V> element(Choice choice, int[] open, int sigma, Bivariate<V> reciprocal) {
        int terms = choice.i + 1;
        int precision = choice.exponent + choice.i * sigma;
        List<Bivariate<V>> keys = new ArrayList<>();
        for (int p : open) {
            Branch<V> branch = branches.get(p);
            for (int level = 0; level < branch.frame().size(); level++) {
                LocalFactor.Approximant<V> key = branch.frame().get(level);
                int digit = branch.digit(choice.degrees[p], level);
                // A key that is no nearer than the origin is as good as y, which is 1 here.
                if (digit > 0 && key.weight().compareTo(branch.pole()) > 0) {
                    keys.addAll(Collections.nCopies(digit, inW(branch, key.key(), sigma, precision)));
                }
            }
        }
        Bivariate<V> series = reciprocal.rows(0, terms).truncate(precision);
        series = keys.isEmpty() ? series : series.multiply(product(keys, terms), 0, terms);
        int excess = 0;
        for (int j = 0; j < terms; j++) {
            excess = Math.max(excess, j * sigma - Math.min(precision, series.valuation(j)));
        }
        int order = choice.exponent + excess;
        return new Element<>(choice.i, choice.exponent, order, skewed(series, excess, -sigma, order));
    }

    private Bivariate<V> product(List<Bivariate<V>> factors, int terms) {
        return ProductTree.of(factors, (a, b) -> a.multiply(b, 0, terms));
    }

    /** A factor or a key of a branch, as a polynomial in w that starts at 1. */
    private Bivariate<V> inW(Branch<V> branch, Bivariate<V> monic, int sigma, int precision) {
        if (!branch.isPole()) {
            return skewed(monic.reverse(monic.degree()), 0, sigma, precision);
        }
        Bivariate<V> scaled = skewed(monic, -monic.valuation(0), sigma, precision);
        return scaled.multiply(Bivariate.inX(Division.inverse(scaled.row(0), precision)));
    }

    /** Row j times X^(start + j step), mod X^precision. */
    private Bivariate<V> skewed(Bivariate<V> g, int start, int step, int precision) {
        if (start == 0 && step == 0) {
            return g.withPrecision(precision);
        }
        return Bivariate.ofRows(
                ring,
                IntStream.rangeClosed(0, g.degree())
                        .mapToObj(j -> g.row(j).shift(start + j * step))
                        .toList(),
                precision);
    }
}
