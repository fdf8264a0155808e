package org.puiseux.internal.analytic.periods;

import org.puiseux.internal.numeric.Floats;
import org.puiseux.internal.numeric.Magnitude;

/** The first powers of a number that is known within a radius. */
final class Powers {
    private final Floats values;
    private final long[] bounds;
    private long error;

    /** For at least the powers 0 and 1. */
    Powers(int bits, int count) {
        this.values = Floats.of(bits, Math.max(2, count));
        this.bounds = new long[values.size()];
        values.set(0, 1, 0, 0);
        bounds[0] = Magnitude.ONE;
    }

    /** For a positive radius. */
    void set(Floats numbers, int i, long radius) {
        values.copy(1, numbers, i);
        bounds[1] = Magnitude.add(numbers.upper(i), radius);
        for (int k = 2; k < bounds.length; k++) {
            values.multiply(k, values, k - 1, values, 1);
            bounds[k] = Magnitude.multiply(bounds[k - 1], bounds[1]);
        }
        long step = Magnitude.add(Magnitude.divide(radius, bounds[1]), Magnitude.times(values.unit(), 3));
        error = Magnitude.times(step, bounds.length);
    }

    Floats values() {
        return values;
    }

    /** At least the modulus of a true power. */
    long bound(int k) {
        return bounds[k];
    }

    /** At least the error of any power, over its bound. */
    long error() {
        return error;
    }
}
