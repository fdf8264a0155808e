package org.puiseux.internal.analytic.sequences;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.FieldBackend;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.d5.DynamicEvaluation;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.genus.Reductions;
import org.puiseux.internal.rational.FastFields;
import org.puiseux.internal.zp.SimdBackend;

/** Series over a prime field. A curve is written as the coefficients in x of 1, y, y^2, ..., as in "1; -1; 0 1". */
record Examples<V>(Field<V> field) {
    private static final FieldBackend BACKEND = new FastFields(new SimdBackend());
    private static final Settings SETTINGS =
            new Settings(new DynamicEvaluation(), Settings.Method.DIVIDE_AND_CONQUER, 0);

    static Examples<?> over(int characteristic) {
        return new Examples<>(BACKEND.primeField(BigInteger.valueOf(characteristic)));
    }

    static Reductions primes() {
        return Reductions.random(BACKEND, 0);
    }

    static List<Rational> numbers(String text) {
        return Arrays.stream(text.strip().split(" +"))
                .map(word -> (word + "/1").split("/"))
                .map(parts -> Rational.of(new BigInteger(parts[0]), new BigInteger(parts[1])))
                .toList();
    }

    Poly<V> polynomial(String text) {
        return Poly.of(field, field.fromRationals(numbers(text)));
    }

    /** Several curves may be joined by a star. */
    AlgebraicSeries<V> series(String curve, String start) {
        Bivariate<V> f = Arrays.stream(curve.split("\\*"))
                .map(factor -> Bivariate.ofRows(
                        field,
                        Arrays.stream(factor.split(";")).map(this::polynomial).toList(),
                        Bivariate.EXACT))
                .reduce(Bivariate::multiply)
                .orElseThrow();
        Poly<V> given = polynomial(start);
        return SeriesRoots.through(SETTINGS, f, given.coefficient(0)).series().stream()
                .filter(y -> y.mod(numbers(start).size()).subtract(given).isZero())
                .findFirst()
                .orElseThrow();
    }

    List<Rational> byNewton(String curve, String start, int count) {
        return field.toRationals(series(curve, start).mod(count).coefficients(count));
    }

    AsymptoticExpansion<V> asymptotics(String curve, String start, int depth, int digits) {
        return AsymptoticExpansion.of(series(curve, start), Embedding.of(field, 0), primes(), depth, digits);
    }
}
