package org.puiseux.internal.analytic.sequences;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * The terms of a recurrence over Q or a number field, each as its coordinates, computed as they are read. It holds the
 * last few terms, and a few dozen places from which to start again.
 *
 * <p>The last terms are integers over one denominator. That has only the few primes of Eisenstein's theorem, so no step
 * takes the gcd of two long numbers.
 */
final class Unrolling extends AbstractList<List<Rational>> {
    private static final int RESTARTS = 32;

    /** Coordinate {@code to} of the sum gains factor(n) times coordinate {@code of} of a(n - lag). */
    private record Entry(int lag, int to, int of, List<BigInteger> factor) {}

    /**
     * What is needed for a(n).
     *
     * @param numerators the coordinates of a(n - 1), a(n - 2) and so on
     * @param primes a short number that every prime of the denominator divides
     */
    private record State(int n, List<BigInteger> numerators, BigInteger denominator, BigInteger primes) {}

    private final int count;
    private final int dimension;
    private final int from;
    private final List<Rational> initial;
    private final List<Entry> entries = new ArrayList<>();
    private final List<BigInteger> leading;
    private final int stride;
    private final List<State> restarts = new ArrayList<>();
    private State state;

    <V> Unrolling(Recurrence<V> recurrence, AlgebraicSeries<V> series, int count) {
        Ring<V> field = series.field();
        Field<V> rationals = field.primeField();
        Bivariate<V> p = recurrence.coefficients();
        this.count = count;
        this.dimension = field.dimension();
        this.from = recurrence.from();
        this.initial = rationals.toRationals(series.mod(from).coefficients(from));
        this.stride = Math.max(count / RESTARTS, RESTARTS * p.degree()) + 1;
        List<List<Rational>> products = new ArrayList<>();
        for (int of = 0; of < dimension; of++) {
            V power = rationals.slice(rationals.integers(1), -of, dimension - of);
            products.add(rationals.toRationals(field.scale(p.coefficients(), power)));
        }
        BigInteger common = Integers.lcm(products.stream().flatMap(List::stream).map(Rational::denominator));
        this.leading = factor(products.get(0), 0, p.width(), 0, common);
        for (int lag = 1; lag <= p.degree(); lag++) {
            for (int i = 0; i < dimension * dimension; i++) {
                List<BigInteger> factor = factor(products.get(i % dimension), lag, p.width(), i / dimension, common);
                if (factor.stream().anyMatch(c -> c.signum() != 0)) {
                    entries.add(new Entry(lag, i / dimension, i % dimension, factor));
                }
            }
        }
        this.state = start(Math.max(1, p.degree()));
        restarts.add(state);
    }

    private List<BigInteger> factor(List<Rational> rows, int lag, int width, int coordinate, BigInteger common) {
        List<BigInteger> factor = new ArrayList<>();
        for (int k = 0; k < width; k++) {
            factor.add(over(common, rows.get(Vectors.size(lag * width + k, dimension) + coordinate)));
        }
        return factor;
    }

    private static BigInteger over(BigInteger denominator, Rational value) {
        return value.numerator().multiply(denominator.divide(value.denominator()));
    }

    private State start(int kept) {
        BigInteger denominator = Integers.lcm(initial.stream().map(Rational::denominator));
        List<BigInteger> numerators = new ArrayList<>();
        for (int n = from - 1; n >= from - kept; n--) {
            for (int i = 0; i < dimension; i++) {
                numerators.add(n < 0 ? BigInteger.ZERO : over(denominator, initial.get(n * dimension + i)));
            }
        }
        return new State(from, numerators, denominator, denominator);
    }

    @Override
    public int size() {
        return count;
    }

    @Override
    public synchronized List<Rational> get(int n) {
        if (Objects.checkIndex(n, count) < from) {
            return initial.subList(n * dimension, (n + 1) * dimension);
        }
        State restart = restarts.get(Math.min(restarts.size() - 1, (n + 1 - from) / stride));
        if (state.n > n + 1 || state.n < restart.n) {
            state = restart;
        }
        while (state.n <= n) {
            state = next(state);
            if (state.n - from == restarts.size() * stride) {
                restarts.add(state);
            }
        }
        List<Rational> coordinates = new ArrayList<>();
        for (BigInteger numerator : state.numerators.subList(0, dimension)) {
            coordinates.add(lowest(numerator, state.denominator, state.primes));
        }
        return coordinates;
    }

    private State next(State last) {
        Work.checkpoint();
        BigInteger n = BigInteger.valueOf(last.n);
        BigInteger[] sums = new BigInteger[dimension];
        Arrays.fill(sums, BigInteger.ZERO);
        for (Entry entry : entries) {
            BigInteger term = last.numerators.get((entry.lag - 1) * dimension + entry.of);
            if (term.signum() != 0) {
                sums[entry.to] = sums[entry.to].subtract(term.multiply(value(entry.factor, n)));
            }
        }
        BigInteger divisor = value(leading, n);
        BigInteger common = divisor.abs();
        BigInteger[][] divisions = new BigInteger[dimension][];
        for (int i = 0; i < dimension; i++) {
            divisions[i] = sums[i].divideAndRemainder(divisor);
            common = common.gcd(divisions[i][1]);
        }
        BigInteger growth = divisor.abs().divide(common);
        List<BigInteger> numerators = new ArrayList<>(last.numerators.size());
        boolean exact = growth.equals(BigInteger.ONE);
        for (BigInteger[] division : divisions) {
            numerators.add(
                    exact
                            ? division[0]
                            : division[0]
                                    .multiply(growth)
                                    .add(division[1].multiply(growth).divide(divisor)));
        }
        for (BigInteger older : last.numerators.subList(0, last.numerators.size() - dimension)) {
            numerators.add(exact ? older : older.multiply(growth));
        }
        return exact
                ? new State(last.n + 1, numerators, last.denominator, last.primes)
                : new State(
                        last.n + 1,
                        numerators,
                        last.denominator.multiply(growth),
                        last.primes.multiply(growth.divide(growth.gcd(last.primes))));
    }

    private static BigInteger value(List<BigInteger> polynomial, BigInteger n) {
        BigInteger value = BigInteger.ZERO;
        for (int k = polynomial.size() - 1; k >= 0; k--) {
            value = value.multiply(n).add(polynomial.get(k));
        }
        return value;
    }

    private static Rational lowest(BigInteger numerator, BigInteger denominator, BigInteger primes) {
        if (numerator.signum() == 0) {
            return Rational.ZERO;
        }
        int twos = Math.min(numerator.getLowestSetBit(), denominator.getLowestSetBit());
        BigInteger top = numerator.shiftRight(twos);
        BigInteger bottom = denominator.shiftRight(twos);
        BigInteger common = primes.shiftRight(primes.getLowestSetBit());
        while (!common.equals(BigInteger.ONE)) {
            common = common.gcd(top.mod(common));
            common = common.equals(BigInteger.ONE) ? common : common.gcd(bottom.mod(common));
            top = top.divide(common);
            bottom = bottom.divide(common);
            common = common.pow(2);
        }
        return new Rational(top, bottom);
    }
}
