package org.puiseux.internal.models;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.Ring;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.functionfields.Lifted;
import org.puiseux.internal.generic.Reduction;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.genus.Reductions;

/**
 * Runs jobs on a curve: over Q and number fields modulo primes, so that only the result has large numbers, and over any
 * other field as they are.
 */
record Modular<V>(CurveField<V> field, Reductions primes) {
    /** No curve is bad at so many random primes in a row. */
    private static final int MAX_FAILURES = 200;

    /** From polynomials to polynomials, in a form that depends on no choice. */
    interface Job {
        /** Throws {@link ArithmeticException} where a reduction is not like the curve. */
        <W> List<Bivariate<W>> on(CurveField<W> field, List<Bivariate<W>> given);
    }

    Bivariate<V> curve() {
        return field.curve();
    }

    Ring<V> constants() {
        return field.constants();
    }

    /** For a job to begin with. */
    static void requireGenus(CurveField<?> field, int genus) {
        if (field.genus() != genus) {
            throw new ArithmeticException("the genus of a reduction is not " + genus);
        }
    }

    /** A number field in two steps has no reductions. */
    boolean reduces() {
        return Vectors.isNumberField(constants()) && constants().height() <= 1;
    }

    /** A result that is lifted must agree with its image at a further prime. */
    List<Bivariate<V>> run(Job job, List<Bivariate<V>> given) {
        return run(job, given, 1);
    }

    /** Or at so many. */
    List<Bivariate<V>> run(Job job, List<Bivariate<V>> given, int confirmations) {
        return run(
                job,
                given,
                result -> IntStream.range(0, confirmations).allMatch(k -> agrees(primes.next(), job, given, result)));
    }

    /** A result that is lifted must pass a test. */
    List<Bivariate<V>> run(Job job, List<Bivariate<V>> given, Predicate<List<Bivariate<V>>> test) {
        if (!reduces()) {
            return job.on(field, given);
        }
        AtomicInteger failures = new AtomicInteger();
        return Lifted.solve(constants(), primes, field.settings().seed(), new Lifted.Problem<V, List<Bivariate<V>>>() {
            @Override
            public <W> Lifted.@Nullable Image<W> modulo(Reduction<V, W> reduction) {
                if (failures.incrementAndGet() > MAX_FAILURES) {
                    throw new IllegalStateException("the curve has no reduction that is like it");
                }
                Lifted.Image<W> image = packed(reduction.target(), image(reduction, job, given));
                failures.set(0);
                return image;
            }

            @Override
            public @Nullable List<Bivariate<V>> verify(List<Integer> shape, V values) {
                List<Bivariate<V>> result = unpacked(shape, values);
                return test.test(result) ? result : null;
            }
        });
    }

    private <W> List<Bivariate<W>> image(Reduction<V, W> reduction, Job job, List<Bivariate<V>> given) {
        List<Bivariate<W>> images = given.stream().map(g -> image(reduction, g)).toList();
        return job.on(new CurveField<>(field.settings(), image(reduction, curve()), primes), images);
    }

    private <W> Bivariate<W> image(Reduction<V, W> reduction, Bivariate<V> g) {
        Bivariate<W> image = reduction.of(g);
        if (image.degree() != g.degree() || image.width() != g.width()) {
            throw new ArithmeticException("a degree drops");
        }
        return image;
    }

    private <W> boolean agrees(Field<W> prime, Job job, List<Bivariate<V>> given, List<Bivariate<V>> result) {
        List<Reduction<V, W>> reductions =
                Reduction.above(constants(), prime, field.settings().seed());
        try {
            for (Reduction<V, W> reduction : reductions) {
                Ring<W> target = reduction.target();
                Lifted.Image<W> expected = packed(target, image(reduction, job, given));
                Lifted.Image<W> found =
                        packed(target, result.stream().map(reduction::of).toList());
                if (!expected.shape().equals(found.shape())
                        || !Vectors.equal(target, expected.values(), found.values())) {
                    return false;
                }
            }
        } catch (ArithmeticException unlucky) {
            return false;
        }
        return !reductions.isEmpty();
    }

    /** The shape has the rows, the width and the leading monomial of each. */
    private static <W> Lifted.Image<W> packed(Ring<W> ring, List<Bivariate<W>> polynomials) {
        List<Integer> shape = new ArrayList<>();
        List<W> values = new ArrayList<>(List.of(ring.zeros(0)));
        for (Bivariate<W> g : polynomials) {
            shape.addAll(List.of(
                    g.degree() + 1,
                    g.width(),
                    g.isZero() ? 0 : g.row(g.degree()).degree()));
            values.add(g.coefficients());
        }
        return new Lifted.Image<>(shape, ring.concat(values));
    }

    private List<Bivariate<V>> unpacked(List<Integer> shape, V values) {
        List<Bivariate<V>> polynomials = new ArrayList<>();
        for (int k = 0, start = 0; k < shape.size(); k += 3) {
            int end = start + shape.get(k) * shape.get(k + 1);
            polynomials.add(Bivariate.of(
                    constants(),
                    constants().slice(values, start, end),
                    shape.get(k),
                    shape.get(k + 1),
                    Bivariate.EXACT));
            start = end;
        }
        return polynomials;
    }
}
