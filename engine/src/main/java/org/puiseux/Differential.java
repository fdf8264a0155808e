package org.puiseux;

/**
 * A differential h dx = A dx / F_y of a {@link FunctionField}. On a curve that is inseparable in y, where dx and F_y are
 * zero, it is h dy = -A dy / F_x. It is immutable, and equal to another exactly if their curves and h are. Only the
 * library implements this interface, and later releases add methods to it.
 */
public interface Differential {
    FunctionField field();

    /** The function h. */
    AlgebraicFunction coefficient();

    /** The function A. For a holomorphic differential it is a polynomial. */
    AlgebraicFunction numerator();

    boolean isZero();

    Differential add(Differential other);

    Differential subtract(Differential other);

    Differential negate();

    Differential multiply(AlgebraicFunction function);

    /** The order of its zero at a place, or minus that of its pole; {@link Integer#MAX_VALUE} for zero. */
    int valuation(Place place);

    /**
     * Its residue in the residue field, which is the {@link Tower} of the place's expansion. The traces of all residues to
     * the curve's field add up to zero.
     */
    Polynomial residue(Place place);

    /** Its zeros less its poles. This throws {@link org.puiseux.arith.InputException} for zero. */
    Divisor divisor();
}
