package org.puiseux.internal.generic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Ring;

/** Square-free decomposition, by Yun's algorithm. */
public final class Squarefree {
    private Squarefree() {}

    /** The monic factors of positive degree over one component, by rising multiplicity. */
    public record Decomposition<V>(Ring<V> ring, List<Power<Poly<V>>> factors) {}

    private record State<V>(Poly<V> b, Poly<V> c, int multiplicity, int left, List<Power<Poly<V>>> found) {}

    /** Decomposes a monic f over a product of fields whose characteristic is zero or exceeds deg f. */
    public static <V> List<Decomposition<V>> of(Poly<V> f) {
        if (f.degree() <= 1) {
            return List.of(new Decomposition<>(f.ring(), f.degree() == 1 ? List.of(new Power<>(f, 1)) : List.of()));
        }
        List<Power<Poly<V>>> fast =
                f.ring().dimension() == 1 ? f.ring().primeField().shortcuts().squarefree(f) : null;
        return fast != null
                ? List.of(new Decomposition<>(f.ring(), fast))
                : yun(f, Vectors.isTame(f.ring(), f.degree()));
    }

    /** In characteristic p a multiplicity is seen only modulo p, unless the degree is below p: that is {@code tame}. */
    private static <V> List<Decomposition<V>> yun(Poly<V> f, boolean tame) {
        Deque<State<V>> work = new ArrayDeque<>();
        Poly<V> derivative = f.derivative();
        for (Poly<V> gcd : Gcd.of(f, derivative)) {
            Ring<V> ring = gcd.ring();
            work.add(new State<>(
                    f.over(ring).quotient(gcd), derivative.over(ring).quotient(gcd), 1, f.degree(), List.of()));
        }
        List<Decomposition<V>> results = new ArrayList<>();
        while (!work.isEmpty()) {
            Work.checkpoint();
            State<V> state = work.pop();
            Ring<V> ring = state.b.ring();
            List<Power<Poly<V>>> found = state.found;
            if (state.b.degree() == 0 || (tame && state.b.degree() == 1)) {
                List<Power<Poly<V>>> all = new ArrayList<>();
                found.forEach(power -> all.add(new Power<>(power.base().over(ring), power.exponent())));
                if (state.b.degree() == 1) {
                    all.add(new Power<>(state.b, state.left));
                }
                results.add(new Decomposition<>(ring, List.copyOf(all)));
                continue;
            }
            Poly<V> d = state.c.subtract(state.b.derivative());
            for (Poly<V> gcd : Gcd.of(state.b, d)) {
                List<Power<Poly<V>>> more = new ArrayList<>(found);
                if (gcd.degree() > 0) {
                    more.add(new Power<>(gcd, state.multiplicity));
                }
                work.add(new State<>(
                        state.b.over(gcd.ring()).quotient(gcd),
                        d.over(gcd.ring()).quotient(gcd),
                        state.multiplicity + 1,
                        state.left - state.multiplicity * gcd.degree(),
                        more));
            }
        }
        return results;
    }

    /** Decomposes a non-zero f over a field of any characteristic; the leading coefficient is dropped. */
    public static <V> List<Power<Poly<V>>> inField(Poly<V> polynomial) {
        Poly<V> f = polynomial.monic();
        if (f.degree() <= 0) {
            return List.of();
        }
        List<Power<Poly<V>>> fast = f.ring().primeField().shortcuts().squarefree(f);
        if (fast != null) {
            return fast;
        }
        List<Power<Poly<V>>> residues =
                yun(f, Vectors.isTame(f.ring(), f.degree())).get(0).factors();
        if (residues.stream()
                        .mapToLong(r -> (long) r.exponent() * r.base().degree())
                        .sum()
                == f.degree()) {
            return residues;
        }
        // What Yun's algorithm leaves is a p-th power, whose factors may meet those that it found.
        int p = f.ring().characteristic().intValueExact();
        Poly<V> rest = f;
        for (Power<Poly<V>> residue : residues) {
            rest = rest.quotient(residue.base().pow(residue.exponent()));
        }
        Map<Integer, Poly<V>> merged = new TreeMap<>();
        residues.forEach(residue -> merged.put(residue.exponent(), residue.base()));
        for (Power<Poly<V>> deep : inField(root(rest, p))) {
            Poly<V> alone = deep.base();
            for (Power<Poly<V>> residue : residues) {
                Poly<V> shallow = Objects.requireNonNull(merged.get(residue.exponent()));
                Poly<V> common = Gcd.inField(alone, shallow);
                merged.put(residue.exponent(), shallow.quotient(common));
                merged.put(p * deep.exponent() + residue.exponent(), common);
                alone = alone.quotient(common);
            }
            merged.put(p * deep.exponent(), alone);
        }
        return merged.entrySet().stream()
                .filter(entry -> entry.getValue().degree() > 0)
                .map(entry -> new Power<>(entry.getValue(), entry.getKey()))
                .toList();
    }

    /** The p-th root of a polynomial in X^p. */
    private static <V> Poly<V> root(Poly<V> f, int p) {
        Ring<V> field = f.ring();
        V base = Vectors.every(field, f.coefficients(), 0, p, f.degree() / p + 1);
        return Poly.of(field, Vectors.pthRoots(field, base));
    }

    /** Whether a non-zero f over a field has no multiple root. */
    public static <V> boolean isSeparable(Poly<V> f) {
        return Gcd.inField(f, f.derivative()).degree() == 0;
    }

    /** The product of the distinct factors. */
    public static <V> Poly<V> radical(Ring<V> ring, List<Power<Poly<V>>> factors) {
        return factors.stream().map(Power::base).reduce(Poly.integers(ring, 1), Poly::multiply);
    }
}
