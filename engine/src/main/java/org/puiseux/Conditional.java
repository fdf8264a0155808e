package org.puiseux;

import java.util.List;

/**
 * An answer over a field with parameters, and when it holds. Wherever none of the polynomials vanishes, putting in the
 * values of the parameters gives a right answer for that curve, up to a further splitting of moduli and factors. The
 * values may lie in any extension of the field of constants.
 *
 * @param unless distinct irreducible polynomials in the parameters and the generator a; none if the answer always holds
 */
public record Conditional<T>(T value, List<Polynomial> unless) {
    public Conditional {
        unless = List.copyOf(unless);
    }
}
