package org.puiseux.internal.valuations;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Work;

/**
 * MacLane's augmented valuation: that of a type on the coefficients, and h / e on the key polynomial phi, in the units of
 * the type. Its own units are e times smaller.
 */
record Valuation<V>(Type<V> base, Key<V> key, long h, int e) {
    /** The initial form pi^height phi^abscissa R(phi^e / pi^h), for the pi of the base. */
    record Form<V>(long height, int abscissa, Poly<V> residual) {}

    int ramification() {
        return e * base.ramification();
    }

    /** The value of phi for each unit of its degree, in powers of X. */
    Rational weight() {
        return Rational.of(h, (long) ramification() * key.degree());
    }

    /** By how much the value of phi exceeds the threshold of the base, in powers of X. */
    private Rational slope() {
        return Rational.of(h - e * base.threshold(), ramification());
    }

    /** The sum of the slopes. In tame ramification this is the exponent of X at which the roots part. */
    Rational exponent() {
        Valuation<V> previous = base.valuation();
        return previous == null ? slope() : slope().add(previous.exponent());
    }

    /** The value of a branch that passes here, for each unit of its degree, over the algebraic closure. */
    Rational contact() {
        Valuation<V> previous = base.valuation();
        Rational gain = slope().divide(Rational.of(base.ramification()));
        return previous == null ? gain : gain.add(previous.contact());
    }

    /** Of the sum of terms[a] phi^a; {@link Long#MAX_VALUE} if no term is known. */
    long value(List<Type.@Nullable Initial<V>> terms) {
        long least = Long.MAX_VALUE;
        for (int a = 0; a < terms.size(); a++) {
            Type.Initial<V> term = terms.get(a);
            least = term == null ? least : Math.min(least, e * term.value() + h * a);
        }
        return least;
    }

    long value(Form<V> form) {
        return e * form.height + h * form.abscissa;
    }

    /** Of the same sum. The residual polynomial does not vanish at 0. */
    Form<V> form(List<Type.@Nullable Initial<V>> terms) {
        long least = value(terms);
        int start = monomial(least).abscissa;
        Ring<V> field = base.field();
        List<V> residues = new ArrayList<>();
        for (int a = start; a < terms.size(); a += e) {
            Type.Initial<V> term = terms.get(a);
            residues.add(
                    term != null && e * term.value() + h * a == least
                            ? term.residue().get()
                            : field.zeros(1));
        }
        Poly<V> residual = Poly.of(field, field.concat(residues));
        int abscissa = start + e * residual.valuation();
        return new Form<>((least - h * abscissa) / e, abscissa, residual.shift(-residual.valuation()));
    }

    /** Of a polynomial that is known past its value; null if it is not. */
    @Nullable
    Form<V> form(Bivariate<V> g) {
        List<Type.@Nullable Initial<V>> terms = base.initials(key.expand(g));
        return value(terms) < (long) g.precision() * ramification() ? form(terms) : null;
    }

    /** The monomial of a value, with fewer than e factors phi. */
    Form<V> monomial(long value) {
        int abscissa = Math.floorMod(Math.floorMod(value, e) * inverse(), e);
        return new Form<>((value - h * abscissa) / e, abscissa, Poly.integers(base.field(), 1));
    }

    /** The l of the relation l h + l' e = 1 with 0 &le; l &lt; e. The next pi is phi^l pi^l'. */
    private long inverse() {
        return BigInteger.valueOf(h).modInverse(BigInteger.valueOf(e)).longValue();
    }

    /** The monomial of a form is a power of the next pi times this power of phi^e / pi^h. */
    long twist(Form<V> form) {
        long l = inverse();
        return (1 - l * h) / e * form.abscissa - l * form.height;
    }

    /** A polynomial with this initial form. */
    Bivariate<V> lift(Form<V> form) {
        Ring<V> field = base.field();
        Bivariate<V> step = form.residual.degree() > 0 ? key.power(e, Bivariate.EXACT) : key.polynomial();
        Bivariate<V> sum = key.polynomial().rows(0, 0);
        for (int i = form.residual.degree(); i >= 0; i--) {
            Work.checkpoint();
            sum = sum.multiply(step);
            if (!field.isZero(form.residual.coefficients(), i)) {
                sum = sum.add(base.lift(form.height - i * h, form.residual.coefficient(i)));
            }
        }
        return form.abscissa == 0 ? sum : sum.multiply(key.power(form.abscissa, Bivariate.EXACT));
    }
}
