package org.puiseux.arith;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.generic.FunctionSpelling;

/**
 * A quotient of polynomials in the parameters s1, s2, ... over Q or GF(p), for input and output. Algorithms compute on
 * packed vectors instead.
 *
 * <p>Those that a field {@linkplain Field#toFunctions gives} are in normal form, so that equal elements are equal
 * records. The terms of a polynomial fall in s1, then in s2 and so on. The denominator is a product of powers of
 * irreducible polynomials that do not divide the numerator, sorted by {@link #ORDER}. Over Q each of those has coprime
 * integer coefficients, the first of them positive. Over GF(p) it is monic, and all coefficients lie from 0 to p - 1.
 *
 * @param numerator none for zero
 * @param denominator none for 1
 */
public record RationalFunction(List<Term> numerator, List<Power<List<Term>>> denominator) {
    /** Polynomials by their total degree, then by their length, then term by term. */
    public static final Comparator<List<Term>> ORDER = RationalFunction::compare;

    /**
     * A term of a polynomial in the parameters.
     *
     * @param exponents those of s1, s2 and so on, none negative. Zeros at the end are dropped
     */
    public record Term(Rational coefficient, List<Integer> exponents) {
        public Term {
            int length = exponents.size();
            while (length > 0 && exponents.get(length - 1) == 0) {
                length--;
            }
            exponents = List.copyOf(exponents.subList(0, length));
            for (int exponent : exponents) {
                if (exponent < 0) {
                    throw new InputException("a parameter has the negative exponent " + exponent);
                }
            }
        }

        /** The exponent of a parameter, counted from 0. */
        public int exponent(int parameter) {
            return parameter < exponents.size() ? exponents.get(parameter) : 0;
        }

        // Written out for the same reason as those of Rational.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Term that
                    && exponents.equals(that.exponents)
                    && coefficient.equals(that.coefficient);
        }

        @Override
        public int hashCode() {
            return 31 * coefficient.hashCode() + exponents.hashCode();
        }
    }

    public RationalFunction {
        numerator = List.copyOf(numerator);
        List<Power<List<Term>>> copies = new ArrayList<>();
        for (Power<List<Term>> power : denominator) {
            if (power.exponent() < 1) {
                throw new InputException("a factor of a denominator has the exponent " + power.exponent());
            }
            copies.add(new Power<>(List.copyOf(power.base()), power.exponent()));
        }
        denominator = List.copyOf(copies);
    }

    public static RationalFunction of(Rational constant) {
        return of(constant.signum() == 0 ? List.of() : List.of(new Term(constant, List.of())));
    }

    public static RationalFunction of(List<Term> polynomial) {
        return new RationalFunction(polynomial, List.of());
    }

    /** A parameter, counted from 0. */
    public static RationalFunction parameter(int index) {
        List<Integer> exponents = new ArrayList<>(Collections.nCopies(index, 0));
        exponents.add(1);
        return of(List.of(new Term(Rational.ONE, exponents)));
    }

    /** The number of the last parameter that occurs, counted from 1; 0 for a constant. */
    public int parameters() {
        int last = parameters(numerator);
        for (Power<List<Term>> power : denominator) {
            last = Math.max(last, parameters(power.base()));
        }
        return last;
    }

    private static int parameters(List<Term> polynomial) {
        int last = 0;
        for (Term term : polynomial) {
            last = Math.max(last, term.exponents.size());
        }
        return last;
    }

    private static int compare(List<Term> f, List<Term> g) {
        int sign = degree(f) != degree(g) ? Long.compare(degree(f), degree(g)) : f.size() - g.size();
        for (int i = 0; sign == 0 && i < f.size(); i++) {
            Term u = f.get(i);
            Term v = g.get(i);
            for (int j = 0; sign == 0 && j < Math.max(u.exponents.size(), v.exponents.size()); j++) {
                sign = v.exponent(j) - u.exponent(j);
            }
            sign = sign != 0 ? sign : u.coefficient.compareTo(v.coefficient);
        }
        return sign;
    }

    private static long degree(List<Term> polynomial) {
        long degree = 0;
        for (Term term : polynomial) {
            long sum = 0;
            for (int exponent : term.exponents) {
                sum += exponent;
            }
            degree = Math.max(degree, sum);
        }
        return degree;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RationalFunction that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    /** A string that PARI/GP, Sage, Magma and Maple all read, such as {@code (s1 + 2)/(3*s2*(s1 - 1)^2)}. */
    @Override
    public String toString() {
        return FunctionSpelling.PLAIN.signed(this, false);
    }
}
