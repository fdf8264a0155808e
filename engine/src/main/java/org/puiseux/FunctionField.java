package org.puiseux;

import java.util.List;
import java.util.Map;

/**
 * The field of functions on a geometrically irreducible curve, and the source of its places, divisors and differentials.
 *
 * <pre>{@code
 * FunctionField field = puiseux.functionField(Curve.parse("y^2 = x^5 + 1"));
 * Divisor d = field.divisor("5*(0:1:0) - (0,1)");
 * List<AlgebraicFunction> basis = d.basis();
 * }</pre>
 *
 * <p>It keeps what it has computed, so later questions are cheaper. It and its values are thread-safe, and their methods
 * throw what those of {@link Puiseux} throw. Values of equal curves may be mixed; those of different curves are refused.
 * Only the library implements this interface, and later releases add methods to it.
 */
public interface FunctionField {
    Curve curve();

    /** It is proved. */
    int genus();

    AlgebraicFunction x();

    AlgebraicFunction y();

    /** A polynomial in x, y and the generator a, as a function. */
    AlgebraicFunction function(Polynomial polynomial);

    /** Reads a rational expression in the variables of the curve, such as {@code (y - 1)/x^2}. */
    AlgebraicFunction function(String text);

    /** Reads a label such as {@code P0_1}, or a point such as {@code (2,-1)} or {@code (0:1:0)} that has one place. */
    Place place(String text);

    /** The places above a centre, in the order of their labels. */
    List<Place> places(Centre centre);

    /** The places centred at a point with two affine or three projective coordinates in the curve's field. */
    List<Place> placesAt(List<Polynomial> point);

    /** Over a finite field, all places of at most this degree, by rising degree. */
    List<Place> placesUpTo(int degree);

    /** The place, taken once. */
    Divisor divisor(Place place);

    /** The sum of some multiples of places. */
    Divisor divisor(Map<Place, Integer> coefficients);

    /**
     * Reads a sum of integer multiples of {@linkplain #place places}, of {@code zeros(h)} and {@code poles(h)} for a
     * {@linkplain #function(String) function} h, and of {@code K}, such as {@code 3*poles(x) - 2*(0,1) + K}.
     */
    Divisor divisor(String text);

    /** K: the divisor of dx. On a curve that is inseparable in y, where dx is zero, that of dy. */
    Divisor canonicalDivisor();

    /**
     * A basis over K[x] of the functions that have no pole where x is finite. Number i has degree i in y, and is reduced by
     * those before it.
     */
    List<AlgebraicFunction> integralBasis();

    /**
     * Such a basis over the local ring of a centre, for the functions that have no pole above it. At a finite centre the
     * denominators vanish nowhere else.
     */
    List<AlgebraicFunction> integralBasis(Centre centre);

    /** A basis of the holomorphic differentials. Their numerators are polynomials, in reduced echelon form. */
    List<Differential> differentials();

    /** The Weierstrass semigroup of a place; for one of higher degree, that of each of its points over the closure. */
    Semigroup semigroup(Place place);
}
