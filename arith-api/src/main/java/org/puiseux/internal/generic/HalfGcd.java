package org.puiseux.internal.generic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Inverse;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.Shortcuts;

/**
 * The half-gcd over a product of fields. It stops at the first leading coefficient that is no unit and returns the steps
 * made so far, so that its caller splits the ring and goes on from there.
 */
public final class HalfGcd<V> {
    /** Below this many quotient degrees, plain Euclid is faster. */
    private static final int EUCLID = 24;

    /** A unimodular matrix that maps a pair (a, b) to (a00 a + a01 b, a10 a + a11 b). */
    public record Steps<V>(Poly<V> a00, Poly<V> a01, Poly<V> a10, Poly<V> a11) {
        static <V> Steps<V> none(Ring<V> ring) {
            Poly<V> one = Poly.integers(ring, 1);
            Poly<V> zero = Poly.integers(ring);
            return new Steps<>(one, zero, zero, one);
        }

        Poly<V> first(Poly<V> a, Poly<V> b) {
            return a00.multiply(a).add(a01.multiply(b));
        }

        Poly<V> second(Poly<V> a, Poly<V> b) {
            return a10.multiply(a).add(a11.multiply(b));
        }

        /** These steps, followed by one with quotient q. */
        Steps<V> then(Poly<V> q) {
            return new Steps<>(a10, a11, a00.subtract(q.multiply(a10)), a01.subtract(q.multiply(a11)));
        }

        Steps<V> then(Steps<V> next) {
            return new Steps<>(
                    next.first(a00, a10), next.first(a01, a11), next.second(a00, a10), next.second(a01, a11));
        }
    }

    /** The steps made, and the pair that they lead to. */
    public record Reduced<V>(Steps<V> steps, Poly<V> a, Poly<V> b) {}

    /** A backend's own Euclid, for the leaves. */
    public interface Leaves<V> extends Shortcuts<V> {
        /** Runs on deg a &gt; deg b &ge; goal until the second remainder has degree below the goal; null to decline. */
        @Nullable
        Reduced<V> reduce(Poly<V> a, Poly<V> b, int goal);
    }

    private boolean stuck;

    private HalfGcd() {}

    /** Whether a pair of this degree is worth more than a plain division. */
    static boolean pays(Ring<?> ring, int degree) {
        return degree > 2 * EUCLID && Vectors.isFinite(ring);
    }

    /** Runs Euclid on deg a &gt; deg b until the second remainder has degree below half that of a. */
    static <V> Reduced<V> halve(Poly<V> a, Poly<V> b) {
        return new HalfGcd<V>().reduce(a, b, (a.degree() + 1) / 2);
    }

    /** Runs Euclid until deg b &lt; goal, where 2 goal &ge; deg a. */
    private Reduced<V> reduce(Poly<V> a, Poly<V> b, int goal) {
        if (b.degree() < goal || stuck) {
            return new Reduced<>(Steps.none(a.ring()), a, b);
        }
        int span = a.degree() - goal;
        int idle = goal - span;
        if (idle > 0) {
            // The low terms cannot reach the quotients.
            Reduced<V> top = reduce(a.shift(-idle), b.shift(-idle), span);
            Poly<V> lowA = a.truncate(idle);
            Poly<V> lowB = b.truncate(idle);
            return new Reduced<>(
                    top.steps,
                    top.a.shift(idle).add(top.steps.first(lowA, lowB)),
                    top.b.shift(idle).add(top.steps.second(lowA, lowB)));
        }
        Reduced<V> leaf =
                a.ring().primeField().shortcuts() instanceof Leaves<V> leaves ? leaves.reduce(a, b, goal) : null;
        if (leaf != null) {
            return leaf;
        }
        Reduced<V> state =
                span <= EUCLID ? new Reduced<>(Steps.none(a.ring()), a, b) : reduce(a, b, goal + (span + 1) / 2);
        while (state.b.degree() >= goal && !stuck) {
            state = divide(state);
            if (span > EUCLID && state.b.degree() >= goal && !stuck) {
                Reduced<V> rest = reduce(state.a, state.b, goal);
                return new Reduced<>(state.steps.then(rest.steps), rest.a, rest.b);
            }
        }
        return state;
    }

    private Reduced<V> divide(Reduced<V> state) {
        List<Inverse<V>> parts = state.b.ring().invertOrSplit(state.b.leading());
        V inverse = parts.get(0).value();
        if (parts.size() > 1 || inverse == null) {
            stuck = true;
            return state;
        }
        Poly<V> q = Division.quotient(state.a, state.b, inverse);
        return new Reduced<>(state.steps.then(q), state.b, Division.remainder(state.a, state.b, q));
    }
}
