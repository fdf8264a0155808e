package org.puiseux.internal.functionfields;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.bundles.Fraction;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.core.Translation;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.Reductions;

/**
 * The function field of a geometrically irreducible curve of positive degree in y. It keeps what it has computed, and is
 * thread-safe.
 */
public final class CurveField<V> {
    /** The largest degree of the divisor of a Riemann-Roch space. */
    public static final int MAX_DEGREE = 10_000;

    /** Up to this genus it is cheap to keep, for each place, the differentials with a pole there. */
    private static final int SMALL_GENUS = 64;

    private final Settings settings;
    private final Bivariate<V> f;
    private final Reductions primes;
    private final Map<List<Rational>, Fibre<V>> fibres = new ConcurrentHashMap<>();
    private final Lazy<Fibre<V>> infinity = new Lazy<>(() -> new Fibre<>(this, null));
    private final Lazy<Critical<V>> critical = new Lazy<>(() -> Critical.of(settings(), curve()));
    private final Lazy<Integer> genus = new Lazy<>(this::adjunction);
    private final Lazy<List<Element<V>>> integralBasis = new Lazy<>(() -> basis(specialFibres()));
    private final Lazy<List<Bivariate<V>>> differentials = new Lazy<>(this::holomorphic);
    private final Lazy<Divisor<V>> canonicalPlaces = new Lazy<>(() -> new DivisorsOf<>(this).canonical());
    private final Lazy<Element<V>> slope = new Lazy<>(
            () -> quotient(curve().swap().derivative().swap(), partial()).negate());
    private final Jets<V> jets = new Jets<>(this);

    /** The primes serve over Q and number fields. No result depends on them. */
    public CurveField(Settings settings, Bivariate<V> f, Reductions primes) {
        this.settings = settings;
        this.f = f;
        this.primes = () -> {
            synchronized (primes) {
                return primes.next();
            }
        };
    }

    public Settings settings() {
        return settings;
    }

    public Reductions primes() {
        return primes;
    }

    public Ring<V> constants() {
        return f.ring();
    }

    public Bivariate<V> curve() {
        return f;
    }

    /** Whether F_y is not zero. Otherwise dx is zero, and dy takes its part. */
    public boolean isSeparable() {
        return Vectors.isTame(constants(), f.degree()) || !f.derivative().isZero();
    }

    /** The divisor in dx / F_y = -dy / F_x, on the side that is not 0 / 0. */
    public Bivariate<V> partial() {
        return isSeparable()
                ? f.derivative()
                : f.swap().derivative().swap().scale(constants().integers(-1));
    }

    /** dy / dx. */
    Element<V> slope() {
        return slope.get();
    }

    public Element<V> element(Bivariate<V> polynomial) {
        return Element.of(this, polynomial, Poly.integers(constants(), 1));
    }

    public Element<V> quotient(Bivariate<V> numerator, Bivariate<V> denominator) {
        return element(numerator).divide(element(denominator));
    }

    public Element<V> x() {
        return element(Bivariate.inX(Poly.integers(constants(), 0, 1)));
    }

    public Element<V> y() {
        return element(Bivariate.inY(Poly.integers(constants(), 0, 1)));
    }

    Critical<V> critical() {
        return critical.get();
    }

    Fibre<V> infinity() {
        return infinity.get();
    }

    Fibre<V> fibre(Poly<V> q) {
        return fibres.computeIfAbsent(Critical.key(q), key -> new Fibre<>(this, q));
    }

    /** The finite fibres in which dx / F_y may have a zero or a pole. */
    List<Fibre<V>> specialFibres() {
        return critical().special().stream().map(this::fibre).toList();
    }

    List<Fibre<V>> withInfinity(List<Fibre<V>> finite) {
        return Stream.concat(Stream.of(infinity()), finite.stream()).toList();
    }

    public int genus() {
        return genus.get();
    }

