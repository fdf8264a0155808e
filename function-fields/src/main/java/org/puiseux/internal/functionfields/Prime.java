package org.puiseux.internal.functionfields;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.core.Place;
import org.puiseux.internal.generic.Division;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.valuations.Composition;

/** A place of a {@link CurveField}. There is one object for each place. */
public final class Prime<V> {
    private final Fibre<V> fibre;
    private final Branch<V> branch;
    private final @Nullable Poly<V> centres;
    private final Lazy<Integer> canonicalOrder = new Lazy<>(this::adjointOrder);
    private @Nullable Place<V> longest;

    Prime(Fibre<V> fibre, Branch<V> branch, @Nullable Poly<V> centres) {
        this.fibre = fibre;
        this.branch = branch;
        this.centres = centres;
    }

    Fibre<V> fibre() {
        return fibre;
    }

    Branch<V> branch() {
        return branch;
    }

    /** Its factor of the fibre, if that is simple and y is finite. */
    @Nullable
    Poly<V> centres() {
        return centres;
    }

    public int e() {
        return branch.e();
    }

    public int f() {
        return branch.degree() / branch.e();
    }

    public int degree() {
        return f() * fibre.completion().q().degree();
    }

    /** Its label, centre and expansion. This factors the whole fibre. */
    public NamedPlace<V> named() {
        return Objects.requireNonNull(fibre.names().get(this));
    }

    public TriangularSet<V> residueField() {
        return named().expansion().ring();
    }

    public Divisor<V> divisor() {
        return new Divisor<>(fibre.field(), Map.of(this, 1), 0);
    }

    /** The order of dx / F_y. */
    public int canonicalOrder() {
        return canonicalOrder.get();
    }

    private int adjointOrder() {
        Branches<V> branches = fibre.branches(List.of(this));
        return units(fibre.adjoint(branches, branches.indexOf(branch)));
    }

    /** An order in X as one in t. */
    int units(Rational value) {
        return Branches.floor(value.multiply(Rational.of(e())));
    }

    /** {@link Integer#MAX_VALUE} for zero. */
    public int valuation(Element<V> h) {
        return h.isZero() ? Integer.MAX_VALUE : valuation(h.numerator()) - valuation(Bivariate.inX(h.denominator()));
    }

    /** Of a polynomial that F does not divide. */
    int valuation(Bivariate<V> g) {
        return units(fibre.value(branch, g));
    }

    /**
     * The value in the residue field.
     *
     * @throws InputException at a pole
     */
    public V value(Element<V> h) {
        Laurent<V> series = expand(h, 1);
        if (!series.series().isZero() && series.shift() + series.series().valuation() < 0) {
            throw new InputException("the function has a pole at the place " + named().label() + ", and so no value");
        }
        return series.coefficients(0, 1);
    }

    /** The residue of h dx, or of h dy on a curve that is inseparable in y. */
    public V residue(Element<V> h) {
        if (h.isZero()) {
            return residueField().zeros(1);
        }
        int valuation = valuation(h);
        CurveField<V> field = fibre.field();
        Laurent<V> coordinate = expand(field.isSeparable() ? field.x() : field.y(), 1 - valuation);
        int low = coordinate.shift();
        int terms = 1 - valuation - low;
        if (terms <= 0) {
            return residueField().zeros(1);
        }
        Ring<V> ring = residueField();
        // t times the derivative of the coordinate, whose product with h has the residue as its constant term.
        V weighted = Vectors.scaleBlocks(
                ring,
                coordinate.coefficients(low, low + terms),
                LongStream.range(low, low + terms).toArray());
        return ring.multiply(expand(h, 1 - low).coefficients(valuation, valuation + terms), weighted, terms - 1, terms);
    }

    /** The expansion mod t^order, for the t of {@link #named}. */
    public Laurent<V> expand(Element<V> h, int order) {
        if (h.denominator().degree() == 0) {
            return expand(h.numerator(), order);
        }
        Bivariate<V> denominator = Bivariate.inX(h.denominator());
        int pole = valuation(denominator);
        Laurent<V> top = expand(h.numerator(), Math.addExact(order, pole));
        if (top.series().isZero()) {
            return new Laurent<>(top.series(), order, order);
        }
        int terms = order + pole - top.shift();
        Poly<V> inverse = Division.inverse(expand(denominator, pole + terms).series(), terms);
        return new Laurent<>(top.series().multiply(inverse, terms), top.shift() - pole, order);
    }

    /** Likewise of a polynomial. The series is zero, or starts with a term that is not. */
    public Laurent<V> expand(Bivariate<V> g, int order) {
        Ring<V> ring = residueField();
        int s = units(branch.pole());
        long offset = -(long) s * g.degree() - (long) e() * fibre.pole(g);
        if (g.isZero() || order <= offset) {
            return new Laurent<>(Poly.integers(ring), order, order);
        }
        int terms = Vectors.size(1, order - offset);
        int precision = Integers.ceiling(terms, e());
        Place<V> place = g.degree() == 0 ? named().expansion() : expansion(precision);
        Poly<V> gamma = Poly.of(ring, place.gamma());
        Bivariate<V> local = fibre.series(g).mod(precision).over(ring);
        Poly<V> value;
        if (s == 0 || g.degree() == 0) {
            value = Composition.of(local, gamma.shift(e()), place.series().truncate(terms), terms);
        } else {
            // G is y^degree times a polynomial in 1 / y.
            Poly<V> unit = place.series().truncate(terms);
            value = Composition.of(
                            local.reverse(g.degree()),
                            gamma.shift(e()),
                            Division.inverse(unit, terms).shift(s),
                            terms)
                    .multiply(power(unit, g.degree(), terms), terms);
        }
        if (fibre.pole(g) > 0) {
            value = value.multiply(power(Division.inverse(gamma, terms), fibre.pole(g), terms), terms);
        }
        return value.isZero()
                ? new Laurent<>(value, order, order)
                : new Laurent<>(value.shift(-value.valuation()), Math.toIntExact(offset + value.valuation()), order);
    }

    private static <V> Poly<V> power(Poly<V> base, int k, int terms) {
        if (k == 1) {
            return base;
        }
        Poly<V> half = power(base, k / 2, terms);
        Poly<V> square = half.multiply(half, terms);
        return k % 2 == 0 ? square : square.multiply(base, terms);
    }

    /** With y known mod X^precision at least. */
    private Place<V> expansion(int precision) {
        NamedPlace<V> named = named();
        synchronized (this) {
            Place<V> known = longest != null ? longest : named.expansion();
            if (known.order() < (long) precision * e()) {
                // Rising by half spares a run of requests most of the work.
                known = named.longer().apply(Math.max(precision, known.order() / e() * 3 / 2));
                longest = known;
            }
            return known;
        }
    }

    @Override
    public String toString() {
        return named().label();
    }
}
