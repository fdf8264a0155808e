package org.puiseux.internal.analytic.sequences;

import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Subresultants;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.genus.Reductions;

/** Chooses between Newton iteration and the recurrence. */
public final class Coefficients {
    /** Terms that both routes compute, so that a wrong recurrence is caught. */
    private static final int CHECKED_TERMS = 4;

    /** So many cost less than loading the code for a recurrence. */
    private static final int FEW_TERMS = 200;

    /** The most coordinates over a finite field, where all terms are held at once. */
    private static final int MOST_RESIDUES = 10_000_000;

    /** The most terms in characteristic zero, where their length grows with their index. */
    private static final int MOST_TERMS = 1_000_000;

    /** The same where all of them are held at once. */
    private static final int MOST_BY_NEWTON = 10_000;

    private Coefficients() {}

    /** Refuses a count that is past the limit for a field. */
    public static void requireCount(Ring<?> field, int count) {
        int limit = Vectors.isFinite(field)
                ? MOST_RESIDUES / Vectors.absoluteDimension(field)
                : Vectors.isNumberField(field) ? MOST_TERMS : MOST_BY_NEWTON;
        if (count < 0 || count > limit) {
            throw new InputException("the count must lie between 0 and the limit of " + limit + ", not " + count);
        }
    }

    /** The series mod x^count. */
    public static <V> Poly<V> byNewton(AlgebraicSeries<V> series, int count) {
        if (!Vectors.isFinite(series.field()) && count > MOST_BY_NEWTON) {
            throw new InputException("the curve is too large for a recurrence, and without one the limit is "
                    + MOST_BY_NEWTON + " coefficients");
        }
        return series.mod(count);
    }

    /**
     * Whether the recurrence is the faster way to so many terms. Only long numbers repay its derivation: in a finite field
     * Newton iteration is quasi-linear in the count.
     */
    public static boolean prefersRecurrence(AlgebraicSeries<?> series, int count) {
        if (!Vectors.isNumberField(series.field()) || count <= FEW_TERMS) {
            return false;
        }
        Bivariate<?> f = series.minimalPolynomial();
        double size = DifferentialEquation.size(f);
        return size <= DifferentialEquation.MAX_SIZE
                && (count > MOST_BY_NEWTON || (count > size / 10 && count > breakEven(f)));
    }

    /** As measured on dense curves, where it is d_X d_Y^3. A sparse one has fewer critical values, and a shorter equation. */
    private static <V> double breakEven(Bivariate<V> f) {
        int critical = Squarefree.inField(Subresultants.resultant(f)).stream()
                .mapToInt(power -> power.base().degree())
                .sum();
        return critical / 2.0 * f.degree() * f.degree();
    }

    /** The coordinates of each of the first terms, over Q or a number field, computed as they are read. */
    public static <V> List<List<Rational>> byRecurrence(AlgebraicSeries<V> series, Reductions primes, int count) {
        Recurrence<V> recurrence = Recurrence.of(DifferentialEquation.of(series, primes), series);
        Unrolling terms = new Unrolling(recurrence, series, count);
        int checked = Math.min(count, recurrence.from() + CHECKED_TERMS);
        List<Rational> expected =
                series.field().primeField().toRationals(series.mod(checked).coefficients(checked));
        if (!terms.subList(0, checked).stream().flatMap(List::stream).toList().equals(expected)) {
            throw new IllegalStateException("the recurrence disagrees with Newton iteration");
        }
        return terms;
    }
}
