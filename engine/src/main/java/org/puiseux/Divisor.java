package org.puiseux;

import java.util.List;
import java.util.Map;

/**
 * A sum of integer multiples of the places of a {@link FunctionField}. It is immutable, and equal to another exactly if
 * their curves and coefficients are. {@link FunctionField#divisor(String)} reads what its {@code toString()} gives. Only
 * the library implements this interface, and later releases add methods to it.
 */
public interface Divisor {
    FunctionField field();

    /**
     * The non-zero coefficients, by rising degree of the place. For a divisor that was made from the canonical one, this
     * expands the curve at every branch point, which sums, degrees and Riemann-Roch spaces do not need.
     */
    Map<Place, Integer> places();

    int coefficient(Place place);

    /** The sum of each coefficient times the degree of its place. */
    int degree();

    /** Whether no coefficient is negative. */
    boolean isEffective();

    Divisor add(Divisor other);

    Divisor subtract(Divisor other);

    Divisor negate();

    Divisor multiply(int k);

    /** The dimension of its Riemann-Roch space. It is far cheaper than a basis. */
    int dimension();

    /**
     * A basis of its Riemann-Roch space L(D): zero and the functions h for which the divisor of h plus D is effective. A
     * long list builds each function when it is asked for.
     *
     * @throws org.puiseux.arith.InputException past the limits of degree and size
     */
    List<AlgebraicFunction> basis();

    /** Whether it is the divisor of a function. The {@link #basis} of its negative then holds that function. */
    boolean isPrincipal();

    /** Whether their difference is principal. */
    boolean isLinearlyEquivalent(Divisor other);
}
