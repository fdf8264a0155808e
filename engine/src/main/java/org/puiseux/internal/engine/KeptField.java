package org.puiseux.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puiseux.AlgebraicFunction;
import org.puiseux.Centre;
import org.puiseux.Curve;
import org.puiseux.Differential;
import org.puiseux.Divisor;
import org.puiseux.Expansion;
import org.puiseux.FunctionField;
import org.puiseux.Grouping;
import org.puiseux.Place;
import org.puiseux.Polynomial;
import org.puiseux.Semigroup;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Element;
import org.puiseux.internal.functionfields.Prime;
import org.puiseux.internal.generic.Refusal;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Views;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.syntax.PointReader;

/** A function field as the facade gives it: it turns the values of a {@link CurveField} into public ones, and back. */
public final class KeptField<V> implements FunctionField {
    private final Engine engine;
    private final Computation<V> computation;
    private final CurveField<V> core;
    private final int likelyGenus;
    private final Map<Prime<V>, Place> places = new ConcurrentHashMap<>();
    private final Map<String, Prime<V>> primes = new ConcurrentHashMap<>();
    private volatile @Nullable Element<V> inversePartial;

    private KeptField(Engine engine, Computation<V> computation, int likelyGenus) {
        this.engine = engine;
        this.computation = computation;
        this.core = new CurveField<>(computation.settings(), computation.f(), computation.reductions());
        this.likelyGenus = likelyGenus;
    }

    static <V> KeptField<V> of(Engine engine, Computation<V> computation) {
        if (computation.f().degree() == 0) {
            Curve.Names names = computation.curve().names();
            throw new Refusal(
                    "the polynomial does not depend on " + names.y() + ", so " + names.x()
                            + " is constant on the curve and generates no function field",
                    "--for " + names.x() + " exchanges the variables");
        }
        computation.requireRoots();
        return new KeptField<>(engine, computation, computation.places().genus("a function field"));
    }

    public Computation<V> computation() {
        return computation;
    }

    public CurveField<V> core() {
        return core;
    }

    /** The genus as reductions give it, with no exact work on the singular fibres. */
    public int likelyGenus() {
        return likelyGenus;
    }

    /** Runs some work with the threads, the observer and the backends of the facade. */
    <T> T run(Supplier<T> work) {
        return engine.within(work);
    }

    /** Runs work as {@link #run} does, with a theorem for when its result holds if the field has parameters. */
    FieldConditions<V> conditions() {
        return new FieldConditions<>(this);
    }

    /** The reader of a field, for a text in which the radicals of the curve may occur. */
    public static DivisorReader<?> reader(FunctionField field, PointReader points) {
        return new DivisorReader<>((KeptField<?>) field, points);
    }

    private DivisorReader<V> reader() {
        return new DivisorReader<>(this, Formulas.points(curve()));
    }

    @Override
    public Curve curve() {
        return computation.curve();
    }

    @Override
    public int genus() {
        return conditions().inFamily(core::genus);
    }

    @Override
    public AlgebraicFunction x() {
        return run(() -> published(core.x()));
    }

    @Override
    public AlgebraicFunction y() {
        return run(() -> published(core.y()));
    }

    @Override
    public AlgebraicFunction function(Polynomial polynomial) {
        return run(() -> published(element(polynomial)));
    }

    @Override
    public AlgebraicFunction function(String text) {
        return run(() -> published(new FunctionReader<>(this, Formulas.points(curve())).read(text)));
    }

    @Override
    public Place place(String text) {
        return reader().place(text);
    }

    @Override
    public List<Place> places(Centre centre) {
        return conditions()
                .above(
                        centre,
                        () -> published(
                                centre.polynomial().isEmpty()
                                        ? core.aboveInfinity()
                                        : Work.flatMap(computation.moduli(centre, Grouping.SPLIT), core::above)));
    }

    @Override
    public List<Place> placesAt(List<Polynomial> point) {
        return run(() -> published(primesAt(point)));
    }

    List<Prime<V>> primesAt(List<Polynomial> point) {
        V coordinates = computation.point(point);
        List<Prime<V>> found = core.at(coordinates);
        // Every point of the curve is the centre of some place.
        computation.requireOnCurve(coordinates, core.constants().integers(found.isEmpty() ? 1 : 0));
        return found;
    }

    @Override
    public List<Place> placesUpTo(int degree) {
        return run(() -> published(Work.map(computation.places().upTo(degree), this::prime)));
    }

    @Override
    public Divisor divisor(Place place) {
        return run(() -> new FieldDivisor<>(this, prime(place).divisor()));
    }

    @Override
    public Divisor divisor(Map<Place, Integer> coefficients) {
        return run(() -> {
            List<org.puiseux.internal.functionfields.Divisor<V>> terms = new ArrayList<>(List.of(core.zero()));
            coefficients.forEach((place, n) -> terms.add(prime(place).divisor().multiply(n)));
            return FieldDivisor.sum(this, terms);
        });
    }

