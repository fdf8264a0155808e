package org.puiseux.internal.valuations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.core.Cluster;
import org.puiseux.internal.core.Liftable;
import org.puiseux.internal.core.NewtonIteration;
import org.puiseux.internal.core.Root;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.generic.CantorZassenhaus;
import org.puiseux.internal.generic.Deflation;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.TaylorShift;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/** The expansion of an irreducible local factor, in the form that the Puiseux algorithm gives to its own. */
record Roots<V>(Liftable<V> g, Type<V> type, Rational exponent, Rational contact) {
    /**
     * The factor is first split over its residue field.
     *
     * @param bound if the factor is no polynomial in some Y^m, that shows within so many terms, for a degree of 1
     * @param period the curve is a polynomial in this power of Y
     */
    static <V> Root<V> of(Settings settings, LocalFactor<V> factor, long bound, int period) {
        Ring<V> points = factor.monic().ring();
        LocalFactor<V> part = factor;
        List<Valuation<V>> partings = new ArrayList<>();
        do {
            Optional.ofNullable(part.parting()).ifPresent(partings::add);
            part = over(settings, part, residueField(settings, points, part));
        } while (part.leaf().f() > 1);
        Optional.ofNullable(part.parting()).ifPresent(partings::add);
        Roots<V> roots = new Roots<>(
                part.monic(),
                part.leaf().type(),
                partings.stream()
                        .map(Valuation::exponent)
                        .max(Rational::compareTo)
                        .orElse(Rational.ZERO),
                partings.stream()
                        .map(Valuation::contact)
                        .max(Rational::compareTo)
                        .orElse(Rational.ZERO));
        int e = part.leaf().e();
        return Work.stage(
                "uniformiser",
                () -> Integers.isUnit(points, e) ? roots.tame() : roots.wild(roots.multiplicity(bound / e, period)));
    }

    /** One level above the points: all of the residue field if it is finite, and else one more of its extensions. */
    private static <V> Ring<V> residueField(Settings settings, Ring<V> points, LocalFactor<V> factor) {
        Poly<V> first = null;
        for (Type<V> type = factor.leaf().type();
                type.valuation() != null;
                type = type.valuation().base()) {
            first = type.psi().degree() > 1 ? type.psi() : first;
        }
        if (first == null) {
            return settings.trivialExtension(points);
        } else if (first.ring().height() > points.height()) {
            return settings.adjoin(first).get(0).ring();
        }
        return first.degree() < factor.leaf().f() && Vectors.isFinite(points)
                ? CantorZassenhaus.extension(points, factor.leaf().f())
                : settings.extend(first).get(0);
    }

    /** A factor of least inertia over a larger field. */
    private static <V> LocalFactor<V> over(Settings settings, LocalFactor<V> factor, Ring<V> field) {
        Liftable<V> g = factor.monic().over(field);
        Power<Poly<V>> fibre = Squarefree.inField(g.mod(1).column(0)).get(0);
        Poly<V> centres = Factoring.factor(fibre.base(), settings.seed()).get(0);
        Cluster<V> cluster = centres.degree() == fibre.base().degree()
                ? new Cluster<>(g, centres, fibre.exponent(), g)
                : Cluster.of(g, centres, fibre.exponent());
        return Collections.min(
                LocalFactor.of(cluster, settings.seed()),
                Comparator.comparingInt(part -> part.leaf().f()));
    }

    /** The power of t at which a tame root has parted from all others. */
    private int parted() {
        return ceiling(exponent.multiply(Rational.of(type.ramification())));
    }

    private static int ceiling(Rational value) {
        return Integers.ceiling(
                value.numerator().longValueExact(), value.denominator().longValueExact());
    }

    private Root<V> tame() {
        int e = type.ramification();
        int r = parted();
        if (e == 1) {
            return new Root<>(g, g.ring().integers(1), 1, g.mod(r + 1).row(0).negate(), r + 1, r, 0);
        }
        Uniformiser.Branch<V> branch = new Uniformiser<>(g, type).tameBranch(r + 1);
        return new Root<>(g, branch.x().leading(), e, branch.y(), r + 1, r, Vectors.size(1, conductor() + e - 1));
    }

