package org.puiseux.internal.bundles;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Echelon;
import org.puiseux.internal.generic.Work;

/**
 * A reduced basis of the rows v with v R = 0 mod X^order, by the divide and conquer of Giorgi, Jeannerod and Villard.
 * Entry j of v counts with {@code shift[j]} more than its degree. A row whose degree passes a limit is dropped at once,
 * since it is no part of any row within the limit.
 *
 * @param degrees of the rows, with the shift
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Approximants<V>(PolyMatrix<V> basis, int[] degrees) {
    static <V> Approximants<V> of(PolyMatrix<V> r, int order, int[] shift, int limit) {
        Approximants<V> found = nontrivial(r, order, shift, limit);
        return found != null ? found : new Approximants<>(PolyMatrix.identity(r.ring(), r.rows()), shift);
    }

    /** Null stands for the identity. */
    private static <V> @Nullable Approximants<V> nontrivial(PolyMatrix<V> whole, int order, int[] shift, int limit) {
        Work.checkpoint();
        PolyMatrix<V> r = whole.terms(0, order);
        if (r.isZero()) {
            return null;
        } else if (order == 1) {
            return constant(r, shift, limit);
        }
        int half = order / 2;
        Approximants<V> first = nontrivial(r, half, shift, limit);
        if (first == null) {
            return nontrivial(r.terms(half, order), order - half, shift, limit);
        }
        Approximants<V> second = nontrivial(first.basis.multiply(r, half, order), order - half, first.degrees, limit);
        return second == null ? first : new Approximants<>(second.basis.multiply(first.basis), second.degrees);
    }

    /** By rising degree, a row that is independent of those before it takes a factor X, and the others are cleared. */
    private static <V> Approximants<V> constant(PolyMatrix<V> r, int[] shift, int limit) {
        Ring<V> field = r.ring();
        int n = r.rows();
        int[] sorted = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingInt(i -> shift[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        Echelon<V> echelon = Echelon.of(
                field,
                r.gather(r.columns(), n, 1, (k, j, i) -> r.index(0, sorted[i], j))
                        .entries(),
                r.columns(),
                n);
        int[] pivots = echelon.pivots();
        int[] kept = IntStream.range(0, n)
                .filter(i -> shift[sorted[i]] < limit || Arrays.binarySearch(pivots, i) < 0)
                .toArray();
        int one = pivots.length * n;
        int[] index = new int[2 * kept.length * n];
        int[] degrees = new int[kept.length];
        Arrays.fill(index, -1);
        for (int row = 0; row < kept.length; row++) {
            int i = kept[row];
            int raised = Arrays.binarySearch(pivots, i) < 0 ? 0 : 1;
            degrees[row] = shift[sorted[i]] + raised;
            index[(raised * kept.length + row) * n + sorted[i]] = one;
            for (int k = 0; raised == 0 && k < pivots.length; k++) {
                index[row * n + sorted[pivots[k]]] = k * n + i;
            }
        }
        V entries = field.gather(field.concat(List.of(field.negate(echelon.rows()), field.integers(1))), index);
        return new Approximants<>(new PolyMatrix<>(field, kept.length, n, 2, entries), degrees);
    }
}
