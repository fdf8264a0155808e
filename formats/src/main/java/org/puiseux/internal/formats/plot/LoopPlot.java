package org.puiseux.internal.formats.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.puiseux.Monodromy;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.formats.results.MonodromyResult;
import org.puiseux.numeric.ComplexDecimal;

/**
 * The plane of x with the base point, the branch points and their loops. A polygon is drawn as the circle through its
 * corners. Points that are too close to tell apart are drawn again, magnified.
 */
final class LoopPlot {
    private static final double LEFT = 84;
    private static final double TOP = 96;
    private static final double SIDE = 600;
    private static final double INSET = 288;
    private static final int INSETS = 4;
    private static final int LEGEND_ROWS = 16;

    /** Points fewer pixels apart form a cluster, and get no label of their own. */
    private static final double CLOSE = 12;

    private final Svg svg;
    private final Notation notation;
    private final Monodromy monodromy;
    private final ComplexDecimal base;
    private final List<Loop> loops = new ArrayList<>();
    private final Set<List<ComplexDecimal>> links = new LinkedHashSet<>();

    private record Loop(int number, ComplexDecimal centre, List<ComplexDecimal> corners) {}

    LoopPlot(Svg svg, Notation notation, Monodromy monodromy) {
        this.svg = svg;
        this.notation = notation;
        this.monodromy = monodromy;
        this.base = new ComplexDecimal(monodromy.basePoint(), BigDecimal.ZERO);
        for (Monodromy.BranchPoint point : monodromy.branchPoints()) {
            List<ComplexDecimal> path = point.loop();
            if (point.x().isPresent()) {
                // The rest of the tail belongs to other loops.
                int entry = path.indexOf(path.get(path.size() - 1));
                links.add(path.subList(entry - 1, entry + 1));
                loops.add(new Loop(loops.size() + 1, point.x().get(), path.subList(entry, path.size())));
            }
        }
    }

    /** Draws everything, and returns the height at which it ends. */
    double draw() {
        List<ComplexDecimal> shown = new ArrayList<>(List.of(base));
        loops.forEach(loop -> shown.addAll(loop.corners));
        Panel main = panel(shown, LEFT, TOP, SIDE, 0.3);
        main.axes("Re " + notation.x(), "Im " + notation.x());
        List<List<Loop>> clusters = draw(main, loops);
        double bottom = main.bottom() + 40;
        double top = 0;
        for (int i = 0; i < Math.min(INSETS, clusters.size()); i++) {
            top = i % 2 == 0 ? bottom + 36 : top;
            List<Loop> cluster = clusters.get(i);
            Panel inset = panel(
                    cluster.stream().flatMap(loop -> loop.corners.stream()).toList(),
                    LEFT + (i % 2) * (SIDE - INSET),
                    top,
                    INSET,
                    0.6);
            inset.frame();
            BigDecimal width = inset.across().length().round(new MathContext(2));
            svg.text(
                    inset.left(),
                    top - 8,
                    "muted small",
                    (cluster.size() > 3 ? "" : "Points ") + numbers(cluster) + " magnified: the width is "
                            + Scale.label(width));
            clusters.addAll(draw(inset, cluster));
            bottom = Math.max(bottom, inset.bottom());
        }
        return svg.lines(bottom + 28, legend());
    }

    /** A panel with one scale that holds some points, whose sides have at least a ratio. */
    private Panel panel(List<ComplexDecimal> points, double left, double top, double side, double ratio) {
        BigDecimal[] re = range(points, ComplexDecimal::re);
        BigDecimal[] im = range(points, ComplexDecimal::im);
        BigDecimal size = re[1].max(im[1]).signum() == 0 ? BigDecimal.ONE : re[1].max(im[1]);
        BigDecimal halfWidth = size.multiply(new BigDecimal("1.16"));
        BigDecimal halfHeight = im[1].add(halfWidth.subtract(size)).max(halfWidth.multiply(new BigDecimal(ratio)));
        double height =
                side * halfHeight.divide(halfWidth, MathContext.DECIMAL64).doubleValue();
        return new Panel(
                svg,
                new Scale(re[0].subtract(halfWidth), re[0].add(halfWidth), left, side),
                new Scale(im[0].subtract(halfHeight), im[0].add(halfHeight), top + height, -height));
    }

    /** The middle of some coordinates, and half their spread. */
    private static BigDecimal[] range(List<ComplexDecimal> points, Function<ComplexDecimal, BigDecimal> part) {
        BigDecimal low =
                points.stream().map(part).min(Comparator.naturalOrder()).orElseThrow();
        BigDecimal high =
                points.stream().map(part).max(Comparator.naturalOrder()).orElseThrow();
        BigDecimal half = high.subtract(low).multiply(new BigDecimal("0.5"));
        return new BigDecimal[] {low.add(half), half};
    }

