package org.puiseux;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.puiseux.arith.Rational;
import org.puiseux.numeric.ComplexDecimal;

/**
 * The coefficient of x^n in a power series, for large n: the sum of constant singularity^-n n^exponent over all terms of
 * all singularities, plus O(radius^-n n^errorExponent). All digits are proved.
 *
 * @param singularities those on the circle of convergence, counterclockwise from the positive axis; none for a polynomial
 * @param radius of convergence; empty for a polynomial
 * @param radiusPolynomial its minimal polynomial over Q, in x; empty for a polynomial, and where its degree is past a limit
 * @param errorExponent empty if the terms are all that there are, so that the rest is exponentially smaller
 * @param generator the complex value of the generator of the field; empty over Q
 */
public record Asymptotics(
        List<Singularity> singularities,
        Optional<BigDecimal> radius,
        Optional<Polynomial> radiusPolynomial,
        Optional<Rational> errorExponent,
        Optional<ComplexDecimal> generator,
        int digits) {
    public Asymptotics {
        singularities = List.copyOf(singularities);
    }

    /**
     * A dominant singularity.
     *
     * @param polynomial its minimal polynomial over the field of the curve, in x
     * @param terms by falling exponent; none if all of them are within the error
     */
    public record Singularity(ComplexDecimal value, Polynomial polynomial, List<Term> terms) {
        public Singularity {
            terms = List.copyOf(terms);
        }
    }

    /**
     * A term whose constant is not zero.
     *
     * @param ratio the constant over that of the first term of its singularity, if that was found to be rational
     */
    public record Term(ComplexDecimal constant, Rational exponent, Optional<Rational> ratio) {}
}
