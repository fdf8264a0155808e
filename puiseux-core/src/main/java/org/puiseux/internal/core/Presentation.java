package org.puiseux.internal.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Adjunction;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Deflation;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Parameters;
import org.puiseux.internal.generic.TaylorShift;
import org.puiseux.internal.generic.Towers;
import org.puiseux.internal.generic.Vectors;

/** Uses what is free in an expansion, the generator of its ring and the scale of t, to make it small. */
final class Presentation {
    /** The largest degree over Q of a polynomial that is factored only to tidy gamma. */
    private static final int ROOT_DEGREE = 48;

    private Presentation() {}

    /** The same expansion, tidied. Only if its ring is a field, which {@code split} says, may this factor. */
    static <V> Root<V> of(Root<V> root, boolean split, long seed) {
        return root.wild() != null ? root : signed(rescaled(regenerated(root, split, seed), split, seed));
    }

    /** Where e is even, t and -t serve alike: the first odd term gets the plus sign. */
    private static <V> Root<V> signed(Root<V> root) {
        Ring<V> ring = root.ring();
        if (root.e() % 2 == 1) {
            return root;
        }
        BigInteger p = ring.characteristic();
        for (int k = 1; k <= root.series().degree(); k += 2) {
            Poly<V> entries = Poly.of(ring.primeField(), root.series().coefficient(k));
            if (!entries.isZero()) {
                BigInteger value = BigInteger.ZERO;
                for (Rational coordinate : numbers(ring.primeField(), entries.leading())) {
                    value = coordinate.signum() == 0 ? value : coordinate.numerator();
                }
                boolean negative = p.signum() == 0 ? value.signum() < 0 : value.compareTo(p.shiftRight(1)) > 0;
                return negative
                        ? root.with(root.gamma(), Deflation.inflate(root.series(), ring.integers(-1), 1))
                        : root;
            }
        }
        return root;
    }

    /** The coordinates of an element; with parameters, the first number in it. */
    private static <V> List<Rational> numbers(Field<V> field, V a) {
        return Vectors.hasParameters(field) ? new Parameters<>(field).numbers(a).subList(0, 1) : field.toRationals(a);
    }

    private static <V> Root<V> regenerated(Root<V> root, boolean split, long seed) {
        TriangularSet<V> ring = root.ring();
        Field<V> prime = ring.primeField();
        int n = ring.degree();
        V coefficients = Vectors.inPrimeField(ring.base(), ring.modulus().coefficients());
        if (n == 1 || coefficients == null) {
            return root;
        }
        // The old generator is scale z + offset.
        Poly<V> modulus = Poly.of(prime, coefficients);
        V offset = prime.zeros(1);
        if (n == 2 && !isSmall(modulus)) {
            offset = prime.scale(modulus.coefficient(1), prime.inverse(prime.integers(-2)));
            modulus = TaylorShift.of(modulus, offset);
        }
        V scale = prime.integers(1);
        if (prime.characteristic().signum() == 0) {
            scale = prime.fromRationals(List.of(PerfectPowers.scaleOfRoots(prime.toRationals(modulus.coefficients()))));
        } else if (n == 2 && split && !isSmall(modulus)) {
            scale = towardsSmallSquare(prime, prime.negate(modulus.coefficient(0)), seed);
        }
        TriangularSet<V> target =
                ring.withModulus(Deflation.inflate(modulus, scale, 1).monic().over(ring.base()));
        V image = ring.base().map(prime, prime.concat(List.of(offset, scale)));
        UnaryOperator<V> map = Towers.substitution(ring, target, target.reduce(image, 1, 2));
        Poly<V> series = Poly.of(target, map.apply(root.series().coefficients()));
        // OM takes a root from its own factor, over the residue field.
        Liftable<V> source = root.source().ring().height() < ring.height()
                ? root.source()
                : Liftable.of(
                        target,
                        k -> new Adjunction<>(target, target.generator(), map)
                                .map(root.source().mod(k)));
        return new Root<>(
                source, map.apply(root.gamma()), root.e(), series, root.order(), root.r(), root.derivativeOrder());
    }

    /** Whether a quadratic is z^2 + b z + c with b among 0, 1, -1 and an integer c of one digit. */
    private static <V> boolean isSmall(Poly<V> quadratic) {
        Ring<V> field = quadratic.ring();
        return IntStream.rangeClosed(-1, 1)
                        .anyMatch(b -> Vectors.equal(field, quadratic.coefficient(1), field.integers(b)))
                && IntStream.rangeClosed(-9, 9)
                        .anyMatch(c -> Vectors.equal(field, quadratic.coefficient(0), field.integers(c)));
    }

