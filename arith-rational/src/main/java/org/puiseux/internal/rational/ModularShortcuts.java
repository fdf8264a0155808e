package org.puiseux.internal.rational;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Residues;
import org.puiseux.internal.generic.TaylorShift;
import org.puiseux.internal.zp.Modulus;

/** Sends gcds, inverses, resultants and Taylor shifts over Q to the modular algorithms, unless they are too small to swell. */
final class ModularShortcuts implements TaylorShift.Shortcut<Fractions>, Residues.Shortcut<Fractions> {
    private final Primes primes;

    ModularShortcuts(Primes primes) {
        this.primes = primes;
    }

    @Override
    public @Nullable Fractions inverse(TriangularSet<Fractions> ring, Fractions a) {
        Poly<Fractions> divisor = Poly.of(ring, a);
        if (ring.dimension() <= Cutoffs.EUCLID_DEGREE || divisor.isZero()) {
            return null;
        }
        Poly<Fractions> inverse = ModularQuotient.of(primes, Poly.integers(ring, 1), divisor);
        return inverse == null ? null : inverse.coefficients();
    }

    @Override
    public @Nullable List<Poly<Fractions>> gcd(Poly<Fractions> a, Poly<Fractions> b) {
        boolean plain = a.ring().dimension() == 1 && (b.degree() == 0 || a.degree() <= Cutoffs.EUCLID_DEGREE);
        return plain ? null : ModularGcd.of(primes, a, b);
    }

    @Override
    public @Nullable List<Power<Poly<Fractions>>> squarefree(Poly<Fractions> monic) {
        return monic.degree() * monic.ring().dimension() <= Cutoffs.EUCLID_DEGREE
                ? null
                : ModularSquarefree.of(primes, monic);
    }

    @Override
    public @Nullable Poly<Fractions> resultant(Bivariate<Fractions> f) {
        return ModularResultant.of(primes, f);
    }

    @Override
    public @Nullable Bivariate<Fractions> taylorShift(Bivariate<Fractions> f, Poly<Fractions> b, int tau, long loss) {
        return f.ring().dimension() > 1 || f.degree() < Cutoffs.SHIFT_DEGREE
                ? null
                : ModularShift.of(primes, f, b, tau, loss);
    }

    @Override
    public long[] residues(Fractions a, long p) {
        Fractions small = a.cancelled();
        Modulus modulus = new Modulus(p);
        BigInteger prime = BigInteger.valueOf(p);
        long inverse = small.denominator().modInverse(prime).longValue();
        long[] residues = new long[small.length()];
        for (int i = 0; i < residues.length; i++) {
            BigInteger x = small.numerators()[i];
            residues[i] = x == null ? 0 : modulus.multiply(x.mod(prime).longValue(), inverse);
        }
        return residues;
    }

    @Override
    public @Nullable Fractions fractions(long[] moduli, List<long[]> images) {
        List<Modulus> all = LongStream.of(moduli).mapToObj(Modulus::new).toList();
        return RationalReconstruction.of(new ChineseRemainders(all, new IntegerProducts(primes)), all, images);
    }
}
