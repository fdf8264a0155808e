package org.puiseux.internal.parametric;

/** Where the arithmetic of parameters changes method, and its limits. */
final class Cutoffs {
    /** In one variable. Sums are dense in each. */
    static final int MAX_DEGREE = 1_000_000;

    static final int PAIRS_PER_CHECKPOINT = 1 << 10;

    /** Fewer pairs of terms are not worth a Kronecker substitution. */
    static final long KRONECKER_PAIRS = 50_000;

    /** One coefficient of such a product costs as much as this many pairs. */
    static final int PAIRS_PER_COEFFICIENT = 24;

    /** From this degree on, a discriminant is faster by evaluation than by subresultants, if it is dense enough. */
    static final int MODULAR_DEGREE = 5;

    /** The most points for that in three variables or more, where most of the box is usually empty. */
    static final long MODULAR_POINTS = 300_000;

    /** An {@link IntegerImage} has numbers of at most so many bits, */
    static final int IMAGE_BITS = 1 << 23;

    /** and at most so many digits for each term, beside a few that are free. */
    static final int IMAGE_EMPTINESS = 40;

    static final int IMAGE_BOX = 2000;

    /** Up to this degree, an inverse in a quotient comes from the characteristic polynomial. */
    static final int ADJUGATE_DEGREE = 16;

    /** The irreducible polynomials that are tried on a new denominator before it is factored. */
    static final int KNOWN_PRIMES = 48;

    /** Points at which a polynomial is tried for a cheap proof, before the general algorithm runs. */
    static final int SAMPLES = 3;

    private Cutoffs() {}
}
