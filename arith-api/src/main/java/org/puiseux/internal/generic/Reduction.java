package org.puiseux.internal.generic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;

/**
 * The map from Q or a number field to its residue field at one prime ideal.
 *
 * @param residues GF(p)[a] / (a factor of the modulus); null for Q
 */
public record Reduction<V, W>(
        Ring<V> source, Field<W> prime, @Nullable TriangularSet<W> residues) {
    /** One for each prime ideal above p, by rising degree; none if p divides a denominator or the discriminant. */
    public static <V, W> List<Reduction<V, W>> above(Ring<V> source, Field<W> prime, long seed) {
        if (!(source instanceof TriangularSet<V> extension)) {
            return List.of(new Reduction<>(source, prime, null));
        }
        Poly<W> modulus;
        try {
            modulus = new Reduction<V, W>(extension.base(), prime, null).of(extension.modulus());
        } catch (ArithmeticException notIntegral) {
            return List.of();
        }
        return !Squarefree.isSeparable(modulus)
                ? List.of()
                : Factoring.factor(modulus, seed).stream()
                        .map(factor -> new Reduction<>(source, prime, Extensions.field(factor)))
                        .toList();
    }

    /** The residue field. */
    public Ring<W> target() {
        return residues == null || residues.degree() == 1 ? prime : residues;
    }

    /**
     * The image of a vector.
     *
     * @throws ArithmeticException if p divides a denominator
     */
    public W ofVector(V a) {
        W coordinates = source.primeField().shortcuts() instanceof Residues.Shortcut<V> shortcut
                ? prime.integers(shortcut.residues(a, prime.characteristic().longValueExact()))
                : prime.fromRationals(source.primeField().toRationals(a));
        return residues == null ? coordinates : residues.reduce(coordinates, source.length(a), source.dimension());
    }

    public Poly<W> of(Poly<V> f) {
        return Poly.of(target(), ofVector(f.coefficients()));
    }

    public Bivariate<W> of(Bivariate<V> f) {
        return Bivariate.of(target(), ofVector(f.coefficients()), f.degree() + 1, f.width(), f.precision());
    }
}
