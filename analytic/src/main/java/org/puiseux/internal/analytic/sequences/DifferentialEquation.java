package org.puiseux.internal.analytic.sequences;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Element;
import org.puiseux.internal.functionfields.Lifted;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.Reduction;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.Reductions;

/**
 * The linear differential equation of least order, with a polynomial right side, of the roots of an irreducible curve.
 * It is the first relation over K(x) among 1, y, y', ... in the function field, so its order is below d_Y (Cockle).
 *
 * @param relation primitive, with last coefficient 1: row 0 multiplies 1, and row k + 1 the k-th derivative
 */
public record DifferentialEquation<V>(Bivariate<V> relation) {
    /** The largest {@link #size}. */
    public static final int MAX_SIZE = 40_000;

    public int order() {
        return relation.degree() - 1;
    }

    /** The factor of the k-th derivative. */
    public Poly<V> coefficient(int k) {
        return relation.row(k + 1);
    }

    public Poly<V> rightSide() {
        return relation.row(0).negate();
    }

    /** d_X d_Y^3, about the degree of the equation of a dense curve. */
    static double size(Bivariate<?> f) {
        return (f.width() - 1.0) * f.degree() * f.degree() * f.degree();
    }

    /** The equation, which has been checked by exact substitution. */
    public static <V> DifferentialEquation<V> of(AlgebraicSeries<V> series, Reductions primes) {
        Bivariate<V> f = series.minimalPolynomial();
        if (size(f) > MAX_SIZE) {
            throw new InputException("the series has degree " + f.degree() + " in y and " + (f.width() - 1)
                    + " in x, and a differential equation has the limit of " + MAX_SIZE + " on d_X d_Y^3");
        }
        return Work.stage("differential equation", () -> {
            Derivatives<V> derivatives = new Derivatives<>(new CurveField<>(series.settings(), f, primes));
            if (Vectors.isNumberField(f.ring()) && series.settings().shortcuts()) {
                return Lifted.solve(f.ring(), primes, series.settings().seed(), derivatives);
            }
            Bivariate<V> relation = firstRelation(f.degree(), derivatives::row);
            if (!derivatives.satisfy(relation)) {
                throw new IllegalStateException("the differential equation does not hold on the curve");
            }
            return new DifferentialEquation<>(relation);
        });
    }

    /**
     * Gaussian elimination over K[x], with each row kept primitive. Row k has d coordinates, and after them its
     * coefficients as a combination of the rows so far.
     */
    private static <V> Bivariate<V> firstRelation(int d, IntFunction<Bivariate<V>> rows) {
        record Pivot<V>(Bivariate<V> row, int column) {}
        List<Pivot<V>> pivots = new ArrayList<>();
        while (true) {
            Bivariate<V> row = rows.apply(pivots.size());
            for (Pivot<V> pivot : pivots) {
                row = eliminated(row, pivot.row, pivot.column);
            }
            int column = shortestEntry(row, d);
            if (column < 0) {
                return Content.normalised(row.rows(d, row.degree() + 1));
            }
            pivots.add(new Pivot<>(row, column));
        }
    }

    private static <V> Bivariate<V> eliminated(Bivariate<V> row, Bivariate<V> pivot, int column) {
        Work.checkpoint();
        Poly<V> entry = row.row(column);
        if (entry.isZero()) {
            return row;
        }
        Poly<V> gcd = Gcd.inField(pivot.row(column), entry);
        return Content.of(row.multiply(Bivariate.inX(pivot.row(column).quotient(gcd)))
                        .subtract(pivot.multiply(Bivariate.inX(entry.quotient(gcd)))))
                .primitive();
    }

    /** Among the first d entries, a non-zero one of least degree; -1 if there is none. */
    private static <V> int shortestEntry(Bivariate<V> row, int d) {
        int best = -1;
        int least = Integer.MAX_VALUE;
        for (int column = 0; column < d; column++) {
            int degree = row.row(column).degree();
            if (degree >= 0 && degree < least) {
                best = column;
                least = degree;
            }
        }
        return best;
    }

    /** The functions 1, y, y', ... over K, as far as they are asked for. Only the elimination swells, and runs mod p. */
    private static final class Derivatives<V> implements Lifted.Problem<V, DifferentialEquation<V>> {
        private final Ring<V> field;
        private final int degree;
        private final List<Element<V>> functions = new ArrayList<>();

        Derivatives(CurveField<V> curve) {
            this.field = curve.constants();
            this.degree = curve.curve().degree();
            functions.add(curve.element(Bivariate.inX(Poly.integers(field, 1))));
            functions.add(curve.y());
        }

        private synchronized Element<V> function(int k) {
            while (functions.size() <= k) {
                functions.add(functions.get(functions.size() - 1).derivative());
            }
            return functions.get(k);
        }

        Bivariate<V> row(int k) {
            Element<V> function = function(k);
            return function.numerator()
                    .add(Bivariate.inX(function.denominator()).rows(-degree - k, 1));
        }

        boolean satisfy(Bivariate<V> relation) {
            Poly<V> common = Poly.integers(field, 1);
            for (int k = relation.degree(); k >= 0; k--) {
                Poly<V> denominator = function(k).denominator();
                common = common.multiply(denominator.quotient(Gcd.inField(common, denominator)));
            }
            Bivariate<V> sum = relation.rows(0, 0);
            for (int k = 0; k <= relation.degree(); k++) {
                Work.checkpoint();
                Poly<V> factor =
                        relation.row(k).multiply(common.quotient(function(k).denominator()));
                sum = sum.add(function(k).numerator().multiply(Bivariate.inX(factor)));
            }
            return sum.isZero();
        }

        @Override
        public <W> Lifted.Image<W> modulo(Reduction<V, W> reduction) {
            Bivariate<W> relation = firstRelation(degree, k -> reduction.of(row(k)));
            int leading = relation.row(relation.degree()).degree();
            return new Lifted.Image<>(
                    List.of(relation.degree() + 1, relation.width(), leading), relation.coefficients());
        }

        @Override
        public @Nullable DifferentialEquation<V> verify(List<Integer> shape, V values) {
            Bivariate<V> relation = Bivariate.of(field, values, shape.get(0), shape.get(1), Bivariate.EXACT);
            return satisfy(relation) ? new DifferentialEquation<>(relation) : null;
        }
    }
}
