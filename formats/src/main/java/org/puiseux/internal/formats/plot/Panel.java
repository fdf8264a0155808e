package org.puiseux.internal.formats.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** A framed part of a plane. The vertical scale starts at the bottom, so its extent is negative. */
record Panel(Svg svg, Scale across, Scale up) {
    /** A point further than so many pixels is drawn nearer, in the same direction. */
    private static final BigDecimal FAR = BigDecimal.TEN.pow(9);

    double left() {
        return across.start();
    }

    double right() {
        return across.start() + across.extent();
    }

    double top() {
        return up.start() + up.extent();
    }

    double bottom() {
        return up.start();
    }

    /** The two pixel coordinates of a point. */
    double[] pixel(BigDecimal x, BigDecimal y) {
        BigDecimal dx = across.offset(x);
        BigDecimal dy = up.offset(y);
        BigDecimal shrink = dx.abs().max(dy.abs()).max(FAR).divide(FAR, MathContext.DECIMAL64);
        return new double[] {
            left() + dx.divide(shrink, MathContext.DECIMAL64).doubleValue(),
            bottom() + dy.divide(shrink, MathContext.DECIMAL64).doubleValue()
        };
    }

    boolean holds(double x, double y) {
        return x >= left() && x <= right() && y >= top() && y <= bottom();
    }

    void frame() {
        svg.line("muted", 1, left(), top(), right(), top(), right(), bottom(), left(), bottom(), left(), top());
    }

    /** The frame, a grid with its labels, and the names of the axes. */
    void axes(String horizontal, String vertical) {
        List<BigDecimal> columns = across.ticks(64);
        BigDecimal x0 = Scale.origin(columns);
        for (BigDecimal tick : columns) {
            double x = across.pixel(tick);
            svg.line("grid", tick.signum() == 0 ? 2.2 : 1, x, top(), x, bottom());
            svg.text(x, bottom() + 18, "muted small middle", Scale.label(tick.subtract(x0)));
        }
        List<BigDecimal> rows = up.ticks(64);
        BigDecimal y0 = Scale.origin(rows);
        for (BigDecimal tick : rows) {
            double y = up.pixel(tick);
            svg.line("grid", tick.signum() == 0 ? 2.2 : 1, left(), y, right(), y);
            svg.text(left() - 8, y + 4, "muted small end", Scale.label(tick.subtract(y0)));
        }
        frame();
        svg.text((left() + right()) / 2, bottom() + 38, "muted small middle", shifted(horizontal, x0));
        svg.text(Svg.MARGIN, top() - 12, "muted small", shifted(vertical, y0));
    }

    private static String shifted(String name, BigDecimal origin) {
        return origin.signum() == 0 ? name : name + (origin.signum() < 0 ? " + " : " - ") + Scale.label(origin.abs());
    }

    /** The ends x1, y1, x2, y2 of the part of a segment that lies in the frame; none if it misses the frame. */
    double[] clip(double[] from, double[] to) {
        double[] range = {0, 1};
        narrow(range, from[0], to[0], left(), right());
        narrow(range, from[1], to[1], top(), bottom());
        double dx = to[0] - from[0];
        double dy = to[1] - from[1];
        return range[0] >= range[1]
                ? new double[0]
                : new double[] {
                    from[0] + range[0] * dx, from[1] + range[0] * dy, from[0] + range[1] * dx, from[1] + range[1] * dy
                };
    }

    private static void narrow(double[] range, double from, double to, double low, double high) {
        if (from == to) {
            range[1] = from < low || from > high ? -1 : range[1];
            return;
        }
        double a = (low - from) / (to - from);
        double b = (high - from) / (to - from);
        range[0] = Math.max(range[0], Math.min(a, b));
        range[1] = Math.min(range[1], Math.max(a, b));
    }
}
