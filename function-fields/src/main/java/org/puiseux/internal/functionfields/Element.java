package org.puiseux.internal.functionfields;

import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.internal.bundles.Fraction;
import org.puiseux.internal.generic.BivariateDivision;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.Work;

/** A function on a curve: a polynomial of degree below d_Y in y, over a monic polynomial in x, in lowest terms. */
public final class Element<V> {
    private final CurveField<V> field;
    private final Fraction<V> value;

    Element(CurveField<V> field, Fraction<V> lowest) {
        this.field = field;
        this.value = lowest;
    }

    /** For a numerator of any degree. */
    static <V> Element<V> of(CurveField<V> field, Bivariate<V> numerator, Poly<V> denominator) {
        Bivariate<V> f = field.curve();
        int d = f.degree();
        Poly<V> leading = f.row(d);
        if (leading.degree() == 0) {
            return new Element<>(
                    field, Fraction.lowest(BivariateDivision.remainder(numerator, Content.normalised(f)), denominator));
        }
        Bivariate<V> top = numerator;
        Poly<V> bottom = denominator;
        while (top.degree() >= d) {
            Work.checkpoint();
            int n = top.degree();
            Poly<V> gcd = Gcd.inField(leading, top.row(n));
            Poly<V> missing = leading.quotient(gcd);
            Bivariate<V> multiple = f.multiply(Bivariate.inX(top.row(n).quotient(gcd)));
            top = top.multiply(Bivariate.inX(missing)).subtract(multiple.rows(d - n, d + 1));
            bottom = bottom.multiply(missing);
        }
        return new Element<>(field, Fraction.lowest(top, bottom));
    }

    public Bivariate<V> numerator() {
        return value.numerator();
    }

    public Poly<V> denominator() {
        return value.denominator();
    }

    public boolean isZero() {
        return numerator().isZero();
    }

    public boolean isEqual(Element<V> other) {
        return numerator().subtract(other.numerator()).isZero()
                && denominator().subtract(other.denominator()).isZero();
    }

    public Element<V> add(Element<V> other) {
        Poly<V> gcd = Gcd.inField(denominator(), other.denominator());
        Fraction<V> sum = new Fraction<>(numerator(), denominator().quotient(gcd))
                .add(new Fraction<>(other.numerator(), other.denominator().quotient(gcd)));
        return new Element<>(
                field, Fraction.lowest(sum.numerator(), sum.denominator().multiply(gcd)));
    }

    public Element<V> subtract(Element<V> other) {
        return add(other.negate());
    }

    public Element<V> negate() {
        return scale(field.constants().integers(-1));
    }

    public Element<V> scale(V scalar) {
        return field.constants().isZero(scalar, 0)
                ? of(field, numerator().rows(0, 0), denominator())
                : new Element<>(field, new Fraction<>(numerator().scale(scalar), denominator()));
    }

    public Element<V> multiply(Element<V> other) {
        return of(field, numerator().multiply(other.numerator()), denominator().multiply(other.denominator()));
    }

    /** The product with x^j, for j &ge; 0. */
    Element<V> shift(int j) {
        int cancelled = Math.min(j, denominator().valuation());
        return new Element<>(
                field,
                new Fraction<>(numerator().shift(j - cancelled), denominator().shift(-cancelled)));
    }

    public Element<V> divide(Element<V> other) {
        return multiply(other.inverse());
    }

    public Element<V> inverse() {
        Bivariate<V> g = numerator();
        Bivariate<V> denominator = Bivariate.inX(denominator());
        if (isZero()) {
            throw new InputException("division by a function that is zero on the curve");
        } else if (g.degree() == 0) {
            return of(field, denominator, g.row(0));
        }
        Fraction<V> inverse = Inversion.of(field, g);
        return new Element<>(field, Fraction.lowest(inverse.numerator().multiply(denominator), inverse.denominator()));
    }

    public Element<V> pow(int k) {
        return k < 0 ? inverse().power(-(long) k) : power(k);
    }

    private Element<V> power(long k) {
        if (k <= 1) {
            return k == 1 ? this : field.element(Bivariate.inX(Poly.integers(field.constants(), 1)));
        }
        Element<V> half = power(k / 2);
        Element<V> square = half.multiply(half);
        return k % 2 == 0 ? square : square.multiply(this);
    }

    /** By x; or by y, on a curve that is inseparable in y. */
    public Element<V> derivative() {
        Bivariate<V> bottom = Bivariate.inX(denominator());
        Poly<V> square = denominator().pow(2);
        if (!field.isSeparable()) {
            // F_y is zero, and so is dx.
            return of(field, numerator().derivative(), denominator());
        }
        Bivariate<V> byX = numerator()
                .swap()
                .derivative()
                .swap()
                .multiply(bottom)
                .subtract(numerator().multiply(Bivariate.inX(denominator().derivative())));
        Element<V> direct = of(field, byX, square);
        return numerator().degree() < 1
                ? direct
                : direct.add(of(field, numerator().derivative(), denominator()).multiply(field.slope()));
    }

    @Override
    public String toString() {
        return numerator() + " / " + denominator();
    }
}
