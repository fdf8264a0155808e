package org.puiseux.internal.formats.notation;

import java.util.List;
import org.puiseux.arith.Rational;
import org.puiseux.arith.RationalFunction;
import org.puiseux.internal.generic.FunctionSpelling;

/** Spells the functions of the parameters in a notation. */
final class Coefficients extends FunctionSpelling {
    /** The characters of a fraction that LaTeX still sets on two levels, where no line can break. */
    private static final int STACKED = 70;

    private final Notation notation;
    private final Style style;

    Coefficients(Notation notation) {
        this.notation = notation;
        this.style = notation.style();
    }

    /** A function times a monomial, which may be empty. */
    Sum times(RationalFunction f, String monomial) {
        return monomial.isEmpty() && f.denominator().isEmpty()
                ? notation.sum(terms(f.numerator()))
                : Sum.of(style.times(signed(f, true), monomial));
    }

    @Override
    protected String name(int parameter) {
        return style.name(notation.symbols().parameters().get(parameter));
    }

    @Override
    protected String number(Rational value) {
        return notation.number(value);
    }

    @Override
    protected Rational representative(Rational coefficient) {
        return notation.residue(coefficient);
    }

    @Override
    protected String power(String base, int exponent) {
        return style.power(base, exponent);
    }

    @Override
    protected String product(List<String> factors) {
        return String.join(style.choose("*", " "), factors);
    }

    @Override
    protected String sum(List<String> terms) {
        return notation.sum(terms).toString();
    }

    @Override
    protected String quotient(List<String> above, List<String> below) {
        String fraction = "\\frac{" + bare(above) + "}{" + bare(below) + "}";
        return style == Style.LATEX && fraction.length() <= STACKED
                ? fraction.replace(" + ", "+").replace(" - ", "-")
                : super.quotient(above, below);
    }

    private String bare(List<String> factors) {
        String text = product(factors);
        return factors.size() == 1 && text.startsWith("(") && text.endsWith(")")
                ? text.substring(1, text.length() - 1)
                : text;
    }
}
