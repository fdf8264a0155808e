package org.puiseux.internal.formats.tree;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.puiseux.Polynomial;
import org.puiseux.arith.Rational;
import org.puiseux.formats.NumericSeries;
import org.puiseux.internal.generic.Views;
import org.puiseux.numeric.ComplexDecimal;

/**
 * A part of a result. A result describes itself once, as a {@link Struct} of these, and JSON and each script print
 * that.
 */
public sealed interface Node
        permits Struct,
                Node.Sequence,
                Node.Absent,
                Node.Whole,
                Node.Fraction,
                Node.Bound,
                Node.Complex,
                Node.Text,
                Node.Formula,
                Node.Ratio,
                Node.Product,
                Node.Series,
                Node.Rounded {
    /** A list. A matrix is the list of its rows. */
    record Sequence(List<Node> items) implements Node {}

    /** Null in JSON. A script defines no variable for it, and within a list writes the empty list. */
    record Absent() implements Node {}

    record Whole(BigInteger value) implements Node {}

    /** A rational number whatever the characteristic, such as an exponent. In JSON it is a string. */
    record Fraction(Rational value) implements Node {}

    /** A bound on a probability. Not every system has such numbers, so a script writes it as text. */
    record Bound(double value) implements Node {}

    /** In a script it stands within {@link Rounded}. */
    record Complex(ComplexDecimal value) implements Node {}

    record Text(String value) implements Node {}

    /** A polynomial in some ring. */
    sealed interface Formula extends Node {
        Domain domain();
    }

    /** A polynomial over the field, or over the tower of the record that holds it. */
    record Exact(Domain domain, Polynomial value) implements Formula {}

    /** A Laurent polynomial in t with complex coefficients, rising. In a script it stands within {@link Rounded}. */
    record Approximate(List<NumericSeries.Term> terms) implements Formula {
        @Override
        public Domain domain() {
            return Domain.SERIES;
        }
    }

    /** A function: the quotient of two polynomials of one domain. */
    record Ratio(Formula numerator, Formula denominator) implements Node {}

    /** A polynomial by its factors, for JSON alone. As a string it stays factored. */
    record Product(List<Polynomial> factors) implements Node {}

    /** The known terms plus O(t^order). JSON shows the terms alone, so the order needs a key of its own. */
    record Series(Formula known, int order) implements Node {}

    /**
     * A value of the root that holds complex numbers of so many digits. It comes after the exact values, which Singular
     * keeps in another ring.
     */
    record Rounded(int digits, Node value) implements Node {}

    static Node of(long value) {
        return new Whole(BigInteger.valueOf(value));
    }

    static Node text(@Nullable String value) {
        return value == null ? new Absent() : new Text(value);
    }

    static Node complex(@Nullable ComplexDecimal value) {
        return value == null ? new Absent() : new Complex(value);
    }

    /** An element of the tower, or one of its moduli. */
    static Node element(@Nullable Polynomial value) {
        return value == null ? new Absent() : new Exact(Domain.TOWER, value);
    }

    /** A view: an item is described each time that it is read, so that a long list is never held whole. */
    static <T> Sequence list(List<T> values, Function<T, Node> description) {
        return new Sequence(Views.of(values.size(), i -> description.apply(values.get(i))));
    }

    static Node integers(List<Integer> values) {
        return list(values, value -> of(value));
    }

    static Node matrix(List<List<Integer>> rows) {
        return list(rows, Node::integers);
    }
}
