package org.puiseux.internal.models.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.puiseux.arith.Ring;

/**
 * Makes the coefficients of binary forms small, by unimodular substitutions. The measure is Bombieri's norm, which is
 * convex on the upper half-plane; the last few steps go by the number of digits.
 */
public final class FormReduction {
    /** Past this degree the forms stay as they are. */
    static final int MAX_DEGREE = 200;

    private static final int SLOW_STEPS = 8;
    private static final int DESCENT_STEPS = 24;

    private static final long[][] AFFINE_STEPS = {
        {-1, 0, 0, 1}, {1, 1, 0, 1}, {1, -1, 0, 1}, {1, 2, 0, 1}, {1, -2, 0, 1}
    };
    private static final long[][] OTHER_STEPS = {{0, 1, 1, 0}, {1, 0, 1, 1}, {1, 0, -1, 1}, {1, 0, 2, 1}, {1, 0, -2, 1}
    };

    /** How forms look in print. Of two that differ by symmetries, the one of lower degree and fewer signs is better. */
    private record Size(BigInteger digits, long degree, long signs) {
        static final Comparator<Size> ORDER = Comparator.comparing(Size::digits)
                .thenComparingLong(Size::degree)
                .thenComparingLong(Size::signs);

        static Size of(BinaryForms forms) {
            BigInteger digits = BigInteger.ONE;
            long degree = 0;
            long signs = 0;
            for (BigInteger[][] group : forms.groups()) {
                int sign = 0;
                for (BigInteger[] f : group) {
                    for (int i = f.length - 1; i >= 0; i--) {
                        sign = sign == 0 ? f[i].signum() : sign;
                        digits = digits.multiply(f[i].abs().shiftLeft(1).add(BigInteger.ONE));
                        signs += f[i].signum() * sign < 0 ? 1 + i : 0;
                    }
                }
                degree += top(group[0]);
            }
            return new Size(digits, degree, signs);
        }
    }

    private final boolean affine;

    private FormReduction(boolean affine) {
        this.affine = affine;
    }

    /**
     * Minimises and reduces.
     *
     * @param affine whether infinity must stay where it is
     * @param rationals Q
     */
    public static BinaryForms smallest(BinaryForms forms, boolean affine, Ring<?> rationals) {
        return forms.degree() > MAX_DEGREE ? forms : of(FormMinimisation.of(forms, rationals), affine);
    }

    static BinaryForms of(BinaryForms forms, boolean affine) {
        FormReduction reduction = new FormReduction(affine);
        BinaryForms best = forms;
        // Steps that gain little may be very many, so only a few of those are taken.
        for (int slow = 0; slow < SLOW_STEPS; ) {
            BinaryForms next = reduction.step(best);
            if (!isShorter(next, best)) {
                break;
            }
            int before = norm(best).bitLength();
            slow += before - norm(next).bitLength() <= before / 64 ? 1 : 0;
            best = next;
        }
        return reduction.polished(isNeater(best, forms) ? best : forms);
    }

    private BinaryForms step(BinaryForms forms) {
        BinaryForms leap = affine ? forms : leap(forms);
        if (isShorter(leap, forms)) {
            return leap;
        }
        BinaryForms shifted = shifted(forms);
        return affine || isShorter(shifted, forms) ? shifted : shifted(forms.moved(0, 1, 1, 0));
    }

