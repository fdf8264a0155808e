package org.puiseux.internal.bundles;

import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.BivariateDivision;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.Vectors;

/** A polynomial in x and y over a monic polynomial in x. */
public record Fraction<V>(Bivariate<V> numerator, Poly<V> denominator) {
    /** In lowest terms, for any denominator but zero. */
    public static <V> Fraction<V> lowest(Bivariate<V> numerator, Poly<V> denominator) {
        Ring<V> field = numerator.ring();
        if (numerator.isZero()) {
            return new Fraction<>(numerator, Poly.integers(field, 1));
        }
        int order = Math.min(numerator.valuation(), denominator.valuation());
        Bivariate<V> top = numerator.shift(-order);
        Poly<V> bottom = denominator.shift(-order).monic();
        if (!Vectors.isOne(field, denominator.leading())) {
            top = top.scale(field.inverse(denominator.leading()));
        }
        Poly<V> gcd = bottom.shift(-bottom.valuation());
        // One row mostly finds the gcd, and one batched division confirms it.
        for (Bivariate<V> rest = top; gcd.degree() > 0 && !rest.isZero(); ) {
            gcd = Gcd.inField(gcd, rest.row(rest.degree()));
            rest = remainder(rest, gcd);
        }
        return new Fraction<>(quotient(top, gcd), bottom.quotient(gcd));
    }

    /** G over a monic polynomial in x that divides it.  */
    public static <V> Bivariate<V> quotient(Bivariate<V> g, Poly<V> divisor) {
        if (divisor.degree() == 0) {
            return g;
        }
        return BivariateDivision.of(g.swap(), Bivariate.inY(divisor)).quotient().swap();
    }

    /** Each coefficient of G modulo a monic polynomial in x. */
    public static <V> Bivariate<V> remainder(Bivariate<V> g, Poly<V> modulus) {
        int n = modulus.degree();
        if (g.width() <= n) {
            return g;
        } else if (modulus.valuation() == n) {
            return g.truncate(n).withPrecision(Bivariate.EXACT);
        }
        V rows = Extensions.quotient(modulus).reduce(g.coefficients(), g.degree() + 1, g.width());
        return Bivariate.of(g.ring(), rows, g.degree() + 1, n, Bivariate.EXACT);
    }

    /** The sum over the product of the denominators, with nothing cancelled. */
    public Fraction<V> add(Fraction<V> other) {
        return new Fraction<>(
                numerator
                        .multiply(Bivariate.inX(other.denominator))
                        .add(other.numerator.multiply(Bivariate.inX(denominator))),
                denominator.multiply(other.denominator));
    }
}
