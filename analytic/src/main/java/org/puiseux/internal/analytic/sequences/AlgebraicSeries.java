package org.puiseux.internal.analytic.sequences;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.core.Liftable;
import org.puiseux.internal.core.NewtonIteration;
import org.puiseux.internal.core.Root;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.factorisation.Components;
import org.puiseux.internal.factorisation.Separability;
import org.puiseux.internal.generic.Deflation;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/** A root in K[[x]] of a primitive square-free curve over K. It keeps the terms that it has found. */
public final class AlgebraicSeries<V> {
    private final Settings settings;
    private final Bivariate<V> f;
    private Root<V> root;
    private @Nullable Bivariate<V> minimal;

    /** For an expansion above x = 0 with e = f = 1. */
    AlgebraicSeries(Settings settings, Bivariate<V> f, Root<V> root) {
        Ring<V> ring = root.ring();
        Poly<V> inX = Deflation.inflate(root.series(), ring.inverse(root.gamma()), 1);
        this.settings = settings;
        this.f = f;
        this.root = Substitution.inCurve(
                Liftable.of(f.ring(), f::truncate),
                new Root<>(root.source(), ring.integers(1), 1, inX, root.order(), root.r(), root.derivativeOrder()));
    }

    public Ring<V> field() {
        return f.ring();
    }

    Settings settings() {
        return settings;
    }

    /** The series mod x^n, by Newton iteration. */
    public synchronized Poly<V> mod(int n) {
        root = NewtonIteration.extend(root, n);
        // The tower of the root has only levels of degree 1, so its vectors are those of the field.
        return Poly.of(field(), root.series().truncate(n).coefficients());
    }

    /** The first terms of no other root of the curve are the same as so many of this one. */
    public synchronized int separatingLength() {
        return root.r() + 1;
    }

    /** The curve of which it was asked for as a root. */
    Bivariate<V> curve() {
        return f;
    }

    synchronized Root<V> root() {
        return root;
    }

    /** The factor of the curve on which it lies. That is separable and geometrically irreducible. */
    public synchronized Bivariate<V> minimalPolynomial() {
        if (minimal == null) {
            List<Bivariate<V>> factors = f.degree() == 1
                    ? List.of(f)
                    : Work.stage(
                            "components",
                            () -> Components.factors(
                                    settings, Separability.of(f).separable()));
            for (int n = separatingLength(); factors.size() > 1; n = Vectors.size(2, n)) {
                Poly<V> y = mod(n);
                int known = n;
                factors = factors.stream()
                        .filter(factor -> Substitution.value(factor, y, known).isZero())
                        .toList();
            }
            minimal = factors.get(0);
        }
        return minimal;
    }

    /** The same series as a root of its minimal polynomial. */
    synchronized AlgebraicSeries<V> onItsComponent() {
        Bivariate<V> component = minimalPolynomial();
        return component.degree() == f.degree() ? this : new AlgebraicSeries<>(settings, component, root);
    }
}
