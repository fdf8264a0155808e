package org.puiseux;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.ArithmeticTime;
import org.puiseux.arith.Backend;
import org.puiseux.arith.FieldBackend;
import org.puiseux.arith.InputException;
import org.puiseux.arith.MultiplicationBackend;
import org.puiseux.arith.Observer;
import org.puiseux.internal.engine.AbelianIntegrals;
import org.puiseux.internal.engine.Backends;
import org.puiseux.internal.engine.Birationals;
import org.puiseux.internal.engine.Cases;
import org.puiseux.internal.engine.Choices;
import org.puiseux.internal.engine.Engine;
import org.puiseux.internal.engine.KeptFields;
import org.puiseux.internal.engine.Loops;
import org.puiseux.internal.engine.RealPoints;
import org.puiseux.internal.engine.Sequences;
import org.puiseux.internal.engine.Wiring;

/**
 * The library in one class.
 *
 * <pre>{@code
 * Puiseux puiseux = Puiseux.create();
 * Curve curve = Curve.parse("y^3 - x^5 + x");
 * int genus = puiseux.genus(curve).value().orElseThrow();
 * }</pre>
 *
 * <p>An instance is immutable and thread-safe. The same input and seed give the same result on any number of threads.
 * Every method throws {@link InputException} for input that it refuses, and {@link java.util.concurrent.CancellationException} soon after its
 * thread is interrupted, leaving the interrupt flag set.
 */
public final class Puiseux {
    /** The bound on the probability of a wrong genus, unless another is given. */
    public static final double DEFAULT_EPSILON = 1e-9;

    private final Engine engine;
    private final KeptFields fields;
    private final Choices choices;
    private final Wiring wiring;

    /** Called by the injector. */
    Puiseux(Engine engine, Choices choices, Wiring wiring) {
        this.engine = engine;
        this.fields = new KeptFields(engine);
        this.choices = choices;
        this.wiring = wiring;
    }

    /** The fast backend, dynamic evaluation and the divide-and-conquer algorithm, on all processors. */
    public static Puiseux create() {
        return builder().build();
    }

    public static Builder builder() {
        return new Builder(Wiring.standard());
    }

    /** A builder that starts from the choices of this facade. It loads no plug-in again, so it builds in microseconds. */
    public Builder toBuilder() {
        return new Builder(wiring, choices);
    }

    /**
     * The backends that this facade knows: first the built-in ones, then those of plug-ins, then any that it was given as
     * objects.
     *
     * @throws InputException if two have one name, or a plug-in on the class path is broken
     */
    public List<Backend> backends() {
        return choices.known()
                .including(
                        Stream.of(choices.arithmetic(), choices.d5()).distinct().toList());
    }

    /** The singular parts of the irreducible places above x = 0. */
    public List<Expansion> series(Curve curve) {
        return series(curve, Centre.ZERO, 0, Grouping.SPLIT);
    }

    /**
     * All expansions above a centre. A factor of the curve in x alone is ignored.
     *
     * @param order y is given mod (x - x0)^order, and never shorter than its singular part; 0 for that alone
     */
    public List<Expansion> series(Curve curve, Centre centre, int order, Grouping grouping) {
        return engine.run(curve, computation -> computation.expansions().series(centre, order, grouping));
    }

    /**
     * The expansions whose branches pass through one affine point of the curve. No work is done for the others.
     *
     * @param point two affine or three projective coordinates in the curve's field
     * @param order as for {@link #series(Curve, Centre, int, Grouping)}
     */
    public List<Expansion> seriesThrough(Curve curve, List<Polynomial> point, int order, Grouping grouping) {
        return engine.run(curve, computation -> computation.expansions().through(point, order, grouping));
    }

    /** The singular parts above all critical points and infinity. */
    public List<Expansion> desingularise(Curve curve, Grouping grouping) {
        return engine.run(curve, computation -> computation.expansions().desingularise(grouping));
    }

    /** The genus, wrong with probability at most {@link #DEFAULT_EPSILON}. */
    public Genus genus(Curve curve) {
        return genus(curve, DEFAULT_EPSILON);
    }

    /**
     * The geometric genus of the curve, or of each component. Over a finite field it is always proved.
     *
     * @param epsilon a bound below 1 on the probability of a wrong answer; 0 asks for a proof
     */
    public Genus genus(Curve curve, double epsilon) {
        return engine.run(curve, computation -> computation.factors().genus(epsilon));
    }

