package org.puiseux.internal.functionfields;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Euclidean;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.ProductTree;
import org.puiseux.internal.generic.Reduction;
import org.puiseux.internal.generic.Residues;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.Reductions;

/**
 * A result over Q or a number field from its images modulo primes, for work that would swell over the field itself. The
 * images of the commonest shape are joined until their fractions pass an exact check.
 */
public final class Lifted {
    /**
     * A result over a residue field, in a form that depends on no choice.
     *
     * @param shape the same for all lucky primes, and it fixes the meaning of the values
     */
    public record Image<W>(List<Integer> shape, W values) {}

    /** A computation that commutes with reduction, for all but finitely many primes. */
    public interface Problem<V, R> {
        /** Returns null, or throws {@link ArithmeticException}, if the prime is of no use. */
        <W> @Nullable Image<W> modulo(Reduction<V, W> reduction);

        /** The result, if these values are proved right; otherwise null. */
        @Nullable
        R verify(List<Integer> shape, V values);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Attempt(List<Integer> shape, long prime, long[] residues) {}

    private Lifted() {}

    public static <V, R> R solve(Ring<V> field, Reductions primes, long seed, Problem<V, R> problem) {
        Map<List<Integer>, Map<Long, long[]>> groups = new LinkedHashMap<>();
        for (int used = 0, batch = 1; ; used += batch, batch = 2 + used / 12 * 2) {
            List<Field<?>> fields =
                    Stream.<Field<?>>generate(primes::next).limit(batch).toList();
            for (Optional<Attempt> attempt :
                    Work.<Field<?>, Optional<Attempt>>map(fields, prime -> attempt(field, prime, seed, problem))) {
                attempt.ifPresent(image -> groups.computeIfAbsent(image.shape, shape -> new LinkedHashMap<>())
                        .put(image.prime, image.residues));
            }
            R result = groups.entrySet().stream()
                    .max(Comparator.comparingInt(group -> group.getValue().size()))
                    .map(group -> {
                        V values = Residues.fractions(
                                field.primeField(),
                                group.getValue().keySet().stream()
                                        .mapToLong(Long::longValue)
                                        .toArray(),
                                List.copyOf(group.getValue().values()));
                        return values == null ? null : problem.verify(group.getKey(), values);
                    })
                    .orElse(null);
            if (result != null) {
                return result;
            }
        }
    }

    /** The images at all prime ideals above p, as coordinates modulo p. */
    private static <V, W> Optional<Attempt> attempt(Ring<V> field, Field<W> prime, long seed, Problem<V, ?> problem) {
        List<Reduction<V, W>> reductions = Reduction.above(field, prime, seed);
        List<Image<W>> images = new ArrayList<>();
        for (Reduction<V, W> reduction : reductions) {
            Image<W> image;
            try {
                image = problem.modulo(reduction);
            } catch (ArithmeticException unlucky) {
                return Optional.empty();
            }
            if (image == null || (!images.isEmpty() && !image.shape.equals(images.get(0).shape))) {
                return Optional.empty();
            }
            images.add(image);
        }
        if (images.isEmpty()) {
            return Optional.empty();
        }
        W values = images.get(0).values;
        if (images.size() > 1) {
            List<TriangularSet<W>> parts = reductions.stream()
                    .map(reduction -> Objects.requireNonNull(reduction.residues()))
                    .toList();
            Poly<W> modulus =
                    ProductTree.of(parts.stream().map(TriangularSet::modulus).toList(), Poly::multiply);
            values = Euclidean.chineseRemainder(
                    Extensions.quotient(modulus),
                    parts,
                    images.stream().map(Image::values).toList());
        }
        long[] coordinates = prime.toRationals(values).stream()
                .mapToLong(value -> value.numerator().longValue())
                .toArray();
        return Optional.of(
                new Attempt(images.get(0).shape, prime.characteristic().longValueExact(), coordinates));
    }
}
