package org.puiseux.internal.valuations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Rational;
import org.puiseux.internal.core.Cluster;
import org.puiseux.internal.core.Hensel;
import org.puiseux.internal.core.Liftable;
import org.puiseux.internal.generic.BivariateDivision;
import org.puiseux.internal.generic.ProductTree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * An irreducible factor of a cluster, lifted on demand.
 *
 * @param path the forks above its leaf from the top down, and the leaf last
 */
public record LocalFactor<V>(Liftable<V> monic, OmTree.Leaf<V> leaf, List<OmTree<V>> path) {
    /**
     * A key polynomial.
     *
     * @param weight its value at the roots of the factor, for each unit of its degree, in powers of X
     */
    public record Approximant<V>(Bivariate<V> key, Rational weight) {}

    /** A leaf, with the forks above it from the top down, and itself last. */
    private record Path<V>(List<OmTree<V>> nodes, OmTree.Leaf<V> leaf) {
        int degree() {
            return leaf.e() * leaf.f();
        }

        Valuation<V> valuation(int depth) {
            return ((OmTree.Fork<V>) nodes.get(depth)).valuation();
        }
    }

    /**
     * The factors of a cluster as for {@link Om#tree}. They are the leaves of a balanced tree of Hensel lifts, however
     * deep the OM tree is.
     */
    public static <V> List<LocalFactor<V>> of(Cluster<V> cluster, long seed) {
        List<Path<V>> paths = new ArrayList<>();
        collect(Om.tree(cluster, seed), new ArrayList<>(), paths);
        List<LocalFactor<V>> factors = new ArrayList<>();
        split(cluster.factor(), paths, factors);
        return factors;
    }

    /** The valuation at which it leaves the last of the others, or ends; null if the cluster is simple. */
    @Nullable
    Valuation<V> parting() {
        return path.size() < 2 ? null : ((OmTree.Fork<V>) path.get(path.size() - 2)).valuation();
    }

    /** Its Okutsu frame: by rising degree, monic polynomials of lower degree that are as near to it as any can be. */
    public List<Approximant<V>> frame() {
        List<Approximant<V>> frame = new ArrayList<>();
        int degree = leaf.e() * leaf.f();
        for (Valuation<V> level = leaf.type().valuation();
                level != null;
                level = level.base().valuation()) {
            if (level.key().degree() < degree) {
                degree = level.key().degree();
                frame.add(0, new Approximant<>(level.key().polynomial(), level.weight()));
            }
        }
        return frame;
    }

    /** The mean order in X of the difference of a root of this factor and a root of another, of any cluster. */
    @SuppressWarnings("ReferenceEquality") // Nodes are told apart by their place in the tree.
    public Rational contact(LocalFactor<V> other) {
        Valuation<V> last = null;
        for (int depth = 0;
                path.get(depth) == other.path.get(depth) && path.get(depth) instanceof OmTree.Fork<V> fork;
                depth++) {
            last = fork.valuation();
        }
        return last == null ? Rational.ZERO : last.weight();
    }

    /** The order in X of its roots, if they start at 0 and the tree tells it. Only a root that is nearer to 0 than all the others hides it. */
    public @Nullable Rational order() {
        Bivariate<V> near = leaf.approximation();
        return near.row(0).isZero() ? null : Rational.of(near.valuation(0), near.degree());
    }

    /** The valuation at its roots, in units of 1 / e, of a polynomial that does not vanish there. */
    public long valuation(Liftable<V> g) {
        for (int n = 1; ; n = Vectors.size(2, n)) {
            Work.checkpoint();
            Type.Initial<V> initial = leaf.type().initial(BivariateDivision.remainder(g.mod(n), monic.mod(n)));
            if (initial != null) {
                return initial.value();
            }
        }
    }

    private static <V> void collect(OmTree<V> tree, List<OmTree<V>> above, List<Path<V>> paths) {
        above.add(tree);
        if (tree instanceof OmTree.Fork<V> fork) {
            fork.children().forEach(child -> collect(child, above, paths));
        } else if (tree instanceof OmTree.Leaf<V> leaf) {
            paths.add(new Path<>(List.copyOf(above), leaf));
        }
        above.remove(above.size() - 1);
    }

    private static <V> void split(Liftable<V> f, List<Path<V>> paths, List<LocalFactor<V>> factors) {
        if (paths.size() == 1) {
            Path<V> path = paths.get(0);
            factors.add(new LocalFactor<>(f, path.leaf, path.nodes));
            return;
        }
        // Down to the last fork that has more than half of the degree. Any of its children can be split off together.
        int total = degree(paths);
        int depth = 0;
        List<List<Path<V>>> children = children(paths, depth);
        while (children.get(0).size() > 1 && 2 * degree(children.get(0)) > total) {
            children = children(children.get(0), ++depth);
        }
        List<Path<V>> group = new ArrayList<>(children.get(0));
        for (int i = 1; i < children.size() && 2 * (degree(group) + degree(children.get(i))) <= total; i++) {
            group.addAll(children.get(i));
        }
        Hensel.Factors<V> halves = ValuatedHensel.split(
                f,
                group.get(0).valuation(depth),
                n -> ProductTree.of(
                        group.stream()
                                .map(path -> path.leaf.approximation().truncate(n))
                                .toList(),
                        Bivariate::multiply));
        Set<OmTree.Leaf<V>> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        group.forEach(path -> taken.add(path.leaf));
        split(halves.first(), group, factors);
        split(
                halves.second(),
                paths.stream().filter(path -> !taken.contains(path.leaf)).toList(),
                factors);
    }

    /** Paths through one fork, grouped by the child that they take; the largest group first. */
    private static <V> List<List<Path<V>>> children(List<Path<V>> paths, int depth) {
        IdentityHashMap<OmTree<V>, List<Path<V>>> groups = new IdentityHashMap<>();
        List<List<Path<V>>> children = new ArrayList<>();
        for (Path<V> path : paths) {
            List<Path<V>> group = groups.computeIfAbsent(path.nodes.get(depth + 1), child -> new ArrayList<>());
            if (group.isEmpty()) {
                children.add(group);
            }
            group.add(path);
        }
        children.sort(Comparator.comparingInt(group -> -degree(group)));
        return children;
    }

    private static <V> int degree(List<Path<V>> paths) {
        return paths.stream().mapToInt(Path::degree).sum();
    }
}
