package org.puiseux.internal.generic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Rational;
import org.puiseux.arith.RationalFunction;
import org.puiseux.arith.RationalFunction.Term;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;

/**
 * The field K(s1, ..., sk) as the fractions of its ring of polynomials. K is the prime field, or one quotient of it by a
 * modulus with constant coefficients.
 *
 * @param field K(s1, ..., sk)
 */
public record Parameters<V>(Ring<V> field) {
    private Field<V> bottom() {
        return field.primeField();
    }

    public int count() {
        return bottom().parameters();
    }

    /** A parameter, counted from 0, as a scalar of any ring above its field. */
    public static <V> V parameter(Ring<V> ring, int index) {
        return element(ring, RationalFunction.parameter(index));
    }

    private static <V> V element(Ring<V> ring, RationalFunction f) {
        return ring.map(ring.primeField(), ring.primeField().fromFunctions(List.of(f)));
    }

    /** Whether no parameter occurs in a vector over the bottom of a tower. */
    public static <V> boolean isConstant(Field<V> bottom, V a) {
        return bottom.parameters() == 0 || bottom.toFunctions(a).stream().allMatch(f -> f.parameters() == 0);
    }

    /** Whether the entries of a vector are polynomials. */
    public boolean isIntegral(V a) {
        return bottom().toFunctions(a).stream().allMatch(f -> f.denominator().isEmpty());
    }

    /** The least common denominator of the coordinates of a vector, as powers of primes over the prime field. */
    public List<Power<V>> denominator(V a) {
        Map<List<Term>, Integer> highest = new TreeMap<>(RationalFunction.ORDER);
        for (RationalFunction f : bottom().toFunctions(a)) {
            f.denominator().forEach(power -> highest.merge(power.base(), power.exponent(), Math::max));
        }
        List<Power<V>> powers = new ArrayList<>();
        highest.forEach((prime, k) -> powers.add(new Power<>(element(field, RationalFunction.of(prime)), k)));
        return powers;
    }

    /** The multiple of a vector by its {@link #denominator}. */
    public V cleared(V a) {
        V multiple = a;
        for (Power<V> power : denominator(a)) {
            multiple = field.scale(multiple, Vectors.power(field, power.base(), power.exponent()));
        }
        return multiple;
    }

    /** The multiple of a vector whose entries are polynomials without a common factor. Not all are zero. */
    public V primitive(V a) {
        V vector = cleared(a);
        for (V prime : primes(shortest(vector))) {
            V inverse = field.inverse(prime);
            for (V next = field.scale(vector, inverse); isIntegral(next); next = field.scale(vector, inverse)) {
                vector = next;
            }
        }
        return vector;
    }

    /** The multiple of a non-zero F whose coefficients are polynomials without a common factor, even a number. */
    public Bivariate<V> primitive(Bivariate<V> f) {
        return Bivariate.of(
                field, withoutFractions(primitive(f.coefficients())), f.degree() + 1, f.width(), f.precision());
    }

    /** The order of a non-zero scalar along a prime. */
    public int valuation(V prime, V scalar) {
        V inverse = field.inverse(prime);
        int order = 0;
        for (V rest = field.scale(cleared(scalar), inverse); isIntegral(rest); rest = field.scale(rest, inverse)) {
            order++;
        }
        for (Power<V> power : denominator(scalar)) {
            order -= divides(prime, power.base()) ? power.exponent() : 0;
        }
        return order;
    }

    /** The numbers that occur in the numerators of a vector. */
    public List<Rational> numbers(V a) {
        return bottom().toFunctions(a).stream()
                .flatMap(f -> f.numerator().stream())
                .map(Term::coefficient)
                .toList();
    }

    /** The total degree of the numerators of a vector. */
    public int degree(V a) {
        return bottom().toFunctions(a).stream()
                .flatMap(f -> f.numerator().stream())
                .mapToInt(term -> term.exponents().stream().mapToInt(k -> k).sum())
                .max()
                .orElse(0);
    }

    /** A large divisor of a non-zero scalar whose e-th power divides it, and leaves it a polynomial. */
    public V largestPower(V scalar, int e) {
        V divisor = field.integers(1);
        for (Power<V> power : denominator(scalar)) {
            divisor = field.scale(divisor, Vectors.power(field, power.base(), -Integers.ceiling(power.exponent(), e)));
        }
        for (Power<V> power : denominator(field.inverse(scalar))) {
            divisor = field.scale(divisor, Vectors.power(field, power.base(), power.exponent() / e));
        }
        return divisor;
    }

    /** The entry with the fewest terms among those that are not zero. */
    public V shortest(V a) {
        return IntStream.range(0, field.length(a))
                .filter(i -> !field.isZero(a, i))
                .mapToObj(i -> field.slice(a, i, i + 1))
                .min(Comparator.comparingLong(this::size))
                .orElseThrow();
    }

    /** The terms of the numerators, each weighted by its degree. */
    public long size(V scalar) {
        return bottom().toFunctions(scalar).stream()
                .flatMap(f -> f.numerator().stream())
                .mapToLong(
                        term -> 1 + term.exponents().stream().mapToLong(k -> k).sum())
                .sum();
    }

    /** Whether a prime divides a polynomial. */
    public boolean divides(V prime, V scalar) {
        return isIntegral(field.scale(scalar, field.inverse(prime)));
    }

    /** The irreducible polynomials over K that divide the numerators of a non-zero scalar, each in normal form. */
    public List<V> primes(V scalar) {
        V polynomial = cleared(scalar);
        List<V> primes = new ArrayList<>();
        for (Power<V> power : denominator(field.inverse(polynomial))) {
            List<V> conjugates = split(power.base());
            conjugates.stream()
                    .filter(prime -> conjugates.size() == 1 || divides(prime, polynomial))
                    .forEach(primes::add);
        }
        return primes;
    }

