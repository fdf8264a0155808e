package org.puiseux.internal.parametric;

import java.util.Arrays;
import org.puiseux.internal.generic.Work;

/**
 * The subresultant sequence of Collins and Brown, over an integral domain. Its polynomials are not zero, and are taken in
 * a variable that is not below their own.
 */
final class SubresultantSequence {
    private final Polynomials ring;
    private final int variable;

    /** The last two members; the second has no entry if it is zero. */
    private Multivariate[] a;

    private Multivariate[] b;

    private boolean negative;
    private Multivariate leading = Multivariate.ONE;
    private Multivariate principal = Multivariate.ONE;

    SubresultantSequence(Polynomials ring, Multivariate first, Multivariate second, int variable) {
        boolean exchanged = first.degree(variable) < second.degree(variable);
        this.ring = ring;
        this.variable = variable;
        this.a = (exchanged ? second : first).dense(variable);
        this.b = (exchanged ? first : second).dense(variable);
        this.negative = exchanged && bothOdd(a, b);
    }

    /** Goes on to the first member of at most this degree. */
    Multivariate member(int degree) {
        while (b.length > degree + 1) {
            int gap = a.length - b.length;
            negative ^= bothOdd(a, b);
            Multivariate divisor = ring.multiply(leading, ring.power(principal, gap));
            Multivariate[] remainder = pseudoRemainder();
            Arrays.setAll(remainder, i -> ring.exactly(remainder[i], divisor));
            a = b;
            b = remainder;
            leading = a[a.length - 1];
            principal = lazard(leading, principal, gap);
        }
        return Multivariate.ofDense(variable, b);
    }

    Multivariate resultant() {
        Multivariate last = member(0);
        Multivariate resultant = last.isZero() ? last : lazard(last, principal, a.length - 1);
        return negative ? ring.negate(resultant) : resultant;
    }

    private static boolean bothOdd(Multivariate[] a, Multivariate[] b) {
        return a.length % 2 == 0 && b.length % 2 == 0;
    }

    /** x^n / y^(n - 1), where every step is exact. */
    private Multivariate lazard(Multivariate x, Multivariate y, int n) {
        Multivariate power = n == 0 ? y : x;
        for (int k = 1; k < n; k++) {
            power = ring.exactly(ring.multiply(power, x), y);
        }
        return power;
    }

    /** The remainder of lc(b)^(deg a - deg b + 1) a, without zeros at its top. */
    private Multivariate[] pseudoRemainder() {
        Multivariate[] rest = a.clone();
        int degree = b.length - 1;
        Multivariate scale = Multivariate.ONE;
        for (int top = a.length - 1; top >= degree; top--) {
            Work.checkpoint();
            // The coefficients below the divisor have not been scaled yet.
            rest[top - degree] = ring.multiply(rest[top - degree], scale);
            Multivariate quotient = ring.negate(rest[top]);
            for (int j = 0; j < degree; j++) {
                int k = top - degree + j;
                rest[k] = ring.add(ring.multiply(rest[k], b[degree]), ring.multiply(quotient, b[j]));
            }
            scale = top > degree ? ring.multiply(scale, b[degree]) : scale;
        }
        int length = degree;
        while (length > 0 && rest[length - 1].isZero()) {
            length--;
        }
        return Arrays.copyOf(rest, length);
    }
}
