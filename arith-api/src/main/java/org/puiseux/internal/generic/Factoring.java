package org.puiseux.internal.generic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;

/** Univariate factorisation over any tower that is a field. */
public final class Factoring {
    private Factoring() {}

    /** The monic irreducible factors of a monic square-free f, in an order that does not depend on the seed. */
    public static <V> List<Poly<V>> factor(Poly<V> f, long seed) {
        if (f.degree() <= 1) {
            return f.degree() == 1 ? List.of(f) : List.of();
        }
        List<Poly<V>> factors = new ArrayList<>(Work.stage("univariate factors", () -> unsorted(f, seed)));
        factors.sort(Comparator.<Poly<V>>comparingInt(Poly::degree).thenComparing(Poly::toString));
        return factors;
    }

    private static <V> List<Poly<V>> unsorted(Poly<V> f, long seed) {
        Ring<V> ring = f.ring();
        if (!(ring instanceof TriangularSet<V> field)) {
            return ring.primeField().factor(f, seed);
        }
        if (field.degree() == 1) {
            return unsorted(Poly.of(field.base(), f.coefficients()), seed).stream()
                    .map(factor -> factor.over(field))
                    .toList();
        }
        return Vectors.isFinite(ring) ? CantorZassenhaus.factor(f, seed) : trager(field, f, seed);
    }

    /** Trager's algorithm: shift the roots until their norm is square-free, and factor that over the base. */
    private static <V> List<Poly<V>> trager(TriangularSet<V> field, Poly<V> f, long seed) {
        int degree = f.degree() * field.degree();
        for (int attempt = 0; ; attempt++) {
            V offset = field.scale(field.generator(), Vectors.distinct(field, attempt));
            Poly<V> shifted = TaylorShift.of(f, offset);
            Poly<V> norm = Vectors.hasParameters(field)
                    ? Resultants.norm(field, shifted)
                    : PowerSums.polynomial(field.base(), field.trace(PowerSums.of(shifted, degree + 1)), degree);
            if (!Squarefree.isSeparable(norm)) {
                continue;
            }
            List<Poly<V>> norms = unsorted(norm, seed);
            List<Poly<V>> factors = new ArrayList<>();
            Poly<V> rest = shifted;
            for (Poly<V> part : norms) {
                Poly<V> factor = factors.size() == norms.size() - 1 ? rest : Gcd.inField(rest, part.over(field));
                rest = rest.quotient(factor);
                factors.add(TaylorShift.of(factor, field.negate(offset)));
            }
            return factors;
        }
    }

    /** The fields of which a tower is the product. */
    public static <V> List<Ring<V>> fields(Ring<V> ring, long seed) {
        if (!(ring instanceof TriangularSet<V> top)) {
            return List.of(ring);
        }
        List<Ring<V>> fields = new ArrayList<>();
        for (Ring<V> base : fields(top.base(), seed)) {
            List<Poly<V>> factors = factor(top.modulus().over(base), seed);
            factors.forEach(
                    factor -> fields.add(factors.size() == 1 ? Towers.above(top, base) : top.withModulus(factor)));
        }
        return fields;
    }
}
