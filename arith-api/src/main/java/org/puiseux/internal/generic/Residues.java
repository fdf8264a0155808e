package org.puiseux.internal.generic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Field;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Shortcuts;

/** Integers modulo a product of primes, and the small fractions that they may stand for. */
public record Residues(BigInteger modulus, List<BigInteger> values) {
    /** A fraction counts as found when it leaves this many bits of the modulus unused. */
    private static final int MARGIN = 16;

    /** A backend's own way from Q to primes of at most 50 bits, and back. */
    public interface Shortcut<V> extends Shortcuts<V> {
        /** Throws {@link ArithmeticException} if p divides a denominator. */
        long[] residues(V a, long p);

        /** See {@link Residues#fractions}. The primes are distinct. */
        @Nullable
        V fractions(long[] primes, List<long[]> images);
    }

    /** A small vector over Q with these images modulo distinct primes, or null if there is none. */
    public static <V> @Nullable V fractions(Field<V> rationals, long[] primes, List<long[]> images) {
        if (rationals.shortcuts() instanceof Shortcut<V> shortcut) {
            return shortcut.fractions(primes, images);
        }
        List<Residues> parts = new ArrayList<>();
        for (int k = 0; k < primes.length; k++) {
            parts.add(new Residues(
                    BigInteger.valueOf(primes[k]),
                    LongStream.of(images.get(k)).mapToObj(BigInteger::valueOf).toList()));
        }
        List<Rational> values = ProductTree.of(parts, (a, b) -> Objects.requireNonNull(a.and(b)))
                .fractions();
        return values == null ? null : rationals.fromRationals(values);
    }

    /** By Chinese remaindering; null if the moduli share a prime. */
    public @Nullable Residues and(Residues other) {
        if (modulus.gcd(other.modulus).bitLength() > 1) {
            return null;
        }
        BigInteger inverse = modulus.modInverse(other.modulus);
        List<BigInteger> joined = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            BigInteger digit = other.values
                    .get(i)
                    .subtract(values.get(i))
                    .multiply(inverse)
                    .mod(other.modulus);
            joined.add(values.get(i).add(digit.multiply(modulus)));
        }
        return new Residues(modulus.multiply(other.modulus), joined);
    }

    /** Fractions with these residues, or null if one of them would not be small. They mostly share their denominators. */
    public @Nullable List<Rational> fractions() {
        List<Rational> fractions = new ArrayList<>();
        BigInteger common = BigInteger.ONE;
        for (BigInteger value : values) {
            Work.checkpoint();
            BigInteger scaled = value.multiply(common).mod(modulus);
            BigInteger centred = scaled.compareTo(modulus.shiftRight(1)) > 0 ? scaled.subtract(modulus) : scaled;
            Rational fraction = centred.bitLength() + common.bitLength() + MARGIN <= modulus.bitLength()
                    ? Rational.of(centred, common)
                    : fraction(value);
            if (fraction == null) {
                return null;
            }
            if (common.mod(fraction.denominator()).signum() != 0) {
                common = common.divide(common.gcd(fraction.denominator())).multiply(fraction.denominator());
                common = common.bitLength() < modulus.bitLength() ? common : fraction.denominator();
            }
            fractions.add(fraction);
        }
        return fractions;
    }

    private @Nullable Rational fraction(BigInteger value) {
        if (value.signum() == 0) {
            return Rational.ZERO;
        }
        BigInteger[] remainders = {modulus, value};
        BigInteger[] cofactors = {BigInteger.ZERO, BigInteger.ONE};
        while (remainders[1].signum() != 0) {
            if (remainders[1].bitLength() + cofactors[1].bitLength() + MARGIN <= modulus.bitLength()) {
                return cofactors[1].gcd(modulus).bitLength() == 1 ? Rational.of(remainders[1], cofactors[1]) : null;
            }
            BigInteger[] division = remainders[0].divideAndRemainder(remainders[1]);
            remainders = new BigInteger[] {remainders[1], division[1]};
            cofactors = new BigInteger[] {cofactors[1], cofactors[0].subtract(division[0].multiply(cofactors[1]))};
        }
        return null;
    }
}
