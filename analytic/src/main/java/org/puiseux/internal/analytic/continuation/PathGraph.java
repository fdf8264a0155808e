package org.puiseux.internal.analytic.continuation;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Magnitude;

/**
 * A plane graph onto which the plane less some centres retracts: a small polygon about each centre, and links between
 * the polygons beside the edges of the minimal spanning tree. The base point is real, and left of all centres.
 *
 * <p>A signed edge is e for edge e forwards, and ~e for it backwards. Sides of polygons run counterclockwise, and links
 * away from the base point.
 */
public final class PathGraph {
    /** A polygon's radius, over the distance to the nearest other centre. */
    private static final double RADIUS = 0.38;

    private static final double LONGEST_ARC = Math.PI / 3 + 0.2;
    private static final double TURN = 2 * Math.PI;

    /** A straight path between two vertices. */
    public record Edge(int from, int to) {}

    /** From the base point along the tail, round the polygon of one centre, and back; as signed edges. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Loop(int centre, int[] tail, int[] circuit) {}

    /** Where a link leaves a polygon. */
    private record Port(int child, double angle) {}

    /** A centre, the vertex from which its link comes, and the path to that vertex. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Visit(int centre, int from, int[] path) {}

    private final List<Box> points;
    private final SpanningTree tree;
    private final List<List<Integer>> children = new ArrayList<>();
    private final double skew;
    private final List<Box> vertices = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<IntArrayList> incident = new ArrayList<>();
    private final List<Loop> loops = new ArrayList<>();

    private PathGraph(List<Box> centres, int twist) {
        int root = centres.size();
        this.points = new ArrayList<>(centres);
        points.add(basePoint(centres, twist));
        this.tree = new SpanningTree(points, root);
        // Singular points like to lie on the lines through branch points, so links run beside those.
        this.skew = 0.07 + 0.06 * (0.618034 * (twist + 1) % 1);
        points.forEach(point -> children.add(new ArrayList<>()));
        for (int i = 0; i < root; i++) {
            children.get(tree.parent(i)).add(i);
        }
        Deque<Visit> pending = new ArrayDeque<>();
        int base = vertex(points.get(root));
        ports(root, Math.PI).forEach(port -> pending.push(new Visit(port.child, base, new int[0])));
        // A contour round a subtree passes the children counterclockwise, and closes the polygon last. So it is the
        // reverse of this order: each centre, and then its children clockwise.
        Deque<Loop> ordered = new ArrayDeque<>();
        while (!pending.isEmpty()) {
            ordered.push(enclose(pending.pop(), pending));
        }
        loops.addAll(ordered);
    }

    /**
     * The graph about distinct exact points, which stand for true ones within 2^-30 of their distances.
     *
     * @param twist 0, or a positive number for a different graph
     */
    public static PathGraph around(List<Box> centres, int twist) {
        return new PathGraph(centres, twist);
    }

    /** A short binary fraction, left of the centres by about a quarter of their spread. */
    private static Box basePoint(List<Box> centres, int twist) {
        Box first = centres.isEmpty() ? Box.ONE : centres.get(0);
        Ball left = first.re();
        long spread = Magnitude.ZERO;
        for (Box centre : centres) {
            left = centre.re().add(left.negate(), Box.EXACT).middle().signum() < 0 ? centre.re() : left;
            spread = Math.max(spread, Magnitude.upper(centre.subtract(first, Box.EXACT)));
        }
        int unit = (spread == Magnitude.ZERO ? Math.max(0, first.top()) + 2 : Magnitude.top(spread)) - 3;
        Ball step = Ball.exact(BigInteger.valueOf(-16L - 3L * twist), unit - 3);
        return Box.real(left.nearest(unit).add(step, Box.EXACT));
    }

    /** The links to the children, with their angles counterclockwise from a given one. */
    private List<Port> ports(int centre, double start) {
        return children.get(centre).stream()
                .map(child -> new Port(
                        child, (angle(points.get(centre), points.get(child)) + skew - start + 2 * TURN) % TURN))
                .sorted(Comparator.comparingDouble(Port::angle))
                .toList();
    }

    private static double angle(Box from, Box to) {
        return to.subtract(from, Box.EXACT).angle();
    }

    private Loop enclose(Visit visit, Deque<Visit> pending) {
        int centre = visit.centre;
        double start = angle(points.get(centre), points.get(tree.parent(centre))) - skew;
        int entry = corner(centre, start);
        IntArrayList path = new IntArrayList(visit.path.clone());
        path.add(edge(visit.from, entry));
        int[] tail = path.toArray();
        List<Port> ports = new ArrayList<>(ports(centre, start));
        ports.add(new Port(-1, TURN));
        int last = entry;
        double angle = 0;
        for (Port port : ports) {
            int sides = (int) Math.ceil((port.angle - angle) / LONGEST_ARC);
            for (int k = 1; k <= sides; k++) {
                int next = port.child < 0 && k == sides
                        ? entry
                        : corner(centre, start + angle + (port.angle - angle) * k / sides);
                path.add(edge(last, next));
                last = next;
            }
            angle = port.angle;
            if (port.child >= 0) {
                pending.push(new Visit(port.child, last, path.toArray()));
            }
        }
        int[] whole = path.toArray();
        return new Loop(centre, tail, Arrays.copyOfRange(whole, tail.length, whole.length));
    }

    private int corner(int centre, double angle) {
        double size = Magnitude.log2(Magnitude.times(tree.nearest(centre), RADIUS));
        Box point = points.get(centre).add(Box.polar(size, angle), Box.EXACT);
        int unit = (int) Math.floor(size) - 12;
        return vertex(new Box(point.re().nearest(unit), point.im().nearest(unit)));
    }

    private int vertex(Box point) {
        vertices.add(point);
        incident.add(new IntArrayList(3));
        return vertices.size() - 1;
    }

    private int edge(int from, int to) {
        int edge = edges.size();
        edges.add(new Edge(from, to));
        incident.get(from).add(edge);
        incident.get(to).add(~edge);
        return edge;
    }

    /** Exact points. */
    public List<Box> vertices() {
        return vertices;
    }

    /** Each starts at the base point, or at the end of an earlier one. */
    public List<Edge> edges() {
        return edges;
    }

    /** The index of the base point. */
    public int base() {
        return 0;
    }

    /** One for each centre. One after another they make a counterclockwise loop round all centres. */
    public List<Loop> loops() {
        return loops;
    }

    /** The vertex at which a signed edge ends. */
    public int head(int signed) {
        return signed < 0 ? edges.get(~signed).from : edges.get(signed).to;
    }

    /** The signed edges that leave a vertex, counterclockwise. */
    public int[] around(int vertex) {
        return Arrays.stream(incident.get(vertex).toArray())
                .boxed()
                .sorted(Comparator.comparingDouble(signed -> angle(vertices.get(vertex), vertices.get(head(signed)))))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
