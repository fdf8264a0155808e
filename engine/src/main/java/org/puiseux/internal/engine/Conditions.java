package org.puiseux.internal.engine;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puiseux.Centre;
import org.puiseux.Polynomial;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Ring;
import org.puiseux.internal.core.Contacts;
import org.puiseux.internal.core.Place;
import org.puiseux.internal.counting.TracedField;
import org.puiseux.internal.factorisation.ExactDivision;
import org.puiseux.internal.generic.Condition;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Parameters;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.Degenerations;

/**
 * When the answers of a computation hold, if its field has parameters and somebody asks. A job needs no line for this: by
 * default the field notes all that it relies on. A job that knows a theorem {@linkplain #stated states} a smaller condition.
 */
public final class Conditions<V> {
    private final Computation<V> computation;

    public Conditions(Computation<V> computation) {
        this.computation = computation;
    }

    private @Nullable TracedField<V> trace() {
        Ring<V> field = computation.f().ring();
        return Vectors.hasParameters(field) && field.primeField() instanceof TracedField<V> traced ? traced : null;
    }

    /** Starts the notes, if they are wanted. */
    boolean start() {
        TracedField<V> trace = trace();
        if (trace != null) {
            trace.resume();
        }
        return trace != null;
    }

    public boolean areWanted() {
        return trace() != null;
    }

    /**
     * Runs a job that is not traced, and lets a theorem give the condition for its result. The theorem may take for
     * granted that the coefficients of the curve have values, and so has all that the {@link Conversion} publishes.
     */
    public <T> T stated(Supplier<T> job, BiConsumer<T, Condition<V>> theorem) {
        TracedField<V> trace = trace();
        if (trace == null) {
            return job.get();
        }
        trace.pause();
        try {
            T result = job.get();
            Condition<V> condition = new Condition<>(computation.f().ring());
            return Work.stage("conditions", () -> {
                theorem.accept(result, condition);
                trace.state(condition);
                return result;
            });
        } finally {
            trace.resume();
        }
    }

    /** The same for a job that adds to the condition as it goes. It is given null if none is wanted. */
    public <T> T stating(Function<@Nullable Condition<V>, T> job) {
        Condition<V> own = areWanted() ? new Condition<>(computation.f().ring()) : null;
        return stated(
                () -> job.apply(own),
                (result, condition) -> Objects.requireNonNull(own).primes().forEach(condition::addPrime));
    }

    /** The changes of a square-free curve, to be added to a condition. */
    public Degenerations<V> degenerations(Bivariate<V> curve, Condition<V> condition) {
        return new Degenerations<>(computation.settings(), curve, computation.reductions(), condition);
    }

    /** F with each factor in which Y occurs taken once. It keeps its content, and so it vanishes where F does. */
    Bivariate<V> reduced(Bivariate<V> f) {
        Bivariate<V> rest = f;
        for (Power<Bivariate<V>> power : computation.decomposition(f)) {
            for (int i = 1; i < power.exponent() && power.base().degree() > 0; i++) {
                rest = ExactDivision.quotient(rest, new Parameters<>(f.ring()).primitive(power.base()))
                        .orElseThrow();
            }
        }
        return rest;
    }

    /** The roots of a centre must stay as many. */
    void keep(Centre centre, Condition<V> condition) {
        centre.polynomial().ifPresent(polynomial -> {
            Poly<V> given = computation.conversion().bivariate(polynomial).row(0);
            condition.nonZero(given.leading());
            condition.separable(Squarefree.radical(given.ring(), Squarefree.inField(given)));
        });
    }

    /** The coordinates of a point must have values, and the last one that is not zero must stay so. */
    void keep(List<Polynomial> point, Condition<V> condition) {
        Ring<V> field = computation.f().ring();
        V given = field.concat(point.stream()
                .map(c -> computation.conversion().bivariate(c).coefficient(0, 0))
                .toList());
        condition.defined(given);
        if (point.size() == 3) {
            condition.nonZero(Poly.of(field, given).leading());
        }
    }

    /** The places of F, in the coordinate of their centre, must stay as they are. */
    void keep(Bivariate<V> f, List<Place<V>> places, Condition<V> condition) {
        Work.stage(
                "conditions",
                () -> Work.map(places, place -> {
                    Contacts.keep(computation.settings(), f, place, condition);
                    return place;
                }));
    }

    /** Ends the notes, and gives the whole condition. */
    List<Polynomial> factors() {
        TracedField<V> trace = Objects.requireNonNull(trace());
        Bivariate<V> f = computation.f();
        Condition<V> condition = new Condition<>(f.ring());
        trace.pause();
        condition.defined(f.coefficients());
        if (trace.wasUsed()) {
            // The notes miss the degrees of F, what its images decided, and zero divisors where a modulus splits.
            Bivariate<V> tame = Vectors.isTame(f.ring(), f.degree()) ? f : f.swap();
            computation.requireTame(tame.degree());
            Content<V> content = Content.of(reduced(tame));
            Poly<V> lines = Squarefree.radical(f.ring(), Squarefree.inField(content.content()));
            degenerations(content.primitive().multiply(Bivariate.inX(lines)), condition)
                    .ofProjection();
        }
        trace.addTo(condition, f.ring());
        return condition.primes().stream()
                .map(prime -> computation.conversion().scalar(f.ring(), prime))
                .toList();
    }
}
