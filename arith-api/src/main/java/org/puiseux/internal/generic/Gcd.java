package org.puiseux.internal.generic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Inverse;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;

/** Greatest common divisors over a product of fields. Each result lies over one component of the ring. */
public final class Gcd {
    private Gcd() {}

    /**
     * A monic gcd of a and b, with gcd = cofactor b mod a.
     *
     * @param gcd monic
     * @param cofactor zero if it was not asked for
     */
    public record Bezout<V>(Poly<V> gcd, Poly<V> cofactor) {}

    /** A pair of remainders a = s b0 and b = t b0 modulo the first operand. The leading coefficient of a is a unit. */
    private record Pair<V>(Poly<V> a, Poly<V> b, Poly<V> s, Poly<V> t) {
        Pair<V> over(Ring<V> ring) {
            return new Pair<>(a.over(ring), b.over(ring), s.over(ring), t.over(ring));
        }
    }

    /** f divided by its leading coefficient, on each component of a decomposition where that is a unit or f is zero. */
    public static <V> List<Poly<V>> monic(Poly<V> f) {
        if (f.isZero()) {
            return List.of(f);
        }
        List<Poly<V>> results = new ArrayList<>();
        for (Inverse<V> part : f.ring().invertOrSplit(f.leading())) {
            V inverse = part.value();
            Poly<V> image = f.over(part.ring());
            results.addAll(inverse == null ? monic(image) : List.of(image.scale(inverse)));
        }
        return results;
    }

    /** The monic gcd of any two polynomials over a field; zero if both are. */
    public static <V> Poly<V> inField(Poly<V> a, Poly<V> b) {
        Poly<V> fast = eliminated(a, b);
        return fast != null
                ? fast
                : a.isZero() ? b.monic() : divided(a.monic(), b).get(0);
    }

    private static <V> @Nullable Poly<V> eliminated(Poly<V> a, Poly<V> b) {
        Elimination<V> own = Elimination.of(a.ring());
        return own == null || a.isZero() || b.isZero() ? null : own.commonDivisor(a, b);
    }

    /** The monic gcd of a monic a and any b, on each component of a decomposition. */
    public static <V> List<Poly<V>> of(Poly<V> a, Poly<V> b) {
        Poly<V> fast = eliminated(a, b);
        return fast != null ? List.of(fast) : divided(a, b);
    }

    private static <V> List<Poly<V>> divided(Poly<V> a, Poly<V> b) {
        Poly<V> rest = b.remainder(a);
        if (rest.isZero()) {
            return List.of(a);
        }
        List<Poly<V>> fast = a.ring().primeField().shortcuts().gcd(a, rest);
        if (fast != null) {
            return fast;
        }
        Poly<V> zero = Poly.integers(a.ring());
        return euclid(new Pair<>(a, rest, zero, zero)).stream().map(Bezout::gcd).toList();
    }

    /** The gcd of a monic a and a b of smaller degree, with the cofactor of b. */
    public static <V> List<Bezout<V>> extended(Poly<V> a, Poly<V> b) {
        return euclid(new Pair<>(a, b, Poly.integers(a.ring()), Poly.integers(a.ring(), 1)));
    }

    private static <V> List<Bezout<V>> euclid(Pair<V> start) {
        List<Bezout<V>> results = new ArrayList<>();
        Deque<Pair<V>> work = new ArrayDeque<>(List.of(start));
        while (!work.isEmpty()) {
            Work.checkpoint();
            Pair<V> pair = work.pop();
            if (pair.b.isZero()) {
                Ring<V> ring = pair.a.ring();
                V leading = pair.a.leading();
                V inverse = Vectors.isOne(ring, leading) ? leading : ring.inverse(leading);
                results.add(new Bezout<>(pair.a.scale(inverse), pair.s.scale(inverse)));
                continue;
            }
            for (Inverse<V> part : pair.b.ring().invertOrSplit(pair.b.leading())) {
                V inverse = part.value();
                Pair<V> image = pair.over(part.ring());
                work.add(inverse == null ? image : advance(image, inverse));
            }
        }
        return results;
    }

    private static <V> Pair<V> advance(Pair<V> pair, V leadingInverse) {
        // Monic remainders keep rational coefficients small.
        Poly<V> b = pair.b.scale(leadingInverse);
        Poly<V> t = pair.t.scale(leadingInverse);
        Poly<V> q = pair.a.quotient(b);
        Poly<V> r = Division.remainder(pair.a, b, q);
        Poly<V> u = pair.s.subtract(q.multiply(t));
        if (!HalfGcd.pays(b.ring(), r.degree())) {
            return new Pair<>(b, r, t, u);
        }
        HalfGcd.Reduced<V> half = HalfGcd.halve(b, r);
        return new Pair<>(
                half.a(), half.b(), half.steps().first(t, u), half.steps().second(t, u));
    }
}
