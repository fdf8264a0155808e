package org.puiseux.internal.counting;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Elimination;
import org.puiseux.internal.generic.Subresultants;

/** A backend's shortcuts behind a {@link ForwardingField}. The backend gets its arguments over its own field. */
class ForwardedShortcuts<V> implements Subresultants.AnyCharacteristic<V>, Elimination<V> {
    private final Field<V> field;

    /** The twin over the backend's field of each tower, kept for the sake of its prepared moduli. */
    private final Map<Ring<V>, Ring<V>> twins = Collections.synchronizedMap(new WeakHashMap<>());

    ForwardedShortcuts(Field<V> field) {
        this.field = field;
    }

    @Override
    public @Nullable V inverse(TriangularSet<V> ring, V a) {
        return field.shortcuts().inverse(TriangularSet.of(bare(ring)), a);
    }

    @Override
    public @Nullable List<Poly<V>> gcd(Poly<V> a, Poly<V> b) {
        List<Poly<V>> gcds = field.shortcuts().gcd(bare(a), bare(b));
        Map<Ring<V>, Ring<V>> components = new HashMap<>();
        return gcds == null
                ? null
                : gcds.stream()
                        .map(gcd -> Poly.of(original(a.ring(), gcd.ring(), components), gcd.coefficients()))
                        .toList();
    }

    @Override
    public @Nullable List<Power<Poly<V>>> squarefree(Poly<V> monic) {
        List<Power<Poly<V>>> powers = field.shortcuts().squarefree(bare(monic));
        return powers == null
                ? null
                : powers.stream()
                        .map(power ->
                                new Power<>(Poly.of(monic.ring(), power.base().coefficients()), power.exponent()))
                        .toList();
    }

    @Override
    public @Nullable Poly<V> resultant(Bivariate<V> f) {
        Poly<V> resultant = field.shortcuts().resultant(bare(f));
        return resultant == null ? null : Poly.of(f.ring(), resultant.coefficients());
    }

    @Override
    public @Nullable Poly<V> resultant(Bivariate<V> a, Bivariate<V> b) {
        Elimination<V> own = Elimination.of(field);
        Poly<V> resultant = own == null ? null : own.resultant(bare(a), bare(b));
        return resultant == null ? null : Poly.of(a.ring(), resultant.coefficients());
    }

    @Override
    public @Nullable Poly<V> commonDivisor(Poly<V> a, Poly<V> b) {
        Elimination<V> own = Elimination.of(field);
        Poly<V> gcd = own == null ? null : own.commonDivisor(bare(a), bare(b));
        return gcd == null ? null : Poly.of(a.ring(), gcd.coefficients());
    }

    @Override
    public @Nullable V subresultantValues(Bivariate<V> f, V points) {
        return field.shortcuts().subresultantValues(bare(f), points);
    }

    private Poly<V> bare(Poly<V> f) {
        return Poly.of(bare(f.ring()), f.coefficients());
    }

    private Bivariate<V> bare(Bivariate<V> f) {
        return Bivariate.of(bare(f.ring()), f.coefficients(), f.degree() + 1, f.width(), f.precision());
    }

    private Ring<V> bare(Ring<V> ring) {
        // The work of a shortcut is not counted in the rings either.
        if (!(CountingD5.bare(ring) instanceof TriangularSet<V> set)) {
            return field;
        }
        Ring<V> twin = twins.get(set);
        if (twin != null) {
            return twin;
        }
        Ring<V> made = set.withModulus(bare(set.modulus()));
        return Objects.requireNonNullElse(twins.putIfAbsent(set, made), made);
    }

    /** The component of {@code whole} whose twin a shortcut returned. Shared bases stay shared. */
    private Ring<V> original(Ring<V> whole, Ring<V> component, Map<Ring<V>, Ring<V>> known) {
        if (whole.height() == 0 || component.equals(bare(whole))) {
            return whole;
        }
        Ring<V> result = known.get(component);
        if (result == null) {
            TriangularSet<V> top = TriangularSet.of(whole);
            Poly<V> modulus = TriangularSet.of(component).modulus();
            result = top.withModulus(Poly.of(original(top.base(), modulus.ring(), known), modulus.coefficients()));
            known.put(component, result);
        }
        return result;
    }

    @Override
    public boolean takesAnyCharacteristic() {
        return Subresultants.AnyCharacteristic.holds(field.shortcuts());
    }
}
