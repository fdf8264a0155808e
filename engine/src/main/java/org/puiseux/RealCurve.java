package org.puiseux;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.puiseux.arith.InputException;

/**
 * The real points of a curve within a window, as closely as a picture needs them.
 *
 * @param arcs broken lines that follow the curve within about 1/2000 of the window
 * @param singularities the real singular points in the window. An isolated real point is one of them, and on no arc
 * @param generator the real number that a stands for, to a few digits; empty over Q
 */
public record RealCurve(
        Window window, List<List<Point>> arcs, List<Singularity> singularities, Optional<BigDecimal> generator) {
    public RealCurve {
        arcs = arcs.stream().map(List::copyOf).toList();
        singularities = List.copyOf(singularities);
    }

    public record Point(BigDecimal x, BigDecimal y) {}

    /**
     * A singular point.
     *
     * @param name as in {@link SingularPoint}; empty if it has none
     */
    public record Singularity(Point point, int multiplicity, Optional<String> name) {}

    /** A rectangle; its constructor throws {@link InputException} if it is empty. */
    public record Window(BigDecimal left, BigDecimal right, BigDecimal bottom, BigDecimal top) {
        private static final int MOST_DIGITS = 100_000;

        public Window {
            if (left.compareTo(right) >= 0 || bottom.compareTo(top) >= 0) {
                throw new InputException("the window is empty: each range goes from its lower end to its upper one");
            }
            for (BigDecimal end : List.of(left, right, bottom, top)) {
                if (Math.abs((long) end.scale()) + end.precision() > MOST_DIGITS) {
                    throw new InputException("an end of the window passes the limit of " + MOST_DIGITS + " digits");
                }
            }
        }
    }
}
