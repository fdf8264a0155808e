package org.puiseux.internal.engine;

import static org.puiseux.internal.engine.ChoicesModule.CHOSEN;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puiseux.Algorithm;
import org.puiseux.Conditional;
import org.puiseux.Curve;
import org.puiseux.Polynomial;
import org.puiseux.arith.ArithmeticTime;
import org.puiseux.arith.Backend;
import org.puiseux.arith.Field;
import org.puiseux.arith.FieldBackend;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Observer;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.counting.ForwardingBackend;
import org.puiseux.internal.counting.GenericEuclidField;
import org.puiseux.internal.generic.Refusal;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.plugin.PluginFault;

/** Runs jobs on the chosen backends and algorithm. */
public final class Engine {
    private final FieldBackend fields;
    private final Settings settings;
    private final int threads;
    private final Observer observer;

    /** The names of the chosen backends that are not built in. */
    private final List<String> plugins = new ArrayList<>();

    /** The computations with parameters whose conditions are wanted; null if none are. */
    private final @Nullable List<Computation<?>> traced;

    @Inject
    Engine(
            @Named(CHOSEN) FieldBackend fields,
            @Named(CHOSEN) ArithmeticTime d5,
            @Named(CHOSEN) Algorithm algorithm,
            @Named(CHOSEN) boolean shortcuts,
            @Named(CHOSEN) long seed,
            @Named(CHOSEN) int threads,
            @Named(CHOSEN) Observer observer,
            Choices choices) {
        Settings.Method method =
                switch (algorithm) {
                    case DEFAULT -> Settings.Method.DIVIDE_AND_CONQUER;
                    case PAPER -> Settings.Method.PAPER;
                    case OM -> Settings.Method.OM;
                    case TRUNCATED -> Settings.Method.TRUNCATED;
                    case DUVAL -> Settings.Method.DUVAL;
                };
        this.fields = new Prepared(fields, observer, shortcuts, shortcuts && isBuiltIn(choices.d5(), choices.known()));
        this.settings = new Settings(observer.watch(d5), method, seed, shortcuts);
        this.threads = threads;
        this.traced = null;
        this.observer = observer;
        for (Backend backend : List.of(choices.arithmetic(), choices.d5())) {
            if (!choices.known().isBuiltIn(backend)) {
                plugins.add(backend.name());
            }
        }
    }

    private Engine(Engine other, List<Computation<?>> traced) {
        this.fields = other.fields;
        this.settings = other.settings;
        this.threads = other.threads;
        this.observer = other.observer;
        this.plugins.addAll(other.plugins);
        this.traced = traced;
    }

    /** Gives a question an engine of its own, and finds the condition of all that was run on that. */
    public <T> Conditional<T> conditional(Function<Engine, T> question) {
        List<Computation<?>> all = new CopyOnWriteArrayList<>();
        T answer = question.apply(new Engine(this, all));
        if (all.stream().map(one -> one.curve().field()).distinct().count() > 1) {
            throw new InputException("one condition cannot speak of curves over different fields with parameters");
        }
        Set<Polynomial> factors = new LinkedHashSet<>();
        for (Computation<?> computation : all) {
            factors.addAll(within(() -> Work.stage("conditions", computation.conditions()::factors)));
        }
        if (traced != null) {
            traced.addAll(all);
        }
        return new Conditional<>(answer, List.copyOf(factors));
    }

    private static boolean isBuiltIn(Backend backend, Backends known) {
        return backend instanceof ForwardingBackend wrapper
                ? isBuiltIn(wrapper.backend(), known)
                : known.isBuiltIn(backend);
    }

    /** Runs one job on a curve, in the vectors of the backend. */
    public <T> T run(Curve curve, Function<Computation<?>, T> job) {
        BigInteger p = curve.field().characteristic();
        if (p.signum() < 0 || (p.signum() > 0 && !p.isProbablePrime(40))) {
            throw new InputException("the characteristic " + p + " is not a prime");
        }
        return within(() -> {
            for (Backend backend : List.of(fields, settings.d5())) {
                if (!backend.serves(p)) {
                    throw new Refusal(
                            "the backend '" + backend.name() + "' does not serve the field " + curve.field(),
                            "the command backends lists what each serves");
                }
            }
            Computation<?> computation =
                    Computation.of(settings, fields, Conversion.of(fields, curve.field(), traced != null), curve);
            if (traced != null && computation.conditions().start()) {
                traced.add(computation);
            }
            return job.apply(computation);
        });
    }

    <T> T within(Supplier<T> work) {
        try {
            return Work.run(threads, observer, () -> {
                Work.checkpoint();
                return Work.with(settings.d5(), work);
            });
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError e) {
            if (plugins.isEmpty()) {
                throw e;
            }
            throw new PluginFault(plugins, e);
        }
    }

    /**
     * The fields as the algorithms get them, those of the primes of a reduction too.
     *
     * @param natives false under a D5 plug-in, which may take the bottom of a tower for a prime field
     */
    private record Prepared(FieldBackend backend, Observer observer, boolean shortcuts, boolean natives)
            implements FieldBackend, ForwardingBackend {
        @Override
        public Field<?> primeField(BigInteger characteristic) {
            Field<?> field = observer.watch(backend.primeField(characteristic));
            return shortcuts ? field : new GenericEuclidField<>(field);
        }

        @Override
        public Field<?> parametricField(BigInteger characteristic, int parameters) {
            Field<?> field = Objects.requireNonNull(backend.parametricField(characteristic, parameters));
            Field<?> watched = observer.watch(field);
            Field<?> chosen = watched.parameters() == parameters ? watched : field;
            return shortcuts ? chosen : new GenericEuclidField<>(chosen);
        }

        @Override
        public @Nullable Field<?> finiteField(BigInteger characteristic, List<BigInteger> modulus) {
            Field<?> field = natives ? backend.finiteField(characteristic, modulus) : null;
            if (field == null) {
                return null;
            }
            // An observer may know of prime fields only, and not forward the degree.
            Field<?> watched = observer.watch(field);
            return watched.degree() == field.degree() ? watched : null;
        }
    }
}
