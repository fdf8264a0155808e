package org.puiseux.internal.parametric;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Field;
import org.puiseux.arith.FieldBackend;
import org.puiseux.internal.counting.ForwardingBackend;

/** The fields with parameters over the prime fields of another backend, whose name it bears. */
public record ParametricFields(FieldBackend backend) implements FieldBackend, ForwardingBackend {
    @Override
    public Field<?> primeField(BigInteger characteristic) {
        return backend.primeField(characteristic);
    }

    @Override
    public @Nullable Field<?> finiteField(BigInteger characteristic, List<BigInteger> modulus) {
        return backend.finiteField(characteristic, modulus);
    }

    @Override
    public Field<?> parametricField(BigInteger characteristic, int parameters) {
        return new ParametricField(primeField(characteristic), parameters);
    }
}
