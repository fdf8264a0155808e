package org.puiseux.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.internal.generic.Work;

/** All roots of a polynomial at once, by the Aberth-Ehrlich iteration. {@link Discs} proves what it finds. */
public final class Aberth {
    /** From this degree on, the values of a sweep are worth other threads. */
    private static final int PARALLEL_DEGREE = 128;

    /** Every so many sweeps, the points that still move may be a cluster. */
    private static final int PATIENCE = 8;

    private Aberth() {}

    /**
     * One box for each root. The real roots of a real polynomial are exactly real. Costs degree^2 products a sweep.
     *
     * @param monic the coefficients of a square-free polynomial, lowest first, with those that vanish exactly zero
     * @throws Imprecise if the roots cannot be separated
     */
    public static List<Box> roots(List<Box> monic, int bits) {
        if (monic.size() == 2) {
            return List.of(monic.get(0).negate());
        }
        if (monic.get(0).isZero()) {
            List<Box> roots = new ArrayList<>(roots(monic.subList(1, monic.size()), bits));
            roots.add(Box.ZERO);
            return roots;
        }
        if (monic.get(0).containsZero()) {
            throw new Imprecise();
        }
        FloatPolynomial polynomial = FloatPolynomial.of(monic, DoubleFloats.BITS);
        Discs discs = converge(polynomial, start(polynomial));
        while (polynomial.bits() < bits) {
            polynomial = FloatPolynomial.of(monic, Math.min(bits, 2 * polynomial.bits()));
            discs = converge(polynomial, discs.unsettled(polynomial.bits()));
        }
        if (discs.margin() < Discs.DISJOINT) {
            throw new Imprecise();
        }
        boolean real = monic.stream().allMatch(coefficient -> coefficient.im().isZero());
        List<Box> roots = new ArrayList<>();
        for (int i = 0; i < monic.size() - 1; i++) {
            Box box = discs.box(i);
            roots.add(exactIfShort(monic, real && box.im().containsZero() ? Box.real(box.re()) : box, bits));
        }
        return roots;
    }

    /** The root that is alone in a box, exactly if it is a short binary fraction, and else the box. */
    static Box exactIfShort(List<Box> polynomial, Box box, int bits) {
        Box guess = box.point(bits / 4);
        return box.meets(guess, Box.EXACT)
                        && Box.horner(polynomial, guess, bits).isZero()
                ? guess
                : box;
    }

    /** Points on the circles that the Newton polygon of the absolute values predicts, which may be far apart. */
    public static Floats start(FloatPolynomial polynomial) {
        return start(polynomial.coefficients());
    }

    /** The same from the coefficients. The points rise in modulus. */
    static Floats start(Floats coefficients) {
        int degree = coefficients.size() - 1;
        double[] sizes = new double[degree + 1];
        for (int i = 0; i <= degree; i++) {
            sizes[i] = Magnitude.log2(coefficients.upper(i));
        }
        Floats points = coefficients.like(degree);
        double size = 0;
        int right = degree;
        while (right > 0) {
            int left = 0;
            double largest = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < right; i++) {
                double slope = (sizes[i] - sizes[right]) / (right - i);
                if (slope > largest) {
                    largest = slope;
                    left = i;
                }
            }
            // Coefficients that were rounded to zero leave only the knowledge that the other roots are small.
            size = Double.isFinite(largest) ? largest : size - coefficients.bits();
            for (int j = left; j < right; j++) {
                points.set(j, Box.polar(size, 2 * Math.PI * (j - left) / (right - left) + 0.7 + left));
            }
            right = left;
        }
        return points;
    }

    /** Moves the points until rounding errors hide each value. */
    public static Discs converge(FloatPolynomial polynomial, Floats points) {
        long[] radii = new long[points.size()];
        List<Integer> moving = IntStream.range(0, points.size()).boxed().toList();
        int last = 200 + polynomial.bits() + polynomial.degree();
        for (int sweep = 1; !moving.isEmpty(); sweep++) {
            Work.checkpoint();
            if (sweep % PATIENCE == 0) {
                Clusters.restart(polynomial, points, moving);
            }
            List<FloatPolynomial.Value> values = values(polynomial, points, moving);
            List<Integer> next = new ArrayList<>();
            for (int k = 0; k < moving.size(); k++) {
                int i = moving.get(k);
                if (sweep == last || values.get(k).isLost()) {
                    radii[i] = polynomial.distanceToRoot(values.get(k));
                } else {
                    step(points, i, values.get(k).pair());
                    next.add(i);
                }
            }
            moving = next;
        }
        return Discs.of(points, radii);
    }

    private static List<FloatPolynomial.Value> values(FloatPolynomial polynomial, Floats points, List<Integer> which) {
        if (polynomial.degree() >= PARALLEL_DEGREE) {
            return Work.map(which, i -> polynomial.at(points, i));
        }
        List<FloatPolynomial.Value> values = new ArrayList<>(which.size());
        for (int i : which) {
            values.add(polynomial.at(points, i));
        }
        return values;
    }

    /** Subtracts value / (slope - value repulsion). The repulsion of the other points only steers, so doubles serve. */
    private static void step(Floats points, int i, Floats pair) {
        Floats work = points.like(1);
        double re = 0;
        double im = 0;
        long exponent = Floats.NOTHING;
        for (int j = 0; j < points.size(); j++) {
            work.subtract(0, points, j, points, i);
            if (!work.isZero(0)) {
                double x = work.re(0);
                double y = work.im(0);
                long top = Math.max(exponent, -work.exponent(0));
                double old = Floats.scale(exponent - top);
                double weight = Floats.scale(-work.exponent(0) - top) / (x * x + y * y);
                re = re * old + x * weight;
                im = im * old - y * weight;
                exponent = top;
            }
        }
        work.set(0, re, im, exponent);
        work.multiplyAdd(0, work, 0, pair, 0, pair, 1);
        if (!work.isZero(0)) {
            work.invert(0, work, 0);
            work.negate(0);
            points.multiplyAdd(i, work, 0, pair, 0, points, i);
        }
    }
}
