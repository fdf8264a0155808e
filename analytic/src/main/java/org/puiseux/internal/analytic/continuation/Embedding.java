package org.puiseux.internal.analytic.continuation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Precision;
import org.puiseux.internal.numeric.RootOrder;
import org.puiseux.numeric.ComplexDecimal;

/** An embedding in C of Q, or of a tower of fields above it. */
public final class Embedding<V> {
    private static final int GUARD_BITS = 32;

    private final Ring<V> field;
    private final @Nullable Level<V> level;

    /** The top of a tower: the embedding of its base, and the image of its generator. */
    private record Level<V>(Embedding<V> base, EmbeddedRoots<V> roots, int index, Map<Integer, Box> images) {
        Box image(int bits) {
            return images.computeIfAbsent(bits, known -> roots.value(index, known));
        }
    }

    private Embedding(Ring<V> field, @Nullable Level<V> level) {
        this.field = field;
        this.level = level;
    }

    /**
     * An embedding of Q or Q(a), counted from 0 in the {@link RootOrder} of the images of a.
     *
     * @throws InputException if there is none of that number
     */
    public static <V> Embedding<V> of(Ring<V> field, int index) {
        int count = field.dimension();
        if (index < 0 || index >= count) {
            throw new InputException("there is no embedding " + (index + 1L) + ": the field has "
                    + (count == 1 ? "only one" : "the embeddings 1 to " + count));
        }
        if (!(field instanceof TriangularSet<V> top)) {
            return new Embedding<>(field, null);
        }
        Embedding<V> base = of(top.base(), 0);
        EmbeddedRoots<V> roots = EmbeddedRoots.of(top.modulus(), base);
        int[] order = RootOrder.of(IntStream.range(0, roots.size())
                .mapToObj(i -> roots.settled(i, Ball.bitsFor(16)))
                .toList());
        return base.above(top, roots, order[index]);
    }

    /** The embedding of a field one level above this one that sends its generator to one root of its modulus. */
    public Embedding<V> above(TriangularSet<V> top, EmbeddedRoots<V> roots, int index) {
        return new Embedding<>(top, new Level<>(this, roots, index, new ConcurrentHashMap<>()));
    }

    public Ring<V> field() {
        return field;
    }

    /** The image of the top generator; null for Q. */
    public @Nullable Box generator(int bits) {
        return level == null ? null : level.image(bits);
    }

    /** The same, to so many proved digits. */
    public @Nullable ComplexDecimal decimalGenerator(int digits) {
        return level == null ? null : level.roots.decimal(level.index, digits);
    }

    /** Whether each level is embedded in the reals. */
    public boolean isReal() {
        return level == null
                || (level.base.isReal() && level.image(GUARD_BITS).im().isZero());
    }

    /** The images of the entries, each within 2^-bits of its modulus. Zero is exact, and so is a short integer. */
    public List<Box> values(V vector, int bits) {
        for (int working = bits + GUARD_BITS; ; working = Precision.checked(2 * working)) {
            List<Box> values = enclosures(vector, working);
            if (values.stream()
                    .allMatch(value -> value.isZero() || value.error().top() < value.bottom() - bits)) {
                return values;
            }
        }
    }

    /** The centre of a ball, as an element of the field. */
    public V element(Ball exact) {
        Rational value = Rational.of(
                exact.middle().shiftLeft(Math.max(0, exact.exponent())),
                BigInteger.ONE.shiftLeft(Math.max(0, -exact.exponent())));
        return field.map(field.primeField(), Vectors.constants(field.primeField(), List.of(value)));
    }

    /** About the bits that the powers of the generator add to the height of an element. */
    long height() {
        if (!(field instanceof TriangularSet<V> top)) {
            return 0;
        }
        return top.degree()
                * field.primeField().toRationals(top.modulus().coefficients()).stream()
                        .mapToLong(value -> value.numerator().bitLength()
                                + value.denominator().bitLength())
                        .sum();
    }

    /** The images on demand. */
    IntFunction<List<Box>> values(V vector) {
        return bits -> values(vector, bits);
    }

    private List<Box> enclosures(V vector, int bits) {
        Work.checkpoint();
        if (level == null) {
            return field.primeField().toRationals(vector).stream()
                    .map(value -> Box.real(Ball.of(value, bits)))
                    .toList();
        }
        List<Box> coordinates = level.base.enclosures(vector, bits);
        Box generator = level.image(bits);
        int degree = level.roots.size();
        List<Box> values = new ArrayList<>();
        for (int from = 0; from < coordinates.size(); from += degree) {
            values.add(Box.horner(coordinates.subList(from, from + degree), generator, bits));
        }
        return values;
    }
}
