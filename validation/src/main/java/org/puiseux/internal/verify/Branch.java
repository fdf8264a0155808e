package org.puiseux.internal.verify;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.Expansion;
import org.puiseux.Polynomial.Term;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Deflation;
import org.puiseux.internal.generic.Division;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.Towers;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.polynomial.Exponents;

/**
 * An expansion in vectors, in the chart where it is finite.
 *
 * @param series y, or 1 / y if y has a pole
 * @param pole the order in t of the pole of y; 0 if there is none
 */
public record Branch<V>(Expansion source, Poly<V> gamma, Poly<V> series, int pole) {
    /** Reads an expansion, and checks what can be checked without the curve. */
    static <V> Branch<V> read(Records<V> records, Expansion source) {
        TriangularSet<V> ring = records.ring(source.q(), source.p());
        List<Term> terms = Exponents.support(source.y());
        int pole = terms.isEmpty() ? 0 : Math.max(0, -terms.get(0).t());
        Branch<V> raw = new Branch<>(
                source, records.series(ring, source.gamma(), 0), records.series(ring, source.y(), pole), pole);
        raw.require(source.e() > 0 && source.f() == ring.degree(), "e is not positive, or f is not the degree of p");
        raw.require(source.order() > source.r(), "the order does not exceed r");
        raw.require(source.r() >= -pole, "r is below both 0 and the valuation of y");
        raw.require(terms.isEmpty() || source.y().degree(Term::t) < source.order(), "y has terms past its order");
        raw.require(Units.isSquarefree(TriangularSet.of(ring.base()).modulus()), "q is not square-free");
        raw.require(Units.isSquarefree(ring.modulus()), "p is not square-free");
        raw.require(Units.isUnit(ring, raw.gamma.coefficient(0)), "gamma is no unit");
        if (raw.isWild()) {
            // The norm shows whether such a parametrisation is primitive.
            Poly<V> derivative = raw.x().derivative();
            raw.require(source.order() > raw.x().degree(), "the order does not exceed the degree of x");
            raw.require(
                    derivative.isZero() || Units.isUnit(ring, derivative.coefficient(derivative.valuation())),
                    "the different exponent is not the same at all its places");
            raw.require(!derivative.isZero() || source.r() == source.order() - 1, "r is not the order less 1");
        } else {
            raw.require(raw.gamma.degree() == 0, "gamma depends on t at a tame place");
            raw.require(
                    terms.stream().mapToInt(term -> Math.abs(term.t())).reduce(source.e(), Integers::gcd) == 1,
                    "e is not minimal");
        }
        if (pole == 0) {
            return raw;
        }
        raw.require(Units.isUnit(ring, raw.series.coefficient(0)), "the leading coefficient of y is no unit");
        return new Branch<>(
                source,
                raw.gamma,
                Division.inverse(raw.series, source.order() + pole).shift(pole),
                pole);
    }

    void require(boolean holds, String otherwise) {
        Claims.require(
                holds,
                () -> otherwise + ", in the expansion above " + Fibre.name(source.q()) + " with e = " + source.e()
                        + ", f = " + source.f() + ", r = " + source.r());
    }

    public TriangularSet<V> ring() {
        return TriangularSet.of(series.ring());
    }

    public int e() {
        return source.e();
    }

    public boolean isWild() {
        return ring().isZero(ring().integers(e()), 0);
    }

    /** The local coordinate. */
    public Poly<V> x() {
        return gamma.shift(e());
    }

    /** That of the root in y: the largest power m of the characteristic such that x is a polynomial in t^m. */
    public int multiplicity() {
        int m = 1;
        if (isWild()) {
            int p = ring().characteristic().intValueExact();
            for (int period = Deflation.period(Bivariate.inX(x())); period % p == 0; period /= p) {
                m *= p;
            }
        }
        return m;
    }

    /** The series is correct mod t^this. */
    int order() {
        return source.order() + 2 * pole;
    }

    /** The regularity index of the series. */
    public int r() {
        return source.r() + 2 * pole;
    }

    /** The number of roots that it stands for above one point. */
    int degree() {
        return Vectors.size(e(), ring().degree());
    }

    /** The part above a component of K[z1] / (q). */
    Branch<V> above(Ring<V> points) {
        return over(Towers.above(ring(), points));
    }

    Branch<V> over(Ring<V> component) {
        return new Branch<>(source, gamma.over(component), series.over(component), pole);
    }

    /** G(gamma t^e, Y) mod t^n, for a G below the ring that is known so far. */
    Bivariate<V> pullBack(Bivariate<V> g, int n) {
        List<Poly<V>> rows = new ArrayList<>();
        for (int a = 0; a <= g.degree(); a++) {
            Poly<V> row = g.row(a).truncate(Integers.ceiling(n, e())).over(ring());
            rows.add(gamma.degree() == 0 ? Deflation.inflate(row, gamma.coefficient(0), e()) : composed(row, n));
        }
        return Bivariate.ofRows(ring(), rows, n);
    }

    /** g(gamma t^e) mod t^n, by Horner's rule. */
    private Poly<V> composed(Poly<V> g, int n) {
        Poly<V> value = Poly.integers(ring());
        for (int b = g.degree(); b >= 0; b--) {
            Work.checkpoint();
            value = value.multiply(gamma, n - b * e()).shift(e()).add(Poly.of(ring(), g.coefficient(b)));
        }
        return value.truncate(n);
    }

    /** G(gamma t^e, series) mod t^n, by Horner's rule. */
    Poly<V> substitute(Bivariate<V> g, int n) {
        Bivariate<V> pulled = pullBack(g, n);
        Poly<V> value = Poly.integers(ring());
        for (int a = pulled.degree(); a >= 0; a--) {
            Work.checkpoint();
            value = value.multiply(series, n).add(pulled.row(a));
        }
        return value;
    }

    /**
     * The monic polynomial over K[z1] / (q), mod x^precision, whose roots are the conjugates of the first terms of the
     * series. It depends neither on the generator z2 nor on the scale of t. Where gamma depends on t, it is no polynomial
     * in x, and the precision must be finite.
     */
    public Bivariate<V> norm(int terms, int precision) {
        Branch<V> cut = new Branch<>(source, gamma, series.truncate(terms), pole);
        // Otherwise its degree in x is at most f times that in t of the series.
        int n = gamma.degree() > 0
                ? precision
                : (int) Math.min(precision, (long) ring().degree() * Math.max(0, cut.series.degree()) + 1);
        return (hasSmallCharacteristic() ? Norms.byMatrices(cut, n) : Norms.byPowerSums(cut, n))
                .withPrecision(precision);
    }

    /** Whether its norm needs points that form a field. */
    boolean hasSmallCharacteristic() {
        return !Vectors.isTame(ring(), degree());
    }
}
