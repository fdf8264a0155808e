package org.puiseux.internal.analytic.real;

import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;

/** An interval between two exact reals. */
public record Span(Ball low, Ball high) {
    static Ball minus(Ball a, Ball b) {
        return a.add(b.negate(), Box.EXACT);
    }

    static int compare(Ball a, Ball b) {
        return minus(a, b).middle().signum();
    }

    Ball length() {
        return minus(high, low);
    }

    /** The exact point at a share of the way. */
    public Ball at(double share) {
        return at(Ball.near(share, 0));
    }

    Ball at(Ball share) {
        return low.add(length().multiply(share, Box.EXACT), Box.EXACT);
    }

    /** About the share of the way at which a point lies; infinite if it is very far. */
    double share(Ball point) {
        int unit = length().top();
        return minus(point, low).scaled(unit) / length().scaled(unit);
    }

    boolean holdsInside(Ball point) {
        return compare(low, point) < 0 && compare(point, high) < 0;
    }

    /** The bits that a point of the interval spends before it tells its place in it. */
    int offsetBits() {
        return Math.max(0, Math.max(low.top(), high.top()) - length().top());
    }
}