    @Override
    public Divisor divisor(String text) {
        return reader().divisor(text);
    }

    @Override
    public Divisor canonicalDivisor() {
        return new FieldDivisor<>(this, core.canonical());
    }

    @Override
    public List<AlgebraicFunction> integralBasis() {
        return conditions().inFamily(() -> functions(core.integralBasis()));
    }

    @Override
    public List<AlgebraicFunction> integralBasis(Centre centre) {
        return conditions().above(centre, () -> {
            List<Poly<V>> irreducibles = computation.moduli(centre, Grouping.SPLIT);
            return functions(
                    centre.polynomial().isEmpty() ? core.integralBasisAtInfinity() : core.integralBasis(irreducibles));
        });
    }

    @Override
    public List<Differential> differentials() {
        return conditions()
                .inFamily(() -> functions(Work.map(core.differentials(), core::element)).stream()
                        .<Differential>map(a -> new FieldDifferential<>(this, element(a), null))
                        .toList());
    }

    @Override
    public Semigroup semigroup(Place place) {
        return new Semigroup(conditions().gaps(conditions().place(() -> prime(place))));
    }

    AlgebraicFunction published(Element<V> element) {
        return new FieldFunction<>(this, element);
    }

    /** A view, so that a lazy list stays so. */
    List<AlgebraicFunction> functions(List<Element<V>> elements) {
        List<AlgebraicFunction> functions = Views.of(elements.size(), i -> run(() -> published(elements.get(i))));
        if (Vectors.hasParameters(core.constants())) {
            // The condition of an answer covers the coefficients that have been converted by its end.
            for (Element<V> element : elements) {
                computation.conversion().polynomial(element.numerator());
                computation.conversion().series(element.denominator(), 0);
            }
        }
        return functions;
    }

    public Place published(Prime<V> prime) {
        Place place = places.get(prime);
        if (place == null) {
            place = computation.places().published(prime.named());
            primes.put(place.label(), prime);
            places.put(prime, place);
        }
        return place;
    }

    private List<Place> published(List<Prime<V>> some) {
        return List.copyOf(Work.map(some, this::published));
    }

    Element<V> element(Polynomial polynomial) {
        return core.element(computation.conversion().bivariate(polynomial));
    }

    /** A function of another field of the same curve may lie in the vectors of another backend. */
    @SuppressWarnings("unchecked")
    Element<V> element(AlgebraicFunction function) {
        if (function instanceof FieldFunction<?> own && own.field().core == core) {
            return (Element<V>) own.element();
        }
        requireOwn(function.field().curve(), "function");
        return element(function.numerator()).divide(element(function.denominator()));
    }

    public Prime<V> prime(Place place) {
        if (place instanceof CurvePlace known) {
            requireOwn(known.curve(), "place " + place.label());
        }
        return labelled(place.label());
    }

    Prime<V> labelled(String label) {
        Prime<V> prime = primes.get(label);
        if (prime == null) {
            prime = core.labelled(label);
            if (prime == null && Vectors.hasParameters(core.constants()) && label.contains("s")) {
                throw new InputException("a label that holds a parameter, as " + label
                        + " does, is read only in a singular fibre: name the place by its point, or by zeros(h)");
            } else if (prime == null) {
                throw new Refusal(
                        "the curve has no place with the label " + label, "the command places lists the labels");
            }
            primes.put(label, prime);
        }
        return prime;
    }

    /**
     * The prime of a place whose residue field, or whose parameter t too, is to be used. Another facade may have chosen
     * those otherwise.
     */
    Prime<V> presented(Place place, boolean withParameter) {
        Prime<V> prime = prime(place);
        Expansion own = published(prime).expansion();
        if (!own.equals(place.expansion()) && (withParameter || prime.f() > 1)) {
            throw new InputException("the place " + place.label()
                    + " comes with another expansion than this function field gives it: ask the field for the place");
        }
        return prime;
    }

    /** 1 / F_y. Two threads may both compute it. */
    Element<V> inversePartial() {
        Element<V> inverse = inversePartial;
        if (inverse == null) {
            inverse = core.element(core.partial()).inverse();
            inversePartial = inverse;
        }
        return inverse;
    }

    /** The names of the variables do not count. */
    boolean isOf(Curve other) {
        return curve().field().equals(other.field()) && curve().polynomial().equals(other.polynomial());
    }

    void requireOwn(Curve other, String what) {
        if (!isOf(other)) {
            throw new InputException("the " + what + " belongs to another curve");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KeptField<?> that && isOf(that.curve());
    }

    @Override
    public int hashCode() {
        return curve().polynomial().hashCode();
    }

    @Override
    public String toString() {
        return "the function field of " + curve().polynomial() + " over " + curve().field();
    }
}
