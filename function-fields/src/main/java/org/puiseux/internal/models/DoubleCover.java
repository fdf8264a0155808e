package org.puiseux.internal.models;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Parameters;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.models.rational.BinaryForms;
import org.puiseux.internal.models.rational.FormReduction;
import org.puiseux.internal.models.rational.HyperellipticForm;
import org.puiseux.internal.models.rational.IntegerRows;

/**
 * Functions with w^2 = F(t) on a hyperelliptic curve, in a characteristic other than 2.
 *
 * @param form F, square-free of degree 2g + 1 or 2g + 2
 * @param top w is this over {@code factor} times a power of the denominator of t
 */
record DoubleCover<V>(int genus, Poly<V> form, Ratio<V> t, Bivariate<V> top, Bivariate<V> factor, int exponent) {
    /** Completes the square, on a curve of degree 2 in y. */
    static <V> DoubleCover<V> ofQuadratic(Bivariate<V> f, int genus) {
        Ring<V> ring = f.ring();
        Poly<V> discriminant =
                f.row(1).pow(2).subtract(f.row(0).multiply(f.row(2)).scale(ring.integers(4)));
        Poly<V> root = Poly.integers(ring, 1);
        for (Power<Poly<V>> power : Squarefree.inField(discriminant)) {
            root = root.multiply(power.base().pow(power.exponent() / 2));
        }
        Bivariate<V> factor = Forms.primitive(Bivariate.inX(root));
        return new DoubleCover<>(
                genus,
                discriminant.quotient(factor.row(0).pow(2)),
                Ratio.of(Forms.monomial(ring, 1, 0)),
                f.derivative(),
                factor,
                0);
    }

    /** The substitution for t that makes F small, over Q and number fields, unless it is the identity. */
    @Nullable
    V substitution() {
        Ring<V> ring = form.ring();
        if (!Vectors.isNumberField(ring)) {
            return null;
        }
        int length = 2 * genus + 3;
        List<Rational> rational = IntegerRows.rationals(ring, form.coefficients(length));
        V matrix = IntegerRows.matrix(
                ring,
                Work.stage(
                        "reduction",
                        () -> rational != null
                                ? HyperellipticForm.substitution(rational, ring.primeField())
                                : FormReduction.smallest(
                                                BinaryForms.of(List.<BigInteger[][]>of(
                                                        IntegerRows.coordinates(ring, form.coefficients(length), 1))),
                                                false,
                                                ring.primeField())
                                        .matrix()));
        return Vectors.equal(ring, matrix, ring.integers(1, 0, 0, 1)) ? null : matrix;
    }

    /** Over a finite field, one that takes a root of F to infinity, if it has even degree and a root. */
    @Nullable
    V toOddDegree() {
        Ring<V> ring = form.ring();
        List<V> roots = form.degree() % 2 == 0 ? SmallPoints.roots(form) : List.of();
        return roots.isEmpty() ? null : ring.concat(List.of(roots.get(0), ring.integers(1, 1, 0)));
    }

    /** After the {@link #substitution}, where t is a coordinate of the plane. */
    DoubleCover<V> reduced() {
        Ring<V> ring = form.ring();
        V matrix = substitution();
        if (matrix == null) {
            return this;
        }
        List<Bivariate<V>> pencil = Parameter.movedPencil(List.of(t.denominator(), t.numerator()), matrix);
        V determinant = ring.matrixProduct(
                ring.slice(matrix, 0, 2),
                ring.pointwise(ring.gather(matrix, new int[] {3, 2}), ring.integers(1, -1)),
                1,
                2,
                1);
        return new DoubleCover<>(
                genus,
                Parameter.moved(form, 2 * genus + 2, matrix),
                new Ratio<>(pencil.get(1), pencil.get(0)),
                top.scale(Vectors.power(ring, determinant, genus + 1)),
                factor,
                genus + 1);
    }

    DoubleCover<V> swap() {
        return new DoubleCover<>(genus, form, t.swap(), top.swap(), factor.swap(), exponent);
    }

    /** A scalar whose square makes some values integral without a common square, as far as the field has such notions. */
    static <V> V scale(Ring<V> ring, V values) {
        if (Vectors.isNumberField(ring)) {
            return IntegerRows.vector(
                    ring, List.of(HyperellipticForm.scale(ring.primeField().toRationals(values))));
        } else if (!Vectors.hasParameters(ring)) {
            return ring.integers(1);
        }
        Parameters<V> parameters = new Parameters<>(ring);
        V last = Poly.of(ring, values).leading();
        V content = ring.scale(
                last, ring.inverse(Poly.of(ring, parameters.primitive(values)).leading()));
        V denominator = ring.scale(parameters.cleared(content), ring.inverse(content));
        V whole = ring.scale(content, ring.scale(denominator, denominator));
        V scale = ring.scale(denominator, ring.inverse(parameters.largestPower(whole, 2)));
        List<Rational> numbers = parameters.numbers(ring.scale(values, ring.scale(scale, scale)));
        return ring.characteristic().signum() > 0
                ? scale
                : ring.scale(scale, IntegerRows.vector(ring, List.of(HyperellipticForm.scale(numbers))));
    }

    /** As y^2 = f, or over Q as y^2 + h y = f where that takes a power of 2 out of the discriminant. */
    Birational<V> model(Modular<V> curve) {
        Ring<V> ring = form.ring();
        if (form.degree() < 2 * genus + 1 || !Squarefree.isSeparable(form)) {
            throw new IllegalStateException("the hyperelliptic equation does not have the genus " + genus);
        }
        V scale = Vectors.isFinite(ring) ? ring.inverse(Forms.leading(top)) : scale(ring, form.coefficients());
        Poly<V> f = form.scale(ring.scale(scale, scale));
        Poly<V> h = Poly.integers(ring);
        List<Rational> integers =
                Vectors.isNumberField(ring) ? IntegerRows.rationals(ring, f.coefficients(2 * genus + 3)) : null;
        BigInteger[] root = integers == null
                ? null
                : HyperellipticForm.rootModFour(
                        integers.stream().map(Rational::numerator).toArray(BigInteger[]::new));
        Bivariate<V> numerator = top.scale(scale);
        Bivariate<V> denominator = Forms.power(t.denominator(), exponent).multiply(factor);
        if (root != null) {
            h = Poly.of(ring, IntegerRows.vector(ring, root));
            f = f.subtract(h.pow(2)).scale(ring.inverse(ring.integers(4)));
            Bivariate<V> extra = Forms.power(t.denominator(), Math.max(0, h.degree() - exponent));
            numerator = numerator
                    .multiply(extra)
                    .subtract(homogenised(h, Math.max(exponent, h.degree())).multiply(factor));
            denominator = denominator.multiply(extra).scale(ring.integers(2));
        }
        return new Birational.DoubleLine<>(
                Bivariate.ofRows(ring, List.of(f.negate(), h, Poly.integers(ring, 1)), Bivariate.EXACT),
                List.of(
                        Simplest.of(curve, t, 2),
                        Simplest.of(curve, new Ratio<>(numerator, denominator), 2 * genus + 2)));
    }

    /** h(t) times the power n of the denominator of t. */
    private Bivariate<V> homogenised(Poly<V> h, int n) {
        Bivariate<V> power = Forms.power(t.denominator(), n - h.degree());
        Bivariate<V> sum = power.scale(h.leading());
        for (int i = h.degree() - 1; i >= 0; i--) {
            power = power.multiply(t.denominator());
            sum = sum.multiply(t.numerator()).add(power.scale(h.coefficient(i)));
        }
        return sum;
    }
}
