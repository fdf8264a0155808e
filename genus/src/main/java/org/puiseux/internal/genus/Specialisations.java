package org.puiseux.internal.genus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.CantorZassenhaus;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Parameters;
import org.puiseux.internal.generic.PointValues;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;

/**
 * The images of a curve over K(s1, ..., sk) at points over finite fields: over an extension of K if that is finite, and
 * otherwise over one of its residue fields. Not thread-safe.
 */
final class Specialisations<V> {
    /** A point of a field of this size is taken to be as good as one of a larger field. */
    static final double SMALLEST_FIELD = 0x1p24;

    /** The points tried on a hypersurface, of which only few miss the image of its equation. */
    private static final int TRIES = 8;

    private final Bivariate<V> f;
    private final Parameters<V> parameters;
    private final Reductions primes;
    private final long seed;
    private final Random random;

    /** A field that K maps to, and the image of its generator. */
    private record Constants<W>(Ring<W> field, W generator) {}

    /** For a curve whose coefficients are polynomials. The primes give the prime field of a finite K. */
    Specialisations(Bivariate<V> f, Reductions primes, long seed) {
        this.f = f;
        this.parameters = new Parameters<>(f.ring());
        this.primes = primes;
        this.seed = seed;
        this.random = new Random(seed ^ Vectors.key(f.ring(), f.coefficients()).hashCode());
    }

    /** At a random point; null if the prime is of no use. */
    @Nullable
    Bivariate<?> anywhere(Field<?> prime) {
        Constants<?> constants = constants(prime, SMALLEST_FIELD);
        return constants == null ? null : anywhere(constants);
    }

    private <W> @Nullable Bivariate<W> anywhere(Constants<W> constants) {
        return image(constants.field, point(constants.field), constants.generator);
    }

    /** At a random point where an irreducible polynomial vanishes; null if none was found. */
    @Nullable
    Bivariate<?> on(V prime) {
        int variable = IntStream.range(0, parameters.count())
                .boxed()
                .filter(i -> parameters.inParameter(prime, i).degree() > 0)
                .min(Comparator.comparingInt(
                        i -> parameters.inParameter(prime, i).degree()))
                .orElseThrow();
        Poly<V> equation = parameters.inParameter(prime, variable);
        Bivariate<?> image = null;
        for (int attempt = 0; image == null && attempt < TRIES; attempt++) {
            Constants<?> constants = constants(primes.next(), parameters.count() == 1 ? 0 : Math.sqrt(SMALLEST_FIELD));
            image = constants == null ? null : on(constants, equation, variable);
        }
        return image;
    }

    private <W> @Nullable Bivariate<W> on(Constants<W> constants, Poly<V> equation, int variable) {
        Ring<W> field = constants.field;
        List<W> point = point(field);
        W values = parameters.values(equation.coefficients(), field, point, constants.generator);
        if (values == null || Poly.of(field, values).degree() < 1) {
            return null;
        }
        Poly<W> factor = Factoring.factor(Squarefree.radical(field, Squarefree.inField(Poly.of(field, values))), seed)
                .get(0);
        if (factor.degree() == 1) {
            point.set(variable, field.negate(factor.coefficient(0)));
            return image(field, point, constants.generator);
        }
        TriangularSet<W> larger = Extensions.field(factor);
        point.replaceAll(value -> larger.map(field, value));
        point.set(variable, larger.generator());
        return image(larger, point, larger.map(field, constants.generator));
    }

    private <W> List<W> point(Ring<W> field) {
        List<W> point = new ArrayList<>();
        while (point.size() < parameters.count()) {
            point.add(Vectors.random(field, 1, 0, random));
        }
        return point;
    }

    private <W> @Nullable Bivariate<W> image(Ring<W> field, List<W> point, W generator) {
        W values = parameters.values(f.coefficients(), field, point, generator);
        return values == null ? null : Bivariate.of(field, values, f.degree() + 1, f.width(), Bivariate.EXACT);
    }

    /** With at least so many elements; null if the modulus has no good reduction. */
    private <W> @Nullable Constants<W> constants(Field<W> prime, double size) {
        Ring<W> field = prime;
        W generator = prime.zeros(1);
        if (f.ring() instanceof TriangularSet<V> extension) {
            W values = new PointValues<>(prime, List.of())
                    .of(extension.primeField().toFunctions(extension.modulus().coefficients()));
            if (values == null || !Squarefree.isSeparable(Poly.of(prime, values))) {
                return null;
            }
            TriangularSet<W> residues = Extensions.field(
                    Factoring.factor(Poly.of(prime, values), seed).get(0));
            generator = residues.generator();
            field = residues.degree() == 1 ? prime : residues;
        }
        int degree = (int)
                Math.ceil(Math.log(size) / Math.log(Vectors.cardinality(field).doubleValue()));
        Ring<W> larger = degree > 1 ? CantorZassenhaus.extension(field, degree) : field;
        return new Constants<>(larger, larger.map(field, generator));
    }
}
