package org.puiseux.internal.genus;

import java.math.BigInteger;
import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.Parameters;

/**
 * Bounds from the size of a curve over an infinite field.
 *
 * @param resultantBits log2 of a bound on the length of R_F under every embedding, once F is made integral
 * @param resultantDegree a bound on the degree of R_F
 * @param fieldDegree the degree of its constants over the prime field
 * @param parameterDegree a bound on the total degree of R_F in the parameters
 * @param parameters how many there are
 * @param points the least number of values from which an image draws each parameter
 */
record Heights(
        double resultantBits,
        double resultantDegree,
        int fieldDegree,
        int degree,
        double parameterDegree,
        int parameters,
        double points) {
    /** There are over 1.6e13 primes of 50 bits. The margin pays for those that are seen to be bad and skipped. */
    private static final double PRIMES = 1e13;

    /** Word operations that pass for nothing beside the start of the process. */
    private static final double CHEAP = 3e6;

    static <V> Heights of(Bivariate<V> f) {
        Ring<V> field = f.ring();
        Field<V> rationals = field.primeField();
        int w = field.dimension();
        Parameters<V> parameters = new Parameters<>(field);
        V integral = rationals.parameters() > 0 ? parameters.primitive(f).coefficients() : f.coefficients();
        double bits = integralBits(
                rationals.parameters() > 0 ? parameters.numbers(integral) : rationals.toRationals(integral));
        if (field instanceof TriangularSet<V> extension) {
            // With D the denominator of the modulus, D a is integral, and no larger than the length of D times the
            // modulus.
            bits += (w - 1)
                    * integralBits(rationals.toRationals(extension.modulus().coefficients()));
        }
        int d = f.degree();
        boolean reduced = field.characteristic().signum() == 0;
        return new Heights(
                reduced ? (2 * d - 1) * bits + d * log2(d) : 0,
                (f.width() - 1.0) * (2 * d - 1),
                w,
                d,
                rationals.parameters() > 0 ? (2 * d - 1.0) * parameters.degree(integral) : 0,
                rationals.parameters(),
                reduced ? Math.scalb(1.0, Reductions.BITS - 1) : Specialisations.SMALLEST_FIELD);
    }

    /** An upper bound on log2 of the sum of the absolute values, after the denominators are cleared. */
    private static double integralBits(List<Rational> values) {
        BigInteger denominator = Integers.lcm(values.stream().map(Rational::denominator));
        BigInteger sum = BigInteger.ZERO;
        for (Rational value : values) {
            if (value.signum() != 0) {
                sum = sum.add(value.numerator().abs().multiply(denominator.divide(value.denominator())));
            }
        }
        return sum.bitLength();
    }

    private static double log2(double x) {
        return Math.log(x) / Math.log(2);
    }

    /**
     * A bound on the chance that a random prime is bad. A bad one divides the norm of the first non-zero principal
     * subresultant of R_F and its derivative, a determinant that Hadamard's inequality bounds. With
     * parameters that is a polynomial, and a point is bad if it is one of its zeros. The margin pays for skipped ones.
     */
    double badPrimeChance() {
        double n = Math.max(1, resultantDegree);
        return fieldDegree
                        * (2 * n * resultantBits + (parameters > 0 ? 3 : 1) * n * log2(n))
                        / (Reductions.BITS - 1)
                        / PRIMES
                + 4 * n * parameterDegree / points;
    }

    /** About how many primes determine R_F. */
    double primes() {
        return 1 + resultantBits / Reductions.BITS;
    }

    /** Whether R_F over the field itself costs next to nothing. */
    boolean isProofCheap() {
        return Math.pow(parameterDegree + 1, parameters)
                        * primes()
                        * resultantDegree
                        * (degree * (double) degree + 100 + primes())
                        * fieldDegree
                        * fieldDegree
                <= CHEAP;
    }
}
