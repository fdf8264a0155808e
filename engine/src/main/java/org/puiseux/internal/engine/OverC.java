package org.puiseux.internal.engine;

import java.util.OptionalInt;
import org.puiseux.CoefficientField;
import org.puiseux.Genus;
import org.puiseux.arith.InputException;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.generic.Refusal;

/**
 * What the jobs over the complex numbers ask of their input.
 *
 * @param task its name in a refusal, such as "monodromy"
 */
record OverC<V>(Computation<V> computation, String task) {
    static final int MOST_DIGITS = 10_000;

    /** The embedding of this number, from 1. Refuses a field that is not Q or a number field. */
    Embedding<V> embedding(int number) {
        computation.refuseParameters(task);
        CoefficientField field = computation.curve().field();
        if (field.characteristic().signum() > 0) {
            throw new InputException(
                    task + " needs Q or a number field: the finite field " + field + " has no complex values");
        }
        return Embedding.of(computation.f().ring(), number - 1);
    }

    static void requireDigits(int digits) {
        if (digits < 1 || digits > MOST_DIGITS) {
            throw new InputException("the digits must lie between 1 and " + MOST_DIGITS + ", not " + digits);
        }
    }

    /**
     * Refuses a curve that is reducible over C, and returns the likely genus of any other. A reduction proves
     * irreducibility, so only a refusal costs a proof.
     */
    int requireIrreducible() {
        computation.requireRoots();
        OptionalInt likely = computation.factors().genus(1e-9).value();
        if (likely.isPresent()) {
            return likely.getAsInt();
        }
        Genus genus = computation.factors().genus(0);
        if (genus.value().isEmpty()) {
            throw new Refusal(
                    task + " needs a geometrically irreducible curve, and this one is reducible over C, into "
                            + genus.components().stream()
                                    .mapToInt(Genus.Component::conjugates)
                                    .sum() + " curves",
                    "the command genus lists the components");
        }
        return genus.value().getAsInt();
    }
}
