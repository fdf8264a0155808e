package org.puiseux.internal.analytic.periods;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;

/** The points origin + t direction for real t, which are cut into {@link Piece}s that keep clear of the branch points. */
record Segment(Box origin, Box direction) {
    static final Ball HALF = Ball.exact(BigInteger.ONE, -1);

    /** With a smaller gain, two pieces take fewer nodes than one. */
    private static final double LEAST_GAIN = 1.35;

    /** The cost of coming twice as close to a branch point, in the unit 1 / gain. */
    private static final double OCTAVE = 0.32;

    /** An interval of t, and the branch points that may limit its ellipse. */
    private record Part(Ball from, Ball to, List<Box> near) {}

    static Segment between(Box from, Box to) {
        return new Segment(from, to.subtract(from, Box.EXACT));
    }

    Box at(Ball t) {
        return origin.add(direction.scale(t, Box.EXACT), Box.EXACT);
    }

    /** Pieces in order, which shrink geometrically towards a cluster. */
    List<Piece> cut(Ball from, Ball to, List<Box> branchPoints) {
        List<Piece> pieces = new ArrayList<>();
        Deque<Part> pending = new ArrayDeque<>(List.of(new Part(from, to, branchPoints)));
        while (!pending.isEmpty()) {
            Work.checkpoint();
            Part part = pending.pop();
            Segment chord = between(at(part.from), at(part.to));
            // The ellipse of a part lies in that of the whole.
            List<Box> near = new ArrayList<>();
            double least = Piece.MOST_GAIN;
            double foot = 0;
            for (Box point : part.near) {
                double[] s = chord.parameter(point);
                double gain = Piece.gain(s[0], s[1]);
                if (gain < Piece.MOST_GAIN) {
                    near.add(point);
                }
                if (gain < least) {
                    least = gain;
                    foot = s[0];
                }
            }
            if (least >= LEAST_GAIN) {
                pieces.add(new Piece(part.from, part.to, 1, least));
            } else {
                Ball share = Ball.exact(BigInteger.valueOf(Math.max(2, Math.min(6, Math.round(8 * foot)))), -3);
                Ball length = part.to.add(part.from.negate(), Box.EXACT);
                Ball middle = part.from.add(length.multiply(share, Box.EXACT), Box.EXACT);
                pending.push(new Part(middle, part.to, near));
                pending.push(new Part(part.from, middle, near));
            }
        }
        return pieces;
    }

    /** The pieces up to t = 1/2 from a branch point of this index at the origin. On the first, s is a uniformiser. */
    List<Piece> leave(int index, List<Box> others) {
        double nearest = others.stream()
                .mapToDouble(point -> point.subtract(origin, Box.EXACT).size())
                .min()
                .orElseThrow();
        Piece first = spoke(Math.min(-1, (int) Math.round(nearest - direction.size()) - 1), index, others);
        while (true) {
            Piece shorter = spoke(first.to().exponent() - 1, index, others);
            if (1 / first.gain() - 1 / shorter.gain() < OCTAVE) {
                break;
            }
            first = shorter;
        }
        List<Piece> pieces = new ArrayList<>(List.of(first));
        if (first.to().exponent() < -1) {
            List<Box> all = new ArrayList<>(others);
            all.add(origin);
            pieces.addAll(cut(first.to(), HALF, all));
        }
        return pieces;
    }

    private Piece spoke(int exponent, int index, List<Box> others) {
        double gain = Piece.MOST_GAIN;
        for (Box point : others) {
            Box offset = point.subtract(origin, Box.EXACT);
            // Of the values of s above a point, the principal one is nearest.
            double modulus = StrictMath.pow(2, Math.min(16, (offset.size() - direction.size() - exponent) / index));
            double angle = Math.IEEEremainder(offset.angle() - direction.angle(), 2 * Math.PI) / index;
            gain = Math.min(gain, Piece.gain(modulus * StrictMath.cos(angle), modulus * StrictMath.sin(angle)));
        }
        return new Piece(Ball.ZERO, Ball.exact(BigInteger.ONE, exponent), index, gain);
    }

    /** The angular piece from 0 to 1, with the gain that some points allow. */
    Piece whole(List<Box> points) {
        double gain = Piece.MOST_GAIN;
        for (Box point : points) {
            double[] t = parameter(point);
            gain = Math.min(gain, Piece.gain(t[0], t[1]));
        }
        return new Piece(Ball.ZERO, Ball.ONE, 1, gain, true);
    }

    /** About the real and imaginary part of the t of a point, or of another that is far away too. */
    private double[] parameter(Box point) {
        Box offset = point.subtract(origin, Box.EXACT);
        int unit = direction.top();
        int own = Math.max(unit, offset.top() - 16);
        double x = offset.re().scaled(own);
        double y = offset.im().scaled(own);
        double u = direction.re().scaled(unit);
        double v = direction.im().scaled(unit);
        return new double[] {(x * u + y * v) / (u * u + v * v), (y * u - x * v) / (u * u + v * v)};
    }
}
