package org.puiseux.internal.engine;

import org.puiseux.CoefficientField;
import org.puiseux.arith.InputException;
import org.puiseux.internal.analytic.continuation.Embedding;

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

    /** The likely genus. Refuses a curve that is reducible over C. */
    int requireIrreducible() {
        computation.requireRoots();
        return computation.places().genus(task);
    }
}