    /**
     * The genus of a curve with one parameter, and what it is at each value where that does not hold.
     *
     * @param epsilon as for {@link #genus(Curve, double)}
     */
    public GenusCases genusCases(Curve curve, double epsilon) {
        return engine.run(curve, computation -> new Cases<>(computation).genus(epsilon));
    }

    /**
     * Answers any question about curves over one field with parameters, and finds when the answer holds. Without this, an
     * answer is that for general values.
     *
     * <pre>{@code
     * Conditional<Genus> genus = puiseux.conditional(p -> p.genus(curve));
     * }</pre>
     *
     * @param question asks the facade that it is given. The condition covers all that it has computed by its return
     */
    public <T> Conditional<T> conditional(Function<Puiseux, T> question) {
        return engine.conditional(traced -> question.apply(new Puiseux(traced, choices, wiring)));
    }

    /** The irreducible analytic factors mod x^precision: one factorisation for each irreducible factor of the centre. */
    public List<Factorisation> factor(Curve curve, Centre centre, int precision) {
        return engine.run(curve, computation -> computation.factors().analytic(centre, precision));
    }

    /** The singular points of the projective closure. */
    public List<SingularPoint> singularities(Curve curve, Grouping grouping) {
        return engine.run(curve, computation -> computation.points().all(grouping));
    }

    /**
     * One point of the curve, without the work for the others; empty if it is smooth.
     *
     * @param point two affine or three projective coordinates in the curve's field
     */
    public Optional<SingularPoint> singularity(Curve curve, List<Polynomial> point) {
        return engine.run(curve, computation -> computation.points().at(point));
    }

    /** How the branches part at a point of the curve, given as for {@link #singularity}. */
    public ContactTree contactTree(Curve curve, List<Polynomial> point) {
        return engine.run(curve, computation -> computation.points().tree(point));
    }

    /** Whether the germ at a point of the curve is irreducible. It computes no analytic factor. */
    public Irreducibility irreducibility(Curve curve, List<Polynomial> point) {
        return engine.run(curve, computation -> computation.points().irreducibility(point));
    }

    /** The Newton polygon at each irreducible factor of a centre. */
    public List<NewtonPolygon> newtonPolygons(Curve curve, Centre centre) {
        return engine.run(curve, computation -> computation.expansions().polygons(centre));
    }

    /** The places above a centre, in the order of their labels. The curve may be reducible, but has no vertical line. */
    public List<Place> places(Curve curve, Centre centre) {
        return engine.run(curve, computation -> computation.places().above(centre));
    }

    /** The places that are centred at a point of such a curve, given as for {@link #singularity}. */
    public List<Place> placesAt(Curve curve, List<Polynomial> point) {
        return engine.run(curve, computation -> computation.places().at(point));
    }

    /** All places of at most this degree, by rising degree, of a geometrically irreducible curve over a finite field. */
    public List<Place> placesUpTo(Curve curve, int degree) {
        return engine.run(curve, computation -> computation.places().upTo(degree));
    }

    /** How many places such a curve has of each degree from 1 to this one. It is far cheaper than listing them. */
    public List<BigInteger> placeCounts(Curve curve, int degree) {
        return engine.run(curve, computation -> computation.places().counts(degree));
    }

    /** The zeta function of such a curve. The work grows like q^g, and is refused at once past a limit. */
    public Zeta zeta(Curve curve) {
        return engine.run(curve, computation -> computation.places().zeta());
    }

    /** The {@linkplain #monodromy(Curve, int, int) monodromy} to 20 digits, under the first embedding. */
    public Monodromy monodromy(Curve curve) {
        return monodromy(curve, 20, 1);
    }

    /**
     * The branch points of a geometrically irreducible curve over Q or a number field, and their permutations.
     *
     * @param digits more are given if it takes more to tell two points apart
     * @param embedding from 1: the real images of a come first, falling, then the others by falling real and imaginary part
     */
    public Monodromy monodromy(Curve curve, int digits, int embedding) {
        return engine.run(curve, computation -> new Loops<>(computation).monodromy(digits, embedding));
    }

    /** The {@linkplain #periods(Curve, int, int) periods} under the first embedding. */
    public Periods periods(Curve curve, int digits) {
        return periods(curve, digits, 1);
    }

