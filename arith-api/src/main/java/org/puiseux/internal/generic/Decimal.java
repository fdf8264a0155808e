package org.puiseux.internal.generic;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Long integers in decimal. The JDK halves them by long division, for which it has no fast code. This divides by
 * Barrett's method, with products alone, which is several times faster where many numbers share the reciprocals.
 */
public final class Decimal {
    private static final int LEAF_DIGITS = 144;
    private static final int LEAF_WORDS = 15;
    private static final int BILLION = 1_000_000_000;

    /** Outside these lengths the JDK is as good, or the reciprocals are too large to keep. */
    private static final int LEAST_BITS = 1000;

    private static final int MOST_BITS = 1 << 22;

    /** From this length on, half of the work repays waking a thread. */
    private static final int PARALLEL_BITS = 30_000;

    private static final List<Power> POWERS = new ArrayList<>();

    /** 10^digits = five 2^digits has so many bits, and the reciprocal is 4^bits over it. */
    private record Power(int digits, BigInteger five, int bits, BigInteger reciprocal) {}

    private Decimal() {}

    /** The same text as {@link BigInteger#toString()}. */
    public static String of(BigInteger value) {
        if (value.bitLength() < Long.SIZE) {
            return Long.toString(value.longValue());
        } else if (value.bitLength() < LEAST_BITS || value.bitLength() > MOST_BITS) {
            return value.toString();
        }
        int digits = (int) (value.bitLength() * 0.30103) + 1;
        int level = 0;
        while (LEAF_DIGITS << (level + 1) < digits) {
            level++;
        }
        byte[] text = new byte[(LEAF_DIGITS << (level + 1)) + 1];
        int start = write(value.abs(), powers(level), level, text, text.length);
        while (text[start] == 0) {
            start++;
        }
        for (int i = start; i < text.length; i++) {
            text[i] += (byte) '0';
        }
        if (value.signum() < 0) {
            text[--start] = '-';
        }
        return new String(text, start, text.length - start, StandardCharsets.ISO_8859_1);
    }

    private static synchronized List<Power> powers(int level) {
        while (POWERS.size() <= level) {
            int digits = LEAF_DIGITS << POWERS.size();
            BigInteger five = BigInteger.valueOf(5).pow(digits);
            int bits = five.bitLength() + digits;
            POWERS.add(new Power(
                    digits,
                    five,
                    bits,
                    BigInteger.ONE.shiftLeft(2 * bits - digits).divide(five)));
        }
        return List.copyOf(POWERS);
    }

    /** Writes a number below the square of the power of this level, up to {@code end}. Returns where it began. */
    private static int write(BigInteger value, List<Power> powers, int level, byte[] text, int end) {
        if (level < 0) {
            return leaf(value, text, end);
        }
        Power power = powers.get(level);
        if (value.bitLength() < power.bits) {
            return write(value, powers, level - 1, text, end);
        }
        // A short quotient needs only the top of the reciprocal.
        int spare = Math.max(0, 2 * power.bits - value.bitLength() - 2);
        BigInteger quotient = value.shiftRight(power.bits - 1)
                .multiply(power.reciprocal.shiftRight(spare))
                .shiftRight(power.bits + 1 - spare);
        BigInteger rest = value.subtract(quotient.multiply(power.five).shiftLeft(power.digits));
        while (rest.bitLength() >= power.bits && rest.shiftRight(power.digits).compareTo(power.five) >= 0) {
            rest = rest.subtract(power.five.shiftLeft(power.digits));
            quotient = quotient.add(BigInteger.ONE);
        }
        if (value.bitLength() < PARALLEL_BITS) {
            write(rest, powers, level - 1, text, end);
            return write(quotient, powers, level - 1, text, end - power.digits);
        }
        List<BigInteger> halves = List.of(rest, quotient);
        return Work.map(List.of(0, 1), i -> write(halves.get(i), powers, level - 1, text, end - i * power.digits))
                .get(1);
    }

    private static int leaf(BigInteger value, byte[] text, int end) {
        byte[] bytes = value.toByteArray();
        int[] words = new int[LEAF_WORDS + 1];
        ByteBuffer.allocate(4 * words.length)
                .put(4 * words.length - bytes.length, bytes)
                .asIntBuffer()
                .get(words);
        int first = 0;
        int position = end;
        while (position > end - LEAF_DIGITS) {
            while (first < words.length && words[first] == 0) {
                first++;
            }
            long rest = 0;
            for (int i = first; i < words.length; i++) {
                long dividend = rest << Integer.SIZE | Integer.toUnsignedLong(words[i]);
                long quotient = dividend / BILLION;
                words[i] = (int) quotient;
                rest = dividend - quotient * BILLION;
            }
            for (int i = 0, group = (int) rest; i < 9; i++, group /= 10) {
                text[--position] = (byte) (group % 10);
            }
        }
        return position;
    }
}
