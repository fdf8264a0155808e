package org.puiseux.internal.polynomial;

import java.math.BigInteger;
import java.util.List;
import org.puiseux.Polynomial;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;

/** Refuses a result that would be too large, from an estimate that is made before any of the work. */
final class SizeLimits {
    private static final long BYTES = 2_000_000_000L;
    private static final long BITS = 100_000_000L;
    private static final long ENTRIES = 100_000_000L;

    /** What a term takes besides its digits. */
    private static final int TERM_BYTES = 100;

    private SizeLimits() {}

    /** For the dense form of an operand. */
    static void requireEntries(double count) {
        if (count > ENTRIES) {
            throw new InputException("the operation is past the limit of " + ENTRIES + " coefficients");
        }
    }

    /** For a result with so many monomials, and with coordinates of this height if the characteristic is zero. */
    static void requireResult(Ring<?> ring, double monomials, double height) {
        BigInteger p = ring.characteristic();
        double bits = p.signum() > 0 ? p.bitLength() : height;
        if (bits > BITS) {
            throw new InputException("a coefficient would be past the limit of " + BITS + " bits");
        } else if (monomials * ring.dimension() * (TERM_BYTES + bits / 8) > BYTES) {
            throw new InputException("the result would be past the limit of " + BYTES / 1_000_000 + " MB");
        }
    }

    /** About the bits that a factor f, which is not zero, adds to the coefficients of a product. */
    static double height(Polynomial f) {
        int most = 0;
        List<Polynomial.Term> terms = Exponents.support(f);
        for (Polynomial.Term term : terms) {
            Rational c = term.coefficient();
            most = Math.max(
                    most, c.numerator().abs().bitLength() + c.denominator().bitLength() - 2);
        }
        return most + Math.log(terms.size()) / Math.log(2);
    }
}
