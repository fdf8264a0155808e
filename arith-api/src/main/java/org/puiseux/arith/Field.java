package org.puiseux.arith;

import java.math.BigInteger;
import java.util.List;
import org.puiseux.internal.generic.CantorZassenhaus;

/**
 * What a backend supplies, and the bottom of a tower: Q, GF(p), a {@linkplain FieldBackend#finiteField native} GF(p^k),
 * or the {@linkplain FieldBackend#parametricField rational functions} of some parameters over Q or GF(p). Every other
 * field is a {@link Quotient} of one of these.
 *
 * @param <V> a packed vector of elements
 */
public interface Field<V> extends Ring<V> {
    @Override
    BigInteger characteristic();

    /** The number of coordinates of an element: k for a native GF(p^k), and 1 for a prime field. */
    default int degree() {
        return 1;
    }

    /**
     * The vector with these coordinates, {@link #degree} for each entry. In a prime field, the images of some fractions.
     *
     * @throws ArithmeticException if a denominator vanishes in this field
     */
    V fromRationals(List<Rational> values);

    /**
     * The coordinates of one entry after another; in characteristic p, as integers from 0 to p - 1.
     *
     * @throws InputException if a parameter occurs in an entry
     */
    List<Rational> toRationals(V a);

    /** The transcendence degree: k for Q(s1, ..., sk) and GF(p)(s1, ..., sk), whose {@link #degree} is 1. */
    default int parameters() {
        return 0;
    }

    /**
     * The vector with these entries, which need not be in normal form. Only a field with parameters has this method.
     *
     * @throws ArithmeticException if a denominator vanishes in this field
     */
    default V fromFunctions(List<RationalFunction> values) {
        throw new UnsupportedOperationException(this + " has no parameters");
    }

    /** The entries in normal form. Only a field with parameters has this method. */
    default List<RationalFunction> toFunctions(V a) {
        throw new UnsupportedOperationException(this + " has no parameters");
    }

    /**
     * The monic irreducible factors of a monic square-free polynomial of positive degree over this field, in any order.
     * The default serves finite fields alone.
     */
    default List<Poly<V>> factor(Poly<V> squarefree, long seed) {
        return CantorZassenhaus.factor(squarefree, seed);
    }

    /** What this backend does faster than the generic algorithms, in this field and in the towers above it. */
    default Shortcuts<V> shortcuts() {
        return new Shortcuts<>() {};
    }

    @Override
    default Field<V> primeField() {
        return this;
    }

    @Override
    default int dimension() {
        return 1;
    }

    @Override
    default int height() {
        return 0;
    }

    @Override
    default List<Inverse<V>> invertOrSplit(V a) {
        return List.of(new Inverse<>(this, isZero(a, 0) ? null : inverse(a)));
    }

    @Override
    default V map(Ring<V> source, V a) {
        return a;
    }
}
