package org.puiseux.internal.genus;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.core.Cluster;
import org.puiseux.internal.core.EggersTree;
import org.puiseux.internal.core.Liftable;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.core.Translation;
import org.puiseux.internal.generic.CantorZassenhaus;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.TaylorShift;
import org.puiseux.internal.generic.Towers;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.valuations.Om;
import org.puiseux.internal.valuations.Systems;

/**
 * A curve near some points, in coordinates whose line X = 0 is tangent to no branch.
 *
 * @param cluster the roots through the points; its multiplicity is that of the points. It lies over the points, or over
 *     an extension if they have too few directions
 */
public record Germ<V>(Ring<V> points, Cluster<V> cluster) {
    /** The germs of a square-free F at the points (x0, y0) of a ring, which lie on it, over a decomposition. */
    public static <V> List<Germ<V>> of(Settings settings, Bivariate<V> f, Ring<V> points, V x0, V y0) {
        Search<V> search = new Search<>(points, x0, y0, new ArrayList<>());
        List<Ring<V>> open = List.of(points);
        // A point of multiplicity m has at most m tangents, so one of m + 1 directions is transversal.
        for (int attempt = 0;
                !open.isEmpty() && Systems.isTame(settings, points, Math.max(1, attempt - 1));
                attempt++) {
            open = search.direction(f, attempt, open, false);
        }
        for (Ring<V> ring : open) {
            Factoring.fields(ring, settings.seed()).forEach(field -> search.anyCharacteristic(f, field));
        }
        return search.germs;
    }

    private record Search<V>(Ring<V> points, V x0, V y0, List<Germ<V>> germs) {
        /** The two axes come first, as they keep a sparse curve sparse. */
        List<Ring<V>> direction(Bivariate<V> f, int attempt, List<Ring<V>> open, boolean wild) {
            Ring<V> field = f.ring();
            V c = Vectors.distinct(field, Math.max(0, attempt - 1));
            Bivariate<V> moved = attempt == 1 ? f.swap() : sheared(f, c);
            List<Ring<V>> tangent = new ArrayList<>();
            for (Ring<V> ring : open) {
                V x = ring.map(points, attempt == 1 ? y0 : x0);
                V y = ring.map(points, attempt == 1 ? x0 : y0);
                for (Cluster<V> cluster : transversal(moved, ring, x, y, ring.map(field, c), wild, tangent)) {
                    germs.add(new Germ<>(cluster.whole().ring(), cluster));
                }
            }
            return tangent;
        }

        /** The tree does not depend on the field, so the direction may come from a larger one. */
        void anyCharacteristic(Bivariate<V> f, Ring<V> field) {
            for (int attempt = 0; Vectors.isTame(field, attempt - 1L) || !Vectors.isFinite(field); attempt++) {
                if (direction(f, attempt, List.of(field), true).isEmpty()) {
                    return;
                }
            }
            Random random = new Random(0);
            for (int k = 1; ; k++) {
                Ring<V> larger = k == 1 ? field : CantorZassenhaus.extension(field, k);
                V c = Vectors.random(larger, 1, 0, random);
                List<Cluster<V>> found = transversal(
                        sheared(f.over(larger), c),
                        larger,
                        larger.map(points, x0),
                        larger.map(points, y0),
                        c,
                        true,
                        new ArrayList<>());
                if (!found.isEmpty()) {
                    germs.add(new Germ<>(field, found.get(0)));
                    return;
                }
            }
        }
    }

    /** F(X + c Y, Y). */
    private static <V> Bivariate<V> sheared(Bivariate<V> f, V c) {
        return f.ring().isZero(c, 0)
                ? f
                : TaylorShift.of(f.swap(), Poly.of(f.ring(), c).shift(1)).swap();
    }

    /** The clusters of a curve sheared by c, where X = 0 is transversal. The other components go to {@code tangent}. */
    private static <V> List<Cluster<V>> transversal(
            Bivariate<V> sheared, Ring<V> points, V x0, V y0, V c, boolean wild, List<Ring<V>> tangent) {
        Liftable<V> f = Translation.of(sheared, points, points.subtract(x0, points.scale(y0, c)));
        List<Cluster<V>> clusters = new ArrayList<>();
        for (Poly<V> fibre : Towers.regularTrailing(TaylorShift.of(f.mod(1).column(0), y0))) {
            Ring<V> ring = fibre.ring();
            int m = fibre.valuation();
            if (fibre.isZero() || !(wild || Vectors.isTame(ring, m))) {
                tangent.add(ring);
                continue;
            }
            // The line is transversal where no term of total degree below m is left.
            V ordinate = ring.map(points, y0);
            Bivariate<V> jet = TaylorShift.of(f.over(ring).mod(m), Poly.of(ring, ordinate));
            List<V> lower = IntStream.range(0, m)
                    .mapToObj(a -> jet.row(a).coefficients(m - a))
                    .toList();
            for (Poly<V> terms : Towers.regularTrailing(Poly.of(ring, ring.concat(lower)))) {
                Ring<V> part = terms.ring();
                if (terms.isZero()) {
                    clusters.add(Cluster.of(f.over(part), Vectors.linear(part, part.map(ring, ordinate)), m));
                } else {
                    tangent.add(part);
                }
            }
        }
        return clusters;
    }

    public List<EggersTree.Over<V>> trees(Settings settings) {
        // The search in a larger field starts from a field, which cannot split.
        return Systems.isTame(settings, cluster) && cluster.whole().ring().equals(points)
                ? EggersTree.of(settings, cluster)
                : List.of(new EggersTree.Over<>(
                        points, Om.tree(cluster, settings.seed()).geometric()));
    }
}