    /** The factors over K of a polynomial that is irreducible over the prime field. */
    public List<V> split(V prime) {
        if (field.dimension() == 1) {
            return List.of(prime);
        }
        // K is perfect, so the polynomial is separable in some parameter.
        int variable = IntStream.range(0, count())
                .boxed()
                .filter(i -> !inParameter(prime, i).derivative().isZero())
                .min(Comparator.comparingInt(i -> inParameter(prime, i).degree()))
                .orElseThrow();
        List<Poly<V>> factors = Factoring.factor(inParameter(prime, variable).monic(), 0);
        return factors.size() == 1
                ? List.of(prime)
                : factors.stream()
                        .map(factor -> Poly.of(field, primitive(factor.coefficients())))
                        .map(factor -> normalised(factor.evaluate(parameter(field, variable))))
                        .toList();
    }

    /** A polynomial as one in a single parameter, whose coefficients are free of it. */
    public Poly<V> inParameter(V polynomial, int index) {
        List<RationalFunction> coordinates = bottom().toFunctions(polynomial);
        int n = coordinates.size();
        List<List<Term>> entries = new ArrayList<>();
        for (int j = 0; j < n; j++) {
            for (Term term : coordinates.get(j).numerator()) {
                int k = term.exponent(index);
                while (entries.size() < (k + 1) * n) {
                    entries.add(new ArrayList<>());
                }
                List<Integer> others = new ArrayList<>(term.exponents());
                if (k > 0) {
                    others.set(index, 0);
                }
                entries.get(k * n + j).add(new Term(term.coefficient(), others));
            }
        }
        return Poly.of(
                field,
                bottom().fromFunctions(
                                entries.stream().map(RationalFunction::of).toList()));
    }

    /** The multiple of a non-zero polynomial by a constant that is monic, and then has its fractions cleared. */
    public V normalised(V polynomial) {
        V leading = polynomial;
        for (int i = 0; i < count(); i++) {
            leading = inParameter(leading, i).leading();
        }
        return withoutFractions(field.scale(polynomial, field.inverse(leading)));
    }

    /** In characteristic zero, the positive multiple of polynomials that has coprime integers for its numbers. */
    public V withoutFractions(V polynomials) {
        if (field.characteristic().signum() > 0) {
            return polynomials;
        }
        Rational content = Integers.content(numbers(polynomials));
        return field.scale(polynomials, element(field, RationalFunction.of(Rational.ONE.divide(content))));
    }

    /** The norm of a scalar of a tower above the field. The leading coefficients of its moduli are 1. */
    public V norm(Ring<V> ring, V a) {
        if (ring.height() == field.height()) {
            return a;
        }
        TriangularSet<V> top = TriangularSet.of(ring);
        Ring<V> base = top.base();
        Poly<V> element = Poly.of(base, a);
        if (element.degree() <= 0) {
            return Vectors.power(field, norm(base, element.coefficient(0)), top.degree());
        } else if (base.dimension() == field.dimension()) {
            return Resultants.of(
                            Bivariate.inY(Poly.of(field, top.modulus().coefficients())),
                            Bivariate.inY(Poly.of(field, a)))
                    .coefficient(0);
        }
        return norm(base, Resultants.norm(top, Poly.of(top, a)).coefficient(0));
    }

    /**
     * The values of a vector at a point, in a ring that K maps to.
     *
     * @param point a scalar for each parameter
     * @param generator the image of the generator of K; any scalar if it has none
     * @return null if a denominator vanishes there
     */
    public <W> @Nullable W values(V a, Ring<W> target, List<W> point, W generator) {
        W coordinates = new PointValues<>(target, point).of(bottom().toFunctions(a));
        int n = field.dimension();
        return coordinates == null || n == 1
                ? coordinates
                : target.matrixProduct(coordinates, Vectors.powers(target, generator, n), field.length(a), n, 1);
    }

    /** The p-th roots of the entries of a vector, if all have one. The characteristic is p. */
    static <V> @Nullable V pthRoots(Ring<V> ring, V a) {
        Field<V> bottom = ring.primeField();
        if (ring.dimension() > 1
                && (ring.height() > 1
                        || !isConstant(bottom, TriangularSet.of(ring).modulus().coefficients()))) {
            return null;
        }
        int p = ring.characteristic().intValueExact();
        List<RationalFunction> roots = new ArrayList<>();
        for (RationalFunction f : bottom.toFunctions(a)) {
            List<Term> numerator = new ArrayList<>();
            for (Term term : f.numerator()) {
                if (term.exponents().stream().anyMatch(k -> k % p != 0)) {
                    return null;
                }
                numerator.add(new Term(
                        term.coefficient(),
                        term.exponents().stream().map(k -> k / p).toList()));
            }
            if (f.denominator().stream().anyMatch(power -> power.exponent() % p != 0)) {
                return null;
            }
            roots.add(new RationalFunction(
                    numerator,
                    f.denominator().stream()
                            .map(power -> new Power<>(power.base(), power.exponent() / p))
                            .toList()));
        }
        V coordinates = bottom.fromFunctions(roots);
        int n = ring.dimension();
        if (n == 1) {
            return coordinates;
        }
        V root = Vectors.power(
                ring, TriangularSet.of(ring).generator(), ring.characteristic().pow(n - 1));
        return bottom.matrixProduct(coordinates, Vectors.powers(ring, root, n), ring.length(a), n, n);
    }

    /** The refusal of something that needs a perfect field. */
    public static InputException imperfect(String cause) {
        return new InputException(cause + ": in positive characteristic a field with parameters is not perfect");
    }
}