    /** That of each root: the largest power m of p such that G is a polynomial in Y^m. */
    private int multiplicity(long bound, int period) {
        int p = g.ring().characteristic().intValueExact();
        int m = 1;
        while (type.ramification() / m % p == 0 && (period % ((long) m * p) == 0 || !isSeparable(m, bound))) {
            m *= p;
        }
        return m;
    }

    /** As a polynomial in Y^m. */
    private boolean isSeparable(int m, long bound) {
        for (long n = Cluster.FIRST_PRECISION; ; n *= 2) {
            if (!Deflation.deflateY(g.mod(Vectors.size(1, n)), m).derivative().isZero()) {
                return true;
            } else if (n > bound) {
                return false;
            }
        }
    }

    /**
     * By Krasner's lemma a long enough truncation of x(t) serves as well. It is then exact, and y follows by Newton. If
     * the roots are m-fold, x is the m-th power of a series u, and y is a simple root of the m-th root of G(u^m, Y).
     */
    private Root<V> wild(int m) {
        Liftable<V> simple = m == 1 ? g : g.map(h -> Deflation.rootInY(h, m));
        for (int n = Vectors.size(1, 2L * type.ramification() + parted()); ; n = Vectors.size(2, n)) {
            Uniformiser.Branch<V> branch = new Uniformiser<>(g, type).branch(n);
            int known = Integers.ceiling(n, m);
            Poly<V> u = Deflation.rootInY(Bivariate.inY(branch.x()), m).column(0);
            long least = u.derivative().valuation() + 2L;
            for (long terms = least;
                    terms <= known;
                    terms = terms == known ? known + 1L : Math.min(known, terms + terms / 2)) {
                Root<V> root = above(simple, u.truncate((int) terms), branch.y(), n);
                if (root != null) {
                    return root;
                }
            }
        }
    }

    /** The root of H(x(t), Y) that is near y, if y is nearer to one than to the others. H is G or its m-th root. */
    private @Nullable Root<V> above(Liftable<V> simple, Poly<V> x, Poly<V> y, int known) {
        int e = x.valuation();
        int m = type.ramification() / e;
        Liftable<V> composed = Liftable.of(g.ring(), n -> Composition.of(simple.mod(Integers.ceiling(n, e)), x, n));
        // The order of G_Y is the different plus the conductor. That of the root is smaller.
        int n = Vectors.size(1, x.derivative().valuation() + conductor() + known);
        Bivariate<V> h = TaylorShift.of(composed.mod(n), y);
        int slope = h.valuation(1);
        if (slope >= n) {
            return null;
        }
        int own = 0;
        int r = 0;
        Rational neighbour = contact.multiply(Rational.of((long) m * e * e));
        for (int a = 1; a <= e; a++) {
            int height = Math.min(n, h.valuation(a));
            own = a == 1 ? 0 : Math.max(own, Integers.ceiling(slope - height, a - 1));
            r = Math.max(r, ceiling(neighbour.subtract(Rational.of(height)).divide(Rational.of(a))));
        }
        if (Math.min(n, h.valuation(0)) <= slope + own) {
            return null;
        }
        Root<V> inT = new Root<>(composed, g.ring().integers(1), 1, y.truncate(own + 1), own + 1, own, slope);
        return extended(inT, x.pow(m).shift(-m * e).coefficients(), Math.max(r, own), Math.max(r, own) + 1);
    }

    /** Twice the delta of the branch. */
    private long conductor() {
        int e = type.ramification();
        long sum = 1L - e;
        for (Valuation<V> level = type.valuation();
                level != null;
                level = level.base().valuation()) {
            sum += (level.e() - 1) * level.h() * (e / level.ramification());
        }
        return sum;
    }

    private Root<V> extended(Root<V> inT, V gamma, int r, int order) {
        Root<V> longer = NewtonIteration.extend(inT, order);
        return new Root<>(
                g,
                gamma,
                type.ramification(),
                longer.series(),
                longer.order(),
                r,
                inT.derivativeOrder(),
                n -> extended(longer, gamma, r, n));
    }
}