    /**
     * The period matrix and a reduced tau of a geometrically irreducible curve over Q or a number field.
     *
     * @param embedding as for {@link #monodromy(Curve, int, int)}
     */
    public Periods periods(Curve curve, int digits, int embedding) {
        return engine.run(curve, computation -> new AbelianIntegrals<>(computation).periods(digits, embedding));
    }

    /** The function field of a geometrically irreducible curve. Those of the last few curves are kept, with their work. */
    public FunctionField functionField(Curve curve) {
        return fields.of(curve);
    }

    /** See {@link FunctionField#integralBasis()}. */
    public List<AlgebraicFunction> integralBasis(Curve curve) {
        return functionField(curve).integralBasis();
    }

    /** See {@link FunctionField#integralBasis(Centre)}. */
    public List<AlgebraicFunction> integralBasis(Curve curve, Centre centre) {
        return functionField(curve).integralBasis(centre);
    }

    /** A basis of the holomorphic differentials. */
    public List<Differential> differentials(Curve curve) {
        return functionField(curve).differentials();
    }

    /** A basis of the Riemann-Roch space of a divisor, which is written as for {@link FunctionField#divisor(String)}. */
    public List<AlgebraicFunction> riemannRoch(Curve curve, String divisor) {
        return functionField(curve).divisor(divisor).basis();
    }

    /** The Weierstrass semigroup of a place, with its gaps. */
    public Semigroup gaps(Curve curve, Place place) {
        return functionField(curve).semigroup(place);
    }

    /**
     * The coefficients of 1 to x^(count - 1) in the only power series y over the curve's field that begins with {@code
     * start}, which may be empty. The list may compute its items as they are read, which is fastest in their order.
     */
    public List<Polynomial> coefficients(Curve curve, List<Polynomial> start, int count) {
        return engine.run(curve, computation -> new Sequences<>(computation).coefficients(start, count));
    }

    /** The differential equation of that series, and the recurrence of its coefficients. */
    public Recurrence recurrence(Curve curve, List<Polynomial> start) {
        return engine.run(curve, computation -> new Sequences<>(computation).recurrence(start));
    }

    /** The {@linkplain #asymptotics(Curve, List, int, int, int) asymptotics} under the first embedding. */
    public Asymptotics asymptotics(Curve curve, List<Polynomial> start, int terms, int digits) {
        return asymptotics(curve, start, terms, digits, 1);
    }

    /**
     * The asymptotic expansion of those coefficients, over Q or a number field.
     *
     * @param terms the expansion has every term whose exponent is above the largest less this number
     * @param embedding as for {@link #monodromy(Curve, int, int)}
     */
    public Asymptotics asymptotics(Curve curve, List<Polynomial> start, int terms, int digits, int embedding) {
        return engine.run(
                curve, computation -> new Sequences<>(computation).asymptotics(start, terms, digits, embedding));
    }

    /** The {@linkplain #realCurve(Curve, int) real points} under the first embedding. */
    public RealCurve realCurve(Curve curve) {
        return realCurve(curve, 1);
    }

    /**
     * The real points of a square-free curve, for drawing, in a window that shows its singular points and its turns.
     *
     * @param embedding as for {@link #monodromy(Curve, int, int)}: 1 over Q. It must be real
     */
    public RealCurve realCurve(Curve curve, int embedding) {
        return engine.run(curve, computation -> new RealPoints<>(computation).curve(null, embedding));
    }

    /** The same, in a given window. */
    public RealCurve realCurve(Curve curve, int embedding, RealCurve.Window window) {
        return engine.run(curve, computation -> new RealPoints<>(computation).curve(window, embedding));
    }

    /** A proper parametrisation of a geometrically irreducible curve of genus 0, with small coefficients. */
    public Parametrisation parametrise(Curve curve) {
        return Birationals.run(engine, fields, curve, null, Birationals::parametrisation);
    }

    /** The same from a place of odd degree, which rules out an extension. */
    public Parametrisation parametrise(Curve curve, Place place) {
        return Birationals.run(engine, fields, curve, place, Birationals::parametrisation);
    }

    /** A simple curve that is birational to a geometrically irreducible one, and the map onto it. */
    public Model model(Curve curve) {
        return Birationals.run(engine, fields, curve, null, Birationals::model);
    }

