package org.puiseux;

/** A quotient of two polynomials as it is written, such as a function of t, or one of x and y on a curve. */
public record Ratio(Polynomial numerator, Polynomial denominator) {
    /** A string that PARI/GP, Sage, Magma and Maple all read. */
    @Override
    public String toString() {
        String below = denominator.toString();
        return below.equals("1") ? numerator.toString() : "(" + numerator + ")/(" + below + ")";
    }
}
