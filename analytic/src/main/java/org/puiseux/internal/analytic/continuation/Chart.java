package org.puiseux.internal.analytic.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.internal.numeric.Aberth;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Discs;
import org.puiseux.internal.numeric.Floats;
import org.puiseux.internal.numeric.Imprecise;
import org.puiseux.internal.numeric.Magnitude;

/** A closed disc of x on which the roots y of F are proved holomorphic and distinct, with a numbering of these sheets. */
public final class Chart {
    private final ComplexCurve curve;
    private final Box centre;
    private final long radius;
    private final List<Tube> tubes;
    private final int neededBits;

    Chart(ComplexCurve curve, Box centre, long radius, List<Tube> tubes, int neededBits) {
        this.curve = curve;
        this.centre = centre;
        this.radius = radius;
        this.tubes = tubes;
        this.neededBits = neededBits;
    }

    /**
     * A chart about an exact point.
     *
     * @throws Stalled if the point is a critical value
     */
    public static Chart at(ComplexCurve curve, Box centre) {
        return at(curve, centre, centre.isZero() ? Magnitude.ONE : Magnitude.upper(centre));
    }

    /** The same, with a radius that is as close to a {@link Magnitude} as is cheap, and no larger. */
    public static Chart at(ComplexCurve curve, Box centre, long reach) {
        return Survey.of(curve, centre, reach, null);
    }

    public ComplexCurve curve() {
        return curve;
    }

    public Box centre() {
        return centre;
    }

    /** A {@link Magnitude}. */
    public long radius() {
        return radius;
    }

    /** The working precision of the proof. */
    public int bits() {
        return tubes.get(0).series().bits();
    }

    /** True only if all of the box lies in the disc. */
    public boolean contains(Box x) {
        return Magnitude.upper(x.subtract(centre, Box.EXACT)) <= radius;
    }

    /** A {@link Magnitude} that bounds the modulus of a sheet on the disc. */
    public long bound(int sheet) {
        return Magnitude.add(tubes.get(sheet).norm(), tubes.get(sheet).error());
    }

    /** Rough values of the sheets on a box in the disc. At an exact point they are disjoint. */
    public List<Box> values(Box x) {
        requireInside(x);
        Floats values = guesses(x);
        long share = Magnitude.divide(Magnitude.upper(x.error()), radius);
        return IntStream.range(0, tubes.size())
                .mapToObj(i -> values.around(i, tubes.get(i).error(share)))
                .toList();
    }

    /**
     * The values of the sheets on a box in the disc, each within about 2^-bits of its distance to the nearest other, as
     * far as the width of the box allows.
     *
     * @throws Imprecise if the box is too wide to keep them apart
     */
    public List<Box> values(Box x, int bits) {
        requireInside(x);
        long width = Magnitude.upper(x.error());
        Jet jet = new Jet(curve, x.centre(), bits + bits(), width);
        Floats guesses = guesses(x);
        Discs roots =
                Aberth.converge(jet.fibre(width), guesses.withBits(jet.rows().bits()));
        List<Box> values = new ArrayList<>();
        for (int i = 0; i < tubes.size(); i++) {
            // No other sheet comes so close to the polynomial of this one.
            if (roots.radius(i) == Long.MAX_VALUE
                    || Magnitude.upper(roots.box(i).subtract(guesses.get(i), Box.EXACT))
                            > Magnitude.times(tubes.get(i).gap(), 0.5)) {
                throw new Imprecise();
            }
            values.add(roots.box(i));
        }
        return values;
    }

    /**
     * This chart, and then others that cover a segment from an exact point in it, each numbered by continuation. The last
     * holds the end.
     *
     * @throws Stalled if the segment runs into a critical value
     */
    public List<Chart> follow(Box from, Box to) {
        List<Chart> charts = new ArrayList<>(List.of(this));
        for (Walk walk = new Walk(this, from, to); !walk.hasArrived(); ) {
            charts.add(walk.step());
        }
        return charts;
    }

    /** At an exact point of both discs, sheet i of this chart is sheet result[i] of the other. */
    public int[] match(Chart other, Box x) {
        requireInside(x);
        other.requireInside(x);
        int bits = Math.max(bits(), other.bits());
        Floats mine = guesses(x).withBits(bits);
        Floats theirs = other.guesses(x).withBits(bits);
        long[] myErrors = errors(mine);
        long[] theirErrors = other.errors(theirs);
        Floats difference = mine.like(1);
        int[] images = new int[tubes.size()];
        for (int i = 0; i < images.length; i++) {
            int candidates = 0;
            for (int j = 0; j < images.length; j++) {
                difference.subtract(0, mine, i, theirs, j);
                if (difference.lower(0) <= Magnitude.add(myErrors[i], theirErrors[j])) {
                    images[i] = j;
                    candidates++;
                }
            }
            if (candidates != 1) {
                throw new IllegalStateException("a sheet meets " + candidates + " sheets of an overlapping chart");
            }
        }
        return images;
    }

    /**
     * Puts about the value of a sheet at centre + offset[0] into an entry. Both rows have {@link #bits} bits.
     *
     * @return a distance from that value within which no other sheet lies, at any point of the disc within a blur of that one
     */
    public long guess(int sheet, Floats offset, long blur, Floats result, int i) {
        Tube tube = tubes.get(sheet);
        tube.evaluate(offset, result, i);
        return Magnitude.subtractDown(Magnitude.times(tube.gap(), 0.8), tube.error(Magnitude.divide(blur, radius)));
    }

    /** The errors of values at an exact point, with those of one conversion and one subtraction. */
    private long[] errors(Floats values) {
        long[] errors = new long[tubes.size()];
        Arrays.setAll(
                errors,
                i -> Magnitude.add(
                        tubes.get(i).error(Magnitude.ZERO),
                        Magnitude.multiply(values.upper(i), Magnitude.times(values.unit(), 3))));
        return errors;
    }

    /** The same chart, whose sheet i is sheet order[i] of this one. */
    public Chart renumbered(int[] order) {
        return new Chart(
                curve, centre, radius, Arrays.stream(order).mapToObj(tubes::get).toList(), neededBits);
    }

    /** The Taylor polynomials at the centre of a box, which may lie outside the disc. */
    Floats guesses(Box x) {
        Floats offset = Floats.of(bits(), List.of(x.centre().subtract(centre, Box.EXACT)));
        Floats values = offset.like(tubes.size());
        for (int i = 0; i < tubes.size(); i++) {
            tubes.get(i).evaluate(offset, values, i);
        }
        return values;
    }

    /** The least precision that would have parted the roots at the centre. */
    int neededBits() {
        return neededBits;
    }

    Tube tube(int sheet) {
        return tubes.get(sheet);
    }

    private void requireInside(Box x) {
        if (!contains(x)) {
            throw new IllegalArgumentException("the point is outside the chart");
        }
    }
}
