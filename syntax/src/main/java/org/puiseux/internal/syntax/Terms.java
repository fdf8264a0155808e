package org.puiseux.internal.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Rational;
import org.puiseux.arith.RationalFunction;

/**
 * A mutable list of terms: the value of part of a formula. Like terms stay apart until {@link #collect}, and a product
 * by a monomial takes constant time, which keeps long sums and Horner's form linear.
 */
public final class Terms {
    private final LongArrayList monomials = new LongArrayList(1);
    private final List<Rational> coefficients = new ArrayList<>(1);

    /** A factor of every term that the stored monomials leave out. */
    private long shift;

    private long bound;
    private boolean collected = true;

    /** Of a finished value over a field with parameters: the coefficients, in place of the numbers. */
    private @Nullable List<RationalFunction> functions;

    static Terms of(Rational coefficient, long monomial) {
        Terms terms = new Terms();
        terms.append(coefficient, monomial);
        return terms;
    }

    /** The polynomial in one slot with these coefficients, constant term first. */
    static Terms ofDense(List<Rational> coefficients, int slot) {
        Terms terms = new Terms();
        for (int j = 0; j < coefficients.size(); j++) {
            terms.append(coefficients.get(j), Monomials.of(slot, j));
        }
        return terms;
    }

    public int size() {
        return monomials.size();
    }

    public Rational coefficient(int i) {
        return coefficients.get(i);
    }

    /** Null unless the field has parameters. */
    public @Nullable List<RationalFunction> functions() {
        return functions;
    }

    /** Gives the collected terms their coefficients. Nothing may be computed with them afterwards. */
    Terms withFunctions(List<RationalFunction> values) {
        functions = values;
        return this;
    }

    /** The exponent of x in term i. */
    public int x(int i) {
        return exponent(i, Monomials.X);
    }

    public int y(int i) {
        return exponent(i, Monomials.Y);
    }

    public int generator(int i) {
        return exponent(i, Monomials.GENERATOR);
    }

    int exponent(int i, int slot) {
        return Monomials.exponent(monomial(i), slot);
    }

    long monomial(int i) {
        return monomials.get(i) + shift;
    }

    /** A multiple of every monomial; after {@link #collect}, the least. */
    long bound() {
        return bound;
    }

    /** An upper bound; exact after {@link #collect}. */
    int degree(int slot) {
        return Monomials.exponent(bound, slot);
    }

    int totalDegree() {
        int degree = 0;
        for (int i = 0; i < size(); i++) {
            degree = Math.max(degree, Monomials.degree(monomial(i)));
        }
        return degree;
    }

    /** Whether all terms have one degree in the three variables. */
    boolean isHomogeneous() {
        for (int i = 1; i < size(); i++) {
            if (Monomials.degree(monomial(i)) != Monomials.degree(monomial(0))) {
                return false;
            }
        }
        return true;
    }

    /** The first coefficients of a collected polynomial in one slot alone. */
    List<Rational> dense(int slot, int length) {
        List<Rational> dense = new ArrayList<>(Collections.nCopies(length, Rational.ZERO));
        for (int i = 0; i < size(); i++) {
            dense.set(exponent(i, slot), coefficient(i));
        }
        return dense;
    }

    /** The coefficients of the powers of one slot, up to its degree. */
    List<Terms> coefficientsIn(int slot) {
        List<Terms> parts = new ArrayList<>();
        while (parts.size() <= degree(slot)) {
            parts.add(new Terms());
        }
        for (int i = 0; i < size(); i++) {
            parts.get(exponent(i, slot)).append(coefficient(i), monomial(i) - Monomials.of(slot, exponent(i, slot)));
        }
        return parts;
    }

    void append(Rational coefficient, long monomial) {
        if (coefficient.signum() != 0) {
            collected = monomials.isEmpty();
            bound = collected ? monomial : Monomials.lcm(bound, monomial);
            monomials.add(monomial - shift);
            coefficients.add(coefficient);
        }
    }

    /** The sum, made from the longer operand. Neither may be used afterwards. */
    Terms plus(Terms other) {
        if (other.size() > size()) {
            return other.plus(this);
        }
        for (int i = 0; i < other.size(); i++) {
            append(other.coefficient(i), other.monomial(i));
        }
        return this;
    }

    /** Multiplies by a monomial; its negative divides by one that divides every term. */
    void multiply(long monomial) {
        shift += monomial;
        bound += size() == 0 ? 0 : monomial;
    }

    /** Maps the coefficients, by a function that makes none zero. */
    void replaceAll(UnaryOperator<Rational> function) {
        coefficients.replaceAll(function);
    }

    Terms copy() {
        Terms copy = new Terms();
        for (int i = 0; i < size(); i++) {
            copy.append(coefficient(i), monomial(i));
        }
        copy.collected = collected;
        return copy;
    }

    /** Adds like terms and drops those that cancel, in expected linear time. */
    void collect(BinaryOperator<Rational> addition) {
        if (collected) {
            return;
        }
        LongIntHashMap places = new LongIntHashMap();
        LongArrayList distinct = new LongArrayList();
        List<Rational> sums = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            // The map probes by the low bits first, which many monomials share; this mixing is one to one.
            int place = places.getIfAbsentPut(Long.reverse(monomial(i) * 0x9e3779b97f4a7c15L), sums.size());
            if (place == sums.size()) {
                distinct.add(monomial(i));
                sums.add(coefficient(i));
            } else {
                sums.set(place, addition.apply(sums.get(place), coefficient(i)));
            }
        }
        monomials.clear();
        coefficients.clear();
        bound = 0;
        for (int i = 0; i < sums.size(); i++) {
            append(sums.get(i), distinct.get(i));
        }
        collected = true;
    }

    /** For messages: the polynomial with these names in its slots, falling in y, x and the generator. */
    String toString(String... names) {
        IntArrayList order = new IntArrayList();
        for (int i = 0; i < size(); i++) {
            order.add(i);
        }
        order.sortThis((i, j) -> y(i) != y(j) ? y(j) - y(i) : x(i) != x(j) ? x(j) - x(i) : generator(j) - generator(i));
        StringBuilder text = new StringBuilder();
        for (int i : order.toArray()) {
            List<String> factors = new ArrayList<>();
            for (int slot : new int[] {Monomials.GENERATOR, Monomials.X, Monomials.Y, Monomials.Z}) {
                if (exponent(i, slot) > 0 && !names[slot].isEmpty()) {
                    factors.add(names[slot] + (exponent(i, slot) > 1 ? "^" + exponent(i, slot) : ""));
                }
            }
            boolean negative = coefficient(i).signum() < 0;
            Rational size = negative ? coefficient(i).negate() : coefficient(i);
            if (factors.isEmpty() || !size.equals(Rational.ONE)) {
                factors.add(0, size.toString());
            }
            text.append(text.isEmpty() ? (negative ? "-" : "") : negative ? " - " : " + ");
            text.append(String.join("*", factors));
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    /** In the chart where the third variable is 1. */
    @Override
    public String toString() {
        return toString("x", "y", "", "a");
    }
}