    /** The degree of dx / F_y is 2g - 2. */
    private int adjunction() {
        Rational degree = Work.map(withInfinity(specialFibres()), fibre -> {
                    Branches<V> branches = fibre.branches(List.of());
                    long points = fibre.completion().q().degree();
                    return IntStream.range(0, branches.size())
                            .mapToObj(p -> fibre.adjoint(branches, p)
                                    .multiply(
                                            Rational.of(points * branches.get(p).degree())))
                            .reduce(Rational.ZERO, Rational::add);
                })
                .stream()
                .reduce(Rational.ZERO, Rational::add);
        Rational value = degree.divide(Rational.of(2)).add(Rational.ONE);
        if (!value.isInteger() || value.signum() < 0) {
            throw new IllegalStateException("the canonical divisor has the degree " + degree);
        }
        return Branches.floor(value);
    }

    /** Of the integral closure of K[x]: triangular, and in Hermite's normal form. */
    public List<Element<V>> integralBasis() {
        return integralBasis.get();
    }

    /** Likewise of an order that is maximal at some monic irreducible polynomials, and has no other denominators. */
    public List<Element<V>> integralBasis(List<Poly<V>> irreducibles) {
        return basis(irreducibles.stream().map(this::fibre).toList());
    }

    private List<Element<V>> basis(List<Fibre<V>> maximal) {
        return IntegralBasis.of(f, maximal).stream()
                .map(value -> new Element<>(this, value))
                .toList();
    }

    /** Likewise over the polynomials in 1 / x, at its zero. */
    public List<Element<V>> integralBasisAtInfinity() {
        List<Element<V>> basis = new ArrayList<>();
        for (Fraction<V> value : IntegralBasis.of(infinity().curve(), List.of(infinity()))) {
            int excess = value.denominator().degree() - (value.numerator().width() - 1);
            Poly<V> bottom = value.denominator().reverse(value.denominator().degree() + 1);
            basis.add(Element.of(
                    this,
                    Translation.reciprocal(value.numerator()).shift(Math.max(0, excess)),
                    bottom.shift(Math.max(0, -excess))));
        }
        return basis;
    }

    /** The A such that the A dx / F_y are a basis of the holomorphic differentials, in echelon form. */
    public List<Bivariate<V>> differentials() {
        return differentials.get();
    }

    private List<Bivariate<V>> holomorphic() {
        List<Bivariate<V>> numerators = genus() == 0 ? List.of() : new Sections<>(this, canonical()).numerators();
        if (numerators.size() != genus()) {
            throw new IllegalStateException(numerators.size() + " holomorphic differentials in genus " + genus());
        }
        return numerators;
    }

    /** The places above a monic irreducible polynomial, in the order of their labels. */
    public List<Prime<V>> above(Poly<V> irreducible) {
        return List.copyOf(fibre(irreducible).names().keySet());
    }

    public List<Prime<V>> aboveInfinity() {
        return List.copyOf(infinity().names().keySet());
    }

    /** The places centred at a point of the plane: three constants, the last non-zero one 1. */
    public List<Prime<V>> at(V point) {
        Ring<V> field = constants();
        List<Fibre<V>> through = new ArrayList<>();
        new Places<>(settings, f).fibresThrough(point).forEach(q -> through.add(fibre(q)));
        if (field.isZero(point, 2)) {
            through.add(infinity());
        } else {
            Prime<V> ordinary = through.get(0).ordinaryAt(field.slice(point, 1, 2));
            if (ordinary != null) {
                return List.of(ordinary);
            }
        }
        return Work.flatMap(
                through,
                fibre -> fibre.names().entrySet().stream()
                        .filter(entry -> entry.getValue().isCentredAt(field, point))
                        .map(Map.Entry::getKey)
                        .toList());
    }

