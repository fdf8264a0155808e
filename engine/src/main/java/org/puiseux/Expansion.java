package org.puiseux;

import java.math.BigInteger;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.puiseux.Polynomial.Term;
import org.puiseux.internal.polynomial.Exponents;

/**
 * A parametrisation x = z1 + gamma t^e, or 1 / x = gamma t^e at infinity, with y a Laurent series in t. It stands for
 * deg(q) f places over the algebraic closure. Unless it {@linkplain #isWild is wild}, gamma is free of t, and this is a
 * rational Puiseux expansion.
 *
 * @param q monic and square-free in z1: its roots are the values of x; null at infinity
 * @param p monic and square-free in z2 over K[z1] / (q); z2 itself when f is 1
 * @param gamma a unit of K[z1, z2] / (q, p); at a wild place, a polynomial in t whose constant term is one such
 * @param y correct mod t^order
 * @param order greater than r, and at a wild place than the degree of {@link #x()}
 * @param e the ramification index
 * @param f the degree of p
 * @param r the regularity index: the terms up to t^r tell this series from every other. It has no meaning on a branch
 *     without a {@link #different}
 */
public record Expansion(
        @Nullable Polynomial q, Polynomial p, Polynomial gamma, Polynomial y, int order, int e, int f, int r) {
    /** Whether the characteristic of the curve's field divides e. Then y is no series in a fractional power of x. */
    public boolean isWild(CoefficientField field) {
        return vanishes(e, field);
    }

    /** The local coordinate gamma t^e, which is x - z1, or 1 / x at infinity. It is exact. */
    public Polynomial x() {
        return Exponents.map(gamma, u -> new Term(u.coefficient(), u.x(), u.y(), u.t() + e, u.z2(), u.z1(), u.a()));
    }

    /**
     * The different exponent: the order in t of the derivative of {@link #x()}. It is e - 1 at a tame place, and at least
     * e at a wild one. It is empty on a branch that is inseparable in y, where x is a polynomial in t^p.
     */
    public OptionalInt different(CoefficientField field) {
        return Exponents.support(gamma).stream()
                .filter(term -> !vanishes(term.t() + e, field))
                .mapToInt(term -> term.t() + e - 1)
                .min();
    }

    private static boolean vanishes(int n, CoefficientField field) {
        BigInteger p = field.characteristic();
        return p.signum() > 0 && p.bitLength() < Integer.SIZE && n % p.intValue() == 0;
    }
}
