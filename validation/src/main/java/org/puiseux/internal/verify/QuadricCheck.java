package org.puiseux.internal.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.puiseux.Model;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Echelon;
import org.puiseux.internal.generic.Reduction;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.models.Sample;

/**
 * Checks the quadrics of a canonical curve on more than 4g - 4 of its points. By Noether's theorem the products of the
 * differentials span 3g - 3 dimensions, and fewer only if the curve is hyperelliptic.
 */
record QuadricCheck<V>(ModelCheck<V> check) {
    void check(Model.Canonical model) {
        int g = model.genus();
        Claims.require(
                g > 3 && 2 * model.quadrics().size() == (g - 2) * (g - 3),
                () -> "a canonical curve of genus " + g + " does not lie on "
                        + model.quadrics().size() + " quadrics");
        Ring<V> ring = check.records().field();
        List<Bivariate<V>> forms = model.coordinates().stream().map(check::read).toList();
        List<int[]> products = new ArrayList<>();
        for (int j = 0; j < g; j++) {
            for (int i = 0; i <= j; i++) {
                products.add(new int[] {i, 1, j, 1});
            }
        }
        Sample<V> sample = new Sample<>(check.f(), forms.get(0), 4 * g - 4);
        int n = sample.size();
        V values = Vectors.transpose(ring, sample.matrix(forms, products), n, products.size());
        Set<Integer> leading = new HashSet<>();
        for (List<Model.Canonical.Term> quadric : model.quadrics()) {
            Work.checkpoint();
            List<V> coefficients = new ArrayList<>();
            List<V> rows = new ArrayList<>();
            int previous = products.size();
            for (Model.Canonical.Term term : quadric) {
                int k = term.j() * (term.j() + 1) / 2 + term.i();
                Bivariate<V> c = check.read(term.coefficient());
                Claims.require(
                        term.i() >= 0 && term.i() <= term.j() && k < previous && c.totalDegree() == 0,
                        () -> "a quadric is not a list of falling terms");
                Claims.require(!rows.isEmpty() || leading.add(k), () -> "the quadrics are not in echelon form");
                previous = k;
                coefficients.add(c.coefficient(0, 0));
                rows.add(ring.slice(values, k * n, (k + 1) * n));
            }
            Claims.require(
                    !rows.isEmpty()
                            && Vectors.isZero(
                                    ring,
                                    ring.matrixProduct(
                                            ring.concat(coefficients), ring.concat(rows), 1, rows.size(), n)),
                    () -> "a quadric does not contain the curve");
        }
        List<V> others = new ArrayList<>();
        for (int k = 0; k < products.size(); k++) {
            if (!leading.contains(k)) {
                others.add(ring.slice(values, k * n, (k + 1) * n));
            }
        }
        Claims.require(
                areIndependent(ring, ring.concat(others), others.size(), n),
                () -> "the curve lies on further quadrics");
    }

    /** A reduction that has full rank proves it, without the swell. */
    private boolean areIndependent(Ring<V> ring, V matrix, int rows, int columns) {
        return (Vectors.isNumberField(ring)
                        && haveIndependentImages(
                                CurveMap.primes(ring, ring.integers(1)).next(), matrix, rows, columns))
                || Echelon.of(ring, matrix, rows, columns).rank() == rows;
    }

    private <W> boolean haveIndependentImages(Field<W> prime, V matrix, int rows, int columns) {
        try {
            return Reduction.above(check.records().field(), prime, 0).stream()
                    .anyMatch(r -> Echelon.of(r.target(), r.ofVector(matrix), rows, columns)
                                    .rank()
                            == rows);
        } catch (ArithmeticException notIntegral) {
            return false;
        }
    }
}
