package org.puiseux.internal.valuations;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.internal.core.Hensel;
import org.puiseux.internal.core.Liftable;
import org.puiseux.internal.generic.Deflation;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.MonomialTransform;
import org.puiseux.internal.generic.TaylorShift;
import org.puiseux.internal.generic.Vectors;

/**
 * The factor that {@link ValuatedHensel#split} asks for, where the key is Y - c. Under X = t^e and Y = c + t^h Z it is
 * coprime to its cofactor at t = 0, and the classical lifting loses no precision.
 */
final class BlownUpFactor<V> {
    private final Liftable<V> f;
    private final Valuation<V> valuation;
    private final IntFunction<Bivariate<V>> approximation;
    private final Poly<V> centre;
    private final int h;
    private @Nullable Liftable<V> lifted;

    BlownUpFactor(Liftable<V> f, Valuation<V> valuation, IntFunction<Bivariate<V>> approximation) {
        this.f = f;
        this.valuation = valuation;
        this.approximation = approximation;
        this.centre = valuation.key().polynomial().row(0).negate();
        this.h = Vectors.size(1, valuation.h());
    }

    Liftable<V> memoised() {
        return Liftable.of(f.ring(), n -> n == 1 ? approximation.apply(1).truncate(1) : mod(n));
    }

    private Bivariate<V> mod(int n) {
        int e = valuation.e();
        int degree = approximation.apply(1).degree();
        if (lifted == null) {
            Poly<V> fibre = blownUp(approximation, (long) degree * h, 1).column(0);
            long loss = valueOfF();
            lifted = Hensel.factor(Liftable.of(f.ring(), k -> blownUp(f::mod, loss, k)), fibre);
        }
        // The way back multiplies every row but the leading one by t^h at least.
        Bivariate<V> inZ = lifted.mod(Math.max(1, Vectors.size(e, n) - h)).withPrecision(Vectors.size(e, n));
        Bivariate<V> inT = MonomialTransform.of(inZ.reverse(degree), h, 1, 0).reverse(degree);
        return TaylorShift.of(Deflation.deflate(inT, e).truncate(n), centre.negate());
    }

    private long valueOfF() {
        for (int n = 2; ; n = Vectors.size(2, n)) {
            Valuation.Form<V> form = valuation.form(f.mod(n));
            if (form != null) {
                return valuation.value(form);
            }
        }
    }

    /** G(t^e, c + t^h Z) / t^loss mod t^k. */
    private Bivariate<V> blownUp(IntFunction<Bivariate<V>> g, long loss, int k) {
        int n = Integers.ceiling(loss + k, valuation.e());
        return MonomialTransform.of(TaylorShift.of(g.apply(n).truncate(n), centre), h, valuation.e(), loss)
                .truncate(k);
    }
}
