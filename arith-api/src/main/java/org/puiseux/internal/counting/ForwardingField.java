package org.puiseux.internal.counting;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.RationalFunction;
import org.puiseux.arith.Shortcuts;

/** A field that leaves all work to another. A subclass overrides what it has to see. */
public abstract class ForwardingField<V> implements Field<V> {
    private final Field<V> field;
    private final ForwardedShortcuts<V> shortcuts;

    protected ForwardingField(Field<V> field) {
        this.field = field;
        this.shortcuts = new ForwardedShortcuts<>(field);
    }

    @Override
    public V add(V a, V b) {
        return field.add(a, b);
    }

    @Override
    public V subtract(V a, V b) {
        return field.subtract(a, b);
    }

    @Override
    public V negate(V a) {
        return field.negate(a);
    }

    @Override
    public V pointwise(V a, V b) {
        return field.pointwise(a, b);
    }

    @Override
    public V scale(V a, V scalar) {
        return field.scale(a, scalar);
    }

    @Override
    public V inverse(V unit) {
        return field.inverse(unit);
    }

    @Override
    public V matrixProduct(V a, V b, int rows, int inner, int columns) {
        return field.matrixProduct(a, b, rows, inner, columns);
    }

    @Override
    public V multiply(V a, V b, int from, int to) {
        return field.multiply(a, b, from, to);
    }

    @Override
    public UnaryOperator<V> prepare(V a, int length, int from, int to) {
        return field.prepare(a, length, from, to);
    }

    @Override
    public List<Poly<V>> factor(Poly<V> squarefree, long seed) {
        return field.factor(Poly.of(field, squarefree.coefficients()), seed).stream()
                .map(factor -> Poly.of(squarefree.ring(), factor.coefficients()))
                .toList();
    }

    @Override
    public Shortcuts<V> shortcuts() {
        return shortcuts;
    }

    @Override
    public double cost(int d) {
        return field.cost(d);
    }

    @Override
    public BigInteger characteristic() {
        return field.characteristic();
    }

    @Override
    public int degree() {
        return field.degree();
    }

    @Override
    public V fromRationals(List<Rational> values) {
        return field.fromRationals(values);
    }

    @Override
    public List<Rational> toRationals(V a) {
        return field.toRationals(a);
    }

    @Override
    public int parameters() {
        return field.parameters();
    }

    @Override
    public V fromFunctions(List<RationalFunction> values) {
        return field.fromFunctions(values);
    }

    @Override
    public List<RationalFunction> toFunctions(V a) {
        return field.toFunctions(a);
    }

    @Override
    public int length(V a) {
        return field.length(a);
    }

    @Override
    public boolean isZero(V a, int i) {
        return field.isZero(a, i);
    }

    @Override
    public V integers(long... values) {
        return field.integers(values);
    }

    @Override
    public V zeros(int length) {
        return field.zeros(length);
    }

    @Override
    public V gather(V a, int[] index) {
        return field.gather(a, index);
    }

    @Override
    public V concat(List<V> parts) {
        return field.concat(parts);
    }

    @Override
    public V blocks(V a, int from, int fromStride, int count, int width, int to, int toStride, int length) {
        return field.blocks(a, from, fromStride, count, width, to, toStride, length);
    }

    @Override
    public V slice(V a, int from, int to) {
        return field.slice(a, from, to);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof ForwardingField<?> forwarding && field.equals(forwarding.field);
    }

    @Override
    public final int hashCode() {
        return field.hashCode();
    }

    @Override
    public String toString() {
        return field.toString();
    }
}
