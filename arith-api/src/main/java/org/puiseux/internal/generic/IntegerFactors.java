package org.puiseux.internal.generic;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;

/**
 * Pairwise coprime integers of whose powers some given ones are products, as far as a budget of work finds them. The
 * budget counts operations, so the result is the same on every machine.
 *
 * @param primes rising; the large ones have passed a Baillie-PSW test
 * @param composites those that resisted, none a perfect power
 */
public record IntegerFactors(List<BigInteger> primes, List<BigInteger> composites) {
    /** A few seconds: mostly enough for all primes of up to 18 digits, and one of any size. */
    public static final long THOROUGH = 12_000_000;

    /** A fraction of a second, which reaches about 12 digits. */
    public static final long QUICK = 400_000;

    private static final int TRIAL_BITS = 12;
    private static final int RHO_STEPS = 1 << 14;
    private static final int FIRST_BOUND = 500;

    /** Past this size a number is not even tested. */
    private static final int MAX_BITS = 10_000;

    /**
     * Signs and zeros are ignored.
     *
     * @param budget in products modulo a number of two words
     */
    public static IntegerFactors of(Collection<BigInteger> numbers, long budget) {
        TreeSet<BigInteger> primes = new TreeSet<>();
        List<BigInteger> rest = new ArrayList<>();
        BitSet small = primesUpTo(1 << TRIAL_BITS);
        for (BigInteger number : numbers) {
            BigInteger n = number.abs();
            for (int p = 2; p > 0 && n.bitLength() > 1; p = small.nextSetBit(p + 1)) {
                BigInteger prime = BigInteger.valueOf(p);
                int exponent = valuation(n, prime);
                if (exponent > 0) {
                    primes.add(prime);
                    n = n.divide(prime.pow(exponent));
                }
            }
            rest.add(n);
        }
        Search search = new Search(budget);
        List<BigInteger> composites = new ArrayList<>();
        TreeSet<BigInteger> open = new TreeSet<>(coprimeBase(rest));
        while (!open.isEmpty()) {
            BigInteger first = open.first();
            open.remove(first);
            BigInteger n = first.bitLength() > MAX_BITS ? first : root(first);
            if (n.bitLength() <= MAX_BITS && n.isProbablePrime(100)) {
                primes.add(n);
                continue;
            }
            BigInteger divisor = search.divisor(n);
            if (divisor.equals(BigInteger.ONE)) {
                composites.add(n);
            } else {
                open.addAll(coprimeBase(List.of(divisor, n.divide(divisor))));
            }
        }
        return new IntegerFactors(List.copyOf(primes), List.copyOf(composites));
    }

    /** The primes, and then the composites. */
    public List<BigInteger> all() {
        List<BigInteger> all = new ArrayList<>(primes);
        all.addAll(composites);
        return all;
    }

    /** The largest product of these factors whose square divides a non-zero n. */
    public BigInteger squareRootOfSquarePart(BigInteger n) {
        return all().stream().map(p -> p.pow(valuation(n, p) / 2)).reduce(BigInteger.ONE, BigInteger::multiply);
    }

    /** How often p &gt; 1 divides n; {@link Integer#MAX_VALUE} for zero. */
    public static int valuation(BigInteger n, BigInteger p) {
        if (n.signum() == 0) {
            return Integer.MAX_VALUE;
        }
        BigInteger[] division = n.divideAndRemainder(p);
        if (division[1].signum() != 0) {
            return 0;
        }
        int even = 2 * valuation(division[0], p.multiply(p));
        return 1 + even + (division[0].mod(p.pow(even + 1)).signum() == 0 ? 1 : 0);
    }

    /** Pairwise coprime integers above 1, of whose powers each of the positive numbers is a product. */
    public static List<BigInteger> coprimeBase(Collection<BigInteger> numbers) {
        List<BigInteger> base = new ArrayList<>();
        Deque<BigInteger> open = new ArrayDeque<>(numbers);
        while (!open.isEmpty()) {
            Work.checkpoint();
            BigInteger n = open.pop();
            for (int i = 0; i < base.size() && n.bitLength() > 1; i++) {
                BigInteger gcd = n.gcd(base.get(i));
                if (gcd.bitLength() > 1) {
                    open.addAll(List.of(gcd, n.divide(gcd), base.remove(i).divide(gcd)));
                    n = BigInteger.ONE;
                }
            }
            if (n.bitLength() > 1) {
                base.add(n);
            }
        }
        return base;
    }

    /** The sieve of Eratosthenes. */
    public static BitSet primesUpTo(int bound) {
        BitSet primes = new BitSet(bound + 1);
        primes.set(2, bound + 1);
        for (int p = 2; p > 0 && p <= bound / p; p = primes.nextSetBit(p + 1)) {
            for (int multiple = p * p; multiple <= bound; multiple += p) {
                primes.clear(multiple);
            }
        }
        return primes;
    }

    /** The least number of which n is a power. It has no prime that trial division finds. */
    private static BigInteger root(BigInteger n) {
        BitSet exponents = primesUpTo(Math.max(2, n.bitLength() / TRIAL_BITS));
        for (int k = 2; k > 0; k = exponents.nextSetBit(k + 1)) {
            BigInteger root;
            BigInteger next = BigInteger.ONE.shiftLeft(Integers.ceiling(n.bitLength(), k));
            do {
                Work.checkpoint();
                root = next;
                next = root.multiply(BigInteger.valueOf(k - 1L))
                        .add(n.divide(root.pow(k - 1)))
                        .divide(BigInteger.valueOf(k));
            } while (next.compareTo(root) < 0);
            if (root.pow(k).equals(n)) {
                return root(root);
            }
        }
        return n;
    }

    /** The rho method, and then elliptic curves with rising bounds, while the budget lasts. */
    private static final class Search {
        private double budget;
        private int curves;

        Search(long budget) {
            this.budget = (double) budget;
        }

        /** A proper one, or 1. */
        BigInteger divisor(BigInteger n) {
            double cost = Math.max(1, Math.pow(n.bitLength() / 192.0, 1.7));
            BigInteger divisor = spend(2 * RHO_STEPS * cost) ? PollardRho.divisor(n, RHO_STEPS) : BigInteger.ONE;
            for (int bound = FIRST_BOUND; divisor.equals(BigInteger.ONE); bound += bound / 16) {
                if (!spend(bound * cost * EllipticCurveMethod.PRODUCTS)) {
                    break;
                }
                divisor = EllipticCurveMethod.divisor(
                        n, 6L + curves++, bound, primesUpTo(bound * EllipticCurveMethod.REACH));
                divisor = divisor.equals(n) ? BigInteger.ONE : divisor;
            }
            return divisor;
        }

        private boolean spend(double products) {
            boolean affordable = products <= budget;
            budget -= affordable ? products : 0;
            return affordable;
        }
    }
}