    /** The place with this label, if there is one. */
    public @Nullable Prime<V> labelled(String label) {
        int end = label.indexOf('_');
        if (!label.startsWith("P") || end < 0) {
            return null;
        }
        String spelt = label.substring(1, end);
        Poly<V> q = spelt.equals("inf") ? null : Labels.polynomial(constants(), spelt);
        if (q == null && Vectors.hasParameters(constants())) {
            // A fibre that depends on a parameter is not read back, but recognised among the special ones.
            q = specialFibres().stream()
                    .map(fibre -> fibre.completion().q())
                    .filter(known -> Labels.of(known, 1).equals("P" + spelt + "_1"))
                    .findFirst()
                    .orElse(null);
        }
        if (!spelt.equals("inf")
                && (q == null
                        || !Squarefree.isSeparable(q)
                        || Factoring.factor(q, settings.seed()).size() > 1)) {
            return null;
        }
        return (q == null ? aboveInfinity() : above(q))
                .stream()
                        .filter(place -> place.named().label().equals(label))
                        .findFirst()
                        .orElse(null);
    }

    /** The places above infinity, and those at multiple roots and poles of y in the special fibres of low degree. */
    public List<Prime<V>> singularPlaces() {
        List<Prime<V>> places = new ArrayList<>(infinity().places());
        specialFibres().stream()
                .filter(fibre -> fibre.completion().q().degree() <= 3)
                .forEach(fibre -> places.addAll(fibre.special()));
        return places;
    }

    public Divisor<V> zero() {
        return new Divisor<>(this, Map.of(), 0);
    }

    /** That of dx; or of dy, on a curve that is inseparable in y. */
    public Divisor<V> canonical() {
        return new Divisor<>(this, Map.of(), 1);
    }

    /** The same, place by place. */
    Divisor<V> canonicalPlaces() {
        return canonicalPlaces.get();
    }

    /** That of dx / F_y. */
    public Divisor<V> adjointDivisor() {
        return new DivisorsOf<>(this).adjoint();
    }

    public Divisor<V> polesOfX() {
        return poles(x());
    }

    /** The zeros less the poles of a function. */
    public Divisor<V> divisor(Element<V> h) {
        return new DivisorsOf<>(this).function(h);
    }

    /** The poles of a function, for much less than its zeros cost. */
    public Divisor<V> poles(Element<V> h) {
        return new DivisorsOf<>(this).poles(h);
    }

    /** A basis of L(D). A large one builds each function when it is asked for. */
    public List<Element<V>> riemannRoch(Divisor<V> divisor) {
        int degree = divisor.degree();
        if (degree > MAX_DEGREE) {
            throw new InputException("the divisor has degree " + degree + ", past the limit of " + MAX_DEGREE);
        }
        if (degree < 0) {
            return List.of();
        }
        List<Element<V>> basis = new Sections<>(this, divisor).functions();
        int least = Math.max(0, degree + 1 - genus());
        // Riemann's theorem and Clifford's.
        if (basis.size() < least || basis.size() > (degree > 2 * genus() - 2 ? least : degree / 2 + 1)) {
            throw new IllegalStateException("a divisor of degree " + degree + " has the dimension " + basis.size());
        }
        return basis;
    }

    /** A basis of F_y L(K + E), which needs no division. */
    public List<Element<V>> adjoints(Divisor<V> e) {
        return new Sections<>(this, canonical().add(e)).adjoints();
    }

    /** That of L(D). It comes from expansions that are kept, where D or K - D is effective or the genus is small. */
    public int dimension(Divisor<V> divisor) {
        int degree = divisor.degree();
        int g = genus();
        if (degree < 0) {
            return 0;
        } else if (degree > 2 * g - 2) {
            return Divisor.checked(degree + 1L - g);
        } else if (divisor.canonical() == 0) {
            return degree + 1 - g + dimension(canonical().subtract(divisor));
        } else if (divisor.canonical() == 1
                && divisor.terms().values().stream().allMatch(n -> n < 0 || (g <= SMALL_GENUS && n <= g))) {
            return jets.speciality(divisor.negate().terms());
        }
        return new Sections<>(this, divisor).dimension();
    }

    /** The g gaps of the Weierstrass semigroup, at a point of the place over its residue field. */
    public List<Integer> gaps(Prime<V> place) {
        return jets.gaps(place);
    }
}
