package org.puiseux.internal.analytic.periods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.puiseux.internal.analytic.continuation.Chart;
import org.puiseux.internal.analytic.continuation.ComplexCurve;
import org.puiseux.internal.analytic.continuation.Covering;
import org.puiseux.internal.analytic.continuation.PathGraph;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Floats;

/** The route for any curve: all sheets above a {@link PathGraph}. Edge e d + i starts on sheet i above its edge e. */
final class LiftedGraph implements Route {
    private final ComplexCurve curve;
    private final Numerators numerators;
    private final Covering covering;
    private final Homology homology;
    private final List<Strand> strands;
    private final Map<Integer, Floats> coefficients = new ConcurrentHashMap<>();

    /** An edge of the plane graph, and those of its sheets that some cycle uses. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Strand(int edge, int[] sheets, Segment segment, List<Piece> pieces) {}

    /** For centres of all branch points, and perhaps of some other points. */
    LiftedGraph(ComplexCurve curve, Numerators numerators, List<Box> centres) {
        this.curve = curve;
        this.numerators = numerators;
        this.covering = Covering.of(curve, centres);
        this.homology = Work.stage("homology", () -> new Homology(rotation()));
        List<int[]> groups = new ArrayList<>();
        int[] edges = homology.edges();
        for (int from = 0, to = 1; from < edges.length; to++) {
            if (to == edges.length || edges[to] / curve.degree() != edges[from] / curve.degree()) {
                groups.add(Arrays.copyOfRange(edges, from, to));
                from = to;
            }
        }
        this.strands = Work.map(groups, group -> strand(group, centres));
    }

    private int[] rotation() {
        PathGraph graph = covering.graph();
        int d = curve.degree();
        int[] next = new int[2 * d * graph.edges().size()];
        for (int vertex = 0; vertex < graph.vertices().size(); vertex++) {
            int[][] darts =
                    Arrays.stream(graph.around(vertex)).mapToObj(this::darts).toArray(int[][]::new);
            for (int k = 0; k < darts.length; k++) {
                for (int sheet = 0; sheet < d; sheet++) {
                    next[darts[k][sheet]] = darts[(k + 1) % darts.length][sheet];
                }
            }
        }
        return next;
    }

    /** The darts above the start of a signed edge, by their sheets there. */
    private int[] darts(int signed) {
        int[] darts = new int[curve.degree()];
        for (int i = 0; i < darts.length; i++) {
            if (signed >= 0) {
                darts[i] = 2 * (signed * darts.length + i);
            } else {
                darts[covering.permutation(~signed)[i]] = 2 * (~signed * darts.length + i) + 1;
            }
        }
        return darts;
    }

    private Strand strand(int[] lifts, List<Box> centres) {
        PathGraph graph = covering.graph();
        int edge = lifts[0] / curve.degree();
        Segment segment = Segment.between(
                graph.vertices().get(graph.head(~edge)), graph.vertices().get(graph.head(edge)));
        int[] sheets = Arrays.stream(lifts).map(lift -> lift % curve.degree()).toArray();
        return new Strand(edge, sheets, segment, segment.cut(Ball.ZERO, Ball.ONE, centres));
    }

    @Override
    public Homology homology() {
        return homology;
    }

    @Override
    public Integrals integrate(int accuracy, int bits) {
        Rules rules = new Rules(
                accuracy,
                bits,
                strands.stream().flatMap(strand -> strand.pieces.stream()).toList());
        List<Estimates> parts = Work.stage("integrals", () -> Work.map(strands, strand -> sums(strand, rules, bits)));
        Estimates sums = new Estimates(bits, homology.genus(), homology.edges().length);
        long[] shares = new long[sums.columns()];
        for (int i = 0, column = 0; i < strands.size(); i++) {
            long share = rules.share(strands.get(i).pieces);
            for (int k = 0; k < parts.get(i).columns(); k++, column++) {
                sums.addColumn(column, 1, parts.get(i), k);
                shares[column] = share;
            }
        }
        return new Integrals(sums, shares);
    }

    private Estimates sums(Strand strand, Rules rules, int bits) {
        List<Chart> charts = covering.charts(strand.edge);
        List<Leg> legs = new ArrayList<>();
        int first = 0;
        for (Piece piece : strand.pieces) {
            Segment chord = Segment.between(strand.segment.at(piece.from()), strand.segment.at(piece.to()));
            while (!charts.get(first).contains(chord.origin())) {
                first++;
            }
            legs.add(new Leg(
                    this::coefficients, numerators, piece, chord, charts.subList(first, charts.size()), strand.sheets));
        }
        Estimates sums = new Estimates(bits, homology.genus(), strand.sheets.length);
        for (Estimates part : Work.map(legs, leg -> leg.integrate(rules, bits))) {
            for (int k = 0; k < sums.columns(); k++) {
                sums.addColumn(k, 1, part, k);
            }
        }
        return sums;
    }

    private Floats coefficients(int bits) {
        return coefficients.computeIfAbsent(bits, known -> Floats.of(known, curve.coefficients(known + 1)));
    }
}
