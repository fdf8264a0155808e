package org.puiseux.internal.formats.plot;

import java.util.ArrayList;
import java.util.List;

/** Sets short labels beside points, each on the side where it is furthest from all else. */
final class Labels {
    private static final int SIDES = 12;
    private static final double HALF_HEIGHT = 5;

    private final Panel panel;
    private final List<double[]> obstacles = new ArrayList<>();

    Labels(Panel panel) {
        this.panel = panel;
    }

    void avoid(double... pixel) {
        obstacles.add(pixel);
    }

    /** A broken line through the points x1, y1, x2, y2 and so on. */
    void avoidLine(double... coordinates) {
        for (int i = 0; i + 3 < coordinates.length; i += 2) {
            double dx = coordinates[i + 2] - coordinates[i];
            double dy = coordinates[i + 3] - coordinates[i + 1];
            int steps = 1 + (int) ((Math.abs(dx) + Math.abs(dy)) / 4);
            for (int k = 0; k <= steps; k++) {
                avoid(coordinates[i] + dx * k / steps, coordinates[i + 1] + dy * k / steps);
            }
        }
    }

    /** Sets a label just outside a radius about a point, or a little further, unless it would cover something. */
    void put(double[] at, double radius, String text, String classes) {
        double half = 0.48 * Svg.widthOf(text);
        double[] best = at;
        double most = 0;
        for (int side = 0; side < SIDES || (most == 0 && side < 3 * SIDES); side++) {
            double angle = 2 * Math.PI * (side - 1.5) / SIDES;
            double distance = radius + 4 + 5 * Math.floorDiv(side, SIDES);
            double x = at[0] + (half + distance) * StrictMath.cos(angle);
            double y = at[1] + (HALF_HEIGHT + distance) * StrictMath.sin(angle);
            double room = panel.holds(x - half, y - HALF_HEIGHT) && panel.holds(x + half, y + HALF_HEIGHT) ? 3 : 0;
            for (double[] other : obstacles) {
                room = Math.min(room, Math.max(Math.abs(other[0] - x) - half, Math.abs(other[1] - y) - HALF_HEIGHT));
            }
            if (room > most) {
                most = room;
                best = new double[] {x, y};
            }
        }
        if (most == 0) {
            return;
        }
        panel.svg().text(best[0], best[1] + 4, classes + " small middle", text);
        avoidLine(best[0] - half, best[1] - HALF_HEIGHT, best[0] + half, best[1] - HALF_HEIGHT);
        avoidLine(best[0] - half, best[1] + HALF_HEIGHT, best[0] + half, best[1] + HALF_HEIGHT);
    }
}
