package org.puiseux.internal.analytic.periods;

import static org.puiseux.internal.numeric.Magnitude.add;
import static org.puiseux.internal.numeric.Magnitude.multiply;
import static org.puiseux.internal.numeric.Magnitude.times;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.analytic.continuation.Chart;
import org.puiseux.internal.numeric.FloatPolynomial;
import org.puiseux.internal.numeric.Floats;
import org.puiseux.internal.numeric.Imprecise;
import org.puiseux.internal.numeric.Magnitude;

/** F(x, y) at one node x, in a chart. Newton's iteration takes a sheet from the chart's guess to the full precision. */
final class Fibre {
    private static final int MOST_STEPS = 24;

    /** A root in doubles has about so many bits to start from. */
    private static final int FIRST_BITS = 36;

    private final Chart chart;
    private final Powers x;
    private final Floats offset;
    private final long blur;
    private final FloatPolynomial rough;
    private final List<FloatPolynomial> ladder = new ArrayList<>();
    private final FloatPolynomial full;

    /** Bounds on the coefficients of F_yy. */
    private final long[] curvatures;

    /**
     * A sheet.
     *
     * @param pair y and F_y
     * @param radius at least the error of y
     * @param slopeError at least that of F_y, over its modulus
     */
    record Point(Floats pair, long radius, long slopeError) {}

    /**
     * For the coefficients of F, row by row and each within two units.
     *
     * @param offset x less the centre of the chart, within a blur
     * @param loss about the bits that cancellation costs
     */
    Fibre(Floats curve, long[] moduli, Powers x, Chart chart, Floats offset, long blur, int loss) {
        int degree = chart.curve().degree();
        int width = chart.curve().width();
        this.chart = chart;
        this.x = x;
        this.offset = offset.withBits(chart.bits());
        this.blur = blur;
        this.curvatures = new long[degree - 1];
        Floats coefficients = curve.like(degree + 1);
        long[] radii = new long[degree + 1];
        long relative = add(x.error(), times(curve.unit(), 2.0 * width + 6));
        for (int a = 0; a <= degree; a++) {
            coefficients.dot(a, curve, -1, curve, a * width, x.values(), 0, 1, width);
            radii[a] = multiply(relative, Magnitude.horner(moduli, a * width, width, x.bound(1)));
            if (a >= 2) {
                curvatures[a - 2] = times(add(coefficients.upper(a), radii[a]), a * (a - 1.0));
            }
        }
        this.full = new FloatPolynomial(coefficients, radii);
        this.rough = new FloatPolynomial(coefficients.withBits(chart.bits()), radii);
        for (int known = (curve.bits() - loss) / 2; known > FIRST_BITS; known /= 2) {
            ladder.add(0, new FloatPolynomial(coefficients.withBits(known + loss), radii));
        }
    }

    /**
     * The value of a sheet, proved by a disc that holds a root and no other sheet.
     *
     * @throws Imprecise if there is no such disc at this precision
     */
    Point point(int sheet) {
        Floats guess = offset.like(2);
        long clearance = chart.guess(sheet, offset, blur, guess, 0);
        Floats y = guess.resized(1);
        converge(rough, y);
        if (distance(guess, y) > times(clearance, 0.5)) {
            // With many sheets the tube of one may pass the basin of Newton's iteration.
            y.set(0, chart.values(x.values().get(1), FIRST_BITS).get(sheet));
        }
        for (FloatPolynomial polynomial : ladder) {
            y = y.withBits(polynomial.bits());
            step(y, polynomial.at(y, 0));
        }
        y = y.withBits(full.bits());
        FloatPolynomial.Value value = converge(full, y);
        long radius = full.distanceToRoot(value);
        if (radius >= clearance || add(distance(guess, y), radius) >= clearance) {
            throw new Imprecise();
        }
        long bend = multiply(radius, Magnitude.horner(curvatures, 0, curvatures.length, add(y.upper(0), radius)));
        Floats pair = value.pair();
        pair.copy(0, y, 0);
        return new Point(pair, radius, Magnitude.divide(add(value.slopeNoise(), bend), pair.lower(1)));
    }

    /** At least the distance of the first entries. The second entry of the guess is scratch. */
    private static long distance(Floats guess, Floats y) {
        guess.round(1, y, 0);
        long rounding = multiply(add(guess.upper(0), guess.upper(1)), times(guess.unit(), 3));
        guess.subtract(1, guess, 0, guess, 1);
        return add(guess.upper(1), rounding);
    }

    /** Moves y until errors hide the value there. */
    private static FloatPolynomial.Value converge(FloatPolynomial polynomial, Floats y) {
        FloatPolynomial.Value value = polynomial.at(y, 0);
        for (int steps = 0; steps < MOST_STEPS && value.pair().upper(0) > value.noise(); steps++) {
            step(y, value);
            value = polynomial.at(y, 0);
        }
        return value;
    }

    /** A step at most doubles the bits, so its own length needs only half of them. */
    private static void step(Floats y, FloatPolynomial.Value value) {
        Floats pair = value.pair().withBits(y.bits() / 2 + 8);
        if (!pair.isZero(1)) {
            pair.invert(1, pair, 1);
            pair.multiply(0, pair, 0, pair, 1);
            value.pair().round(0, pair, 0);
            y.subtract(0, y, 0, value.pair(), 0);
        }
    }
}
