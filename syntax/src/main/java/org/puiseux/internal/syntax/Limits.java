package org.puiseux.internal.syntax;

import org.puiseux.arith.InputException;
import org.puiseux.arith.Rational;

/** The limits on input, which docs/users/limits.md lists. Each is checked before the memory for it is taken. */
public final class Limits {
    /** Of a curve file, or one line of a batch. */
    public static final int BYTES = 500_000_000;

    /** The order of a series, and the precision of a factorisation. */
    public static final int ORDER = 10_000_000;

    /** Horner's form of a curve nests as deep as its degree. */
    static final int NESTING = 10_000;

    /** Exponents stacked on exponents. */
    static final int TOWER = 16;

    /** In each variable. It must fit a field of {@link Monomials}. */
    static final int DEGREE = 100_000;

    /** Coefficients over the prime field in the dense form of a curve. */
    static final int DENSE_SIZE = 100_000_000;

    /** Of one number, written out or computed. */
    static final int DIGITS = 2_000_000;

    /** The estimated size of one expanded product or power. */
    static final long EXPANDED_BYTES = 2_000_000_000L;

    /** Pairs of terms in one product that is too sparse for Kronecker substitution. */
    static final long TERM_PAIRS = 2_000_000_000L;

    /** Over the prime field. Twice this must fit the generator's field of {@link Monomials}. */
    static final int FIELD_DEGREE = 2_000;

    /** Of a finite field whose modulus we have to find. */
    static final int CHOSEN_FIELD_DEGREE = 256;

    /** Of a field that is built from radicals, and the index of a radical that is cleared from an equation. */
    static final int RADICAL_DEGREE = 64;

    /** Declarations of rings and fields that rest on one another, and constructors within constructors. */
    static final int DECLARATIONS = 100;

    static final int CHARACTERISTIC_DIGITS = 5_000;

    public static final int PARAMETERS = 24;

    /** In each parameter. */
    public static final int PARAMETER_DEGREE = 10_000;

    private Limits() {}

    /** The product of two numbers, if it is within the limit on digits. */
    public static Rational product(Rational a, Rational b) {
        return Scalars.RATIONALS.multiply(a, b);
    }

    static void checkDenseSize(Terms a, int fieldDegree) {
        if ((a.degree(Monomials.X) + 1.0) * (a.degree(Monomials.Y) + 1.0) * fieldDegree > DENSE_SIZE) {
            throw new InputException("the product of the degrees is past the limit of " + DENSE_SIZE);
        }
    }
}
