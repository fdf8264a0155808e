package org.puiseux.internal.syntax;

/** An algebra in which an {@link Evaluation} gives each name of a text its value. */
interface Values<T> extends Algebra<T> {
    /** That of a slot of {@link Monomials}, or of a parameter from {@link Evaluation#PARAMETERS} on. */
    T variable(int slot);

    /** See {@link AlgebraicNumbers#named}. */
    T number(String name);

    /** Whether it is an element of the field. */
    boolean isConstant(T a);

    /** The same value, for a use that is not its last. */
    T shared(T a);

    /** Sets whether a quotient must be a polynomial, as it always is in Singular. */
    void setExactDivision(boolean on);
}
