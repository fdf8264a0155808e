package org.puiseux.internal.parametric;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Field;
import org.puiseux.internal.generic.Work;

/** The ring of polynomials over Z or GF(p), in any number of variables. Residues lie from 0 to p - 1. */
final class Polynomials {
    final BigInteger characteristic;

    /** Q or GF(p), for the work that is univariate or can be made so. */
    final Dense<?> dense;

    /** The characteristic, if it fits. */
    private final long word;

    Polynomials(Field<?> constants) {
        this.characteristic = constants.characteristic();
        this.word = characteristic.bitLength() < Long.SIZE ? characteristic.longValue() : 0;
        this.dense = new Dense<>(constants);
    }

    boolean isModular() {
        return characteristic.signum() > 0;
    }

    Multivariate number(long value) {
        return word > 0
                ? Multivariate.of(Math.floorMod(value, word))
                : isModular() && value < 0 ? number(BigInteger.valueOf(value)) : Multivariate.of(value);
    }

    Multivariate number(BigInteger value) {
        return Multivariate.of(isModular() ? value.mod(characteristic) : value);
    }

    /** Shares all that it can with its operands, so that a long sum of short terms is not quadratic. */
    Multivariate add(Multivariate a, Multivariate b) {
        int v = Math.max(a.variable, b.variable);
        if (a.isZero() || b.isZero()) {
            return a.isZero() ? b : a;
        } else if (v < 0) {
            long sum = a.small + b.small;
            return a.big == null && b.big == null && ((a.small ^ sum) & (b.small ^ sum)) >= 0
                    ? number(sum)
                    : number(a.value().add(b.value()));
        }
        int m = a.length(v);
        int n = b.length(v);
        int[] exponents = new int[m + n];
        Multivariate[] parts = new Multivariate[m + n];
        int count = 0;
        for (int i = 0, j = 0; i < m || j < n; ) {
            int left = i < m ? a.exponent(v, i) : -1;
            int right = j < n ? b.exponent(v, j) : -1;
            exponents[count] = Math.max(left, right);
            parts[count] =
                    left > right ? a.part(v, i++) : left < right ? b.part(v, j++) : add(a.part(v, i++), b.part(v, j++));
            count += parts[count].isZero() ? 0 : 1;
        }
        return Multivariate.of(v, exponents, parts, count);
    }

    Multivariate negate(Multivariate a) {
        return multiply(a, Multivariate.MINUS_ONE);
    }

    Multivariate subtract(Multivariate a, Multivariate b) {
        return add(a, negate(b));
    }

    Multivariate multiply(Multivariate a, Multivariate b) {
        if (a.isZero() || b.isZero()) {
            return Multivariate.ZERO;
        } else if (b.isOne()) {
            return a;
        } else if (a.isConstant() && b.isConstant()) {
            long product = a.small * b.small;
            return a.big == null && b.big == null && Math.multiplyHigh(a.small, b.small) == product >> 63
                    ? number(product)
                    : number(a.value().multiply(b.value()));
        } else if (a.variable != b.variable) {
            return a.variable > b.variable ? a.mapParts(part -> multiply(part, b)) : multiply(b, a);
        }
        Multivariate packed = dense.product(a, b);
        if (packed != null) {
            return packed;
        }
        Accumulator product = new Accumulator(a.variable);
        product.addProduct(a, b);
        return product.sum(this);
    }

    /** Adds a b to a sum, by whichever product is faster. */
    void addProduct(Accumulator sum, Multivariate a, Multivariate b) {
        Multivariate packed = dense.product(a, b);
        sum.addProduct(packed == null ? a : packed, packed == null ? b : Multivariate.ONE);
    }

    Multivariate power(Multivariate a, int k) {
        if (k <= 1) {
            return k == 1 ? a : Multivariate.ONE;
        }
        Multivariate half = power(a, k / 2);
        Multivariate square = multiply(half, half);
        return k % 2 == 0 ? square : multiply(square, a);
    }

    /** The derivative with respect to the highest variable. */
    Multivariate derivative(Multivariate a) {
        Multivariate[] coefficients = a.dense(a.variable);
        Multivariate[] derivative = new Multivariate[coefficients.length - 1];
        Arrays.setAll(derivative, k -> multiply(coefficients[k + 1], number(k + 1L)));
        return Multivariate.ofDense(a.variable, derivative);
    }

    /** The number by which a polynomial is a multiple of its {@link #normalised} form. */
    Multivariate unit(Multivariate a) {
        if (isModular()) {
            return a.first();
        }
        BigInteger content = a.content(BigInteger.ZERO);
        return Multivariate.of(a.first().value().signum() < 0 ? content.negate() : content);
    }

