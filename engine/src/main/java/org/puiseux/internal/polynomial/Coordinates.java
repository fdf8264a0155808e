package org.puiseux.internal.polynomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.puiseux.Polynomial;
import org.puiseux.Polynomial.Term;
import org.puiseux.arith.Field;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Rational;
import org.puiseux.arith.RationalFunction;
import org.puiseux.internal.generic.Vectors;

/** Between the coefficients of a polynomial and the coordinates of a vector over the bottom of a tower. */
public final class Coordinates {
    private Coordinates() {}

    /** Makes the term of a coordinate. */
    public interface Terms {
        Term term(Rational coefficient, int position);
    }

    /**
     * The vector in which each term has the position that it is given.
     *
     * @param width as for {@link Vectors#fromPolynomials}
     */
    public static <V> V vector(Field<V> field, Polynomial f, int size, int width, ToIntFunction<Term> position) {
        try {
            if (f.hasParameters() && field.parameters() > 0) {
                RationalFunction[] functions = new RationalFunction[size];
                Arrays.fill(functions, RationalFunction.of(Rational.ZERO));
                f.parametricTerms().forEach((term, function) -> functions[position.applyAsInt(term)] = function);
                return field.fromFunctions(Arrays.asList(functions));
            }
            Rational[] values = new Rational[size];
            Arrays.fill(values, Rational.ZERO);
            for (Term term : f.terms()) {
                values[position.applyAsInt(term)] = term.coefficient();
            }
            return Vectors.fromPolynomials(field, Arrays.asList(values), width);
        } catch (ArithmeticException e) {
            BigInteger p = field.characteristic();
            throw new InputException("a denominator vanishes" + (p.signum() == 0 ? "" : " modulo " + p), e);
        }
    }

    /** The sum of the terms of the coordinates. With parameters, their monomials are distinct. */
    public static <V> Polynomial polynomial(Field<V> field, V vector, Terms terms) {
        int position = 0;
        if (field.parameters() > 0) {
            Map<Term, RationalFunction> sum = new HashMap<>();
            for (RationalFunction c : field.toFunctions(vector)) {
                if (!c.numerator().isEmpty() && sum.put(terms.term(Rational.ONE, position), c) != null) {
                    throw new IllegalStateException("two coordinates have one monomial");
                }
                position++;
            }
            return Polynomial.ofParametric(sum);
        }
        List<Term> sum = new ArrayList<>();
        for (Rational c : field.toRationals(vector)) {
            if (c.signum() != 0) {
                sum.add(terms.term(c, position));
            }
            position++;
        }
        return Polynomial.of(sum);
    }
}
