package org.puiseux;

import java.math.BigInteger;
import java.util.Optional;

/**
 * A proper parametrisation of a curve of genus 0: all but finitely many points have exactly one t. Its coefficients lie
 * in K[z2] / (p).
 *
 * @param x a function of t in lowest terms; and so is y
 * @param p z2 where the field K of the curve is enough, and otherwise monic and irreducible of degree 2
 * @param inverse t as a function of x and y on the curve
 * @param obstruction why Q is not enough: a prime l such that the smooth model has no point over the l-adic numbers, or 0
 *     if it has no real point. An extension that comes without one may not be needed
 */
public record Parametrisation(Ratio x, Ratio y, Polynomial p, Ratio inverse, Optional<BigInteger> obstruction) {
    /** Whether the coefficients lie in the field of the curve. */
    public boolean isRational() {
        return p.degree(Variable.Z2) == 1;
    }
}
