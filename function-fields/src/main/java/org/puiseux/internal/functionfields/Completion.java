package org.puiseux.internal.functionfields;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.core.Liftable;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.core.Translation;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/** K[x] completed at an irreducible q: the series in X = x - z over K[z] / (q). */
record Completion<V>(TriangularSet<V> points) {
    static <V> Completion<V> at(Settings settings, Poly<V> q) {
        return new Completion<>(settings.extend(q).get(0));
    }

    Poly<V> q() {
        return points.modulus();
    }

    Liftable<V> series(Bivariate<V> g) {
        return Translation.of(g, points, points.generator());
    }

    /** The way back: from coefficients that are series mod X^n to the polynomials mod q^n with those images. */
    UnaryOperator<Bivariate<V>> polynomials(int n) {
        Ring<V> field = points.base();
        int size = Vectors.size(n, points.degree());
        UnaryOperator<V> linear;
        if (n == 1 || points.degree() == 1) {
            linear = UnaryOperator.identity();
        } else {
            V matrix = monomials(n);
            linear = rows -> field.matrixProduct(rows, matrix, field.length(rows) / size, size, size);
        }
        return series -> {
            Bivariate<V> g = series.truncate(n);
            int rows = g.degree() + 1;
            V padded = points.blocks(g.coefficients(), 0, g.width(), rows, g.width(), 0, n, Vectors.size(rows, n));
            Bivariate<V> image = Bivariate.of(field, linear.apply(padded), rows, size, Bivariate.EXACT);
            return points.degree() == 1 && image.width() > 1 ? Translation.exact(image, q().coefficient(0)) : image;
        };
    }

    /** The z^a X^k as rows. In K[x] / (q^n), z is the root of q that lifts x. */
    private V monomials(int n) {
        TriangularSet<V> ring = Extensions.quotient(q().pow(n));
        Poly<V> q = q().over(ring);
        V x = ring.generator();
        V z = x;
        V slope = Poly.of(points.base(), points.inverse(q().derivative().coefficients(points.degree())))
                .coefficients(ring.degree());
        for (int known = 1; known < n; known *= 2) {
            Work.checkpoint();
            if (known > 1) {
                V one = ring.scale(slope, q.derivative().evaluate(z));
                slope = ring.scale(slope, ring.subtract(ring.integers(2), one));
            }
            z = ring.subtract(z, ring.scale(q.evaluate(z), slope));
        }
        List<V> rows = new ArrayList<>(List.of(Vectors.powers(ring, z, points.degree())));
        V step = ring.subtract(x, z);
        while (rows.size() < n) {
            Work.checkpoint();
            rows.add(ring.scale(rows.get(rows.size() - 1), step));
        }
        return ring.concat(rows);
    }
}
