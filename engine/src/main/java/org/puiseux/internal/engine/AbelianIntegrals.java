package org.puiseux.internal.engine;

import java.util.List;
import java.util.Optional;
import org.puiseux.Periods;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.analytic.periods.PeriodMatrix;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.generic.Work;

/** The facade's job about the periods of a curve. */
public record AbelianIntegrals<V>(Computation<V> computation) {
    private static final int MOST_DIGITS = 5000;
    private static final int MOST_GENUS = 200;

    /** The largest genus times digits. */
    private static final int MOST_SIZE = 50_000;

    /** The largest d_X d_Y, which is about half the degree of the discriminant. */
    private static final int MOST_AREA = 10_000;

    /** Under the embedding of this number, from 1. */
    public Periods periods(int digits, int embeddingNumber) {
        OverC<V> input = new OverC<>(computation, "periods");
        Embedding<V> embedding = input.embedding(embeddingNumber);
        Bivariate<V> f = computation.f();
        if (digits < 1 || digits > MOST_DIGITS) {
            throw new InputException("the digits of periods must lie between 1 and " + MOST_DIGITS + ", not " + digits);
        }
        if (Math.min(f.degree(), f.width() - 1) > 1) {
            require("the product of the two degrees", (long) f.degree() * (f.width() - 1), MOST_AREA);
        }
        // A reduction cannot raise the genus, and is far cheaper than the differentials.
        requireGenus(input.requireIrreducible(), digits);
        List<Bivariate<V>> numerators = Work.stage(
                "differentials",
                () -> new CurveField<>(computation.settings(), f, computation.reductions()).differentials());
        PeriodMatrix matrix =
                PeriodMatrix.of(computation.settings(), f, numerators, embedding, computation.reductions(), digits);
        return new Periods(
                numerators.stream().map(computation.conversion()::polynomial).toList(),
                matrix.periods(),
                matrix.tau(),
                Optional.ofNullable(embedding.decimalGenerator(digits)),
                digits);
    }

    private static void requireGenus(int genus, int digits) {
        require("the genus", genus, MOST_GENUS);
        require("the genus times the digits", (long) genus * digits, MOST_SIZE);
    }

    private static void require(String what, long value, int limit) {
        if (value > limit) {
            throw new InputException("periods has a limit of " + limit + " for " + what + ", not " + value);
        }
    }
}
