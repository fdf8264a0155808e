package org.puiseux;

import java.util.List;
import java.util.Optional;
import org.puiseux.numeric.ComplexDecimal;

/**
 * The periods of a curve of genus g on cycles a_1 to a_g and b_1 to b_g, where a_i meets b_i with the sign +1 and no other
 * two meet. Each real and imaginary part is proved to lie within 1/2 + 2^-30 units of the place to which it is rounded. So
 * a part that is given as zero is only known to be that small.
 *
 * @param numerators the A of the basis A dx / F_y of the holomorphic differentials
 * @param matrix the g by 2g matrix (P | Q). A row holds the integrals of one differential along the a_j, and then the b_j.
 *     All its parts are rounded to one place, at which the largest has so many significant digits
 * @param tau the symmetric matrix P^-1 Q, reduced after Siegel, to so many digits after the point
 * @param generator the complex number that a stands for; empty over Q
 */
public record Periods(
        List<Polynomial> numerators,
        List<List<ComplexDecimal>> matrix,
        List<List<ComplexDecimal>> tau,
        Optional<ComplexDecimal> generator,
        int digits) {
    public Periods {
        numerators = List.copyOf(numerators);
        matrix = matrix.stream().map(List::copyOf).toList();
        tau = tau.stream().map(List::copyOf).toList();
    }

    public int genus() {
        return numerators.size();
    }
}
