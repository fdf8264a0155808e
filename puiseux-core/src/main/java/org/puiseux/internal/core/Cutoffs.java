package org.puiseux.internal.core;

import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.TaylorShift;
import org.puiseux.internal.generic.Vectors;

/** Where the expansion changes method. They are fitted to the families of the benchmarks, and none changes a result. */
final class Cutoffs {
    /** From this order of F_Y on, the first terms of a root are cheaper in its own transform. */
    static final int DEEP_ROOT = 16;

    /** WPT costs several transforms, so it waits until it would divide the degree by this much. */
    private static final int GAIN = 8;

    /** On so few coefficients, the calls cost more than the arithmetic. */
    private static final int FEW_COEFFICIENTS = 1 << 11;

    /** Up to this size, a run of shifts by constants beats the jumps; far longer where a shift is a matrix product. */
    private static final int CARRIED = 1 << 13;

    private static final int CARRIED_BY_MATRICES = 1 << 18;

    private Cutoffs() {}

    /** The precision up to which a polynomial of this degree is best carried whole from step to step. None over Q. */
    static int carried(Ring<?> ring, int degree) {
        int size = degree <= TaylorShift.PASCAL_DEGREE && ring.dimension() == 1 ? CARRIED_BY_MATRICES : CARRIED;
        return !Vectors.isFinite(ring) ? 0 : size / (degree + 1) / ring.dimension() / ring.dimension();
    }

    /** The precision below which a polynomial of this degree is no cheaper. */
    static int free(Ring<?> ring, int degree) {
        return Math.min(carried(ring, degree), FEW_COEFFICIENTS / (degree + 1));
    }

    /** Whether WPT pays on so many rows of so many terms, for this many roots. */
    static boolean prepares(long rows, long terms, Ring<?> ring, int roots) {
        return rows >= (long) GAIN * roots && rows * terms * ring.dimension() > FEW_COEFFICIENTS;
    }

    /** Whether the rows under a polygon of this many roots are worth computing without the others. */
    static boolean takesHead(long rows, int roots) {
        return rows >= (long) GAIN * roots;
    }

    /** After so many terms that all the roots share, the Abhyankar shift is worth its price, which is higher over Q. */
    static int sharedTerms(Ring<?> ring) {
        return !Vectors.isFinite(ring) ? 8 : 2;
    }

    /** Whether a curve is best taken whole from the start. */
    static boolean isSmall(Ring<?> ring, int degree, int width) {
        return ring.dimension() == 1 && degree <= TaylorShift.PASCAL_DEGREE && (degree + 1) * width <= FEW_COEFFICIENTS;
    }
}
