package org.puiseux.arith;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A backend that supplies whole fields. */
public interface FieldBackend extends Backend {
    /** Q or GF(p), for a characteristic that it serves. */
    Field<?> primeField(BigInteger characteristic);

    /**
     * GF(p)[a] / (modulus) with vectors of its own, to stand at the bottom of the tower; or null to leave it to a {@link
     * Quotient} of the prime field. The result has the {@link Field#degree} of the modulus, and its coordinates are the
     * coefficients of 1, a, a^2, ...
     *
     * @param characteristic a prime p that this backend serves
     * @param modulus monic and irreducible of degree 2 or more, as residues from 0 to p - 1 with the constant term first
     */
    default @Nullable Field<?> finiteField(BigInteger characteristic, List<BigInteger> modulus) {
        return null;
    }

    /**
     * The rational functions of so many parameters over Q or GF(p), to stand at the bottom of the tower; or null to leave
     * them to the built-in backend, which then runs on this one's prime fields.
     *
     * @param characteristic one that this backend serves
     * @param parameters at least 1, and the {@link Field#parameters} of the result
     */
    default @Nullable Field<?> parametricField(BigInteger characteristic, int parameters) {
        return null;
    }
}
