package org.puiseux.internal.analytic.monodromy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * What is proved about a transitive group of permutations.
 *
 * @param name such as C7, D9 (of order 18), A5 or S12; null for a group of any other kind
 */
public record Group(BigInteger order, @Nullable String name) {
    /** Of the elements of a giant, about log 2 / log n have a long prime cycle. A miss costs only time. */
    private static final int SAMPLES = 400;

    /** For generators that are transitive. */
    static Group of(int degree, List<Permutation> permutations) {
        List<Permutation> generators = permutations.stream().distinct().toList();
        BigInteger order;
        if (containsAlternating(degree, generators)) {
            order = factorial(degree).shiftRight(generators.stream().allMatch(Permutation::isEven) ? 1 : 0);
        } else {
            order = SchreierSims.order(degree, generators);
        }
        return new Group(order, new Recognition(degree, generators, order).name());
    }

    static boolean isTransitive(int degree, List<Permutation> generators) {
        boolean[] seen = new boolean[degree];
        IntArrayList orbit = IntArrayList.newListWith(0);
        seen[0] = true;
        for (int i = 0; i < orbit.size(); i++) {
            for (Permutation generator : generators) {
                int image = generator.image(orbit.get(i));
                if (!seen[image]) {
                    seen[image] = true;
                    orbit.add(image);
                }
            }
        }
        return orbit.size() == degree;
    }

    static BigInteger factorial(int n) {
        return IntStream.rangeClosed(1, n).mapToObj(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
    }

    /**
     * True only with a witness for Jordan's theorem: an element with a cycle of prime length p, n / 2 &lt; p &lt; n - 2. A
     * power of it is a p-cycle, which fits no blocks, and a primitive group with such a cycle contains A_n.
     */
    private static boolean containsAlternating(int degree, List<Permutation> generators) {
        if (generators.size() < 2) {
            return false;
        }
        // Product replacement. The seed cannot change the answer.
        Random random = new Random(degree);
        List<Permutation> pool = new ArrayList<>(generators);
        Permutation element = Permutation.identity(degree);
        for (int sample = 0; sample < SAMPLES + 20 * pool.size(); sample++) {
            int i = random.nextInt(pool.size());
            int j = (i + 1 + random.nextInt(pool.size() - 1)) % pool.size();
            pool.set(
                    i,
                    random.nextBoolean()
                            ? pool.get(i).then(pool.get(j))
                            : pool.get(j).then(pool.get(i)));
            element = element.then(pool.get(i));
            int p = element.cycleType().get(0);
            if (2 * p > degree && p < degree - 2 && IntStream.range(2, p).noneMatch(k -> p % k == 0)) {
                return true;
            }
        }
        return false;
    }
}
