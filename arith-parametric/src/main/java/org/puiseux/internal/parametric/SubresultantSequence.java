package org.puiseux.internal.parametric;

import java.util.Arrays;
import org.puiseux.internal.generic.Work;

/** The resultant of two polynomials over an integral domain, by the subresultant sequence of Collins and Brown. */
record SubresultantSequence(Polynomials ring) {
    /** In a variable that is not below those of a and b, which are not zero. */
    Multivariate resultant(Multivariate first, Multivariate second, int variable) {
        Multivariate[] a = first.dense(variable);
        Multivariate[] b = second.dense(variable);
        if (a.length < b.length) {
            Multivariate exchanged = resultant(second, first, variable);
            return bothOdd(a, b) ? ring.negate(exchanged) : exchanged;
        }
        boolean negative = false;
        Multivariate leading = Multivariate.ONE;
        Multivariate principal = Multivariate.ONE;
        while (b.length > 1) {
            int gap = a.length - b.length;
            negative ^= bothOdd(a, b);
            Multivariate divisor = ring.multiply(leading, ring.power(principal, gap));
            Multivariate[] remainder = pseudoRemainder(a, b);
            if (remainder.length == 0) {
                return Multivariate.ZERO;
            }
            Arrays.setAll(remainder, i -> ring.exactly(remainder[i], divisor));
            a = b;
            b = remainder;
            leading = a[a.length - 1];
            principal = lazard(leading, principal, gap);
        }
        Multivariate resultant = lazard(b[0], principal, a.length - 1);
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
    private Multivariate[] pseudoRemainder(Multivariate[] a, Multivariate[] b) {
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
