package org.puiseux.internal.engine;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Adjunction;
import org.puiseux.arith.ArithmeticTime;
import org.puiseux.arith.Backend;
import org.puiseux.arith.Field;
import org.puiseux.arith.FieldBackend;
import org.puiseux.arith.MultiplicationBackend;
import org.puiseux.arith.MultiplicationTime;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.counting.ForwardingBackend;
import org.puiseux.internal.parametric.ParametricFields;
import org.puiseux.internal.rational.FastFields;

/**
 * Work over Q also runs modulo primes that the user never chose. Where a plug-in does not serve such a prime, the
 * default backend of its kind stands in.
 */
final class Fallbacks {
    private final MultiplicationBackend fast;
    private final ArithmeticTime dynamic;

    @Inject
    Fallbacks(@Named("fast") MultiplicationBackend fast, @Named("dynamic") ArithmeticTime dynamic) {
        this.fast = fast;
        this.dynamic = dynamic;
    }

    /** The fields of a field backend, or the fast fields on a multiplication backend. */
    FieldBackend fields(Backend backend) {
        FieldBackend own = backend instanceof FieldBackend fields
                ? fields
                : new FastFields(new Multiplication((MultiplicationBackend) backend, fast));
        return new Fields(own, new FastFields(fast));
    }

    ArithmeticTime d5(ArithmeticTime backend) {
        return new D5(backend, dynamic);
    }

    private record Fields(FieldBackend backend, FieldBackend fast) implements FieldBackend, ForwardingBackend {
        @Override
        public Field<?> primeField(BigInteger characteristic) {
            return (serves(characteristic) ? backend : fast).primeField(characteristic);
        }

        @Override
        public @Nullable Field<?> finiteField(BigInteger characteristic, List<BigInteger> modulus) {
            return (serves(characteristic) ? backend : fast).finiteField(characteristic, modulus);
        }

        @Override
        public Field<?> parametricField(BigInteger characteristic, int parameters) {
            Field<?> own = backend.parametricField(characteristic, parameters);
            if (own != null
                    && (own.parameters() != parameters || !own.characteristic().equals(characteristic))) {
                throw new IllegalStateException(
                        "the field " + own + " has not the parameters or the characteristic that were asked for");
            }
            return own != null ? own : new ParametricFields(this).parametricField(characteristic, parameters);
        }
    }

    private record Multiplication(MultiplicationBackend backend, MultiplicationBackend fast)
            implements MultiplicationBackend, ForwardingBackend {
        @Override
        public MultiplicationTime<long[]> modulo(long p) {
            return (serves(BigInteger.valueOf(p)) ? backend : fast).modulo(p);
        }
    }

    private record D5(ArithmeticTime backend, ArithmeticTime dynamic) implements ArithmeticTime, ForwardingBackend {
        private ArithmeticTime over(Ring<?> ring) {
            return serves(ring.characteristic()) ? backend : dynamic;
        }

        @Override
        public <V> List<TriangularSet<V>> extend(Poly<V> modulus, long seed) {
            return over(modulus.ring()).extend(modulus, seed);
        }

        @Override
        public <V> List<Adjunction<V>> adjoin(Poly<V> phi, long seed) {
            return over(phi.ring()).adjoin(phi, seed);
        }

        @Override
        public <V> List<Ring<V>> removeCriticalPairs(Ring<V> whole, List<Ring<V>> components) {
            return over(whole).removeCriticalPairs(whole, components);
        }

        @Override
        public <V> List<V> split(Ring<V> whole, V a, List<Ring<V>> components) {
            return over(whole).split(whole, a, components);
        }

        @Override
        public <V> double cost(Ring<V> ring) {
            return over(ring).cost(ring);
        }
    }
}
