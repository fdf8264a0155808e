package org.puiseux.internal.valuations;

import java.util.Objects;
import java.util.function.IntFunction;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.core.Hensel;
import org.puiseux.internal.core.HenselStep;
import org.puiseux.internal.core.Liftable;
import org.puiseux.internal.generic.BivariateDivision;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * Hensel lifting along a valuation, for factors that are not coprime at X = 0. Each step doubles their precision in the
 * valuation, which starts at one unit. Once that is past the lifting order, the lifting in X takes over.
 */
final class ValuatedHensel {
    /** Past this e, the zeros that a blow-up puts between the terms cost more than it saves. */
    private static final int MOST_INFLATION = 16;

    private ValuatedHensel() {}

    /**
     * The factor of a monic F that has the initial form of G, and its cofactor. G is monic with all its roots in the disc
     * of the valuation, and its initial form is coprime to the cofactor's. Nothing is done before it is asked for.
     *
     * @param approximation G mod X^n
     */
    static <V> Hensel.Factors<V> split(Liftable<V> f, Valuation<V> valuation, IntFunction<Bivariate<V>> approximation) {
        if (valuation.key().degree() == 1 && valuation.e() <= MOST_INFLATION) {
            return Hensel.withCofactor(f, new BlownUpFactor<>(f, valuation, approximation).memoised());
        }
        return Hensel.split(
                f,
                approximation.apply(1).column(0),
                () -> Work.stage("Hensel", () -> start(f, valuation, approximation)));
    }

    private static <V> HenselStep<V> start(
            Liftable<V> f, Valuation<V> valuation, IntFunction<Bivariate<V>> approximation) {
        int units = valuation.ramification();
        long factorValue = approximation.apply(1).degree() / valuation.key().degree() * valuation.h();
        Valuation.Form<V> factor = null;
        Valuation.Form<V> cofactor = null;
        for (int n = Vectors.size(2, Integer.highestOneBit(Integers.ceiling(factorValue, units) + 1));
                factor == null || cofactor == null;
                n = Vectors.size(2, n)) {
            Bivariate<V> g = approximation.apply(n);
            factor = valuation.form(g);
            cofactor = valuation.form(BivariateDivision.of(f.mod(n), g).quotient());
        }
        // Below the degree of G, a value exceeds the order in X by less than that of G. So X^kappa / H is a polynomial.
        int kappa =
                Integers.ceiling(factorValue + valuation.value(cofactor) + 3L * valuation.e() * valuation.h(), units);
        // W ends with half the precision of G.
        int goal = 2 + Math.max(kappa, 2 * Integers.ceiling(factorValue, units));
        Bivariate<V> g = approximation.apply(Vectors.size(1, 2L * kappa + goal));
        Bivariate<V> w = inverse(valuation, cofactor, factor, kappa);
        for (long gained = 1; gained < (long) goal * units; gained *= 2) {
            Work.checkpoint();
            int n = 2 * kappa + Math.min(goal, Integers.ceiling(2 * gained, units) + 1);
            g = g.withPrecision(n);
            BivariateDivision<V> division =
                    BivariateDivision.of(f.mod(2 * kappa + goal).truncate(n), g);
            w = BivariateDivision.remainder(w.withPrecision(n), g);
            Bivariate<V> error = power(f.ring(), kappa)
                    .subtract(BivariateDivision.multiplyMod(w, BivariateDivision.remainder(division.quotient(), g), g));

            w = w.add(BivariateDivision.multiplyMod(w, error, g).shift(-kappa).withPrecision(n));
            g = g.add(BivariateDivision.multiplyMod(w, division.remainder(), g)
                    .shift(-kappa)
                    .withPrecision(n));
        }
        int spare = Math.min(w.valuation(), kappa);
        Work.event("lifting order", kappa - spare);
        return new HenselStep<>(g.truncate(goal), w.shift(-spare).truncate(kappa - spare + 1), kappa - spare);
    }

    /** A W such that W H has the initial form of X^kappa, modulo that of G. At most one of G and H is divisible by phi. */
    private static <V> Bivariate<V> inverse(
            Valuation<V> valuation, Valuation.Form<V> h, Valuation.Form<V> g, int kappa) {
        Type<V> base = valuation.base();
        int e = valuation.e();
        int powers = Integers.ceiling(h.abscissa(), e);
        Poly<V> modulus = g.residual().shift(Integers.ceiling(g.abscissa(), e)).monic();
        Gcd.Bezout<V> bezout = Gcd.extended(modulus, h.residual().shift(powers).remainder(modulus))
                .get(0);
        if (bezout.gcd().degree() > 0) {
            throw new IllegalStateException("OM: two factors share a residual factor");
        }
        Type.Initial<V> target = Objects.requireNonNull(
                base.initial(power(valuation.key().polynomial().ring(), kappa)));
        return valuation.lift(new Valuation.Form<>(
                target.value() - h.height() - valuation.h() * powers,
                e * powers - h.abscissa(),
                bezout.cofactor().scale(target.residue().get())));
    }

    private static <V> Bivariate<V> power(Ring<V> ring, int k) {
        return Bivariate.inX(Poly.integers(ring, 1).shift(k));
    }
}
