package org.puiseux.internal.generic;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.arith.Power;
import org.puiseux.arith.Rational;
import org.puiseux.arith.RationalFunction;
import org.puiseux.arith.RationalFunction.Term;

/** Spells a function of the parameters as JSON does. A subclass spells the atoms in its own way. */
public class FunctionSpelling {
    public static final FunctionSpelling PLAIN = new FunctionSpelling();

    /** A parameter, counted from 0. */
    protected String name(int parameter) {
        return "s" + (parameter + 1);
    }

    /** For a number that is not negative. */
    protected String number(Rational value) {
        return value.toString();
    }

    /** The number that stands for a coefficient. */
    protected Rational representative(Rational coefficient) {
        return coefficient;
    }

    /** For an exponent above 1. */
    protected String power(String base, int exponent) {
        return base + "^" + exponent;
    }

    protected String product(List<String> factors) {
        return String.join("*", factors);
    }

    /** A negative term starts with its sign. */
    protected String sum(List<String> terms) {
        StringBuilder text = new StringBuilder();
        for (String term : terms) {
            text.append(text.isEmpty() ? term : term.startsWith("-") ? " - " + term.substring(1) : " + " + term);
        }
        return text.toString();
    }

    /** The quotient of two products, of which each factor comes with its brackets. */
    protected String quotient(List<String> above, List<String> below) {
        return product(above) + "/" + (below.size() > 1 ? "(" + product(below) + ")" : below.get(0));
    }

    /**
     * The function, which starts with a minus sign if its first term is negative.
     *
     * @param factor whether something will be multiplied with it, so that a sum needs brackets
     */
    public final String signed(RationalFunction f, boolean factor) {
        List<Term> numerator = represented(f.numerator());
        if (numerator.isEmpty()) {
            return "0";
        } else if (f.denominator().isEmpty() && (!factor || numerator.size() == 1)) {
            return sum(terms(numerator, Rational.ONE));
        }
        Rational content =
                Integers.content(numerator.stream().map(Term::coefficient).toList());
        String sign = numerator.get(0).coefficient().signum() < 0 ? "-" : "";
        Rational scale = Rational.ONE.divide(sign.isEmpty() ? content : content.negate());
        boolean whole = f.denominator().isEmpty();
        List<String> above = factors(whole ? content : Rational.of(content.numerator()), List.of());
        if (numerator.size() > 1) {
            above.add("(" + sum(terms(numerator, scale)) + ")");
        } else {
            above.addAll(factors(Rational.ONE, numerator.get(0).exponents()));
        }
        List<String> below = factors(Rational.of(content.denominator()), List.of());
        for (Power<List<Term>> power : f.denominator()) {
            String base = sum(terms(represented(power.base()), Rational.ONE));
            boolean bare =
                    base.equals(name(Math.max(0, power.base().get(0).exponents().size() - 1)));
            base = bare ? base : "(" + base + ")";
            below.add(power.exponent() == 1 ? base : power(base, power.exponent()));
        }
        return sign + (whole ? product(above) : quotient(above.isEmpty() ? List.of("1") : above, below));
    }

    /** The terms of a polynomial, each with its sign. */
    public final List<String> terms(List<Term> polynomial) {
        return terms(represented(polynomial), Rational.ONE);
    }

    private List<Term> represented(List<Term> polynomial) {
        List<Term> terms = new ArrayList<>(polynomial.size());
        for (Term term : polynomial) {
            terms.add(new Term(representative(term.coefficient()), term.exponents()));
        }
        return terms;
    }

    private List<String> terms(List<Term> polynomial, Rational scale) {
        List<String> terms = new ArrayList<>(polynomial.size());
        for (Term term : polynomial) {
            Work.checkpoint();
            Rational c = term.coefficient().multiply(scale);
            List<String> factors = factors(c.signum() < 0 ? c.negate() : c, term.exponents());
            terms.add((c.signum() < 0 ? "-" : "") + (factors.isEmpty() ? "1" : product(factors)));
        }
        return terms;
    }

    /** Those of a term that are not 1. */
    private List<String> factors(Rational size, List<Integer> exponents) {
        List<String> factors = new ArrayList<>();
        if (!size.equals(Rational.ONE)) {
            factors.add(number(size));
        }
        for (int i = 0; i < exponents.size(); i++) {
            if (exponents.get(i) > 0) {
                factors.add(exponents.get(i) == 1 ? name(i) : power(name(i), exponents.get(i)));
            }
        }
        return factors;
    }
}
