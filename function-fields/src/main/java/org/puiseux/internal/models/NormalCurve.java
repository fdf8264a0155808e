package org.puiseux.internal.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.generic.Echelon;

/**
 * The canonical image of a hyperelliptic curve is a rational normal curve of degree n = g - 1, and the differentials are
 * the binary forms of degree n. Those of degree 1 or 2 are found by dividing linear systems, with no point at hand.
 */
record NormalCurve(int genus) {
    /**
     * Differentials that map the curve two to one onto a line, for even g, or onto a conic; none if it is not
     * hyperelliptic. For g &ge; 3.
     */
    <W> List<Bivariate<W>> coordinates(CurveField<W> field, List<Bivariate<W>> differentials) {
        Bivariate<W> f = field.curve();
        Relations squares = Canonical.quadratic(genus, 2 * genus - 2);
        Sample<W> sample = new Sample<>(f, differentials.get(0), squares.degree());
        List<int[]> products = squares.products();
        int[] pivots = Echelon.of(f.ring(), sample.matrix(differentials, products), sample.size(), products.size())
                .pivots();
        if (pivots.length != 2 * genus - 1) {
            return List.of();
        } else if (genus == 3) {
            return differentials;
        }
        List<Bivariate<W>> net = net(
                field,
                differentials,
                Arrays.stream(pivots)
                        .mapToObj(products::get)
                        .map(pair -> differentials.get(pair[0]).multiply(differentials.get(pair[2])))
                        .toList());
        // The net has the factor of a Wronskian, which vanishes at the base points of the differentials.
        return new Colon<>(f, differentials, net, (genus - 2) / 2, 4 * genus)
                .ofDimension(2 + genus % 2)
                .basis();
    }

    /** The products of two differentials have degree 2n, and their Wronskians 2n - 2. Two of those are mostly coprime. */
    private <W> List<Bivariate<W>> net(
            CurveField<W> field, List<Bivariate<W>> differentials, List<Bivariate<W>> products) {
        List<int[]> pairs = new ArrayList<>(List.of(new int[] {genus - 2, 1, genus - 1, 1}));
        pairs.addAll(Canonical.quadratic(genus, 0).products());
        List<Bivariate<W>> wronskians = new ArrayList<>();
        for (int[] pair : pairs) {
            Bivariate<W> w = Forms.wronskian(field.curve(), differentials.get(pair[0]), differentials.get(pair[2]));
            if (!field.element(w).isZero()) {
                wronskians.add(w);
                if (wronskians.size() > 1 && Integer.bitCount(wronskians.size()) == 1) {
                    Colon<W> colon = new Colon<>(field.curve(), products, wronskians, 1, 8 * genus);
                    if (colon.dimension() == 3) {
                        return colon.basis();
                    }
                }
            }
        }
        return new Colon<>(field.curve(), products, wronskians, 1, 8 * genus)
                .ofDimension(3)
                .basis();
    }

    /**
     * The differentials u_0^(k - 1) u_i, where all of them are the forms of degree k in some coordinates u.
     *
     * @param given the differentials, and then differentials that are proportional to the coordinates
     */
    <W> List<Bivariate<W>> adapted(CurveField<W> field, List<Bivariate<W>> given) {
        List<Bivariate<W>> differentials = given.subList(0, genus);
        List<Bivariate<W>> u = given.subList(genus, given.size());
        int k = (genus - 1) / (u.size() - 1);
        Bivariate<W> first = new Colon<>(field.curve(), differentials, u, k, 4 * genus)
                .ofDimension(1)
                .basis()
                .get(0);
        // With that one first in the basis, it is the first solution.
        List<Bivariate<W>> basis = new ArrayList<>(differentials);
        basis.add(0, first);
        return new Colon<>(field.curve(), Forms.flag(basis), u, 1, 4 * genus).multiples();
    }
}
