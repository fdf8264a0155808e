package org.puiseux;

/**
 * An element of a {@link FunctionField}. It is immutable, and equal to another exactly if they are the same function on
 * the same curve. Only the library implements this interface, and later releases add methods to it.
 */
public interface AlgebraicFunction {
    FunctionField field();

    /** A polynomial in x and y, of lower degree in y than the curve. */
    Polynomial numerator();

    /** A monic polynomial in x, which has no factor in common with the numerator. */
    Polynomial denominator();

    boolean isZero();

    AlgebraicFunction add(AlgebraicFunction other);

    AlgebraicFunction subtract(AlgebraicFunction other);

    AlgebraicFunction negate();

    AlgebraicFunction multiply(AlgebraicFunction other);

    /** Throws {@link org.puiseux.arith.InputException} if the other is zero. */
    AlgebraicFunction divide(AlgebraicFunction other);

    /** The k-th power; -1 gives the inverse. */
    AlgebraicFunction pow(int k);

    /** Its differential. The {@linkplain Differential#coefficient coefficient} of that is its derivative. */
    Differential differential();

    /** The order of its zero at a place, or minus that of its pole; {@link Integer#MAX_VALUE} for the zero function. */
    int valuation(Place place);

    /**
     * Its value in the residue field, which is the {@link Tower} of the place's expansion.
     *
     * @throws org.puiseux.arith.InputException at a pole
     */
    Polynomial value(Place place);

    /** Its Laurent series mod t^order, in the parameter t and over the tower of the place's expansion. */
    Polynomial expand(Place place, int order);

    /** Its zeros less its poles. This and {@link #zeros} throw {@link org.puiseux.arith.InputException} for zero. */
    Divisor divisor();

    Divisor zeros();

    /** An effective divisor, like its zeros. */
    Divisor poles();
}
