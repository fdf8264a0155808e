package org.puiseux.internal.analytic.sequences;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.generic.Deflation;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.PowerSums;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Imprecise;
import org.puiseux.internal.numeric.Magnitude;
import org.puiseux.internal.numeric.Precision;

/**
 * A complex number known to any accuracy, with its minimal polynomial over Q. That is computed only when boxes cannot
 * decide a question.
 */
final class AlgebraicNumber<V> {
    private final IntFunction<Box> value;
    private final Supplier<Poly<V>> definition;
    private @Nullable Poly<V> minimal;

    /** The supplier gives the monic minimal polynomial. */
    AlgebraicNumber(IntFunction<Box> value, Supplier<Poly<V>> definition) {
        this.value = value;
        this.definition = definition;
    }

    /** The root of a polynomial over Q that the boxes close in on. */
    static <V> AlgebraicNumber<V> rootOf(Supplier<Poly<V>> polynomial, IntFunction<Box> value) {
        return new AlgebraicNumber<>(value, () -> {
            List<Poly<V>> factors = Factoring.factor(radical(polynomial.get()), 0);
            return Precision.enoughFor(0, bits -> {
                Box box = value.apply(bits);
                List<Poly<V>> vanishing = factors.stream()
                        .filter(factor -> evaluate(factor, box, bits).containsZero())
                        .toList();
                if (vanishing.isEmpty()) {
                    throw new IllegalStateException("an algebraic number is no root of its polynomial");
                } else if (vanishing.size() > 1) {
                    throw new Imprecise();
                }
                return vanishing.get(0);
            });
        });
    }

    /** That over Q, of an element of a tower of fields. */
    static <V> Poly<V> minimalPolynomial(Ring<V> field, V element) {
        V rational = Vectors.inPrimeField(field, element);
        if (rational != null) {
            return Vectors.linear(field.primeField(), rational);
        }
        V sums = Vectors.powers(field, element, field.dimension() + 1);
        for (Ring<V> ring = field; ring instanceof TriangularSet<V> top; ring = top.base()) {
            sums = top.trace(sums);
        }
        return radical(PowerSums.polynomial(field.primeField(), sums, field.dimension()));
    }

    private static <V> Poly<V> radical(Poly<V> f) {
        return Squarefree.radical(f.ring(), Squarefree.inField(f));
    }

    private static <V> Box evaluate(Poly<V> f, Box at, int bits) {
        return Box.horner(Embedding.of(f.ring(), 0).values(f.coefficients(), bits), at, bits);
    }

    Box value(int bits) {
        return value.apply(bits);
    }

    synchronized Poly<V> minimal() {
        if (minimal == null) {
            minimal = definition.get();
        }
        return minimal;
    }

    AlgebraicNumber<V> conjugate() {
        return new AlgebraicNumber<>(bits -> value(bits).conjugate(), this::minimal);
    }

    AlgebraicNumber<V> negate() {
        return new AlgebraicNumber<>(
                bits -> value(bits).negate(),
                () -> Deflation.inflate(minimal(), minimal().ring().integers(-1), 1)
                        .monic());
    }

    AlgebraicNumber<V> power(int k) {
        return k == 1
                ? this
                : new AlgebraicNumber<>(bits -> value(bits).power(k, bits), () -> {
                    TriangularSet<V> field = Extensions.field(minimal());
                    return minimalPolynomial(field, Vectors.power(field, field.generator(), k));
                });
    }

    boolean isReal() {
        return value(Long.SIZE).im().isZero() || isEqual(conjugate());
    }

    /** A polynomial is injective on a box on which its derivative stays in a box without zero. */
    boolean isEqual(AlgebraicNumber<V> other) {
        return Precision.enoughFor(0, bits -> {
            Box mine = value(bits);
            Box difference = mine.subtract(other.value(bits), bits);
            if (!difference.containsZero()
                    || !minimal().subtract(other.minimal()).isZero()) {
                return false;
            }
            Box both = mine.widen(Magnitude.upper(difference));
            if (evaluate(minimal().derivative(), both, bits).containsZero()) {
                throw new Imprecise();
            }
            return true;
        });
    }
}
