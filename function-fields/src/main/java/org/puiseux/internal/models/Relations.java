package org.puiseux.internal.models;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.functionfields.CurveField;
import org.puiseux.internal.generic.Echelon;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * The linear relations on a curve among products of polynomials.
 *
 * @param products see {@link Sample#matrix}
 * @param degree that of the linear system which the products span, without its base points
 */
record Relations(List<int[]> products, int degree) {
    /**
     * A basis in echelon form: each ends in a 1, at a product that depends on those before it. They are checked exactly.
     *
     * @param unit it vanishes at the base points
     */
    <V> List<V> among(Modular<V> curve, List<Bivariate<V>> polynomials, Bivariate<V> unit) {
        List<Bivariate<V>> given = new ArrayList<>(polynomials);
        given.add(unit);
        return vectors(Work.stage(
                "relations", () -> curve.run(this::kernel, given, found -> hold(curve.curve(), given, found))));
    }

    /** The relation, where there must be just one. */
    <V> V only(Modular<V> curve, List<Bivariate<V>> polynomials, Bivariate<V> unit) {
        return single(among(curve, polynomials, unit));
    }

    /** The same without the exact check, for a caller who has a cheaper one. The last polynomial is the unit. */
    <V> V likely(Modular<V> curve, List<Bivariate<V>> given) {
        return single(vectors(Work.stage("relations", () -> curve.run(this::kernel, given))));
    }

    private static <V> V single(List<V> relations) {
        if (relations.size() != 1) {
            throw new IllegalStateException("a model of the curve has " + relations.size() + " equations, not one");
        }
        return relations.get(0);
    }

    private <V> List<V> vectors(List<Bivariate<V>> relations) {
        return relations.stream()
                .map(relation -> relation.row(0).coefficients(products.size()))
                .toList();
    }

    private <W> List<Bivariate<W>> kernel(CurveField<W> field, List<Bivariate<W>> given) {
        Ring<W> ring = field.constants();
        Sample<W> sample = new Sample<>(field.curve(), given.get(given.size() - 1), degree);
        int n = products.size();
        W kernel = Echelon.of(ring, sample.matrix(given, products), sample.size(), n)
                .kernel();
        return IntStream.range(0, ring.length(kernel) / n)
                .mapToObj(i -> Bivariate.inX(Poly.of(ring, ring.slice(kernel, i * n, (i + 1) * n))))
                .toList();
    }

    /** Reduction cannot raise the rank, so if these hold they are all. */
    private <V> boolean hold(Bivariate<V> f, List<Bivariate<V>> given, List<Bivariate<V>> relations) {
        if (relations.isEmpty()) {
            return true;
        }
        Ring<V> ring = f.ring();
        Sample<V> sample = new Sample<>(f, given.get(given.size() - 1), degree);
        int n = products.size();
        V values = Vectors.transpose(ring, sample.matrix(given, products), sample.size(), n);
        return Vectors.isZero(
                ring, ring.matrixProduct(ring.concat(vectors(relations)), values, relations.size(), n, sample.size()));
    }
}
