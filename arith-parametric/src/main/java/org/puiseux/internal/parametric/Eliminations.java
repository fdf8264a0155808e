package org.puiseux.internal.parametric;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Inverse;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Elimination;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.PowerSums;
import org.puiseux.internal.generic.Subresultants;
import org.puiseux.internal.generic.Vectors;

/** The short cuts of a {@link ParametricField}: each clears denominators, and works among polynomials. */
record Eliminations(ParametricField field)
        implements Elimination<Fraction[]>, Subresultants.AnyCharacteristic<Fraction[]> {
    private Polynomials ring() {
        return field.fractions.ring;
    }

    private Flattened flat(Poly<Fraction[]> f) {
        return Flattened.of(field, Bivariate.inY(f));
    }

    /** The monic irreducible factors of a polynomial over a ring of dimension 1. */
    List<Power<Poly<Fraction[]>>> factors(Poly<Fraction[]> f) {
        Flattened flat = flat(f);
        return monic(flat, new Divisors(ring()).factors(flat.numerator()));
    }

    /** Those in which Y occurs. */
    private static List<Power<Poly<Fraction[]>>> monic(Flattened flat, List<Power<Multivariate>> factors) {
        return factors.stream()
                .filter(power -> power.base().variable == flat.y())
                .map(power -> new Power<>(flat.restored(power.base(), flat.y()).monic(), power.exponent()))
                .toList();
    }

    @Override
    public @Nullable List<Power<Poly<Fraction[]>>> squarefree(Poly<Fraction[]> monic) {
        if (new Images(field).degreeOfGcd(monic, monic.derivative()) == 0) {
            return List.of(new Power<>(monic, 1));
        } else if (monic.ring().dimension() > 1 || !Vectors.isTame(field, monic.degree())) {
            return null;
        }
        Flattened flat = flat(monic);
        return monic(flat, new Divisors(ring()).squarefree(flat.numerator()));
    }

    @Override
    public @Nullable Poly<Fraction[]> commonDivisor(Poly<Fraction[]> a, Poly<Fraction[]> b) {
        Images images = new Images(field);
        if (images.isConstant(a) && images.isConstant(b)) {
            return images.constantGcd(a, b);
        }
        int degree = images.degreeOfGcd(a, b);
        if (degree == 0) {
            return Poly.integers(a.ring(), 1);
        } else if (a.ring().dimension() > 1) {
            return degree < 0 ? null : subresultant(a, b, degree);
        }
        Flattened flat = flat(a);
        return flat.restored(new Divisors(ring()).gcd(flat.numerator(), flat(b).numerator()), flat.y())
                .monic();
    }

    /**
     * The subresultant of the degree that an image shows, if it divides both. That takes one inverse in the tower, of a
     * small element, where Euclid would invert ever larger ones.
     */
    private @Nullable Poly<Fraction[]> subresultant(Poly<Fraction[]> a, Poly<Fraction[]> b, int degree) {
        Flattened flat = flat(a);
        Multivariate member =
                new SubresultantSequence(ring(), flat.numerator(), flat(b).numerator(), flat.y()).member(degree);
        Poly<Fraction[]> multiple = flat.restored(member, flat.y());
        if (multiple.degree() != degree) {
            return null;
        }
        List<Poly<Fraction[]>> monic = Gcd.monic(multiple);
        return monic.size() == 1
                        && a.remainder(monic.get(0)).isZero()
                        && b.remainder(monic.get(0)).isZero()
                ? monic.get(0)
                : null;
    }

    @Override
    public Poly<Fraction[]> resultant(Bivariate<Fraction[]> a, Bivariate<Fraction[]> b) {
        Flattened first = Flattened.of(field, a);
        Flattened second = Flattened.of(field, b);
        Multivariate resultant =
                new SubresultantSequence(ring(), first.numerator(), second.numerator(), first.y()).resultant();
        return first.scaled(second.scaled(first.restored(resultant, first.x()), a.degree()), b.degree());
    }

    @Override
    public Poly<Fraction[]> resultant(Bivariate<Fraction[]> f) {
        Flattened flat = Flattened.of(field, f);
        return flat.scaled(flat.restored(discriminant(flat.numerator()), flat.x()), 2 * f.degree() - 1);
    }

    private Multivariate discriminant(Multivariate f) {
        Polynomials ring = ring();
        int y = f.variable;
        Multivariate derivative = ring.derivative(f);
        Multivariate modular = derivative.isZero() ? derivative : ring.dense.discriminant(f);
        if (modular != null) {
            return modular;
        }
        int lost = f.degree(y) - 1 - derivative.degree(y);
        return ring.multiply(
                new SubresultantSequence(ring, f, derivative, y).resultant(), ring.power(f.part(y, 0), lost));
    }

    /** By Cayley and Hamilton. That inverts the norm alone, where Euclid would invert and factor each subresultant. */
    @Override
    public Fraction @Nullable [] inverse(TriangularSet<Fraction[]> ring, Fraction[] a) {
        int n = ring.degree();
        if (n > Cutoffs.ADJUGATE_DEGREE || !Vectors.isTame(ring, n)) {
            return null;
        }
        Ring<Fraction[]> base = ring.base();
        Fraction[] powers = Vectors.powers(ring, a, n + 1);
        Poly<Fraction[]> characteristic = PowerSums.polynomial(base, ring.trace(powers), n);
        List<Inverse<Fraction[]>> parts = base.invertOrSplit(characteristic.coefficient(0));
        Fraction[] inverse = parts.get(0).value();
        if (parts.size() > 1 || inverse == null) {
            return null;
        }
        Fraction[] adjugate =
                base.matrixProduct(characteristic.shift(-1).coefficients(), ring.slice(powers, 0, n), 1, n, n);
        return base.scale(adjugate, base.negate(inverse));
    }
}
