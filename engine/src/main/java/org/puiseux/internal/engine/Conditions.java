package org.puiseux.internal.engine;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puiseux.Centre;
import org.puiseux.Grouping;
import org.puiseux.Polynomial;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Ring;
import org.puiseux.internal.core.Contacts;
import org.puiseux.internal.core.Place;
import org.puiseux.internal.core.Rnp3;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.counting.TracedField;
import org.puiseux.internal.factorisation.ExactDivision;
import org.puiseux.internal.generic.Condition;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Parameters;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.Degenerations;
import org.puiseux.internal.valuations.Systems;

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
        return stating(condition -> {
            T result = job.get();
            return condition == null
                    ? result
                    : Work.stage("conditions", () -> {
                        theorem.accept(result, condition);
                        return result;
                    });
        });
    }

    /** The same for a job that adds to the condition as it goes. It is given null if none is wanted. */
    public <T> T stating(Function<@Nullable Condition<V>, T> job) {
        TracedField<V> trace = trace();
        if (trace == null) {
            return job.apply(null);
        }
        trace.pause();
        try {
            return job.apply(trace.condition(computation.f().ring()));
        } finally {
            trace.resume();
        }
    }

    /** Runs a job whose result follows from the roots of F above a centre. F may have repeated factors. */
    <T> T whileRootsStay(Centre centre, Supplier<T> job) {
        return stated(job, (result, condition) -> {
            Settings settings = computation.settings();
            Bivariate<V> f = reduced(computation.seenFrom(centre, computation.f()));
            keep(centre, condition);
            for (Poly<V> q : computation.moduli(centre, Grouping.SPLIT)) {
                for (Rnp3<V> system : Systems.above(settings, Content.of(f).primitive(), q, 0)) {
                    keep(f, system.places(0, true, settings.seed()), condition);
                }
            }
        });
    }

    /** The changes of a square-free curve, to be added to a condition. */
    public Degenerations<V> degenerations(Bivariate<V> curve, Condition<V> condition) {
        return new Degenerations<>(computation.settings(), curve, computation.reductions(), condition);
    }

    /** F with each factor in which Y occurs taken once. It keeps its content, and so it vanishes where F does. */
    private Bivariate<V> reduced(Bivariate<V> f) {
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

    /** States that the places above a centre stay as they are. */
    void keepFibres(Centre centre) {
        computation.expansions().series(centre, 0, Grouping.SPLIT);
    }

    /** States the same for the fibres that may have a place at a point. */
    void keepFibres(List<Polynomial> point, Condition<V> condition) {
        keep(point, condition);
        Bivariate<V> f = computation.f();
        Ring<V> field = f.ring();
        V coordinates = computation.point(point);
        boolean atInfinity = field.isZero(coordinates, 2);
        Poly<V> q = atInfinity ? f.row(f.degree()) : Vectors.linear(field, field.slice(coordinates, 0, 1));
        if (atInfinity) {
            keepFibres(Centre.INFINITY);
        }
        if (q.degree() > 0 && (!atInfinity || field.isZero(coordinates, 0))) {
            keepFibres(rootsOf(q));
        }
    }

    Centre rootsOf(Poly<V> q) {
        return Centre.rootsOf(computation.conversion().polynomial(Bivariate.inX(q)));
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

    /** The branch points must stay apart, and the roots must part above them as they do. That keeps every invariant. */
    void keepProjection(Condition<V> condition) {
        Content<V> content = Content.of(reduced(computation.f()));
        Poly<V> lines = Squarefree.radical(content.content().ring(), Squarefree.inField(content.content()));
        condition.notAllZero(computation.f().coefficients());
        degenerations(content.primitive().multiply(Bivariate.inX(lines)), condition)
                .ofProjection();
    }

    /** Ends the notes, and gives the whole condition. */
    List<Polynomial> factors() {
        TracedField<V> trace = Objects.requireNonNull(trace());
        Bivariate<V> f = computation.f();
        Condition<V> condition = trace.condition(f.ring());
        trace.pause();
        condition.defined(f.coefficients());
        if (trace.wasUsed()) {
            // The notes miss the degrees of F, what its images decided, and zero divisors where a modulus splits.
            keepProjection(condition);
        }
        trace.settle(f.ring());
        return condition.primes().stream()
                .map(prime -> computation.conversion().scalar(f.ring(), prime))
                .toList();
    }
}
