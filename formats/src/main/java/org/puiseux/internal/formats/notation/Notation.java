package org.puiseux.internal.formats.notation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.puiseux.CoefficientField;
import org.puiseux.Curve;
import org.puiseux.Polynomial;
import org.puiseux.Polynomial.Term;
import org.puiseux.arith.Rational;
import org.puiseux.formats.NumericSeries;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.polynomial.Exponents;
import org.puiseux.numeric.ComplexDecimal;

/**
 * Spells polynomials and series, with the coefficient of each monomial collected and residues mod p between -p/2 and
 * p/2.
 *
 * @param nesting applied to every sum: see {@link Sum#balanced}
 */
public record Notation(
        CoefficientField field, Symbols symbols, Style style, Brevity brevity, UnaryOperator<Sum> nesting) {
    public Notation(CoefficientField field, Symbols symbols, Style style, Brevity brevity) {
        this(field, symbols, style, brevity, UnaryOperator.identity());
    }

    /** With the names of the user. */
    public static Notation of(Curve curve, Style style, Brevity brevity) {
        return new Notation(curve.field(), Symbols.of(curve), style, brevity);
    }

    /** The notation in which x stands for the local coordinate at a centre other than 0. */
    public Notation shifted() {
        return with(symbols.withX(symbols.local()));
    }

    public Notation with(Symbols others) {
        return new Notation(field, others, style, brevity, nesting);
    }

    public String x() {
        return style.name(symbols.x());
    }

    public String y() {
        return style.name(symbols.y());
    }

    public String t() {
        return style.name(symbols.t());
    }

    public String z1() {
        return style.name(symbols.z1());
    }

    public String a() {
        return style.name(symbols.a());
    }

    public String fieldName() {
        BigInteger p = field.characteristic();
        String prime = p.signum() == 0
                ? style.choose("Q", "\\mathbb{Q}")
                : style.choose("GF(" + brevity.integer(p) + ")", "\\mathbb{F}_{" + p + "}");
        String constants = field.degree() == 1 ? prime : prime + "[" + a() + "]/(" + element(field.modulus()) + ")";
        return symbols.parameters().isEmpty()
                ? constants
                : symbols.parameters().stream().map(style::name).collect(Collectors.joining(",", constants + "(", ")"));
    }

    /** A polynomial in z2, z1 and a; any other variable counts as 1. */
    public Sum element(Polynomial element) {
        return element(element, Exponents.support(element), false);
    }

    /** A polynomial in y and x, falling in both. */
    public Sum polynomial(Polynomial polynomial) {
        if (brevity.isNone() && isOverPrimeField(polynomial)) {
            return uncollected(polynomial.terms());
        }
        return collect(
                Exponents.support(polynomial),
                Comparator.comparingInt(Term::y).thenComparingInt(Term::x).reversed(),
                term -> style.times(style.power(x(), term.x()), style.power(y(), term.y())),
                terms -> element(polynomial, terms, true),
                false);
    }

    private static boolean isOverPrimeField(Polynomial polynomial) {
        return !polynomial.hasParameters()
                && polynomial.terms().stream().allMatch(u -> (u.a() | u.z1() | u.z2() | u.t()) == 0);
    }

    /** Terms in x and y alone are in order and have distinct monomials. A basis may have many millions of them. */
    private Sum uncollected(List<Term> terms) {
        List<String> spelt = new ArrayList<>(terms.size());
        String x = x();
        String y = "";
        for (int i = 0; i < terms.size(); i++) {
            Work.checkpoint();
            Term term = terms.get(i);
            if (i == 0 || term.y() != terms.get(i - 1).y()) {
                y = style.power(y(), term.y());
            }
            spelt.add(style.times(number(residue(term.coefficient())), style.times(style.power(x, term.x()), y)));
        }
        return nesting.apply(new Sum(spelt));
    }

    /** A polynomial in y whose coefficients are series in x. */
    public Sum overSeries(Polynomial polynomial) {
        boolean nested = polynomial.degree(Term::y) > 0;
        return collect(
                Exponents.support(polynomial),
                Comparator.comparingInt(Term::y).reversed(),
                term -> style.power(y(), term.y()),
                row -> collect(
                        row,
                        Comparator.comparingInt(Term::x),
                        term -> style.power(x(), term.x()),
                        terms -> element(polynomial, terms, true),
                        nested),
                false);
    }

    /** A Laurent polynomial in t, rising, given the spelling of t^k. */
    public Sum series(Polynomial series, IntFunction<String> power) {
        return inT(series, Comparator.comparingInt(Term::t), power);
    }

    /** A polynomial in t, falling. */
    public Sum univariate(Polynomial polynomial) {
        return inT(polynomial, Comparator.comparingInt(Term::t).reversed(), this::powerOfT);
    }

    /** A numeric series, given the spelling of t^k and of a coefficient. */
    public Sum series(
            List<NumericSeries.Term> terms, IntFunction<String> power, Function<ComplexDecimal, Sum> coefficient) {
        return sum(terms, term -> times(coefficient.apply(term.coefficient()), power.apply(term.k())), false);
    }

    /** A complex number for reading. */
    public Sum complex(ComplexDecimal value) {
        // A generator called i need not be the square root of -1.
        List<String> taken = List.of(symbols.x(), symbols.y(), symbols.a());
        String unit = !taken.contains("i") ? "i" : !taken.contains("I") ? "I" : style.choose("sqrt(-1)", "\\sqrt{-1}");
        return complex(value, style::real, part -> style.times(part, unit));
    }

    public static Sum complex(ComplexDecimal value, Function<BigDecimal, String> real, UnaryOperator<String> timesI) {
        List<String> parts = new ArrayList<>();
        if (value.re().signum() != 0) {
            parts.add(real.apply(value.re()));
        }
        if (value.im().signum() != 0) {
            parts.add(timesI.apply(real.apply(value.im())));
        }
        return new Sum(parts);
    }

    /** As {@code 0.25} or {@code 1.50e-12}, with no digit that is not significant. */
    public static String decimal(BigDecimal value) {
        return value.toString().replace('E', 'e');
    }

    public String powerOfT(int k) {
        return style.power(t(), k);
    }

    /** O(power), where the empty power is 1. */
    public static Sum bigO(String power) {
        return Sum.of("O(" + (power.isEmpty() ? "1" : power) + ")");
    }

    public Sum times(Sum coefficient, String monomial) {
        return monomial.isEmpty() ? coefficient : Sum.of(style.times(coefficient.factor(), monomial));
    }

    /** The representative of least absolute value, in positive characteristic. */
    public Rational residue(Rational value) {
        BigInteger p = field.characteristic();
        if (p.signum() == 0 || !value.isInteger()) {
            return value;
        }
        if (p.bitLength() < Long.SIZE && value.numerator().bitLength() < Long.SIZE) {
            long residue = Math.floorMod(value.numerator().longValue(), p.longValue());
            return Rational.of(residue > p.longValue() / 2 ? residue - p.longValue() : residue);
        }
        BigInteger residue = value.numerator().mod(p);
        return Rational.of(residue.shiftLeft(1).compareTo(p) > 0 ? residue.subtract(p) : residue);
    }

    private Sum inT(Polynomial polynomial, Comparator<Term> order, IntFunction<String> power) {
        return collect(
                Exponents.support(polynomial),
                order,
                term -> power.apply(term.t()),
                terms -> element(polynomial, terms, true),
                false);
    }

    /** Some terms of a polynomial, without their powers of x, y and t. */
    private Sum element(Polynomial whole, List<Term> terms, boolean nested) {
        String z2 = style.name(symbols.z2());
        List<Term> sorted = whole.hasParameters() ? new ArrayList<>(terms) : terms;
        if (whole.hasParameters()) {
            // As in s - a, the parameters come before the generator.
            sorted.sort(Comparator.comparingInt(Term::z2)
                    .thenComparingInt(Term::z1)
                    .reversed()
                    .thenComparingInt(Term::a));
        }
        return sum(
                sorted,
                term -> {
                    String monomial = style.times(
                            term.a() == 0 ? "" : style.power(a(), term.a()),
                            style.times(
                                    term.z1() == 0 ? "" : style.power(z1(), term.z1()), style.power(z2, term.z2())));
                    return whole.hasParameters()
                            ? new Coefficients(this)
                                    .times(
                                            Objects.requireNonNull(
                                                    whole.parametricTerms().get(term)),
                                            monomial)
                            : Sum.of(style.times(number(residue(term.coefficient())), monomial));
                },
                nested);
    }

    String number(Rational value) {
        String numerator = style.integer(brevity.integer(value.numerator().abs()));
        return (value.signum() < 0 ? "-" : "")
                + (value.isInteger()
                        ? numerator
                        : style.fraction(numerator, style.integer(brevity.integer(value.denominator()))));
    }

    /** Terms that are spelt already, as a sum that may be cut short. */
    Sum sum(List<String> terms) {
        return sum(terms, Sum::of, true);
    }

    /** A product of polynomials in the parameters. */
    public String product(List<Polynomial> factors) {
        List<String> shown = new ArrayList<>();
        for (Polynomial factor : factors.subList(0, brevity.shown(factors.size()))) {
            shown.add(
                    factors.size() == 1
                            ? element(factor).toString()
                            : element(factor).factor());
        }
        if (shown.size() < factors.size()) {
            shown.add("[" + (factors.size() - shown.size()) + " more factors]");
        }
        return String.join(style.choose("*", " "), shown);
    }

    /** Sums, over each run of terms that are equal in the order, its coefficient times its monomial. */
    private Sum collect(
            List<Term> terms,
            Comparator<Term> order,
            Function<Term, String> monomial,
            Function<List<Term>, Sum> coefficient,
            boolean nested) {
        List<Term> sorted = new ArrayList<>(terms);
        sorted.sort(order);
        List<List<Term>> runs = new ArrayList<>();
        for (int start = 0, end = 1; start < sorted.size(); end++) {
            if (end == sorted.size() || order.compare(sorted.get(start), sorted.get(end)) != 0) {
                runs.add(sorted.subList(start, end));
                start = end;
            }
        }
        return sum(runs, run -> times(coefficient.apply(run), monomial.apply(run.get(0))), nested);
    }

    private <T> Sum sum(List<T> items, Function<T, Sum> spelling, boolean nested) {
        List<String> terms = new ArrayList<>();
        long characters = 0;
        for (int i = 0; i < items.size(); i++) {
            Work.checkpoint();
            if (brevity.cuts(characters, items.size() - i, nested)) {
                terms.add("[" + (items.size() - i) + " more terms]");
                break;
            }
            for (String term : spelling.apply(items.get(i)).terms()) {
                terms.add(term);
                characters += term.length() + 3;
            }
        }
        return nesting.apply(new Sum(terms));
    }
}
