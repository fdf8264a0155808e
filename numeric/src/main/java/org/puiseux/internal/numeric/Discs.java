package org.puiseux.internal.numeric;

import java.util.Arrays;
import org.puiseux.internal.generic.Work;

/** As many discs as a polynomial has roots, each of which holds a root. If they are disjoint, each holds just one. */
public final class Discs {
    /** With this margin the boxes about the discs are disjoint, and so are their mirror images where they meet an axis. */
    public static final int DISJOINT = 4;

    private final Floats centres;
    private final long[] radii;
    private final long[] gaps;

    private Discs(Floats centres, long[] radii, long[] gaps) {
        this.centres = centres;
        this.radii = radii;
        this.gaps = gaps;
    }

    static Discs of(Floats centres, long[] radii) {
        return new Discs(centres, radii, gaps(centres));
    }

    /** For each point, at most its distance to the nearest other. A lone point gets 1 more than its modulus. */
    public static long[] gaps(Floats points) {
        long[] gaps = new long[points.size()];
        Arrays.fill(gaps, gaps.length == 1 ? Magnitude.add(Magnitude.ONE, points.upper(0)) : Long.MAX_VALUE);
        Floats difference = points.like(1);
        for (int i = 0; i < gaps.length; i++) {
            Work.checkpoint();
            for (int j = 0; j < i; j++) {
                difference.subtract(0, points, i, points, j);
                long distance = difference.lower(0);
                gaps[i] = Math.min(gaps[i], distance);
                gaps[j] = Math.min(gaps[j], distance);
            }
        }
        for (int i = 0; i < gaps.length; i++) {
            // The other point is no larger than this one and the distance together.
            long size = Magnitude.add(points.upper(i), gaps[i]);
            gaps[i] = Magnitude.subtractDown(gaps[i], Magnitude.multiply(size, Magnitude.times(points.unit(), 3)));
        }
        return gaps;
    }

    public Floats centres() {
        return centres;
    }

    /** {@link Long#MAX_VALUE} if nothing is known. */
    public long radius(int i) {
        return radii[i];
    }

    /** At most the distance from a centre to the nearest other. */
    public long gap(int i) {
        return gaps[i];
    }

    public Box box(int i) {
        return centres.around(i, radii[i]);
    }

    /** Each radius is below 2^-margin times its gap. Zero if that is not so for any positive margin. */
    public int margin() {
        int margin = centres.bits();
        for (int i = 0; i < radii.length; i++) {
            margin = Math.min(margin, margin(i));
        }
        return margin;
    }

    private int margin(int i) {
        if (radii[i] >= gaps[i]) {
            return 0;
        }
        return radii[i] == Magnitude.ZERO
                ? centres.bits()
                : Math.max(0, Magnitude.top(gaps[i]) - 1 - Magnitude.top(radii[i]));
    }

    /**
     * The centres with more bits, to go on from. Those that are not isolated are shaken: real ones could never reach two
     * roots just off the axis, and equal ones could never part.
     */
    public Floats unsettled(int bits) {
        Floats points = centres.withBits(bits);
        Floats shake = points.like(1);
        for (int i = 0; i < radii.length; i++) {
            if (margin(i) < DISJOINT) {
                long size =
                        Math.max(Magnitude.times(gaps[i], 0.25), Magnitude.multiply(centres.upper(i), centres.unit()));
                shake.set(0, Box.polar(size == Magnitude.ZERO ? -bits : Magnitude.log2(size), 1.0 + i));
                points.add(i, points, i, shake, 0);
            }
        }
        return points;
    }
}
