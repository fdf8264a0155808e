package org.puiseux.internal.analytic.monodromy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.internal.analytic.continuation.ComplexCurve;
import org.puiseux.internal.analytic.continuation.Covering;
import org.puiseux.internal.analytic.continuation.CriticalValues;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.analytic.continuation.PathGraph;
import org.puiseux.internal.analytic.continuation.Ramified;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.CycleTypes;
import org.puiseux.internal.genus.Reductions;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Precision;
import org.puiseux.internal.numeric.RootOrder;

/**
 * The monodromy of x on a geometrically irreducible curve over an embedded number field.
 *
 * @param values the finite branch points
 * @param fibre the roots y above the base point
 * @param sheets for each sheet, its root in the fibre
 * @param turns one for each of those, in the order of the graph
 * @param infinity the permutation that makes the product of all the identity
 */
public record Branching(
        CriticalValues values,
        PathGraph graph,
        CriticalValues fibre,
        List<Integer> sheets,
        List<Turn> turns,
        Permutation infinity,
        Group group) {
    /** A loop, and what it does to the sheets. */
    public record Turn(PathGraph.Loop loop, Permutation permutation) {}

    public static <V> Branching of(Settings settings, Bivariate<V> f, Embedding<V> embedding, Reductions reductions) {
        Ramified<V> ramified = Ramified.of(settings, f, reductions);
        CriticalValues values = CriticalValues.of(ramified.polynomials(), embedding);
        Covering covering = Covering.of(ComplexCurve.of(f, embedding), values.centres());
        PathGraph graph = covering.graph();
        Box base = graph.vertices().get(graph.base());
        CriticalValues fibre = CriticalValues.of(List.of(f.fibre(embedding.element(base.re()))), embedding);
        Permutation sheets = new Permutation(RootOrder.of(
                Work.map(IntStream.range(0, f.degree()).boxed().toList(), i -> fibre.settled(i, Ball.bitsFor(16)))));
        Permutation start =
                sheets.then(numbering(fibre, covering.chart(graph.base()).values(base)));

        List<Turn> turns = new ArrayList<>();
        Permutation product = Permutation.identity(f.degree());
        for (PathGraph.Loop loop : graph.loops()) {
            Permutation tail = along(covering, start, loop.tail());
            Permutation turn = along(covering, tail, loop.circuit()).then(tail.inverse());
            turns.add(new Turn(loop, turn));
            product = product.then(turn);
        }
        check(ramified, values, turns, product);
        List<Permutation> generators = turns.stream().map(Turn::permutation).toList();
        if (!Group.isTransitive(f.degree(), generators)) {
            throw new IllegalStateException("the monodromy of an irreducible curve is not transitive");
        }
        return new Branching(
                values,
                graph,
                fibre,
                IntStream.range(0, f.degree()).mapToObj(sheets::image).toList(),
                turns,
                product.inverse(),
                Work.stage("group", () -> Group.of(f.degree(), generators)));
    }

    /** For each root, the one of some disjoint boxes that holds it. */
    private static Permutation numbering(CriticalValues roots, List<Box> boxes) {
        int[] numbers = new int[boxes.size()];
        for (int i = 0; i < numbers.length; i++) {
            int[] met = {0, 0};
            for (int bits = 64; met.length > 1; bits = Precision.checked(2 * bits)) {
                Box root = roots.value(i, bits);
                met = IntStream.range(0, boxes.size())
                        .filter(j -> boxes.get(j).meets(root, Box.EXACT))
                        .toArray();
            }
            if (met.length == 0) {
                throw new IllegalStateException("a root above the base point lies on no sheet");
            }
            numbers[i] = met[0];
        }
        return new Permutation(numbers);
    }

    /** Tails and circuits run forwards along their edges. */
    private static Permutation along(Covering covering, Permutation start, int[] edges) {
        Work.checkpoint();
        Permutation product = start;
        for (int edge : edges) {
            product = product.then(new Permutation(covering.permutation(edge)));
        }
        return product;
    }

    /** The cycle types above the roots of each factor of R_F, and above infinity, must be those of the expansions. */
    static void check(Ramified<?> exact, CriticalValues values, List<Turn> turns, Permutation product) {
        Map<List<Object>, Integer> excess = new HashMap<>();
        for (Turn turn : turns) {
            excess.merge(List.of(values.factor(turn.loop.centre()), turn.permutation.cycleType()), 1, Integer::sum);
        }
        for (int i = 0; i < exact.factors().size(); i++) {
            for (CycleTypes.Fibres fibres : exact.factors().get(i).fibres()) {
                excess.merge(List.of(i, fibres.indices()), -fibres.points(), Integer::sum);
            }
        }
        if (excess.values().stream().anyMatch(count -> count != 0)
                || !product.cycleType().equals(exact.infinity())) {
            throw new IllegalStateException("the cycle types of the monodromy are not the ramification indices");
        }
    }
}
