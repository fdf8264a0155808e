package org.puiseux.internal.models.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.puiseux.arith.Rational;
import org.puiseux.internal.generic.IntegerFactors;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.Work;

/** The fractions x of small height above which a curve has a point modulo each small prime. */
public final class PointSieve {
    private static final int PRIMES = 200;

    /** A fibre may have roots modulo every prime and none over Q, so the list is cut. */
    private static final int MOST = 60;

    private final int p;

    /** Whether the fibre at each residue has a point; the last is at infinity. */
    private final boolean[] hasPoint;

    private final int[] inverses;

    private PointSieve(BigInteger[] coefficients, int width, int p) {
        this.p = p;
        this.hasPoint = new boolean[p + 1];
        this.inverses = new int[p];
        BigInteger prime = BigInteger.valueOf(p);
        int[] residues = Arrays.stream(coefficients)
                .mapToInt(c -> c.mod(prime).intValue())
                .toArray();
        int[] fibre = new int[residues.length / width];
        for (int x = 0; x < p; x++) {
            Work.checkpoint();
            inverses[x] = x < 2 ? x : (p - p / x) * inverses[p % x] % p;
            for (int a = 0; a < fibre.length; a++) {
                fibre[a] = value(residues, a * width, width, x);
            }
            hasPoint[x] = fibre[fibre.length - 1] == 0;
            for (int y = 0; y < p && !hasPoint[x]; y++) {
                hasPoint[x] = value(fibre, 0, fibre.length, y) == 0;
            }
        }
        hasPoint[p] = true;
    }

    /** By rising height, for the polynomial whose coefficient of x^b y^a is entry {@code a * width + b}. */
    public static List<Rational> abscissae(BigInteger[] coefficients, int width, int height) {
        BitSet primes = IntegerFactors.primesUpTo(PRIMES);
        List<PointSieve> sieves = primes.stream()
                .mapToObj(p -> new PointSieve(coefficients, width, p))
                .toList();
        List<Rational> found = new ArrayList<>();
        for (int h = 1; h <= height && found.size() < MOST; h++) {
            Work.checkpoint();
            for (int k = 0; k <= h; k++) {
                int[][] fractions = {{k, h}, {-k, h}, {h, k}, {-h, k}};
                for (int i = 0; i < (k == 0 ? 1 : k == h ? 2 : 4); i++) {
                    if (passes(sieves, fractions[i][0], fractions[i][1]) && Integers.gcd(h, k) == 1) {
                        found.add(Rational.of(fractions[i][0], fractions[i][1]));
                    }
                }
            }
        }
        return found;
    }

    private static boolean passes(List<PointSieve> sieves, int numerator, int denominator) {
        for (PointSieve sieve : sieves) {
            int p = sieve.p;
            int inverse = sieve.inverses[denominator % p];
            if (!sieve.hasPoint[inverse == 0 ? p : Math.floorMod(numerator * inverse, p)]) {
                return false;
            }
        }
        return true;
    }

    private int value(int[] coefficients, int from, int length, int point) {
        int value = 0;
        for (int i = from + length - 1; i >= from; i--) {
            value = (value * point + coefficients[i]) % p;
        }
        return value;
    }
}
