package org.puiseux.internal.factorisation;

import java.util.Optional;
import java.util.Random;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.CantorZassenhaus;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;

/**
 * Points of a field or of an extension, for the fibres of curves over the field: small ones in an infinite field,
 * and random otherwise.
 */
final class Fibres<V> {
    private final Ring<V> base;
    private final int degree;
    private final Ring<V> field;
    private final Random random;
    private int drawn;

    /** The points lie in the extension of this degree, which is 1 for an infinite field. */
    Fibres(Ring<V> base, int degree, long seed) {
        this.base = base;
        this.degree = degree;
        this.field = degree == 1 ? base : CantorZassenhaus.extension(base, degree);
        this.random = new Random(seed);
    }

    /** The number of points in the extension of degree k, roughly. */
    static double count(Ring<?> base, int k) {
        return !Vectors.isFinite(base)
                ? Double.POSITIVE_INFINITY
                : Math.pow(Vectors.cardinality(base).doubleValue(), k);
    }

    /** The field of the points. */
    Ring<V> field() {
        return field;
    }

    V nextPoint() {
        return !Vectors.isFinite(field) ? Vectors.distinct(field, drawn++) : Vectors.random(field, 1, 0, random);
    }

    /** F(x0, Y), by products in the smaller field. */
    Poly<V> at(Bivariate<V> f, V x0) {
        V powers = Vectors.powers(field, x0, f.width());
        return Poly.of(field, base.matrixProduct(f.coefficients(), powers, f.degree() + 1, f.width(), degree));
    }

    /** F(x0, Y) made monic, if it has d_Y distinct roots. */
    Optional<Poly<V>> regular(Bivariate<V> f, V x0) {
        Poly<V> fibre = at(f, x0).monic();
        return fibre.degree() == f.degree() && Squarefree.isSeparable(fibre) ? Optional.of(fibre) : Optional.empty();
    }

    /** A polynomial over the field of the points as one over the smaller field, if its coefficients lie there. */
    Optional<Bivariate<V>> descend(Bivariate<V> g) {
        if (degree == 1) {
            return Optional.of(g);
        }
        int rows = g.degree() + 1;
        V constants = Vectors.every(base, g.coefficients(), 0, degree, rows * g.width());
        return Optional.of(Bivariate.of(base, constants, rows, g.width(), Bivariate.EXACT))
                .filter(image -> image.over(field).subtract(g).isZero());
    }
}
