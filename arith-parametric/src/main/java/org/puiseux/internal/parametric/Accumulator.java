package org.puiseux.internal.parametric;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.InputException;
import org.puiseux.internal.generic.Work;

/** A sum of products of polynomials, dense in each variable. Its numbers stay in words for as long as they fit. */
final class Accumulator {
    private static final long[] NO_WORDS = {};
    private static final @Nullable BigInteger[] NO_NUMBERS = {};
    private static final @Nullable Accumulator[] NO_ROWS = {};

    private final int variable;

    /** The coefficients of the powers of the variable, unless that is the lowest. */
    private @Nullable Accumulator[] rows = NO_ROWS;

    /** Otherwise each coefficient is a word plus what has overflowed. */
    private long[] words = NO_WORDS;

    private @Nullable BigInteger[] overflow = NO_NUMBERS;

    /** For polynomials with no variable above this one. */
    Accumulator(int variable) {
        this.variable = Math.max(0, variable);
    }

    void addProduct(Multivariate a, Multivariate b) {
        int m = a.length(variable);
        int n = b.length(variable);
        if (m == 0 || n == 0) {
            return;
        }
        reserve((long) a.exponent(variable, 0) + b.exponent(variable, 0));
        for (int i = 0; i < m; i++) {
            Multivariate u = a.part(variable, i);
            int shift = a.exponent(variable, i);
            if ((long) u.terms * b.terms > Cutoffs.PAIRS_PER_CHECKPOINT || (i & 63) == 63) {
                Work.checkpoint();
            }
            for (int j = 0; j < n; j++) {
                int k = shift + b.exponent(variable, j);
                if (variable == 0) {
                    addNumbers(k, u, b.part(0, j));
                } else {
                    row(k).addProduct(u, b.part(variable, j));
                }
            }
        }
    }

    /** Adds a number times the monomial with these exponents. */
    void addTerm(BigInteger coefficient, int[] exponents) {
        int k = variable < exponents.length ? exponents[variable] : 0;
        reserve(k);
        if (variable == 0) {
            addNumbers(k, Multivariate.of(coefficient), Multivariate.ONE);
        } else {
            row(k).addTerm(coefficient, exponents);
        }
    }

    private void reserve(long degree) {
        int length = variable == 0 ? words.length : rows.length;
        if (degree < length) {
            return;
        } else if (degree > Cutoffs.MAX_DEGREE) {
            throw new InputException("the degree in a parameter would be past the limit of " + Cutoffs.MAX_DEGREE);
        }
        int room = (int) Math.max(degree + 1, length + length / 2L);
        if (variable == 0) {
            words = Arrays.copyOf(words, room);
        } else {
            rows = Arrays.copyOf(rows, room);
        }
    }

    private Accumulator row(int k) {
        Accumulator row = rows[k];
        if (row == null) {
            row = new Accumulator(variable - 1);
            rows[k] = row;
        }
        return row;
    }

    private void addNumbers(int k, Multivariate a, Multivariate b) {
        if (a.big == null && b.big == null) {
            long product = a.small * b.small;
            long sum = words[k] + product;
            if (Math.multiplyHigh(a.small, b.small) == product >> 63 && ((words[k] ^ sum) & (product ^ sum)) >= 0) {
                words[k] = sum;
                return;
            }
        }
        if (k >= overflow.length) {
            overflow = Arrays.copyOf(overflow, words.length);
        }
        BigInteger product = b.isOne() ? a.value() : a.value().multiply(b.value());
        BigInteger before = overflow[k];
        overflow[k] = before == null ? product : before.add(product);
    }

    /** The sum, with its numbers reduced as the ring does. */
    Multivariate sum(Polynomials ring) {
        int length = variable == 0 ? words.length : rows.length;
        int[] exponents = new int[length];
        Multivariate[] parts = new Multivariate[length];
        int count = 0;
        for (int k = length - 1; k >= 0; k--) {
            Multivariate part = coefficient(k, ring);
            if (!part.isZero()) {
                exponents[count] = k;
                parts[count++] = part;
            }
        }
        return Multivariate.of(variable, exponents, parts, count);
    }

    private Multivariate coefficient(int k, Polynomials ring) {
        if (variable > 0) {
            Accumulator row = rows[k];
            return row == null ? Multivariate.ZERO : row.sum(ring);
        }
        BigInteger large = k < overflow.length ? overflow[k] : null;
        return large == null ? ring.number(words[k]) : ring.number(large.add(BigInteger.valueOf(words[k])));
    }
}
