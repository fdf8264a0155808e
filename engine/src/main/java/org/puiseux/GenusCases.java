package org.puiseux;

import java.util.List;

/**
 * The genus of a curve with one parameter, at every value of it.
 *
 * @param generic holds at all values but those of the cases
 */
public record GenusCases(Genus generic, List<Case> cases) {
    /**
     * The curve at the roots of an irreducible polynomial.
     *
     * @param factor that polynomial, in the parameter
     * @param q the same made monic, in z1. The polynomials of the components lie over K[z1] / (q)
     * @param genus that of the curve with each factor taken once. It has no component where the equation is constant, or
     *     has a pole
     * @param multiplicities those of the components, in their order
     */
    public record Case(Polynomial factor, Polynomial q, Genus genus, List<Integer> multiplicities) {
        public Case {
            multiplicities = List.copyOf(multiplicities);
        }
    }

    public GenusCases {
        cases = List.copyOf(cases);
    }
}
