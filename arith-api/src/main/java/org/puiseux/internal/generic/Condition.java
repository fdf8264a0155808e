package org.puiseux.internal.generic;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.RationalFunction;
import org.puiseux.arith.Ring;

/**
 * A growing set of irreducible polynomials over K in the parameters of K(s1, ..., sk). An answer holds where none of them
 * vanishes. Thread-safe, and the set does not depend on the order of what is added, but for {@link #cover}.
 */
public final class Condition<V> {
    private final Ring<V> field;
    private final Parameters<V> parameters;
    private final Map<List<RationalFunction>, V> primes = new ConcurrentHashMap<>();

    public Condition(Ring<V> field) {
        this.field = field;
        this.parameters = new Parameters<>(field);
    }

    /** In normal form, the simplest first. */
    public List<V> primes() {
        return primes.values().stream()
                .sorted(Comparator.comparingLong(parameters::size)
                        .thenComparing(prime -> Poly.of(field, prime).toString()))
                .toList();
    }

    public void addPrime(V prime) {
        primes.put(field.primeField().toFunctions(prime), prime);
    }

    /** The coordinates of a vector, over the field or any tower above it, must have values. */
    public void defined(V a) {
        for (Power<V> power : parameters.denominator(a)) {
            if (!primes.containsKey(field.primeField().toFunctions(power.base()))) {
                parameters.split(power.base()).forEach(this::addPrime);
            }
        }
    }

    /** A scalar of the field must have a value other than zero. */
    public void nonZero(V scalar) {
        defined(scalar);
        parameters.primes(withoutPrimes(parameters.cleared(scalar), primes())).forEach(this::addPrime);
    }

    /** A unit of a tower above the field must stay one. */
    public void unit(Ring<V> ring, V a) {
        defined(a);
        nonZero(parameters.norm(ring, a));
    }

    /** A separable polynomial over the field must keep its degree and its distinct roots. */
    public void separable(Poly<V> f) {
        nonZero(f.leading());
        defined(f.coefficients());
        if (f.degree() > 1) {
            // A polynomial in X^k has the far smaller discriminant of its deflation, and that of X^k - c.
            int k = Deflation.period(Bivariate.inX(f));
            if (k > 1) {
                nonZero(f.coefficient(0));
            }
            nonZero(Subresultants.resultant(Deflation.deflateY(Bivariate.inY(f), k))
                    .coefficient(0));
        }
    }

    /** Two coprime polynomials over the field or a tower above it must stay so. The first keeps its degree. */
    public void coprime(Poly<V> a, Poly<V> b) {
        if (a.degree() > 0) {
            unit(a.ring(), Resultants.of(Bivariate.inY(a), Bivariate.inY(b)).coefficient(0));
        }
    }

    /** A vector must have values, which are not all zero. */
    public void notAllZero(V a) {
        defined(a);
        cover(parameters.cleared(a));
    }

    /** A matrix must have values, and keep its rank. */
    public void rank(V matrix, int rows, int columns) {
        defined(matrix);
        if (!Vectors.isZero(field, matrix)) {
            notAllZero(field.concat(Minors.largest(field, matrix, rows, columns)));
        }
    }

    /**
     * Some polynomials, which are not all zero, must not all vanish. Their common zeros need not be a hypersurface. This
     * adds one that holds them, unless it can see that the primes so far do.
     */
    public void cover(V polynomials) {
        List<V> generators = IntStream.range(0, field.length(polynomials))
                .mapToObj(i -> field.slice(polynomials, i, i + 1))
                .toList();
        for (V prime : openPrimes(generators, primes())) {
            if (!isCovered(prime, generators, primes())) {
                addPrime(prime);
            }
        }
    }

    /** The primes of the generator that has the least left after the known ones. One generator is not zero. */
    private List<V> openPrimes(List<V> generators, List<V> known) {
        return parameters.primes(parameters.shortest(field.concat(generators.stream()
                .filter(generator -> !field.isZero(generator, 0))
                .map(generator -> withoutPrimes(generator, known))
                .toList())));
    }

    private V withoutPrimes(V polynomial, List<V> known) {
        V rest = polynomial;
        for (V prime : Parameters.isConstant(field.primeField(), rest) ? List.<V>of() : known) {
            V inverse = field.inverse(prime);
            for (V next = field.scale(rest, inverse); parameters.isIntegral(next); next = field.scale(rest, inverse)) {
                rest = next;
            }
        }
        return rest;
    }

    /** Whether it is seen that where a prime and the generators vanish, one of the known primes does. */
    private boolean isCovered(V prime, List<V> generators, List<V> known) {
        List<Integer> variables = variables(prime);
        if (variables.size() == 1
                && generators.stream()
                        .anyMatch(g -> variables.containsAll(variables(g)) && !parameters.divides(prime, g))) {
            return true;
        }
        for (int i : variables) {
            Poly<V> linear = parameters.inParameter(prime, i);
            if (linear.degree() == 1 && variables(linear.leading()).isEmpty()) {
                V root = field.negate(linear.monic().coefficient(0));
                UnaryOperator<V> restriction = f -> parameters.inParameter(f, i).evaluate(root);
                return isCovered(
                        generators.stream().map(restriction).toList(),
                        known.stream().map(restriction).toList());
            }
        }
        return false;
    }

    private boolean isCovered(List<V> generators, List<V> known) {
        if (known.stream().anyMatch(f -> field.isZero(f, 0))) {
            return true;
        } else if (generators.stream().allMatch(f -> field.isZero(f, 0))) {
            return false;
        }
        return openPrimes(generators, List.of()).stream()
                .allMatch(prime -> known.stream().anyMatch(f -> parameters.divides(prime, f))
                        || isCovered(prime, generators, known));
    }

    private List<Integer> variables(V polynomial) {
        return IntStream.range(0, parameters.count())
                .filter(i -> parameters.inParameter(polynomial, i).degree() > 0)
                .boxed()
                .toList();
    }
}
