package org.puiseux.internal.functionfields;

import org.puiseux.arith.Poly;

/** The series t^shift times {@code series}, known mod t^order. */
public record Laurent<V>(Poly<V> series, int shift, int order) {
    /** The coefficients of t^from to t^(to - 1). */
    public V coefficients(int from, int to) {
        return series.ring().slice(series.coefficients(), from - shift, to - shift);
    }
}
