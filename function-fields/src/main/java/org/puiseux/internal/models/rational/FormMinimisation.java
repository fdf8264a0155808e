package org.puiseux.internal.models.rational;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.IntegerFactors;
import org.puiseux.internal.generic.Resultants;

/**
 * Makes the invariants of binary forms least, by affine substitutions. A prime can be taken out of them only if more
 * than half the roots of some group meet modulo it. Nothing is factored: such primes are treated together until they
 * behave differently.
 */
final class FormMinimisation {
    /** The gcd of so many resultants has few primes but those that are sought. */
    private static final int RESULTANTS = 3;

    private BinaryForms forms;

    private FormMinimisation(BinaryForms forms) {
        this.forms = forms;
    }

    /** The ring is Q, and computes the resultants. */
    static BinaryForms of(BinaryForms forms, Ring<?> rationals) {
        FormMinimisation descent = new FormMinimisation(forms);
        List<BigInteger> suspects = new ArrayList<>();
        forms.groups().forEach(group -> suspects.add(suspects(partials(group), rationals)));
        BitSet small = IntegerFactors.primesUpTo(Math.max(50, forms.degree()));
        for (int p = 2; p > 0; p = small.nextSetBit(p + 1)) {
            BigInteger prime = BigInteger.valueOf(p);
            boolean smaller = suspects.stream().anyMatch(n -> n.mod(prime).signum() == 0);
            while (smaller) {
                smaller = descent.step(prime, descent.forms.neighbours(p));
            }
            suspects.replaceAll(n -> n.divide(prime.pow(IntegerFactors.valuation(n, prime))));
        }
        Deque<BigInteger> open = new ArrayDeque<>(IntegerFactors.of(suspects, 0).all());
        while (!open.isEmpty()) {
            BigInteger n = open.pop();
            try {
                boolean smaller = true;
                while (smaller) {
                    smaller = descent.step(n, descent.neighbours(n));
                }
            } catch (Composite split) {
                open.addAll(split.parts());
            }
        }
        return descent.forms;
    }

    /** Goes to the first of some neighbours at distance n that is better. */
    private boolean step(BigInteger n, List<BinaryForms> neighbours) {
        for (BinaryForms neighbour : neighbours) {
            BigInteger gain = neighbour.content().divide(forms.content());
            int exponent = IntegerFactors.valuation(gain, n);
            Composite.divides(n, gain.divide(n.pow(exponent)));
            if (2 * exponent > forms.degree()) {
                forms = neighbour;
                return true;
            }
        }
        return false;
    }

    /** For a modulus whose primes exceed the degree. The gcd of the partials is a power of t less the root. */
    private List<BinaryForms> neighbours(BigInteger n) {
        List<BinaryForms> neighbours = new ArrayList<>(List.of(forms.shrunk(n)));
        for (BigInteger[][] group : forms.groups()) {
            BigInteger[] gcd = {};
            for (BigInteger[] partial : partials(group)) {
                gcd = gcd.length == 1 ? gcd : gcd(gcd, partial, n);
            }
            int k = gcd.length - 1;
            if (k > 0) {
                BigInteger root = gcd[k - 1]
                        .multiply(BigInteger.valueOf(-k).modInverse(n))
                        .mod(n);
                // Modulo a power of a prime, the roots may have parted.
                forms.affine(BigInteger.ONE, root)
                        .forms()
                        .flatMap(Arrays::stream)
                        .forEach(c -> Composite.divides(n, c));
                neighbours.add(forms.affine(n, root));
            }
        }
        return neighbours;
    }

    /** The divided partial derivatives of half the degree. */
    private static List<BigInteger[]> partials(BigInteger[][] group) {
        int n = group[0].length - 1;
        int k = n / 2;
        BigInteger[][] binomials = new BigInteger[n + 1][];
        for (int i = 0; i <= n; i++) {
            binomials[i] = new BigInteger[i + 1];
            Arrays.fill(binomials[i], BigInteger.ONE);
            for (int j = 1; j < i; j++) {
                binomials[i][j] = binomials[i - 1][j - 1].add(binomials[i - 1][j]);
            }
        }
        List<BigInteger[]> partials = new ArrayList<>();
        for (BigInteger[] f : group) {
            for (int a = 0; a <= k; a++) {
                BigInteger[] partial = new BigInteger[n - k + 1];
                for (int j = 0; j < partial.length; j++) {
                    partial[j] = f[j + a].multiply(binomials[j + a][a].multiply(binomials[n - j - a][k - a]));
                }
                partials.add(partial);
            }
        }
        return partials;
    }

    /** A multiple of each prime modulo which some forms of one degree have a common root. Over Q they have none. */
    private static <V> BigInteger suspects(List<BigInteger[]> forms, Ring<V> rationals) {
        BigInteger[][] rows = forms.toArray(BigInteger[][]::new);
        Random random = new Random(0);
        BigInteger gcd = BigInteger.ZERO;
        for (int found = 0; found < RESULTANTS; ) {
            List<Bivariate<V>> pair = new ArrayList<>();
            while (pair.size() < 2) {
                BigInteger[] weights =
                        IntegerRows.of(random.longs(rows.length, -9, 10).toArray());
                Poly<V> sum = Poly.of(rationals, IntegerRows.vector(rationals, IntegerRows.combination(weights, rows)));
                if (sum.degree() == rows[0].length - 1) {
                    pair.add(Bivariate.inY(sum));
                }
            }
            V resultant = Resultants.of(pair.get(0), pair.get(1)).coefficient(0);
            gcd = gcd.gcd(rationals.primeField().toRationals(resultant).get(0).numerator());
            found += rationals.isZero(resultant, 0) ? 0 : 1;
        }
        return gcd;
    }

    /** Monic or empty, like a. */
    private static BigInteger[] gcd(BigInteger[] a, BigInteger[] b, BigInteger n) {
        BigInteger[] rest = b.clone();
        int length = rest.length;
        for (;
                length > 0 && (Composite.divides(n, rest[length - 1]) || (a.length > 0 && length >= a.length));
                length--) {
            BigInteger top = rest[length - 1].mod(n);
            for (int i = 1; i < a.length && top.signum() != 0; i++) {
                rest[length - 1 - i] = rest[length - 1 - i]
                        .subtract(top.multiply(a[a.length - 1 - i]))
                        .mod(n);
            }
        }
        if (length == 0) {
            return a;
        }
        BigInteger inverse = rest[length - 1].modInverse(n);
        return gcd(
                Arrays.stream(rest, 0, length)
                        .map(c -> c.multiply(inverse).mod(n))
                        .toArray(BigInteger[]::new),
                a,
                n);
    }
}
