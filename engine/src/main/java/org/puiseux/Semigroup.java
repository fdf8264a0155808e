package org.puiseux;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The Weierstrass semigroup of a point: the orders of the poles of the functions that have no pole elsewhere.
 *
 * @param gaps the g positive integers that it lacks, rising
 */
public record Semigroup(List<Integer> gaps) {
    public Semigroup {
        gaps = gaps.stream().sorted().toList();
    }

    public boolean contains(int n) {
        return n >= 0 && Collections.binarySearch(gaps, n) < 0;
    }

    /** Its positive elements that are no sum of two such, rising. */
    public List<Integer> generators() {
        int conductor = gaps.isEmpty() ? 1 : gaps.get(gaps.size() - 1) + 1;
        List<Integer> generators = new ArrayList<>();
        for (int n = 1; generators.isEmpty() || n < conductor + generators.get(0); n++) {
            int element = n;
            if (contains(n) && generators.stream().noneMatch(generator -> contains(element - generator))) {
                generators.add(n);
            }
        }
        return List.copyOf(generators);
    }
}
