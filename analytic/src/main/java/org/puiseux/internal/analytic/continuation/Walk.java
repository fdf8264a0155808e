package org.puiseux.internal.analytic.continuation;

import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Magnitude;

/**
 * Continues all sheets along a segment, from chart to chart. The position is an exact point of the segment. It moves
 * within one disc at a time, and discs are convex, so the discs cover the segment.
 */
final class Walk {
    /** A walk whose discs are 2^STALL times smaller than its distance from both ends is heading for a critical value. */
    private static final int STALL = 48;

    /** The next centre lies so many expected radii ahead, since a chart serves on both sides of its centre. */
    private static final double AHEAD = 0.7;

    private static final double GROWTH = 1.4;

    private final Box from;
    private final Box to;
    private final Box direction;
    private final long length;
    private Chart chart;
    private Box position;

    /** The next radius over the last, as it is expected. */
    private double trend = 1;

    private boolean endIsOrdinary;

    Walk(Chart start, Box from, Box to) {
        if (!start.contains(from)) {
            throw new IllegalArgumentException("the segment starts outside the chart");
        }
        this.from = from;
        this.to = to;
        this.direction = to.subtract(from, Box.EXACT);
        this.length = Magnitude.upper(direction);
        this.chart = start;
        this.position = from;
        advance();
    }

    boolean hasArrived() {
        return chart.contains(to);
    }

    /** The current chart, numbered by continuation. */
    Chart chart() {
        return chart;
    }

    /** The furthest point reached, which the current chart holds. */
    Box position() {
        return position;
    }

    /** Moves on to the next chart, and returns it. */
    Chart step() {
        long left = Magnitude.upper(to.subtract(position, Box.EXACT));
        requireProgress(left);
        long expected = Magnitude.times(chart.radius(), trend);
        long reach = Magnitude.times(expected, GROWTH);
        Chart next = survey(Math.min(Magnitude.times(left, 0.5), Magnitude.times(expected, AHEAD)), reach);
        if (!next.contains(position)) {
            next = survey(Magnitude.times(next.radius(), AHEAD / 2), next.radius());
        }
        if (!next.contains(position)) {
            next = Survey.of(chart.curve(), position, next.radius(), chart);
        }
        // A chart that got all it asked for says nothing of the obstacles.
        trend = next.radius() == reach ? 1.1 : Math.max(0.6, Math.min(1, ratio(next.radius(), chart.radius())));
        chart = next.renumbered(chart.match(next, position));
        advance();
        return chart;
    }

    private Chart survey(long distance, long reach) {
        Box centre = ahead(distance);
        // A short centre is cheaper to multiply by.
        int unit = Magnitude.top(distance) - 16;
        return Survey.of(
                chart.curve(), new Box(centre.re().nearest(unit), centre.im().nearest(unit)), reach, chart);
    }

    private void requireProgress(long left) {
        long done = Magnitude.lower(position.subtract(from, Box.EXACT));
        if (Magnitude.multiply(chart.radius(), Magnitude.power2(STALL)) < Math.min(done, left)) {
            throw new Stalled();
        }
        if (!endIsOrdinary && Magnitude.multiply(left, Magnitude.power2(2 * STALL)) < length) {
            Chart.at(chart.curve(), to, left);
            endIsOrdinary = true;
        }
    }

    /** Moves the position nearly to where the segment leaves the disc. */
    private void advance() {
        if (hasArrived()) {
            position = to;
            return;
        }
        int unit = Magnitude.top(chart.radius());
        double radius = Magnitude.scaled(chart.radius(), unit);
        Box offset = position.subtract(chart.centre(), Box.EXACT);
        double x = offset.re().scaled(unit) / radius;
        double y = offset.im().scaled(unit) / radius;
        int top = Magnitude.top(length);
        double along =
                (x * direction.re().scaled(top) + y * direction.im().scaled(top)) / Magnitude.scaled(length, top);
        double distance = Math.sqrt(Math.max(0, along * along + 0.99 - x * x - y * y)) - along;
        Box exit = ahead(Magnitude.times(chart.radius(), Math.max(0, distance)));
        if (chart.contains(exit)) {
            position = exit;
        }
    }

    /** The point of the line about so far beyond the position. */
    private Box ahead(long distance) {
        Ball share = Magnitude.ball(Magnitude.divide(distance, length));
        return position.add(direction.scale(share, Box.EXACT), Box.EXACT);
    }

    private static double ratio(long a, long b) {
        return Magnitude.scaled(Magnitude.divide(a, b), 0);
    }
}
