package org.puiseux.internal.analytic.real;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.internal.analytic.continuation.CriticalValues;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.numeric.Ball;

/** The distinct real roots of a polynomial over a field that is embedded in the reals, rising. */
final class RealRoots {
    private final CriticalValues roots;
    private final List<Integer> real;

    private RealRoots(CriticalValues roots) {
        this.roots = roots;
        this.real = IntStream.range(0, roots.size())
                .filter(i -> roots.centres().get(i).im().isZero())
                .boxed()
                .sorted((i, j) -> Span.compare(
                        roots.centres().get(i).re(), roots.centres().get(j).re()))
                .toList();
    }

    /** Zero counts as having no roots. */
    static <V> RealRoots of(Poly<V> polynomial, Embedding<V> embedding) {
        List<Poly<V>> factors = new ArrayList<>();
        if (polynomial.degree() > 0) {
            Squarefree.inField(polynomial).stream().map(Power::base).forEach(factors::add);
        }
        return new RealRoots(CriticalValues.of(factors, embedding));
    }

    /** Exact points, each within 2^-bits of its size from its root, and as close beside its distance to the others. */
    List<Ball> values(int bits) {
        int known = bits + 4 * roots.digitsApart();
        return real.stream().map(i -> roots.value(i, known).re().centre()).toList();
    }
}
