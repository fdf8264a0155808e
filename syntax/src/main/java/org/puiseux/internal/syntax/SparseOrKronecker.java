package org.puiseux.internal.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.puiseux.arith.Field;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Rational;
import org.puiseux.internal.generic.Work;

/** Products of collected polynomials over the prime field: term by term if sparse, by Kronecker substitution if not. */
final class SparseOrKronecker {
    /** Fewer pairs of terms than this are not worth loading a backend for. */
    private static final int FEW_PAIRS = 50_000;

    /** One coefficient of a packed product costs about as much as this many pairs of terms. */
    private static final int PAIRS_PER_COEFFICIENT = 6;

    /** What a term takes besides its digits. */
    private static final int TERM_BYTES = 100;

    private SparseOrKronecker() {}

    static Terms multiply(Scalars scalars, Terms a, Terms b) {
        double pairs = (double) a.size() * b.size();
        // In a product of forms, the exponent of z follows from the others.
        boolean forms = a.isHomogeneous() && b.isHomogeneous();
        int[] widths = new int[Monomials.SLOTS];
        double box = 1;
        for (int slot = 0; slot < widths.length; slot++) {
            widths[slot] = forms && slot == Monomials.Z ? 1 : a.degree(slot) + b.degree(slot) + 1;
            box *= widths[slot];
        }
        if (pairs < FEW_PAIRS) {
            return termByTerm(scalars, a, b);
        }
        checkSize(scalars, Math.min(pairs, box), height(a) + height(b));
        if (pairs > PAIRS_PER_COEFFICIENT * box) {
            return kronecker(scalars.packed(), a, b, widths, forms);
        } else if (pairs > Limits.TERM_PAIRS) {
            throw new InputException("this product is past the limit of " + Limits.TERM_PAIRS + " pairs of terms");
        }
        return termByTerm(scalars, a, b);
    }

    /** Refuses a^k if it would be too large, before any of it is computed. */
    static void checkPower(Scalars scalars, Terms a, int k, int fieldDegree) {
        double box = 1;
        for (int slot = 0; slot < (a.isHomogeneous() ? Monomials.Z : Monomials.GENERATOR); slot++) {
            box *= (double) k * a.degree(slot) + 1;
        }
        double choices = 1;
        for (int i = 1; i < a.size() && choices < box; i++) {
            choices *= (double) (k + i) / i;
        }
        int span = a.degree(Monomials.GENERATOR) > 0 ? fieldDegree : 1;
        checkSize(scalars, Math.min(box, choices) * span, k * height(a));
    }

    static void checkSize(Scalars scalars, double terms, double height) {
        double bits = scalars.isFinite() ? scalars.characteristic().bitLength() : height;
        Scalars.checkBits(bits);
        if (terms * (TERM_BYTES + bits / 8) > Limits.EXPANDED_BYTES) {
            throw new InputException(
                    "expanded, this would be past the limit of " + Limits.EXPANDED_BYTES / 1_000_000 + " MB");
        }
    }

    /** About the bits that each factor a adds to the coefficients of a product. */
    private static double height(Terms a) {
        double most = 0;
        for (int i = 0; i < a.size(); i++) {
            Rational c = a.coefficient(i);
            most = Math.max(most, Scalars.log2(c.numerator()) + Scalars.log2(c.denominator()));
        }
        return most + Scalars.log2(BigInteger.valueOf(a.size()));
    }

    private static Terms termByTerm(Scalars scalars, Terms a, Terms b) {
        Terms product = new Terms();
        int room = FEW_PAIRS;
        for (int i = 0; i < a.size(); i++) {
            Work.checkpoint();
            for (int j = 0; j < b.size(); j++) {
                product.append(scalars.multiply(a.coefficient(i), b.coefficient(j)), a.monomial(i) + b.monomial(j));
            }
            if (product.size() > room) {
                product.collect(scalars);
                room = Math.max(room, 3 * product.size());
            }
        }
        product.collect(scalars);
        return product;
    }

    private static <V> Terms kronecker(Field<V> field, Terms a, Terms b, int[] widths, boolean forms) {
        V left = field.fromRationals(dense(a, widths));
        V right = a == b ? left : field.fromRationals(dense(b, widths));
        int length = field.length(left) + field.length(right) - 1;
        List<Rational> coefficients = field.toRationals(field.multiply(left, right, 0, length));
        int degree = Monomials.degree(a.monomial(0)) + Monomials.degree(b.monomial(0));
        Terms product = new Terms();
        for (int i = length - 1; i >= 0; i--) {
            if (coefficients.get(i).signum() != 0) {
                long monomial = 0;
                for (int slot = 0, rest = i; slot < widths.length; rest /= widths[slot++]) {
                    monomial += Monomials.of(slot, rest % widths[slot]);
                }
                monomial += forms ? Monomials.of(Monomials.Z, degree - Monomials.degree(monomial)) : 0;
                product.append(coefficients.get(i), monomial);
            }
        }
        return product;
    }

    private static List<Rational> dense(Terms a, int[] widths) {
        List<Rational> dense = new ArrayList<>(Collections.nCopies(index(a.bound(), widths) + 1, Rational.ZERO));
        for (int i = 0; i < a.size(); i++) {
            dense.set(index(a.monomial(i), widths), a.coefficient(i));
        }
        return dense;
    }

    private static int index(long monomial, int[] widths) {
        int index = 0;
        for (int slot = widths.length - 1; slot >= 0; slot--) {
            index = index * widths[slot] + Monomials.exponent(monomial, slot) % widths[slot];
        }
        return index;
    }
}
