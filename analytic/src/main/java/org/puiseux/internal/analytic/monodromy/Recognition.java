package org.puiseux.internal.analytic.monodromy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.generic.Work;

/** Names a transitive group of known order if it is isomorphic to a cyclic, symmetric, alternating or dihedral one. */
record Recognition(int degree, List<Permutation> generators, BigInteger order) {
    /** S_k and A_k are recognised on other than k points up to this k, since that lists their elements. */
    private static final int LARGEST_LISTED = 7;

    @Nullable
    String name() {
        // A transitive cyclic or dihedral group has at most two elements for each point.
        boolean small = order.compareTo(BigInteger.valueOf(2L * degree)) <= 0;
        if (small && elements().stream().anyMatch(element -> element.order().equals(order))) {
            return "C" + order;
        }
        if (order.shiftLeft(1).compareTo(Group.factorial(degree)) >= 0) {
            return (order.equals(Group.factorial(degree)) ? "S" : "A") + degree;
        }
        for (int k = 3; k <= LARGEST_LISTED; k++) {
            if (order.equals(Group.factorial(k)) && presents(k - 1, 2, (i, j) -> j == i + 1 ? 3 : 2)) {
                return "S" + k;
            }
            if (order.shiftLeft(1).equals(Group.factorial(k)) && presents(k - 2, 3, (i, j) -> 2)) {
                return "A" + k;
            }
        }
        return small && isDihedral() ? "D" + order.shiftRight(1) : null;
    }

    /** Half of the group is cyclic, and the rest are involutions. */
    private boolean isDihedral() {
        List<Permutation> elements = elements();
        for (Permutation rotation : elements) {
            if (rotation.order().shiftLeft(1).equals(order)) {
                Set<Permutation> rotations = new HashSet<>(orbit(rotation, List.of(rotation), Permutation::then));
                return elements.stream().allMatch(element -> rotations.contains(element) || element.hasOrder(2));
            }
        }
        return false;
    }

    /**
     * Whether so many elements of one order generate the group, with given orders for their products in pairs. These are
     * Moore's relations for S_k and Carmichael's for A_k, so a group of the right order that has them is that group.
     */
    private boolean presents(int count, int elementOrder, BiFunction<Integer, Integer, Integer> productOrder) {
        List<Permutation> candidates = elements().stream()
                .filter(element -> element.hasOrder(elementOrder))
                .toList();
        Set<Permutation> tried = new HashSet<>();
        for (Permutation first : candidates) {
            if (!tried.contains(first)) {
                if (completes(List.of(first), count, candidates, productOrder)) {
                    return true;
                }
                tried.addAll(orbit(
                        first,
                        generators,
                        (element, by) -> by.inverse().then(element).then(by)));
            }
        }
        return false;
    }

    private boolean completes(
            List<Permutation> chosen,
            int count,
            List<Permutation> candidates,
            BiFunction<Integer, Integer, Integer> productOrder) {
        Work.checkpoint();
        if (chosen.size() == count) {
            return SchreierSims.order(degree, chosen).equals(order);
        }
        for (Permutation next : candidates) {
            int fitting = 0;
            while (fitting < chosen.size()
                    && chosen.get(fitting).then(next).hasOrder(productOrder.apply(fitting, chosen.size()))) {
                fitting++;
            }
            if (fitting == chosen.size()) {
                List<Permutation> longer = new ArrayList<>(chosen);
                longer.add(next);
                if (completes(longer, count, candidates, productOrder)) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<Permutation> elements() {
        return orbit(Permutation.identity(degree), generators, Permutation::then);
    }

    private static List<Permutation> orbit(
            Permutation start, List<Permutation> steps, BiFunction<Permutation, Permutation, Permutation> action) {
        List<Permutation> orbit = new ArrayList<>(List.of(start));
        Set<Permutation> seen = new HashSet<>(orbit);
        for (int i = 0; i < orbit.size(); i++) {
            Work.checkpoint();
            for (Permutation step : steps) {
                Permutation next = action.apply(orbit.get(i), step);
                if (seen.add(next)) {
                    orbit.add(next);
                }
            }
        }
        return orbit;
    }
}
