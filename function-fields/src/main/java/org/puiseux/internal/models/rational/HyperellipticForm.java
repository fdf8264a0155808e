package org.puiseux.internal.models.rational;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.IntegerFactors;
import org.puiseux.internal.generic.Integers;

/** The curve w^2 = F(t) over Q, for a square-free binary form F of even degree. Its content counts up to squares. */
public final class HyperellipticForm {
    /** Where a prime up to this divides the content, a model with a smaller content is looked for. */
    private static final int TWISTS = 1000;

    private static final BigInteger FOUR = BigInteger.valueOf(4);

    private HyperellipticForm() {}

    /** The matrix of a substitution after which the discriminant and the coefficients are small. */
    public static BigInteger[][] substitution(List<Rational> form, Ring<?> rationals) {
        BinaryForms best = BinaryForms.of(List.<BigInteger[][]>of(new BigInteger[][] {IntegerRows.primitive(form)}));
        if (best.degree() > FormReduction.MAX_DEGREE) {
            return best.matrix();
        }
        Rational content = Integers.content(form);
        BigInteger twist = content.numerator().multiply(content.denominator());
        best = FormMinimisation.of(best, rationals);
        BitSet primes = IntegerFactors.primesUpTo(TWISTS);
        for (int p = 2; p > 0; p = primes.nextSetBit(p + 1)) {
            for (BinaryForms next = best; next != null; next = better(best, twist, p)) {
                best = next;
            }
        }
        return FormReduction.of(best, false).matrix();
    }

    /** A neighbour at p whose equation has a smaller discriminant, though its primitive form has not. */
    private static @Nullable BinaryForms better(BinaryForms forms, BigInteger twist, int p) {
        BigInteger prime = BigInteger.valueOf(p);
        int level = level(forms, twist, prime);
        for (BinaryForms next : level == 0 ? List.<BinaryForms>of() : forms.neighbours(p)) {
            int gain = IntegerFactors.valuation(next.content().divide(forms.content()), prime);
            if (forms.degree() / 2 - gain + level(next, twist, prime) < level) {
                return next;
            }
        }
        return null;
    }

    /** The power of p in the content of the least multiple of the form that is h^2 + 4 f. */
    private static int level(BinaryForms forms, BigInteger twist, BigInteger p) {
        BigInteger content = twist.multiply(forms.content());
        int exponent = IntegerFactors.valuation(content, p);
        BigInteger[] form = IntegerRows.times(forms.groups().get(0)[0], content.divide(p.pow(exponent / 2 * 2)));
        return exponent % 2 + (p.equals(BigInteger.TWO) && rootModFour(form) == null ? 2 : 0);
    }

    /** The r for which r^2 times some values are integers, with a content that is square-free as far as can be seen. */
    public static Rational scale(List<Rational> values) {
        Rational content = Integers.content(values);
        BigInteger whole = content.numerator().multiply(content.denominator());
        IntegerFactors factors =
                IntegerFactors.of(List.of(content.numerator(), content.denominator()), IntegerFactors.QUICK);
        return Rational.of(content.denominator(), factors.squareRootOfSquarePart(whole));
    }

    /** The h with coefficients 0 and 1 such that 4 divides F - h^2, if there is one. */
    public static BigInteger @Nullable [] rootModFour(BigInteger[] form) {
        BigInteger[] h = new BigInteger[form.length / 2 + 1];
        BigInteger[] rest = form.clone();
        for (int i = 0; i < h.length; i++) {
            h[i] = form[2 * i].mod(BigInteger.TWO);
            for (int j = 0; j <= i; j++) {
                rest[i + j] = rest[i + j].subtract(h[i].multiply(h[j]).shiftLeft(i == j ? 0 : 1));
            }
        }
        return IntegerRows.gcd(FOUR, rest).equals(FOUR) ? h : null;
    }
}
