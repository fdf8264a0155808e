package org.puiseux.internal.formats.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.RealCurve;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.prose.Prose;

/** The real points of a curve, with a mark on each singular point and a list of those below. */
final class RealPlot {
    private static final double LEFT = 84;
    private static final double TOP = 96;
    private static final double SIDE = 540;
    private static final int LEGEND_ROWS = 12;

    /** Up to this ratio of the sides of the window, both axes have one scale. */
    private static final double OBLONG = 3;

    private final Svg svg;
    private final Notation notation;
    private final RealCurve curve;
    private final Panel panel;

    RealPlot(Svg svg, Notation notation, RealCurve curve) {
        this.svg = svg;
        this.notation = notation;
        this.curve = curve;
        RealCurve.Window window = curve.window();
        BigDecimal width = window.right().subtract(window.left());
        double ratio = window.top()
                .subtract(window.bottom())
                .divide(width, MathContext.DECIMAL64)
                .doubleValue();
        ratio = ratio > OBLONG || ratio < 1 / OBLONG ? 0.75 : ratio;
        double height = SIDE * Math.min(1, ratio);
        this.panel = new Panel(
                svg,
                new Scale(window.left(), window.right(), LEFT, height / ratio),
                new Scale(window.bottom(), window.top(), TOP + height, -height));
    }

    /** Draws everything, and returns the height at which it ends. */
    double draw() {
        panel.axes(notation.x(), notation.y());
        Labels labels = new Labels(panel);
        for (List<RealCurve.Point> arc : curve.arcs()) {
            double[] coordinates = new double[2 * arc.size()];
            for (int i = 0; i < arc.size(); i++) {
                System.arraycopy(panel.pixel(arc.get(i).x(), arc.get(i).y()), 0, coordinates, 2 * i, 2);
            }
            svg.line(Svg.hue(0), 2, coordinates);
            labels.avoidLine(coordinates);
        }
        List<RealCurve.Singularity> points = curve.singularities();
        for (RealCurve.Singularity singularity : points) {
            double[] at =
                    panel.pixel(singularity.point().x(), singularity.point().y());
            double radius = points.size() > 4 * LEGEND_ROWS ? 2.5 : 4;
            svg.disc(at[0], at[1], radius + 1.5, "paper");
            svg.disc(at[0], at[1], radius, Svg.hue(1));
            labels.avoid(at);
        }
        List<String> legend = new ArrayList<>();
        curve.generator().ifPresent(a -> legend.add("With " + notation.a() + " = " + Scale.label(a)));
        legend.add(
                !points.isEmpty()
                        ? Prose.count(points.size(), "real singular point") + " in this window"
                        : curve.arcs().isEmpty() ? "No real point in this window" : "No singular point in this window");
        if (points.size() <= LEGEND_ROWS) {
            for (int i = 0; i < points.size(); i++) {
                RealCurve.Point point = points.get(i).point();
                labels.put(panel.pixel(point.x(), point.y()), 5, "" + (i + 1), Svg.hue(1));
                legend.add((i + 1) + ". "
                        + points.get(i)
                                .name()
                                .map(name -> name.replace("_", ""))
                                .orElse("multiplicity " + points.get(i).multiplicity())
                        + " at ("
                        + Scale.label(point.x()) + ", " + Scale.label(point.y()) + ")");
            }
        }
        return svg.lines(panel.bottom() + 68, legend);
    }
}