    /** Monic over GF(p), and over Z primitive with a positive first term. It is not zero. */
    Multivariate normalised(Multivariate a) {
        return exactly(a, unit(a));
    }

    /** The quotient by a known divisor. */
    Multivariate exactly(Multivariate a, Multivariate divisor) {
        Multivariate quotient = divide(a, divisor);
        if (quotient == null) {
            throw new IllegalStateException("a division of polynomials in the parameters is not exact");
        }
        return quotient;
    }

    /** The quotient by a polynomial that is not zero; null if there is a remainder. */
    @Nullable
    Multivariate divide(Multivariate a, Multivariate b) {
        if (a.isZero() || b.isOne()) {
            return a;
        } else if (b.isConstant() && isModular()) {
            return multiply(a, Multivariate.of(b.value().modInverse(characteristic)));
        } else if (a.isConstant() && b.isConstant()) {
            return divideNumbers(a, b);
        } else if (a.variable < b.variable
                || (!isModular()
                        && (divideNumbers(a.first(), b.first()) == null
                                || divideNumbers(a.last(), b.last()) == null))) {
            return null;
        } else if (a.variable == b.variable) {
            return longDivision(a, b);
        }
        int v = a.variable;
        int[] exponents = new int[a.length(v)];
        Multivariate[] parts = new Multivariate[exponents.length];
        for (int i = 0; i < parts.length; i++) {
            Multivariate part = divide(a.part(v, i), b);
            if (part == null) {
                return null;
            }
            exponents[i] = a.exponent(v, i);
            parts[i] = part;
        }
        return Multivariate.of(v, exponents, parts, parts.length);
    }

    private static @Nullable Multivariate divideNumbers(Multivariate a, Multivariate b) {
        if (a.big == null && b.big == null && a.small != Long.MIN_VALUE) {
            return a.small % b.small == 0 ? Multivariate.of(a.small / b.small) : null;
        }
        BigInteger[] division = a.value().divideAndRemainder(b.value());
        return division[1].signum() == 0 ? Multivariate.of(division[0]) : null;
    }

    /** Each coefficient of the remainder is one sum of products, formed when its turn comes. */
    private @Nullable Multivariate longDivision(Multivariate a, Multivariate b) {
        int v = a.variable;
        int degree = b.exponent(v, 0);
        int low = a.valuation(v) - b.valuation(v);
        if (a.exponent(v, 0) - degree < low || low < 0) {
            return null;
        }
        Multivariate[] dividend = a.dense(v);
        Multivariate[] quotient = new Multivariate[dividend.length - degree];
        Arrays.fill(quotient, Multivariate.ZERO);
        for (int k = dividend.length - 1; k >= a.valuation(v); k--) {
            Work.checkpoint();
            Accumulator known = new Accumulator(v - 1);
            for (int j = 1; j < b.length(v); j++) {
                int i = k - b.exponent(v, j);
                if (i >= 0 && i < quotient.length) {
                    addProduct(known, quotient[i], b.part(v, j));
                }
            }
            Multivariate rest = subtract(dividend[k], known.sum(this));
            if (!rest.isZero()) {
                Multivariate next = k - degree < low ? null : divide(rest, b.part(v, 0));
                if (next == null) {
                    return null;
                }
                quotient[k - degree] = next;
            }
        }
        return Multivariate.ofDense(v, quotient);
    }

    /** Puts the numbers of a point for all variables but one, which may be -1. */
    Multivariate at(Multivariate a, long[] point, int kept) {
        int v = a.variable;
        if (v < 0 || v == kept) {
            return v < 0 ? a : a.mapParts(part -> at(part, point, kept));
        }
        Multivariate value = Multivariate.ZERO;
        for (int i = 0; i < a.length(v); i++) {
            int gap = a.exponent(v, i) - (i + 1 < a.length(v) ? a.exponent(v, i + 1) : 0);
            value = multiply(add(value, at(a.part(v, i), point, kept)), power(number(point[v]), gap));
        }
        return value;
    }

    /** The same polynomial with variable v renamed to {@code names[v]}. */
    Multivariate renamed(Multivariate a, int[] names) {
        int top = Arrays.stream(names).max().orElse(0);
        Accumulator sum = new Accumulator(top);
        int[] moved = new int[top + 1];
        a.forEach(names.length, (c, exponents) -> {
            for (int v = 0; v < names.length; v++) {
                moved[names[v]] = exponents[v];
            }
            sum.addTerm(c, moved);
        });
        return sum.sum(this);
    }
}
