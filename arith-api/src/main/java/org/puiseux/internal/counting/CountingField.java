package org.puiseux.internal.counting;

import java.util.List;
import java.util.function.UnaryOperator;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Shortcuts;
import org.puiseux.internal.generic.CantorZassenhaus;
import org.puiseux.internal.generic.Vectors;

/**
 * A field that reports its arithmetic and leaves the work to another. An addition, a product of two elements and an
 * inverse count 1 each, a product of polynomials counts its {@link #cost}, and moving entries is free.
 */
public final class CountingField<V> extends ForwardingField<V> {
    private final Meter meter;
    private final boolean exact;
    private final Shortcuts<V> shortcuts;

    /** If {@code exact}, the generic algorithms replace the backend's shortcuts, so that their work is counted too. */
    public CountingField(Field<V> field, Meter meter, boolean exact) {
        super(field);
        this.meter = meter;
        this.shortcuts = exact ? new Shortcuts<>() {} : new EstimatedShortcuts<>(field, meter);
        this.exact = exact;
    }

    @Override
    public V add(V a, V b) {
        meter.counted(Math.min(length(a), length(b)));
        return super.add(a, b);
    }

    @Override
    public V subtract(V a, V b) {
        meter.counted(length(b));
        return super.subtract(a, b);
    }

    @Override
    public V negate(V a) {
        meter.counted(length(a));
        return super.negate(a);
    }

    @Override
    public V pointwise(V a, V b) {
        meter.counted(length(a));
        return super.pointwise(a, b);
    }

    @Override
    public V scale(V a, V scalar) {
        meter.counted(length(a));
        return super.scale(a, scalar);
    }

    @Override
    public V inverse(V unit) {
        meter.counted(1);
        return super.inverse(unit);
    }

    @Override
    public V matrixProduct(V a, V b, int rows, int inner, int columns) {
        meter.counted(2.0 * rows * inner * columns);
        return super.matrixProduct(a, b, rows, inner, columns);
    }

    @Override
    public V multiply(V a, V b, int from, int to) {
        meter.counted(productCost(this, length(a), length(b), from, to));
        return super.multiply(a, b, from, to);
    }

    @Override
    public UnaryOperator<V> prepare(V a, int length, int from, int to) {
        UnaryOperator<V> prepared = super.prepare(a, length, from, to);
        return b -> {
            meter.counted(productCost(this, length(a), length(b), from, to));
            return prepared.apply(b);
        };
    }

    /** An unbalanced product is a row of balanced ones, and a narrow window is a few dot products. */
    static double productCost(Field<?> field, int left, int right, int from, int to) {
        int shorter = Math.min(Math.min(left, right), to);
        int longer = Math.min(Math.max(left, right), to);
        return shorter > 0 ? Math.min(field.cost(shorter) * longer / shorter, 2.0 * shorter * (to - from)) : 0;
    }

    @Override
    public List<Poly<V>> factor(Poly<V> squarefree, long seed) {
        if (exact && Vectors.isFinite(this)) {
            return CantorZassenhaus.factor(squarefree, seed);
        }
        // One product modulo the polynomial for each degree.
        meter.estimated(squarefree.degree() * cost(squarefree.degree()));
        return super.factor(squarefree, seed);
    }

    @Override
    public Shortcuts<V> shortcuts() {
        return shortcuts;
    }
}
