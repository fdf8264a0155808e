package org.puiseux.internal.analytic.periods;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.numeric.Floats;
import org.puiseux.internal.numeric.Magnitude;

/** Solves w z^m = 1 again and again at one precision, by Newton's iteration, which needs no division here. */
final class InverseRoot {
    /** One step from doubles gives so many bits. */
    private static final int FIRST_BITS = 64;

    /** The entries of a level. */
    private static final int Z = 0;

    private static final int W = 1;
    private static final int DEFECT = 2;
    private static final int MINUS_ONE = 3;
    private static final int FACTOR = 4;

    private final int m;

    /** A row for each step, with nearly twice the bits of the one before. */
    private final List<Floats> levels = new ArrayList<>();

    InverseRoot(int m, int bits) {
        this.m = m;
        for (int known = bits; ; known = known / 2 + 12) {
            Floats level = Floats.of(known, FACTOR + 1);
            level.set(MINUS_ONE, -1, 0, 0);
            level.set(FACTOR, -m, 0, 0);
            level.invert(FACTOR, level, FACTOR);
            levels.add(0, level);
            if (known <= FIRST_BITS) {
                break;
            }
        }
    }

    /** Sets row[z] to the root for row[w] that has about this angle, and returns a bound on |w z^m - 1|. */
    long solve(Floats row, int z, int w, double angle) {
        long exponent = row.exponent(w);
        double norm = row.re(w) * row.re(w) + row.im(w) * row.im(w);
        double modulus =
                StrictMath.exp(-(StrictMath.log(norm) / 2 + Math.floorMod(exponent, m) * StrictMath.log(2)) / m);
        Floats last = levels.get(0);
        last.set(Z, modulus * StrictMath.cos(angle), modulus * StrictMath.sin(angle), -Math.floorDiv(exponent, m));
        for (Floats level : levels) {
            level.round(Z, last, Z);
            level.round(W, row, w);
            setDefect(level);
            level.multiply(DEFECT, level, DEFECT, level, FACTOR);
            level.multiplyAdd(Z, level, DEFECT, level, Z, level, Z);
            last = level;
        }
        setDefect(last);
        row.copy(z, last, Z);
        return Magnitude.add(last.upper(DEFECT), Magnitude.times(last.unit(), 4.0 * m + 8));
    }

    private void setDefect(Floats level) {
        power(level, DEFECT, level, Z, m);
        level.multiplyAdd(DEFECT, level, DEFECT, level, W, level, MINUS_ONE);
    }

    /** Sets an entry to a power of another one, within 2 units for each factor. */
    static void power(Floats row, int i, Floats a, int ai, int exponent) {
        if (exponent == 0) {
            row.set(i, 1, 0, 0);
            return;
        }
        row.copy(i, a, ai);
        for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
            row.multiply(i, row, i, row, i);
            if ((exponent & bit) != 0) {
                row.multiply(i, row, i, a, ai);
            }
        }
    }
}
