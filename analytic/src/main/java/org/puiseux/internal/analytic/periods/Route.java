package org.puiseux.internal.analytic.periods;

/** A graph on a curve, and a way to integrate the holomorphic differentials along its edges. */
interface Route {
    /** It does not depend on any precision. */
    Homology homology();

    /**
     * Along the {@link Homology#edges}.
     *
     * @param accuracy the quadrature errs by a share of at most 2^-accuracy on each piece of an edge
     * @param bits about so many bits of each sum survive the rounding
     * @throws org.puiseux.internal.numeric.Imprecise if the bits are far too few
     */
    Integrals integrate(int accuracy, int bits);
}
