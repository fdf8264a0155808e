package org.puiseux.internal.counting;

import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.RationalFunction;
import org.puiseux.arith.Ring;
import org.puiseux.arith.Shortcuts;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Condition;
import org.puiseux.internal.generic.Squarefree;

/**
 * A field with parameters that notes on what a computation has relied: each element that it found not to be zero. At a
 * point where none of those vanishes, the same steps run on the values. So any algorithm gets a sound condition, if
 * seldom a small one. One that can state a better condition turns the notes off.
 */
public final class TracedField<V> extends ForwardingField<V> {
    private final Field<V> field;
    private final Shortcuts<V> shortcuts;

    /** Notes are taken while this is zero. */
    private final AtomicInteger pauses = new AtomicInteger(1);

    private final Set<List<RationalFunction.Term>> nonZero = ConcurrentHashMap.newKeySet();
    private final Set<List<RationalFunction.Term>> denominators = ConcurrentHashMap.newKeySet();

    /** What the short cuts have relied on, which costs too much to find unless it is asked for. */
    private final Queue<Consumer<Condition<V>>> pending = new ConcurrentLinkedQueue<>();

    private volatile boolean used;
    private @Nullable Condition<V> stated;

    /** It starts in a pause. */
    public TracedField(Field<V> field) {
        super(field);
        this.field = field;
        this.shortcuts = new TracedShortcuts();
    }

    public void pause() {
        pauses.incrementAndGet();
    }

    public void resume() {
        pauses.decrementAndGet();
    }

    /** Whether anything was tested outside the pauses. */
    public boolean wasUsed() {
        return used;
    }

    /** Notes that a vector is part of an answer, and so must have values. This holds in a pause too. */
    public void published(V a) {
        for (RationalFunction f : field.toFunctions(a)) {
            f.denominator().forEach(power -> denominators.add(power.base()));
        }
    }

    /** What has been stated so far, over the field of a curve: this one, or one above it. */
    public synchronized Condition<V> condition(Ring<V> curveField) {
        if (stated == null) {
            stated = new Condition<>(curveField);
        }
        return stated;
    }

    /** Adds what has been noted to the {@link #condition}. This is for a pause. */
    public void settle(Ring<V> curveField) {
        Condition<V> condition = condition(curveField);
        for (List<RationalFunction.Term> prime : denominators) {
            condition.defined(field.inverse(field.fromFunctions(List.of(RationalFunction.of(prime)))));
        }
        for (List<RationalFunction.Term> polynomial :
                nonZero.stream().sorted(RationalFunction.ORDER).toList()) {
            condition.nonZero(curveField.map(this, field.fromFunctions(List.of(RationalFunction.of(polynomial)))));
        }
        pending.forEach(note -> note.accept(condition));
    }

    private boolean isNoting() {
        if (pauses.get() > 0) {
            return false;
        }
        used = true;
        return true;
    }

    private void note(V scalar) {
        RationalFunction f = field.toFunctions(scalar).get(0);
        f.denominator().forEach(power -> denominators.add(power.base()));
        if (!f.numerator().get(0).exponents().isEmpty()) {
            nonZero.add(f.numerator());
        }
    }

    @Override
    public boolean isZero(V a, int i) {
        boolean zero = super.isZero(a, i);
        if (!zero && isNoting()) {
            note(field.slice(a, i, i + 1));
        }
        return zero;
    }

    @Override
    public V inverse(V unit) {
        V inverse = super.inverse(unit);
        if (isNoting()) {
            note(unit);
        }
        return inverse;
    }

    @Override
    public Shortcuts<V> shortcuts() {
        return shortcuts;
    }

    private final class TracedShortcuts extends ForwardedShortcuts<V> {
        TracedShortcuts() {
            super(field);
        }

        @Override
        public @Nullable V inverse(TriangularSet<V> ring, V a) {
            V inverse = super.inverse(ring, a);
            if (inverse != null && isNoting()) {
                published(inverse);
            }
            return inverse;
        }

        @Override
        public @Nullable List<Poly<V>> gcd(Poly<V> a, Poly<V> b) {
            return isNoting() ? null : super.gcd(a, b);
        }

        @Override
        public @Nullable Poly<V> commonDivisor(Poly<V> a, Poly<V> b) {
            Poly<V> gcd = super.commonDivisor(a, b);
            if (gcd != null && isNoting()) {
                published(gcd.coefficients());
                pending.add(condition -> condition.coprime(a.quotient(gcd), b.quotient(gcd)));
            }
            return gcd;
        }

        @Override
        public @Nullable List<Power<Poly<V>>> squarefree(Poly<V> monic) {
            List<Power<Poly<V>>> powers = super.squarefree(monic);
            if (powers != null && isNoting()) {
                pending.add(condition -> {
                    Poly<V> radical = Squarefree.radical(monic.ring(), powers);
                    condition.coprime(radical, radical.derivative());
                });
            }
            return powers;
        }
    }
}
