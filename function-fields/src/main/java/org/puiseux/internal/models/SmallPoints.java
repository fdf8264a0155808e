package org.puiseux.internal.models;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.models.rational.IntegerRows;
import org.puiseux.internal.models.rational.PointSieve;

/** Where to look for rational points of a plane curve. */
final class SmallPoints {
    /** All elements of a finite field are tried up to this size, and so many of a larger one. */
    private static final int FINITE = 1 << 12;

    private SmallPoints() {}

    /**
     * Values of x, the small ones first.
     *
     * @param height bounds those that are rational numbers, if the coefficients are
     */
    static <V> List<V> abscissae(Bivariate<V> f, int height) {
        Ring<V> field = f.ring();
        List<V> values = new ArrayList<>();
        List<Rational> coefficients = IntegerRows.rationals(field, f.coefficients());
        if (coefficients != null) {
            PointSieve.abscissae(IntegerRows.primitive(coefficients), f.width(), height)
                    .forEach(x -> values.add(IntegerRows.vector(field, List.of(x))));
        } else {
            IntStream.range(0, Vectors.hasParameters(field) ? 3 : 9)
                    .forEach(k -> values.add(Vectors.distinct(field, k)));
        }
        if (Vectors.isNumberField(field) && field instanceof TriangularSet<V> extension) {
            for (int k = 0; k < 25; k++) {
                V multiple = field.scale(extension.generator(), field.integers(Vectors.smallInteger(k / 5)));
                values.add(field.add(multiple, field.integers(Vectors.smallInteger(k % 5))));
            }
        }
        return values;
    }

    /** Element k of a finite field: each in turn, or in a large one random ones after the first few. Null at the end. */
    static <V> @Nullable V element(Ring<V> field, int k) {
        BigInteger size = Vectors.cardinality(field);
        if (size.min(BigInteger.valueOf(FINITE)).intValue() <= k) {
            return null;
        } else if (size.compareTo(BigInteger.valueOf(FINITE)) > 0 && k >= 8) {
            return Vectors.random(field, 1, 0, new Random(0x9E3779B97F4A7C15L * k));
        }
        List<Rational> digits = new ArrayList<>();
        BigInteger rest = BigInteger.valueOf(k);
        for (; digits.size() < Vectors.absoluteDimension(field); rest = rest.divide(field.characteristic())) {
            digits.add(Rational.of(rest.mod(field.characteristic())));
        }
        return field.primeField().fromRationals(digits);
    }

    /** The distinct monic irreducible factors of a non-zero polynomial, by rising degree. */
    static <V> List<Poly<V>> factors(Poly<V> g) {
        Work.checkpoint();
        return g.degree() < 1 ? List.of() : Factoring.factor(Squarefree.radical(g.ring(), Squarefree.inField(g)), 0);
    }

    /** The roots in the field of a non-zero polynomial. */
    static <V> List<V> roots(Poly<V> g) {
        return factors(g).stream()
                .filter(factor -> factor.degree() == 1)
                .map(factor -> g.ring().negate(factor.coefficient(0)))
                .toList();
    }
}
