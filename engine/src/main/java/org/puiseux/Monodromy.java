package org.puiseux;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.puiseux.numeric.ComplexDecimal;

/**
 * How the roots y of a curve are permuted as x goes round its branch points. All of it is proved.
 *
 * @param branchPoints in an order in which their permutations, applied one after another, give the identity
 * @param groupOrder the order of the group that these generate
 * @param groupName such as C7, D9 (of order 18), A5 or S12, for a cyclic, dihedral, alternating or symmetric group
 * @param basePoint the exact real x at which every loop starts
 * @param sheets the roots y above it: sheet 1, sheet 2 and so on
 * @param generator the complex number that a stands for; empty over Q
 * @param digits the significant digits of each part of a branch point, a sheet and the generator
 */
public record Monodromy(
        List<BranchPoint> branchPoints,
        BigInteger groupOrder,
        Optional<String> groupName,
        BigDecimal basePoint,
        List<ComplexDecimal> sheets,
        Optional<ComplexDecimal> generator,
        int digits) {
    public Monodromy {
        branchPoints = List.copyOf(branchPoints);
        sheets = List.copyOf(sheets);
    }

    /**
     * A value of x above which the smooth model of the curve is ramified.
     *
     * @param x empty at infinity
     * @param permutation the images of the sheets 1, 2 and so on
     * @param loop the exact corners of a path from the base point, whose last corner repeats an earlier one. The polygon
     *     between the two goes once counterclockwise round x, and the loop returns the way it came. It is empty at
     *     infinity, whose loop goes clockwise round all the others
     */
    public record BranchPoint(Optional<ComplexDecimal> x, List<Integer> permutation, List<ComplexDecimal> loop) {
        public BranchPoint {
            permutation = List.copyOf(permutation);
            loop = List.copyOf(loop);
        }
    }
}
