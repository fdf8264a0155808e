package org.puiseux.internal.genus;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.core.Rnp3;
import org.puiseux.internal.core.Root;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.core.Translation;
import org.puiseux.internal.generic.Residues;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * A guess at the multiple roots of R_F in characteristic zero, from a few reductions. They are often few and small where
 * R_F is huge. Each user proves the guess in its own way.
 *
 * @param factors monic, with their multiplicities; they reduce to the multiple factors of {@code reduced}
 */
record MultipleFibres<V>(List<Power<Poly<V>>> factors, Discriminant<?> reduced) {
    /** Above more roots than this, the expansions swell past the cost of R_F. */
    private static final int MOST_ROOTS = 64;

    /** The share of the primes for R_F that a guess may waste. */
    private static final double SHARE = 0.125;

    private static final int MOST_PRIMES = 16;

    /** Null unless the factors are few and have small rational coefficients, and short cuts are allowed. */
    static <V> @Nullable MultipleFibres<V> guess(Settings settings, Images<V> images, Heights heights) {
        if (!settings.takesShortcuts() || !Vectors.isNumberField(images.f().ring()) || heights.isProofCheap()) {
            return null;
        }
        Discriminant<?> first = Discriminant.of(images.next());
        List<Power<Integer>> shape = shape(first);
        if (first.size().degree() < 0 || shape.stream().mapToInt(Power::base).sum() > MOST_ROOTS) {
            return null;
        }
        Residues residues = coefficients(first);
        for (int used = 1; residues != null; used++) {
            List<Rational> values = residues.fractions();
            if (values != null) {
                return new MultipleFibres<>(polynomials(images.f().ring(), shape, values), first);
            } else if (used >= Math.min(MOST_PRIMES, SHARE * heights.primes())) {
                break;
            }
            Discriminant<?> next = Discriminant.of(images.next());
            Residues more = shape(next).equals(shape) ? coefficients(next) : null;
            residues = more == null ? null : residues.and(more);
        }
        return null;
    }

    private static <W> List<Power<Integer>> shape(Discriminant<W> reduced) {
        return reduced.multipleFactors().stream()
                .map(power -> new Power<>(power.base().degree(), power.exponent()))
                .toList();
    }

    /** Null if a coefficient lies outside the prime field. */
    private static <W> @Nullable Residues coefficients(Discriminant<W> reduced) {
        Ring<W> field = reduced.curve().ring();
        W values = Vectors.inPrimeField(
                field,
                field.concat(reduced.multipleFactors().stream()
                        .map(power -> power.base().coefficients())
                        .toList()));
        return values == null
                ? null
                : new Residues(
                        field.characteristic(),
                        field.primeField().toRationals(values).stream()
                                .map(Rational::numerator)
                                .toList());
    }

    private static <V> List<Power<Poly<V>>> polynomials(
            Ring<V> field, List<Power<Integer>> shape, List<Rational> values) {
        Field<V> rationals = field.primeField();
        List<Power<Poly<V>>> factors = new ArrayList<>();
        int start = 0;
        for (Power<Integer> part : shape) {
            V coefficients = rationals.fromRationals(values.subList(start, start + part.base() + 1));
            factors.add(new Power<>(Poly.of(rationals, coefficients).over(field), part.exponent()));
            start += part.base() + 1;
        }
        return factors;
    }

    /**
     * Whether R_F vanishes at the guessed roots and at infinity to the orders that its reduction does. It then has no
     * higher degree and no more distinct roots than its reduction, which is therefore good.
     */
    boolean proveGoodReduction(Settings settings, Bivariate<V> f) {
        List<Supplier<Boolean>> checks = new ArrayList<>();
        Power<Poly<V>> infinity = new Power<>(Poly.integers(f.ring(), 0, 1), reduced.orderAtInfinity());
        checks.add(() -> vanishes(settings, Translation.reciprocal(f), infinity));
        factors.forEach(factor -> checks.add(() -> vanishes(settings, f, factor)));
        return !Work.stage("expansions", () -> Work.map(checks, Supplier::get)).contains(false);
    }

    /** Whether a power divides R_F, whose order is that of lc_Y(F) plus the sum of v over the roots and the reciprocals. */
    private static <V> boolean vanishes(Settings settings, Bivariate<V> f, Power<Poly<V>> power) {
        for (Rnp3<V> system : Rnp3.above(settings, f, power.base(), power.exponent())) {
            long missing = power.exponent();
            for (Root<V> root : system.roots()) {
                missing -= (long) root.derivativeOrder() * root.ring().degree();
            }
            Poly<V> q = TriangularSet.of(system.points()).modulus();
            Poly<V> leading = f.row(f.degree());
            if (missing > 0
                    && (missing * q.degree() > leading.degree()
                            || !leading.remainder(q.pow((int) missing)).isZero())) {
                return false;
            }
        }
        return true;
    }
}
