package org.puiseux.internal.verify;

import java.math.BigInteger;
import org.puiseux.arith.Rational;
import org.puiseux.internal.generic.IntegerFactors;

/** The local test for a point on the conic a x^2 + b y^2 = 1 over Q. */
final class HilbertSymbol {
    private HilbertSymbol() {}

    /** Requires that there is no point over Q_p, for an odd prime p; or no real one, for p = 0. */
    static void requireObstruction(Rational a, Rational b, BigInteger p) {
        Claims.require(
                p.signum() == 0 || (p.signum() > 0 && p.testBit(0) && p.isProbablePrime(100)),
                () -> "the obstruction " + p + " is neither 0 nor an odd prime");
        Claims.require(
                p.signum() == 0 ? a.signum() < 0 && b.signum() < 0 : isNegative(whole(a), whole(b), p),
                () -> "the curve does have a " + (p.signum() == 0 ? "real" : p + "-adic") + " point");
    }

    /** The tame symbol is a unit, whose quadratic character decides. */
    private static boolean isNegative(BigInteger a, BigInteger b, BigInteger p) {
        int alpha = IntegerFactors.valuation(a, p);
        int beta = IntegerFactors.valuation(b, p);
        BigInteger unit = a.divide(p.pow(alpha))
                .pow(beta % 2)
                .multiply(b.divide(p.pow(beta)).pow(alpha % 2));
        return !((alpha & beta & 1) == 1 ? unit.negate() : unit)
                .modPow(p.shiftRight(1), p)
                .equals(BigInteger.ONE);
    }

    private static BigInteger whole(Rational value) {
        return value.numerator().multiply(value.denominator());
    }
}
