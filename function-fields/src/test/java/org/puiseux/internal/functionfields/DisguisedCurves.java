package org.puiseux.internal.functionfields;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.d5.DynamicEvaluation;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.factorisation.RepeatedFactors;
import org.puiseux.internal.generic.CantorZassenhaus;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.genus.Component;
import org.puiseux.internal.genus.GeometricGenus;
import org.puiseux.internal.genus.Reductions;
import org.puiseux.internal.rational.FastFields;
import org.puiseux.internal.zp.SimdBackend;

/** Random curves with deep singularities, poles of y and wild places, over each kind of field. */
final class DisguisedCurves {
    /** The characteristic, and the degree over the prime field. */
    private static final int[][] FIELDS = {{0, 1}, {0, 2}, {2, 1}, {2, 2}, {3, 1}, {5, 1}, {7, 2}, {101, 1}, {32003, 1}
    };

    private static final FastFields BACKEND = new FastFields(new SimdBackend());

    private DisguisedCurves() {}

    /** A function field, with the genus that Riemann and Hurwitz give it. */
    record Sample<V>(CurveField<V> field, int genus) {}

    static Sample<?> draw(Random random) {
        int[] kind = FIELDS[random.nextInt(FIELDS.length)];
        return draw(BACKEND.primeField(BigInteger.valueOf(kind[0])), kind[1], random);
    }

    private static <V> Sample<V> draw(Field<V> prime, int degree, Random random) {
        boolean finite = prime.characteristic().signum() > 0;
        Ring<V> ring = degree == 1
                ? prime
                : finite ? CantorZassenhaus.extension(prime, degree) : Extensions.field(Poly.integers(prime, 1, 0, 1));
        Settings settings = new Settings(new DynamicEvaluation(), Settings.Method.DIVIDE_AND_CONQUER, 0);
        Reductions primes = Reductions.random(BACKEND, 0);
        while (true) {
            Bivariate<V> f = random.nextInt(3) == 0 ? sparse(ring, 7, 7, random) : disguised(ring, random);
            if (f.degree() < 1 || (!finite && f.degree() * f.width() * degree > 36)) {
                continue;
            }
            f = Content.of(f).primitive();
            if (RepeatedFactors.of(f, 0).stream().allMatch(power -> power.exponent() == 1)) {
                List<Component<V>> parts = GeometricGenus.components(settings, f, primes, 1e-9);
                if (parts.size() == 1 && parts.get(0).conjugates() == 1) {
                    return new Sample<>(
                            new CurveField<>(settings, f, primes), parts.get(0).genus());
                }
            }
        }
    }

    static <V> Bivariate<V> sparse(Ring<V> ring, int rows, int width, Random random) {
        int[] index = new int[rows * width];
        Arrays.fill(index, -1);
        int terms = 3 + random.nextInt(4);
        for (int k = 0; k < terms; k++) {
            index[random.nextInt(index.length)] = k;
        }
        return Bivariate.of(
                ring, ring.gather(Vectors.random(ring, terms, 2, random), index), rows, width, Bivariate.EXACT);
    }

    /** A sparse curve under a Moebius map of y whose coefficients vanish at 0, 1 or the roots of a quadratic. */
    private static <V> Bivariate<V> disguised(Ring<V> ring, Random random) {
        Bivariate<V> g = sparse(ring, 3 + random.nextInt(4), 2 + random.nextInt(4), random);
        Bivariate<V> top = linear(ring, random);
        Bivariate<V> bottom = linear(ring, random);
        Bivariate<V> f = g.rows(0, 0);
        Bivariate<V> power = Bivariate.inX(Poly.integers(ring, 1));
        for (int a = g.degree(); a >= 0; a--) {
            f = f.multiply(top).add(g.rows(a, a + 1).multiply(power));
            power = power.multiply(bottom);
        }
        return random.nextInt(4) == 0 ? f.swap() : f;
    }

    private static <V> Bivariate<V> linear(Ring<V> ring, Random random) {
        long[][] choices = {{}, {1}, {1}, {0, 1}, {0, 0, 1}, {-1, 1}, {1, 1, 1}, {1, 1}, {0, -1, 1}};
        return Bivariate.ofRows(
                ring,
                Stream.generate(() -> Poly.integers(ring, choices[random.nextInt(choices.length)]))
                        .limit(2)
                        .toList(),
                Bivariate.EXACT);
    }
}