    /**
     * At the least norm the two partial derivatives are orthogonal and of one length. Far from it all the roots are close
     * together, and reducing the lattice of the derivatives goes most of the way.
     */
    private static BinaryForms leap(BinaryForms forms) {
        BigInteger[][] gram = {IntegerRows.of(0, 0), IntegerRows.of(0, 0)};
        BigInteger denominator = BigInteger.ONE;
        for (BigInteger[][] group : forms.groups()) {
            int n = group[0].length - 1;
            BigInteger norm = norm(group);
            Arrays.setAll(gram, i -> IntegerRows.times(gram[i], norm));
            for (BigInteger[] f : group) {
                BigInteger[][] partials = new BigInteger[2][n];
                Arrays.setAll(partials[0], i -> f[i + 1].multiply(BigInteger.valueOf(i + 1L)));
                Arrays.setAll(partials[1], i -> f[i].multiply(BigInteger.valueOf((long) n - i)));
                for (int k = 0; k < 4; k++) {
                    BigInteger term = product(partials[k / 2], partials[k % 2]);
                    gram[k / 2][k % 2] = gram[k / 2][k % 2].add(term.multiply(denominator));
                }
            }
            denominator = denominator.multiply(norm);
        }
        BigInteger[][] basis = GramReduction.of(gram);
        return forms.moved(basis[0][0], basis[1][0], basis[0][1], basis[1][1]);
    }

    /** The best translation that a descent finds, from here and from the mean of the roots of each form. */
    private static BinaryForms shifted(BinaryForms forms) {
        List<BigInteger> starts = new ArrayList<>(List.of(BigInteger.ZERO));
        forms.forms().forEach(f -> {
            int n = top(f);
            if (n > 0) {
                starts.add(IntegerRows.round(f[n - 1], f[n].multiply(BigInteger.valueOf(-n))));
            }
        });
        return starts.stream()
                .distinct()
                .map(start -> descent(forms.affine(BigInteger.ONE, start)))
                .min(Comparator.comparing(FormReduction::norm))
                .orElseThrow();
    }

    private static BinaryForms descent(BinaryForms start) {
        BinaryForms best = start;
        BigInteger step = BigInteger.ONE;
        for (int k = 0; k < DESCENT_STEPS && step.signum() > 0; k++) {
            BinaryForms next = best.affine(BigInteger.ONE, step);
            next = isShorter(next, best) ? next : best.affine(BigInteger.ONE, step.negate());
            boolean better = isShorter(next, best);
            best = better ? next : best;
            step = better
                    ? step.shiftLeft(1)
                    : step.shiftRight(2).max(step.shiftRight(1).min(BigInteger.ONE));
        }
        return best;
    }

    private BinaryForms polished(BinaryForms start) {
        List<long[]> steps = new ArrayList<>(List.of(AFFINE_STEPS));
        if (!affine) {
            steps.addAll(List.of(OTHER_STEPS));
        }
        BinaryForms best = start;
        // The norm is least nearby, so a long walk would gain little.
        for (int round = 0; round < 8; round++) {
            BinaryForms from = best;
            for (long[] step : steps) {
                BinaryForms next = from.moved(step[0], step[1], step[2], step[3]);
                best = isNeater(next, best) ? next : best;
            }
            if (best.equals(from)) {
                break;
            }
        }
        return best;
    }

    private static boolean isShorter(BinaryForms a, BinaryForms b) {
        return norm(a).compareTo(norm(b)) < 0;
    }

    private static boolean isNeater(BinaryForms a, BinaryForms b) {
        return Size.ORDER.compare(Size.of(a), Size.of(b)) < 0;
    }

    private static BigInteger norm(BinaryForms forms) {
        return forms.groups().stream().map(FormReduction::norm).reduce(BigInteger.ONE, BigInteger::multiply);
    }

    private static BigInteger norm(BigInteger[][] group) {
        return Arrays.stream(group).map(f -> product(f, f)).reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** Bombieri's scalar product, with the weights i! (n - i)!. */
    private static BigInteger product(BigInteger[] f, BigInteger[] g) {
        int n = f.length - 1;
        BigInteger sum = BigInteger.ZERO;
        BigInteger factorial = BigInteger.ONE;
        for (int i = n; i >= 0; i--) {
            sum = sum.multiply(BigInteger.valueOf(i + 1L))
                    .add(f[i].multiply(g[i]).multiply(factorial));
            factorial = factorial.multiply(BigInteger.valueOf(n - i + 1L));
        }
        return sum;
    }

    /** The degree in t. */
    private static int top(BigInteger[] f) {
        int n = f.length - 1;
        while (n >= 0 && f[n].signum() == 0) {
            n--;
        }
        return n;
    }
}
