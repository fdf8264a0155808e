package org.puiseux.internal.models.rational;

import java.math.BigInteger;
import java.util.List;
import org.puiseux.internal.generic.IntegerFactors;

/** A modulus that was treated as a prime has met a zero divisor, and the work goes on with its parts. */
final class Composite extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final BigInteger modulus;
    private final BigInteger divisor;

    private Composite(BigInteger modulus, BigInteger divisor) {
        super(null, null, false, false);
        this.modulus = modulus;
        this.divisor = divisor;
    }

    /**
     * Whether a is zero modulo n, and not a unit.
     *
     * @throws Composite if it is neither
     */
    static boolean divides(BigInteger n, BigInteger a) {
        BigInteger gcd = n.gcd(a.mod(n));
        if (!gcd.equals(n) && !gcd.equals(BigInteger.ONE)) {
            throw new Composite(n, gcd);
        }
        return gcd.equals(n);
    }

    /** Coprime, with the primes of the modulus. None is a perfect power, modulo which a step could go too far. */
    List<BigInteger> parts() {
        return IntegerFactors.of(List.of(divisor, modulus.divide(divisor)), 0).all();
    }
}
