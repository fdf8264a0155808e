package org.puiseux.internal.analytic.continuation;

import org.puiseux.internal.numeric.Floats;
import org.puiseux.internal.numeric.Magnitude;

/**
 * One sheet on the disc of a chart. The three bounds hold on all of the disc.
 *
 * @param series its Taylor polynomial p in x - centre
 * @param depth the terms of F(x, p) that the proof computed
 * @param norm at least the sum of the moduli of the terms of p
 * @param error at least the distance of the sheet from p, and at most an eighth of the gap
 * @param gap at most the distance of p from the polynomial of any other sheet
 */
record Tube(Floats series, int depth, long norm, long error, long gap) {
    /** Puts about p(offset[0]) into an entry. */
    void evaluate(Floats offset, Floats result, int i) {
        result.copy(i, series, series.size() - 1);
        for (int n = series.size() - 2; n >= 0; n--) {
            result.multiplyAdd(i, result, i, offset, 0, series, n);
        }
    }

    /** At least the distance of the sheet from that value, at any point within a share of the radius of the offset. */
    long error(long share) {
        long relative = Magnitude.add(Magnitude.times(series.unit(), 4), share);
        return Magnitude.add(error, Magnitude.multiply(Magnitude.times(norm, series.size()), relative));
    }
}