    /** The same from a place: the origin in genus 1, and otherwise one of odd degree, which gives a conic its point. */
    public Model model(Curve curve, Place place) {
        return Birationals.run(engine, fields, curve, place, Birationals::model);
    }

    /** The curve with each repeated factor taken once. */
    public Curve squarefree(Curve curve) {
        return engine.run(curve, computation -> computation.factors().squarefree());
    }

    /** Chooses the backends and the algorithm. A builder is not thread-safe. */
    public static final class Builder {
        private final Wiring wiring;
        private final List<Path> plugins = new ArrayList<>();
        private final Backends known;
        private Selection<Backend> arithmetic;
        private Selection<ArithmeticTime> d5;
        private Algorithm algorithm = Algorithm.DEFAULT;
        private boolean shortcuts = true;
        private long seed;
        private int threads = Runtime.getRuntime().availableProcessors();
        private Observer observer = Observer.NONE;

        /** A backend, or the name to look up once the plug-ins are loaded. */
        private record Selection<B>(String name, @Nullable B backend) {}

        Builder(Wiring wiring) {
            this.wiring = wiring;
            this.known = wiring.backends();
            this.arithmetic = new Selection<>("fast", null);
            this.d5 = new Selection<>("dynamic", null);
        }

        private Builder(Wiring wiring, Choices choices) {
            this.wiring = wiring;
            this.known = choices.known();
            this.arithmetic = given(choices.arithmetic());
            this.d5 = given(choices.d5());
            this.algorithm = choices.algorithm();
            this.shortcuts = choices.shortcuts();
            this.seed = choices.seed();
            this.threads = choices.threads();
            this.observer = choices.observer();
        }

        private static <B extends Backend> Selection<B> given(B backend) {
            return new Selection<>(backend.name(), backend);
        }

        /** The fields or the multiplication, by name; {@code fast} unless given. */
        public Builder backend(String name) {
            this.arithmetic = new Selection<>(name, null);
            return this;
        }

        /** Computes in the fields of this backend, which needs no module. */
        public Builder backend(FieldBackend fields) {
            this.arithmetic = given(fields);
            return this;
        }

        /** Computes in the fast fields with these products, which need no module. */
        public Builder backend(MultiplicationBackend products) {
            this.arithmetic = given(products);
            return this;
        }

        /** The D5 arithmetic, by name; {@code dynamic} unless given. */
        public Builder d5(String name) {
            this.d5 = new Selection<>(name, null);
            return this;
        }

        /** Computes in the triangular sets of this backend, which needs no module. */
        public Builder d5(ArithmeticTime backend) {
            this.d5 = given(backend);
            return this;
        }

        /**
         * Whether to take short cuts, as by default. Without them the paper's algorithm expands every fibre over the
         * curve's own field, and inverses, gcds and square-free decompositions run in the rings of the D5 backend. That
         * is slower, and is the way to test or measure such a backend.
         */
        public Builder shortcuts(boolean taken) {
            this.shortcuts = taken;
            return this;
        }

        /** Who follows the computations; nobody unless given. */
        public Builder observer(Observer follower) {
            this.observer = Objects.requireNonNull(follower);
            return this;
        }

        public Builder algorithm(Algorithm choice) {
            this.algorithm = choice;
            return this;
        }

        /** The seed of the randomised steps; 0 unless given. */
        public Builder seed(long value) {
            this.seed = value;
            return this;
        }

        /** The most threads that one computation uses. */
        public Builder threads(int count) {
            if (count < 1) {
                throw new InputException("the number of threads must be at least 1, not " + count);
            }
            this.threads = count;
            return this;
        }

        /** Adds the backends of a jar to those on the class path. */
        public Builder plugin(Path jar) {
            plugins.add(jar);
            return this;
        }

        /** Builds the facade, or throws {@link InputException} for an unknown name or a broken plug-in. */
        public Puiseux build() {
            Backends all = known.with(plugins);
            return wiring.facade(new Choices(
                    all,
                    arithmetic.backend != null ? arithmetic.backend : all.arithmetic(arithmetic.name),
                    d5.backend != null ? d5.backend : all.d5(d5.name),
                    algorithm,
                    shortcuts,
                    seed,
                    threads,
                    observer));
        }
    }
}
