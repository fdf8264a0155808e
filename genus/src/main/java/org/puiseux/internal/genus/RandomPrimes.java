package org.puiseux.internal.genus;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.FieldBackend;
import org.puiseux.arith.Rational;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Vectors;

/** Primes drawn from a stream of random words. */
record RandomPrimes(FieldBackend backend, long seed, LongSupplier words) implements Reductions {
    @Override
    public Field<?> next() {
        while (true) {
            BigInteger candidate = BigInteger.valueOf(words.getAsLong() >>> (Long.SIZE - BITS))
                    .setBit(BITS - 1)
                    .setBit(0);
            if (isPrime(candidate)) {
                return backend.primeField(candidate);
            }
        }
    }

    /** SHA-256 of the seed and the curve, in counter mode: a curve cannot be built around the primes that it will get. */
    @Override
    public Reductions unforeseenBy(Bivariate<?> f) {
        MessageDigest hash = sha256();
        hash.update(bytes(seed));
        absorb(hash, f);
        if (f.ring() instanceof TriangularSet<?> field) {
            absorb(hash, Bivariate.inX(field.modulus()));
        }
        byte[] key = hash.digest();
        AtomicLong counter = new AtomicLong();
        return new RandomPrimes(backend, seed, () -> {
            hash.update(key);
            return ByteBuffer.wrap(hash.digest(bytes(counter.getAndIncrement())))
                    .getLong();
        });
    }

    /** Each part comes with its length, so that no two polynomials give the same bytes. */
    private static <V> void absorb(MessageDigest hash, Bivariate<V> f) {
        List<Rational> values = Vectors.key(f.ring(), f.coefficients());
        hash.update(bytes(values.size()));
        hash.update(bytes(f.width()));
        for (Rational value : values) {
            for (BigInteger part : List.of(value.numerator(), value.denominator())) {
                byte[] digits = part.toByteArray();
                hash.update(bytes(digits.length));
                hash.update(digits);
            }
        }
    }

    private static byte[] bytes(long value) {
        return ByteBuffer.allocate(Long.BYTES).putLong(value).array();
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    /** Miller-Rabin on the first nine primes, which decides every odd number from 25 to 2^61. */
    private static boolean isPrime(BigInteger n) {
        int[] bases = {2, 3, 5, 7, 11, 13, 17, 19, 23};
        for (int base : bases) {
            if (n.longValue() % base == 0) {
                return false;
            }
        }
        BigInteger last = n.subtract(BigInteger.ONE);
        int twos = last.getLowestSetBit();
        for (int base : bases) {
            BigInteger power = BigInteger.valueOf(base).modPow(last.shiftRight(twos), n);
            boolean passes = power.equals(BigInteger.ONE);
            for (int i = 0; i < twos && !passes; i++) {
                passes = power.equals(last);
                power = power.multiply(power).mod(n);
            }
            if (!passes) {
                return false;
            }
        }
        return true;
    }
}
