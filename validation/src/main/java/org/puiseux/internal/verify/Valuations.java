package org.puiseux.internal.verify;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puiseux.Centre;
import org.puiseux.Curve;
import org.puiseux.Expansion;
import org.puiseux.Grouping;
import org.puiseux.Place;
import org.puiseux.Puiseux;
import org.puiseux.Variable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.core.Translation;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.validation.WrongAnswer;

/** The valuations above one point of the line, by substitution of expansions that are proved first. */
final class Valuations<V> {
    private final ExpansionCheck<V> check;
    private final Curve curve;
    private final Puiseux witness;
    private final @Nullable Poly<V> q;
    private final Centre centre;
    private final List<Place> places;
    private List<Branch<V>> branches = List.of();
    private int precision;

    /** Above a monic irreducible q, or above infinity if that is null. */
    Valuations(ExpansionCheck<V> check, Curve curve, Puiseux witness, @Nullable Poly<V> q) {
        this.check = check;
        this.curve = curve;
        this.witness = witness;
        this.q = q;
        this.centre = q == null
                ? Centre.INFINITY
                : Centre.rootsOf(check.records().conversion().polynomial(Bivariate.inX(q)));
        this.places = witness.places(curve, centre);
    }

    List<Place> places() {
        return places;
    }

    /** That of place k, known mod t^terms. */
    private synchronized Branch<V> branch(int k, int terms) {
        int needed = Math.max(1, Integers.ceiling(terms, e(k)));
        if (precision < needed) {
            int order = Math.max(needed, precision + precision / 2);
            List<Expansion> longer = witness.series(curve, centre, order, Grouping.SPLIT);
            check.series(centre, order, Grouping.SPLIT, longer);
            List<Expansion> matched = places.stream()
                    .map(place -> longer.stream()
                            .filter(expansion -> continues(expansion, place.expansion()))
                            .findFirst()
                            .orElseThrow(() -> new WrongAnswer("no series continues the place " + place.label())))
                    .toList();
            Claims.require(
                    Set.copyOf(matched).size() == longer.size(), () -> "the places above " + centre + " are not all");
            branches = Work.map(matched, expansion -> Branch.read(check.records(), expansion));
            precision = order;
        }
        return branches.get(k);
    }

    private static boolean continues(Expansion longer, Expansion start) {
        return longer.e() == start.e()
                && longer.p().equals(start.p())
                && longer.gamma().equals(start.gamma())
                && longer.y().truncate(Variable.T, start.order()).equals(start.y());
    }

    int e(int k) {
        return places.get(k).expansion().e();
    }

    Ring<V> residueField(int k) {
        return branch(k, 1).ring();
    }

    /**
     * The terms of G at place k, up to a unit that depends only on the bounds on its degrees.
     *
     * @param from the first order, or {@link Integer#MIN_VALUE} for the least that such a G can have
     */
    V terms(int k, Bivariate<V> g, int degree, int width, int from, int to) {
        int offset = offset(k, degree, width);
        int n = Math.max(0, to + offset);
        return residueField(k)
                .slice(series(k, g, degree, width, n).coefficients(), from == Integer.MIN_VALUE ? 0 : from + offset, n);
    }

    private int offset(int k, int degree, int width) {
        return degree * branch(k, 1).pole() + (q == null ? (width - 1) * e(k) : 0);
    }

    /** G times the powers of 1 / x and 1 / y that take its poles away, mod t^n. */
    private Poly<V> series(int k, Bivariate<V> g, int degree, int width, int n) {
        Branch<V> branch = branch(k, n);
        if (n == 0) {
            return Poly.integers(branch.ring());
        }
        TriangularSet<V> points = TriangularSet.of(branch.ring().base());
        Bivariate<V> near = q == null ? g.swap().reverse(width - 1).swap() : g;
        Bivariate<V> local = Translation.of(near, points, points.generator()).mod(Integers.ceiling(n, e(k)));
        return branch.substitute(branch.pole() > 0 ? local.reverse(degree) : local, n);
    }

    /** Whether G has at least this valuation. */
    boolean reaches(int k, Bivariate<V> g, int valuation) {
        return g.isZero()
                || Vectors.isZero(residueField(k), terms(k, g, g.degree(), g.width(), Integer.MIN_VALUE, valuation));
    }

    /** Of a polynomial in x. */
    int valuation(int k, Poly<V> h) {
        if (q == null) {
            return -h.degree() * e(k);
        }
        int order = 0;
        for (Poly<V> rest = h; rest.remainder(q).isZero(); rest = rest.quotient(q)) {
            order++;
        }
        return order * e(k);
    }

    /** Of dx / F_y, which is also -dy / F_x. */
    int adjointOrder(int k) {
        Bivariate<V> f = check.f();
        boolean separable = !f.derivative().isZero();
        Bivariate<V> partial =
                separable ? f.derivative() : f.swap().derivative().swap();
        for (int n = 2; ; n = Vectors.size(2, n)) {
            Branch<V> branch = branch(k, n);
            Poly<V> slope = (separable ? branch.x() : branch.series().truncate(n)).derivative();
            Poly<V> value = series(k, partial, partial.degree(), partial.width(), n);
            if (!slope.isZero() && !value.isZero()) {
                int pole = separable ? (q == null ? e(k) : 0) : branch.pole();
                return slope.valuation() - 2 * pole - value.valuation() + offset(k, partial.degree(), partial.width());
            }
        }
    }
}
