package org.puiseux.internal.analytic.periods;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.internal.analytic.continuation.ComplexCurve;
import org.puiseux.internal.analytic.continuation.CriticalValues;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.analytic.continuation.Ramified;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.Reductions;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.numeric.ComplexDecimal;

/**
 * The periods (A | B) of some differentials on a symplectic basis, and the reduced tau = A^-1 B. Each part is within 1/2 +
 * 2^-30 units of its last place.
 *
 * @param periods each row to the place of the last significant digit of its largest part
 * @param tau to as many places after the point
 */
public record PeriodMatrix(List<List<ComplexDecimal>> periods, List<List<ComplexDecimal>> tau) {
    private static final int GUARD_BITS = 32;

    /**
     * Those of a geometrically irreducible curve.
     *
     * @param numerators the A of a basis A dx / F_y of its holomorphic differentials
     */
    public static <V> PeriodMatrix of(
            Settings settings,
            Bivariate<V> f,
            List<Bivariate<V>> numerators,
            Embedding<V> embedding,
            Reductions reductions,
            int digits) {
        if (numerators.isEmpty()) {
            return new PeriodMatrix(List.of(), List.of());
        }
        Bivariate<V> exchanged = f.swap();
        if (sheets(exchanged) < sheets(f)) {
            // dx / F_y = -dy / F_x.
            V minus = f.ring().integers(-1);
            List<Bivariate<V>> others =
                    numerators.stream().map(a -> a.swap().scale(minus)).toList();
            return of(settings, exchanged, others, embedding, reductions, digits);
        }
        Route route = CyclicCover.fits(f)
                ? new BranchTree(CyclicCover.of(f, numerators, embedding))
                : lifted(settings, f, numerators, embedding, reductions);
        return along(route, numerators.size(), digits);
    }

    /** The order in which projections are preferred. */
    private static int sheets(Bivariate<?> f) {
        return CyclicCover.fits(f) ? Integer.MIN_VALUE + f.degree() : f.degree();
    }

    static <V> Route lifted(
            Settings settings,
            Bivariate<V> f,
            List<Bivariate<V>> numerators,
            Embedding<V> embedding,
            Reductions reductions) {
        CriticalValues values =
                CriticalValues.of(Ramified.of(settings, f, reductions).polynomials(), embedding);
        return new LiftedGraph(ComplexCurve.of(f, embedding), new Numerators(numerators, embedding), values.centres());
    }

    static PeriodMatrix along(Route route, int genus, int digits) {
        if (route.homology().genus() != genus) {
            throw new IllegalStateException(
                    "the sheets make a surface of genus " + route.homology().genus() + ", not " + genus);
        }
        Refinement.Result result = new Refinement(route).to((int) Math.ceil(digits * 3.32193) + GUARD_BITS);
        List<Integer> rows = IntStream.range(0, genus).boxed().toList();
        return Work.stage(
                "digits",
                () -> new PeriodMatrix(
                        Work.map(rows, i -> periods(result.periods(), i, digits)),
                        Work.map(
                                rows,
                                i -> rows.stream()
                                        .map(j -> rounded(result.tau().centre(Math.min(i, j), Math.max(i, j)), digits))
                                        .toList())));
    }

    private static List<ComplexDecimal> periods(Estimates periods, int i, int digits) {
        List<Box> row = new ArrayList<>();
        BigDecimal largest = BigDecimal.ZERO;
        for (int j = 0; j < periods.columns(); j++) {
            row.add(periods.centre(i, j));
            Box rough = row.get(j).point(64);
            largest = largest.max(rough.re().toBigDecimal().abs())
                    .max(rough.im().toBigDecimal().abs());
        }
        int places = digits - (largest.precision() - largest.scale());
        return row.stream().map(value -> rounded(value, places)).toList();
    }

    private static ComplexDecimal rounded(Box value, int places) {
        return new ComplexDecimal(rounded(value.re(), places), rounded(value.im(), places));
    }

    private static BigDecimal rounded(Ball part, int places) {
        BigDecimal value = part.toBigDecimal().setScale(places, RoundingMode.HALF_EVEN);
        return value.signum() == 0 ? BigDecimal.ZERO : value;
    }
}
