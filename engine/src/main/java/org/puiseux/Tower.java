package org.puiseux;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Ring;
import org.puiseux.internal.polynomial.Algebra;
import org.puiseux.internal.polynomial.Horner;

/**
 * The ring K[z1, z2] / (q, p) in which the coefficients of a result lie, and the arithmetic of polynomials over it. Every
 * result is reduced, so equal values are equal {@link Polynomial}s; operands need not be. A variable without a modulus
 * stays free. Immutable, and independent of any plug-in.
 *
 * <p>The methods throw {@link InputException} if a denominator vanishes in the field, or past the limits of size.
 */
public final class Tower {
    private final Algebra<?> algebra;
    private final CoefficientField field;
    private final @Nullable Polynomial q;
    private final @Nullable Polynomial p;

    private Tower(CoefficientField field, @Nullable Polynomial q, @Nullable Polynomial p) {
        Algebra<?> overField = Algebra.over(field);
        Algebra<?> overPoints = q == null ? overField : overField.modulo(Variable.Z1, q);
        this.algebra = p == null ? overPoints : overPoints.modulo(Variable.Z2, p);
        this.field = field;
        this.q = q;
        this.p = p;
    }

    /** The field K alone. */
    public static Tower of(CoefficientField field) {
        return of(field, null, null);
    }

    /** The ring of the coefficients of an expansion of a curve over this field. */
    public static Tower of(CoefficientField field, Expansion expansion) {
        return of(field, expansion.q(), expansion.p());
    }

    /**
     * K[z1, z2] / (q, p).
     *
     * @param q monic in z1 over K; null for none, as at infinity
     * @param p monic in z2 over K[z1] / (q); null for none
     */
    public static Tower of(CoefficientField field, @Nullable Polynomial q, @Nullable Polynomial p) {
        return new Tower(field, q, p);
    }

    /** The remainder by the moduli; in characteristic p, with coefficients from 0 to p - 1. */
    public Polynomial reduce(Polynomial f) {
        return algebra.reduce(f);
    }

    public Polynomial multiply(Polynomial f, Polynomial g) {
        return algebra.multiply(f, g);
    }

    /**
     * The k-th power. For a negative k, f must be a unit of the tower times a power of t.
     *
     * @throws InputException if it is not
     */
    public Polynomial pow(Polynomial f, int k) {
        return algebra.pow(f, k);
    }

    /** Replaces some variables, all at once. */
    public Polynomial substitute(Polynomial f, Map<Variable, Polynomial> values) {
        return Horner.substitute(algebra, f, values);
    }

    /**
     * Puts values for the parameters s1, s2, and so on. The field of this tower has none: it is the {@linkplain
     * CoefficientField#constants field of constants}, or an extension that holds the values.
     *
     * @throws InputException if a denominator vanishes there, or a parameter has no value
     */
    public Polynomial specialise(Polynomial f, List<Polynomial> values) {
        return algebra.specialise(f, values);
    }

    /**
     * The Laurent polynomial f(x(t), y(t)), for an expansion that lies over this tower. It is exact for the terms of y
     * that are given. If f is the curve F, its valuation in t is at least the order plus that of F_y(x(t), y(t)).
     * Where gamma depends on t at infinity, x is no Laurent polynomial, and the value is multiplied by the unit gamma^k,
     * for k the degree of f in x.
     */
    public Polynomial substitute(Polynomial f, Expansion expansion) {
        Polynomial local = expansion.x();
        if (expansion.q() == null && expansion.gamma().degree(Variable.T) > 0 && !f.isZero()) {
            int degree = f.degree(Variable.X);
            Polynomial reciprocal = Polynomial.of(f.terms().stream()
                    .map(u -> new Polynomial.Term(
                            u.coefficient(),
                            degree - u.x(),
                            u.y(),
                            u.t() - degree * expansion.e(),
                            u.z2(),
                            u.z1(),
                            u.a()))
                    .toList());
            return substitute(reciprocal, Map.of(Variable.X, local, Variable.Y, expansion.y()));
        }
        Polynomial x = expansion.q() == null ? pow(local, -1) : local.add(Polynomial.variable(Variable.Z1));
        return substitute(f, Map.of(Variable.X, x, Variable.Y, expansion.y()));
    }

    /**
     * The same ring on packed vectors, for {@link Polynomial#toPoly}. Its generators are a, unless K is a prime field,
     * and then z1 and z2, if they have a modulus.
     */
    public Ring<?> ring() {
        return algebra.ring();
    }

    @Override
    public String toString() {
        return field + (q == null ? "" : "[z1]/(" + q + ")") + (p == null ? "" : "[z2]/(" + p + ")");
    }
}