    /** Draws all that shows in a panel, and returns the clusters among the loops that it is about, largest first. */
    private List<List<Loop>> draw(Panel panel, List<Loop> own) {
        Labels labels = new Labels(panel);
        for (List<ComplexDecimal> link : links) {
            segment(labels, "ink", 1.2, panel.clip(pixel(panel, link.get(0)), pixel(panel, link.get(1))));
        }
        for (Loop loop : loops) {
            circle(panel, loop, labels);
        }
        double[] start = pixel(panel, base);
        if (panel.holds(start[0], start[1])) {
            double x = start[0];
            double y = start[1];
            svg.polygon(Svg.hue(2), x - 6, y, x, y - 6, x + 6, y, x, y + 6);
            labels.put(start, 6, "base", Svg.hue(2));
        }
        List<List<Loop>> clusters = clusters(panel, own);
        if (clusters.size() <= 4 * LEGEND_ROWS) {
            for (List<Loop> cluster : clusters) {
                double radius = radius(panel, cluster.get(0));
                // A large circle has room inside.
                double clear = cluster.size() > 1 ? Math.max(radius, CLOSE / 2) : radius > 24 ? 3 : Math.max(3, radius);
                labels.put(pixel(panel, cluster.get(0).centre), clear, numbers(cluster), "ink");
            }
        }
        // A chain that fills its panel would only be drawn again.
        clusters.removeIf(cluster -> cluster.size() == 1 || cluster.size() == own.size());
        clusters.sort(Comparator.comparingInt(cluster -> -cluster.size()));
        return clusters;
    }

    private void segment(Labels labels, String classes, double thickness, double[] ends) {
        if (ends.length > 0) {
            svg.line(classes, thickness, ends);
            labels.avoidLine(ends);
        }
    }

    private static double radius(Panel panel, Loop loop) {
        double[] centre = pixel(panel, loop.centre);
        double[] entry = pixel(panel, loop.corners.get(0));
        return StrictMath.hypot(entry[0] - centre[0], entry[1] - centre[1]);
    }

    private void circle(Panel panel, Loop loop, Labels labels) {
        double[] centre = pixel(panel, loop.centre);
        double x = centre[0];
        double y = centre[1];
        double radius = radius(panel, loop);
        boolean whole = panel.holds(x - radius, y - radius) && panel.holds(x + radius, y + radius);
        double thickness = radius < 8 ? 1 : 1.6;
        double[] last = {x + radius, y};
        for (int k = 1, sides = whole ? 12 : 96; k <= sides; k++) {
            double angle = 2 * Math.PI * k / sides;
            double[] next = {x + radius * StrictMath.cos(angle), y + radius * StrictMath.sin(angle)};
            if (whole) {
                labels.avoidLine(last[0], last[1], next[0], next[1]);
            } else {
                segment(labels, Svg.hue(0), thickness, panel.clip(last, next));
            }
            last = next;
        }
        if (whole && radius > 2) {
            svg.ring(x, y, radius, Svg.hue(0), thickness);
        }
        if (whole && radius > 11) {
            // An arrow at the top, pointing left.
            svg.polygon(Svg.hue(0), x - 5, y - radius + 0.5, x + 3, y - radius - 4, x + 3, y - radius + 4);
        }
        if (panel.holds(x, y)) {
            double least = loops.size() > LEGEND_ROWS ? 1.6 : 3;
            svg.disc(x, y, Math.max(least, Math.min(3.5, radius / 3)), Svg.hue(1));
        }
    }

    private static List<List<Loop>> clusters(Panel panel, List<Loop> loops) {
        List<double[]> pixels =
                loops.stream().map(loop -> pixel(panel, loop.centre)).toList();
        boolean[] taken = new boolean[loops.size()];
        List<List<Loop>> clusters = new ArrayList<>();
        for (int first = 0; first < taken.length; first++) {
            if (taken[first]) {
                continue;
            }
            List<Integer> members = new ArrayList<>(List.of(first));
            taken[first] = true;
            for (int k = 0; k < members.size(); k++) {
                double[] at = pixels.get(members.get(k));
                for (int i = first; i < taken.length; i++) {
                    if (!taken[i]
                            && Math.abs(pixels.get(i)[0] - at[0]) < CLOSE
                            && Math.abs(pixels.get(i)[1] - at[1]) < CLOSE) {
                        taken[i] = members.add(i);
                    }
                }
            }
            clusters.add(members.stream().sorted().map(loops::get).toList());
        }
        return clusters;
    }

    private static double[] pixel(Panel panel, ComplexDecimal point) {
        return panel.pixel(point.re(), point.im());
    }

    private static String numbers(List<Loop> cluster) {
        return cluster.size() > 3
                ? cluster.size() + " points"
                : cluster.stream().map(loop -> "" + loop.number).collect(Collectors.joining(", "));
    }

    private List<String> legend() {
        List<String> lines = new ArrayList<>();
        lines.add("From the base, a loop follows the lines, and the circles counterclockwise, to go round its point.");
        lines.add(Prose.count(monodromy.sheets().size(), "sheet") + "; the group "
                + monodromy
                        .groupName()
                        .map(name -> "is " + name)
                        .orElse("has order " + notation.brevity().integer(monodromy.groupOrder()))
                + monodromy
                        .generator()
                        .map(a -> "; " + notation.a() + " = " + brief(a))
                        .orElse(""));
        List<Monodromy.BranchPoint> points = monodromy.branchPoints();
        for (int i = 0; i < Math.min(LEGEND_ROWS, points.size()); i++) {
            String cycles = String.join("", MonodromyResult.cycles(points.get(i).permutation()));
            lines.add((i + 1) + ". " + notation.x() + " = "
                    + points.get(i).x().map(this::brief).orElse("infinity") + ": "
                    + (cycles.length() > 48 ? cycles.substring(0, cycles.lastIndexOf(',', 48) + 1) + " ..." : cycles));
        }
        if (points.size() > LEGEND_ROWS) {
            lines.add(Prose.more(points.size() - LEGEND_ROWS, "branch point"));
        }
        return lines;
    }

    private String brief(ComplexDecimal value) {
        MathContext digits = new MathContext(5);
        return notation.complex(
                        new ComplexDecimal(value.re().round(digits), value.im().round(digits)))
                .toString();
    }
}
