package org.puiseux.internal.analytic.continuation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.puiseux.internal.numeric.Box;

class PathGraphTest {
    /** Clusters within clusters. */
    private static List<Box> centres(Random random) {
        List<Box> centres = new ArrayList<>(List.of(Box.ONE));
        for (int i = random.nextInt(9); i > 0; i--) {
            Box step = Box.polar(random.nextDouble() - 100 * random.nextInt(3), 7 * random.nextDouble());
            centres.add(centres.get(random.nextInt(centres.size())).add(step, Box.EXACT));
        }
        return centres;
    }

    /** The sign of the area of a triangle. */
    private static int side(Box a, Box b, Box c) {
        return b.subtract(a, Box.EXACT)
                .conjugate()
                .multiply(c.subtract(a, Box.EXACT), Box.EXACT)
                .im()
                .middle()
                .signum();
    }

    @Property(seed = "1", tries = 25, shrinking = ShrinkingMode.OFF)
    void noEdgesCrossAndEachPolygonHoldsItsCentreAlone(@ForAll long seed) {
        Random random = new Random(seed);
        List<Box> centres = centres(random);
        PathGraph graph = PathGraph.around(centres, random.nextInt(17));
        List<Box> at = graph.vertices();
        for (PathGraph.Edge e : graph.edges()) {
            Box a = at.get(e.from());
            Box b = at.get(e.to());
            assertThat(graph.edges()).noneMatch(f -> {
                Box c = at.get(f.from());
                Box d = at.get(f.to());
                return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
            });
        }
        assertThat(graph.loops())
                .extracting(PathGraph.Loop::centre)
                .doesNotHaveDuplicates()
                .hasSameSizeAs(centres);
        for (PathGraph.Loop loop : graph.loops()) {
            for (int i = 0; i < centres.size(); i++) {
                boolean inside = true;
                for (int edge : loop.circuit()) {
                    inside &= side(at.get(graph.head(~edge)), at.get(graph.head(edge)), centres.get(i)) > 0;
                }
                assertThat(inside).isEqualTo(i == loop.centre());
            }
        }
    }
}
