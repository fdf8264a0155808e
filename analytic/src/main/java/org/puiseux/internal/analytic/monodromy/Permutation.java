package org.puiseux.internal.analytic.monodromy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.generic.Integers;

/** A permutation of 0 to n - 1. Products are read from left to right, as paths are. */
public final class Permutation {
    private final int[] images;

    /** Keeps the array, which nobody may change. */
    Permutation(int... images) {
        this.images = images;
    }

    static Permutation identity(int degree) {
        return new Permutation(IntStream.range(0, degree).toArray());
    }

    public int degree() {
        return images.length;
    }

    public int image(int point) {
        return images[point];
    }

    /** This one, and then the other. */
    Permutation then(Permutation other) {
        int[] product = new int[images.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = other.images[images[i]];
        }
        return new Permutation(product);
    }

    Permutation inverse() {
        int[] inverse = new int[images.length];
        for (int i = 0; i < inverse.length; i++) {
            inverse[images[i]] = i;
        }
        return new Permutation(inverse);
    }

    /** The least point that moves; -1 for the identity. */
    int firstMoved() {
        for (int i = 0; i < images.length; i++) {
            if (images[i] != i) {
                return i;
            }
        }
        return -1;
    }

    public boolean isIdentity() {
        return firstMoved() < 0;
    }

    /** The lengths of the cycles, falling, with those of length 1. */
    List<Integer> cycleType() {
        List<Integer> lengths = new ArrayList<>();
        boolean[] seen = new boolean[images.length];
        for (int start = 0; start < images.length; start++) {
            int length = 0;
            for (int i = start; !seen[i]; i = images[i]) {
                seen[i] = true;
                length++;
            }
            if (length > 0) {
                lengths.add(length);
            }
        }
        lengths.sort(Comparator.reverseOrder());
        return lengths;
    }

    boolean isEven() {
        return (images.length - cycleType().size()) % 2 == 0;
    }

    BigInteger order() {
        return Integers.lcm(cycleType().stream().distinct().map(BigInteger::valueOf));
    }

    boolean hasOrder(int order) {
        return order().equals(BigInteger.valueOf(order));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Permutation permutation && Arrays.equals(images, permutation.images);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(images);
    }

    @Override
    public String toString() {
        return Arrays.toString(images);
    }
}
