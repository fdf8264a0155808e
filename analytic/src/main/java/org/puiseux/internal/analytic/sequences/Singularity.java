package org.puiseux.internal.analytic.sequences;

import java.util.List;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Imprecise;

/**
 * A point x0 at which a series is singular, with the complex branch of a place that it follows from inside its disc of
 * convergence.
 *
 * @param roughLambda holds the lambda for which t = lambda (1 - x / x0)^(1 / e), with the principal root
 */
record Singularity<V>(Candidate<V> point, Candidate.Branch<V> branch, Box roughLambda) {
    SingularPlace<V> place() {
        return branch.place();
    }

    Embedding<V> embedding() {
        return branch.embedding();
    }

    LocalEquation equation(int bits) {
        return branch.equation(point.value(bits), bits);
    }

    /** t^e / (1 - x / x0). */
    Box scale(int bits) {
        return branch.scale(point.value(bits), bits);
    }

    Box lambda(int bits) {
        List<Box> near = BranchEnclosure.roots(scale(bits), place().root().e(), bits).stream()
                .filter(root -> root.meets(roughLambda, bits))
                .toList();
        if (near.isEmpty()) {
            throw new IllegalStateException("the parameter of a branch is no root of its equation");
        } else if (near.size() > 1) {
            throw new Imprecise();
        }
        return near.get(0);
    }
}
