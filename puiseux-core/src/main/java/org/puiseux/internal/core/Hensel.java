package org.puiseux.internal.core;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.BivariateDivision;
import org.puiseux.internal.generic.Deflation;
import org.puiseux.internal.generic.Division;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.Work;

/** A monic factor of F in R[[X]][Y], lifted on demand by {@link HenselStep}. To precision n it costs O(M((n + kappa) d_Y)). */
public final class Hensel<V> implements Liftable<V> {
    /** Two monic factors whose product is a given monic polynomial. */
    public record Factors<V>(Liftable<V> first, Liftable<V> second) {}

    private final Liftable<V> f;
    private HenselStep<V> state;

    private Hensel(Liftable<V> f, HenselStep<V> state) {
        this.f = f;
        this.state = state;
    }

    /** The factor that reduces to g, a monic divisor of F(0, Y) that is coprime to its cofactor. F need not be monic. */
    public static <V> Liftable<V> factor(Liftable<V> f, Poly<V> g) {
        Ring<V> ring = f.ring();
        if (g.degree() == 0) {
            return Liftable.of(ring, n -> Bivariate.inY(g));
        }
        Liftable<V> lifted = lazily(f, g, () -> classical(f.mod(1).column(0), g));
        return Liftable.of(ring, n -> {
            Bivariate<V> whole = f.mod(n);
            // With no cofactor, only the leading coefficient is to be taken out.
            return n > 1 && whole.degree() == g.degree()
                    ? whole.multiply(Bivariate.inX(Division.inverse(whole.row(g.degree()), n)))
                            .truncate(n)
                    : lifted.mod(n);
        });
    }

    /** Nothing is inverted until someone asks for more than the fibre. */
    private static <V> Liftable<V> lazily(Liftable<V> f, Poly<V> g, Supplier<HenselStep<V>> start) {
        Ring<V> ring = f.ring();
        AtomicReference<@Nullable Liftable<V>> lift = new AtomicReference<>();
        return Liftable.of(ring, n -> {
            if (n == 1) {
                return Bivariate.inY(g).truncate(1);
            }
            Liftable<V> hensel = lift.get();
            if (hensel == null) {
                hensel = new Hensel<>(f, start.get());
                lift.set(hensel);
            }
            return hensel.mod(n);
        });
    }

    /** Splits a monic F along a factorisation g h of its fibre into coprime parts. */
    public static <V> Factors<V> split(Liftable<V> f, Poly<V> g, Poly<V> h) {
        Liftable<V> smaller = factor(f, g.degree() <= h.degree() ? g : h);
        return ordered(f, smaller, g.degree() <= h.degree());
    }

    /** Splits a monic F along a relation that is sought only if more than the fibre g of its factor is asked for. */
    public static <V> Factors<V> split(Liftable<V> f, Poly<V> g, Supplier<HenselStep<V>> relation) {
        boolean smaller = 2 * g.degree() <= f.mod(1).degree();
        Liftable<V> lifted = lazily(f, smaller ? g : f.mod(1).column(0).quotient(g), () -> {
            HenselStep<V> start = relation.get();
            return smaller ? start : start.exchanged(f.mod(start.factor().precision()));
        });
        return ordered(f, lifted, smaller);
    }

    /** Splits a monic F along a relation with any lifting order; the first factor is that of the relation. */
    static <V> Factors<V> split(Liftable<V> f, HenselStep<V> start) {
        Bivariate<V> whole = f.mod(start.factor().precision());
        boolean smaller = 2 * start.factor().degree() <= whole.degree();
        return ordered(f, new Hensel<>(f, smaller ? start : start.exchanged(whole)), smaller);
    }

    /** A factor of a monic F that is lifted otherwise, and its cofactor. */
    public static <V> Factors<V> withCofactor(Liftable<V> f, Liftable<V> factor) {
        return ordered(f, factor, true);
    }

    /** Only the factor of smaller degree is lifted; the other costs one division. */
    private static <V> Factors<V> ordered(Liftable<V> f, Liftable<V> lifted, boolean liftedFirst) {
        Liftable<V> cofactor = Liftable.of(f.ring(), n -> {
            Bivariate<V> divisor = lifted.mod(n);
            return Work.stage(
                    "Hensel", () -> BivariateDivision.of(f.mod(n), divisor).quotient());
        });
        return liftedFirst ? new Factors<>(lifted, cofactor) : new Factors<>(cofactor, lifted);
    }

    private static <V> HenselStep<V> classical(Poly<V> fibre, Poly<V> g) {
        int m = g.degree();
        Poly<V> cofactor = fibre.quotient(g).remainder(g);
        Poly<V> inverse = g.valuation() == m
                ? Division.inverse(cofactor, m)
                : Poly.of(g.ring(), Extensions.quotient(g).inverse(cofactor.coefficients(m)));
        return new HenselStep<>(
                Bivariate.inY(g).truncate(1), Bivariate.inY(inverse).truncate(1), 0);
    }

    @Override
    public Ring<V> ring() {
        return f.ring();
    }

    @Override
    public synchronized Bivariate<V> mod(int n) {
        if (state.factor().precision() < n) {
            HenselStep<V> start = state;
            Bivariate<V> whole = f.mod(n + start.kappa());
            state = Work.stage("Hensel", () -> start.kappa() == 0 ? deflated(whole, start, n) : lift(whole, start, n));
        }
        return state.factor().truncate(n);
    }

    /** The classical lift is unique, so it lies in X^k if F does. */
    private static <V> HenselStep<V> deflated(Bivariate<V> f, HenselStep<V> start, int n) {
        int period = Deflation.period(f);
        if (period == 0) {
            return new HenselStep<>(
                    start.factor().withPrecision(n), start.bezout().withPrecision(n), 0);
        }
        if (period == 1) {
            return lift(f, start, n);
        }
        HenselStep<V> lifted = lift(
                Deflation.deflate(f, period),
                new HenselStep<>(
                        Deflation.deflate(start.factor(), period), Deflation.deflate(start.bezout(), period), 0),
                Integers.ceiling(n, period));
        int known = (int) Math.min(n, (long) period * lifted.bezout().precision());
        return new HenselStep<>(
                Deflation.inflate(lifted.factor(), period, n), Deflation.inflate(lifted.bezout(), period, known), 0);
    }

    private static <V> HenselStep<V> lift(Bivariate<V> f, HenselStep<V> start, int n) {
        HenselStep<V> step = start;
        int kappa = step.kappa();
        while (step.factor().precision() < n) {
            Work.checkpoint();
            // Halving down from the goal makes the last step, which is the dearest, a full one.
            int next = n;
            while (next > step.reach()) {
                next = kappa + (next - kappa + 1) / 2;
            }
            step = step.lift(f, next > step.factor().precision() ? next : step.reach());
        }
        return step;
    }
}
