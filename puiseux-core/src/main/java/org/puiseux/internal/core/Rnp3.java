package org.puiseux.internal.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.Work;

/**
 * RNP3: a full system of expansions above the points of one ring.
 *
 * @param finite the expansions that are finite at the points
 * @param reciprocals the inverses of those that have a pole
 */
public record Rnp3<V>(Ring<V> points, List<Root<V>> finite, List<Root<V>> reciprocals) {
    /**
     * The systems above the roots of a square-free Q, over a non-critical decomposition of it. F is primitive and
     * separable, of positive degree in Y below a finite characteristic.
     *
     * @param delta the multiplicity of Q in R_F, which only guides the precision; 0 if it is not known
     */
    public static <V> List<Rnp3<V>> above(Settings settings, Bivariate<V> f, Poly<V> q, int delta) {
        return above(settings, f, q, delta, 0);
    }

    /** The same, for places that will be wanted mod X^order. */
    public static <V> List<Rnp3<V>> above(Settings settings, Bivariate<V> f, Poly<V> q, int delta, int order) {
        return Work.flatMap(
                Work.flatMap(
                        settings.extend(q), ring -> Monic.of(Translation.of(f, ring, ring.generator()), f.degree())),
                monic -> of(settings, monic, delta, (cluster, eta) -> cluster.roots(settings, eta, order)));
    }

    /** The systems of a fibre whose clusters are expanded by a function of the cluster and its first precision. */
    public static <V> List<Rnp3<V>> of(
            Settings settings, Monic<V> monic, int delta, BiFunction<Cluster<V>, Integer, List<Root<V>>> expansion) {
        List<Cluster<V>> clusters = monic.clusters();
        int d = clusters.stream().mapToInt(Cluster::degree).sum();
        int multiple = clusters.stream()
                .filter(cluster -> cluster.multiplicity() > 1)
                .mapToInt(Cluster::degree)
                .sum();
        // The mean of v is delta / multiple, and a root needs a little more than its v.
        int mean = Integers.ceiling(delta, Math.max(1, multiple));
        int eta = delta == 0 ? Cluster.FIRST_PRECISION : mean + mean / 4 + 2;
        List<List<Root<V>>> found = Work.map(clusters, cluster -> expansion.apply(cluster, eta));
        List<Root<V>> finite = new ArrayList<>();
        List<Root<V>> reciprocals = new ArrayList<>();
        for (int i = clusters.size() - 1; i >= 0; i--) {
            (clusters.get(i).whole().equals(monic.f()) ? finite : reciprocals).addAll(found.get(i));
        }
        List<Root<V>> all = found.stream().flatMap(List::stream).toList();

        List<Rnp3<V>> systems = new ArrayList<>();
        for (Ring<V> points : settings.d5().removeCriticalPairs(monic.f().ring(), Root.bases(all))) {
            Rnp3<V> system = new Rnp3<>(points, Root.above(points, finite), Root.above(points, reciprocals));
            if (Root.degree(system.roots()) != d) {
                throw new IllegalStateException(
                        "the expansions have degree " + Root.degree(system.roots()) + ", not " + d);
            }
            systems.add(system);
        }
        return systems;
    }

    /** The finite expansions and the reciprocals; inversion changes neither e nor f. */
    public List<Root<V>> roots() {
        return Stream.concat(finite.stream(), reciprocals.stream()).toList();
    }

    /** The places, known at least mod X^order; irreducible ones if {@code split}, for which the points are a field. */
    public List<Place<V>> places(int order, boolean split, long seed) {
        Function<List<Root<V>>, List<Root<V>>> grouped =
                roots -> split ? Work.flatMap(roots, root -> root.split(seed)) : roots;
        List<Place<V>> places = new ArrayList<>(
                Work.map(grouped.apply(finite), root -> Place.finite(Presentation.of(root, split, seed), order)));
        places.addAll(Work.flatMap(
                grouped.apply(reciprocals), root -> Place.poles(Presentation.of(root, split, seed), order)));
        return places;
    }

    /** The irreducible places in the order of {@link #places}, each as a function of the order to which it is known. */
    public List<IntFunction<Place<V>>> irreducible(long seed) {
        Function<List<Root<V>>, List<Root<V>>> tidied = roots ->
                Work.map(Work.flatMap(roots, root -> root.split(seed)), root -> Presentation.of(root, true, seed));
        List<IntFunction<Place<V>>> places = new ArrayList<>();
        tidied.apply(finite).forEach(root -> places.add(order -> Place.finite(root, order)));
        tidied.apply(reciprocals)
                .forEach(root -> places.add(order -> Place.poles(root, order).get(0)));
        return places;
    }
}
