package org.puiseux.internal.valuations;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.internal.generic.Deflation;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.MonomialTransform;
import org.puiseux.internal.generic.Work;

/** The substitution of a polynomial without constant term for X. */
public final class Composition {
    private Composition() {}

    /** F(x(t), Y) mod t^n, by halving the terms of F. */
    static <V> Bivariate<V> of(Bivariate<V> f, Poly<V> x, int n) {
        int e = x.valuation();
        if (x.degree() == e) {
            return Deflation.inflate(MonomialTransform.scaled(f.truncate(Integers.ceiling(n, e)), x.leading()), e, n);
        }
        List<Poly<V>> squares = new ArrayList<>(List.of(x.truncate(n)));
        while (1 << squares.size() < f.width()) {
            Poly<V> last = squares.get(squares.size() - 1);
            squares.add(last.multiply(last, n));
        }
        return halving(f.withPrecision(Bivariate.EXACT), squares, n);
    }

    /** F(x(t), y(t)) mod t^n. */
    public static <V> Poly<V> of(Bivariate<V> f, Poly<V> x, Poly<V> y, int n) {
        Bivariate<V> rows = of(f, x, n);
        Poly<V> value = Poly.integers(f.ring());
        for (int a = rows.degree(); a >= 0; a--) {
            Work.checkpoint();
            value = value.multiply(y, n).add(rows.row(a));
        }
        return value;
    }

    private static <V> Bivariate<V> halving(Bivariate<V> f, List<Poly<V>> squares, int n) {
        if (f.width() <= 1) {
            return f.truncate(n);
        }
        Work.checkpoint();
        int half = Integer.highestOneBit(f.width() - 1);
        Bivariate<V> low = halving(f.truncate(half).withPrecision(Bivariate.EXACT), squares, n);
        Bivariate<V> high = halving(f.shift(-half), squares, n);
        return low.add(high.multiply(Bivariate.inX(squares.get(Integer.numberOfTrailingZeros(half)))));
    }
}
