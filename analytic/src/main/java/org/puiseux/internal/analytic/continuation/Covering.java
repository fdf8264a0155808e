package org.puiseux.internal.analytic.continuation;

import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Magnitude;

/** The sheets of a curve above a {@link PathGraph}: a chart at each vertex, and how each edge joins their sheets. */
public final class Covering {
    /** A graph meets a singular point only by accident. So many more are tried than there are such points. */
    private static final int TWISTS = 16;

    private final PathGraph graph;
    private final Chart[] charts;
    private final int[][] permutations;

    private Covering(ComplexCurve curve, PathGraph graph) {
        this.graph = graph;
        this.charts = new Chart[graph.vertices().size()];
        this.permutations = new int[graph.edges().size()][];
        charts[graph.base()] = Chart.at(curve, graph.vertices().get(graph.base()));
        // Each task writes entries of its own.
        Work.stage("loops", () -> Work.map(graph.loops(), loop -> circle(curve, loop.circuit())));
        Work.stage("paths", () -> Work.map(graph.loops(), loop -> join(loop.tail()[loop.tail().length - 1])));
    }

    /**
     * Continues the sheets along a graph about the centres. Critical values that are not among them must be unramified:
     * the paths merely miss those, and need not know where they are.
     */
    public static Covering of(ComplexCurve curve, List<Box> centres) {
        for (int twist = 0; ; twist++) {
            try {
                return new Covering(curve, PathGraph.around(centres, twist));
            } catch (Stalled stalled) {
                if (twist >= TWISTS + 2L * curve.degree() * curve.width()) {
                    throw stalled;
                }
            }
        }
    }

    /** Carries one numbering round a polygon, so that only its last side permutes the sheets. */
    private int[] circle(ComplexCurve curve, int[] circuit) {
        int first = circuit[0];
        long side = Magnitude.upper(end(first).subtract(start(first), Box.EXACT));
        charts[graph.head(~first)] = Chart.at(curve, start(first), Magnitude.times(side, 0.5));
        for (int k = 0; k < circuit.length - 1; k++) {
            Walk walk = walk(circuit[k]);
            while (!walk.hasArrived()) {
                walk.step();
            }
            charts[graph.head(circuit[k])] = walk.chart();
            permutations[circuit[k]] = IntStream.range(0, curve.degree()).toArray();
        }
        return join(circuit[circuit.length - 1]);
    }

    /** The permutation of an edge whose ends have their charts. */
    private int[] join(int edge) {
        Chart target = charts[graph.head(edge)];
        Walk walk = walk(edge);
        while (!target.contains(walk.position())) {
            walk.step();
        }
        permutations[edge] = walk.chart().match(target, walk.position());
        return permutations[edge];
    }

    private Walk walk(int edge) {
        return new Walk(charts[graph.head(~edge)], start(edge), end(edge));
    }

    private Box start(int edge) {
        return graph.vertices().get(graph.head(~edge));
    }

    private Box end(int edge) {
        return graph.vertices().get(graph.head(edge));
    }

    public PathGraph graph() {
        return graph;
    }

    /** A chart that holds a vertex, and numbers the sheets above it. */
    public Chart chart(int vertex) {
        return charts[vertex];
    }

    /** Sheet i above the start of an edge arrives as sheet result[i] above its end. The caller must not change it. */
    public int[] permutation(int edge) {
        return permutations[edge];
    }

    /** Charts that cover an edge, numbered like that of its start. They are made afresh, since all would fill the memory. */
    public List<Chart> charts(int edge) {
        return charts[graph.head(~edge)].follow(start(edge), end(edge));
    }
}