    /** An s such that d / s^2 is the first of -1, 2, -2, 3, ... in its square class. */
    private static <V> V towardsSmallSquare(Field<V> field, V d, long seed) {
        for (int k = 2; ; k++) {
            V small = field.integers(Vectors.smallInteger(k));
            V root =
                    field.isZero(small, 0) ? null : root(field, 1, field.scale(d, field.inverse(small)), 2, true, seed);
            if (root != null) {
                return root;
            }
        }
    }

    private static <V> Root<V> rescaled(Root<V> root, boolean split, long seed) {
        Ring<V> ring = root.ring();
        Field<V> prime = ring.primeField();
        V gamma = root.gamma();
        int e = root.e();
        if (Vectors.isOne(ring, gamma)) {
            return root;
        }
        int dimension = Vectors.absoluteDimension(ring);
        V constant = Vectors.inPrimeField(ring, gamma);
        V divisor = constant == null ? null : root(prime, 1, constant, e, split, seed);
        if (divisor != null) {
            divisor = ring.map(prime, divisor);
        } else if (Vectors.hasParameters(ring)) {
            divisor = largestPower(ring, gamma, e);
        } else if (split && dimension > 1) {
            divisor = root(ring, dimension, gamma, e, true, seed);
        }
        if (divisor == null && prime.characteristic().signum() == 0) {
            divisor = ring.map(
                    prime, prime.fromRationals(List.of(PerfectPowers.largestPower(prime.toRationals(gamma), e))));
        }
        if (divisor == null) {
            return root;
        }
        V lambda = ring.inverse(divisor);
        Poly<V> series = Deflation.inflate(root.series(), lambda, 1);
        V smaller = ring.scale(gamma, Vectors.power(ring, lambda, e));
        return root.with(smaller, series);
    }

    /** A large divisor whose e-th power divides the coordinates of an element, in which parameters may occur. */
    private static <V> V largestPower(Ring<V> ring, V a, int e) {
        Field<V> prime = ring.primeField();
        Parameters<V> parameters = new Parameters<>(prime);
        V first = Poly.of(prime, a).leading();
        V content = prime.scale(
                first, prime.inverse(Poly.of(prime, parameters.primitive(a)).leading()));
        V divisor = parameters.largestPower(content, e);
        if (prime.characteristic().signum() == 0) {
            List<Rational> numbers =
                    new ArrayList<>(parameters.numbers(prime.scale(a, Vectors.power(prime, divisor, -e))));
            Collections.reverse(numbers);
            divisor = prime.scale(divisor, prime.fromRationals(List.of(PerfectPowers.largestPower(numbers, e))));
        }
        return ring.map(prime, divisor);
    }

    /**
     * An e-th root of a non-zero element, if there is one and it is cheap to find. Both lie in the subfield of the given
     * degree, which is the whole field or the prime field.
     */
    private static <V> @Nullable V root(Ring<V> field, int degree, V a, int e, boolean mayFactor, long seed) {
        if (field.characteristic().signum() == 0) {
            if (degree == 1) {
                Field<V> prime = field.primeField();
                V root = prime.fromRationals(List.of(PerfectPowers.largestPower(prime.toRationals(a), e)));
                return Vectors.equal(field, Vectors.power(field, root, e), a) ? root : null;
            }
            return mayFactor && e * degree <= ROOT_DEGREE ? byFactoring(field, a, e, seed) : null;
        }
        // In a cyclic group only the part of e that divides the order is an obstacle.
        BigInteger order = field.characteristic().pow(degree).subtract(BigInteger.ONE);
        BigInteger g = order.gcd(BigInteger.valueOf(e));
        if (g.intValue() > 1
                && !(mayFactor
                        && g.intValue() <= ROOT_DEGREE
                        && Vectors.isOne(field, Vectors.power(field, a, order.divide(g))))) {
            return null;
        }
        V partial = byFactoring(field, a, g.intValue(), seed);
        return partial == null
                ? null
                : Vectors.power(field, partial, BigInteger.valueOf(e).divide(g).modInverse(order.divide(g)));
    }

    private static <V> @Nullable V byFactoring(Ring<V> field, V a, int e, long seed) {
        Poly<V> first = Factoring.factor(Poly.integers(field, 1).shift(e).subtract(Poly.of(field, a)), seed)
                .get(0);
        return first.degree() == 1 ? field.negate(first.coefficient(0)) : null;
    }
}
