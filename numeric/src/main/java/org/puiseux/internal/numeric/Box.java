package org.puiseux.internal.numeric;

import java.math.BigInteger;
import java.util.List;
import org.puiseux.numeric.ComplexDecimal;

/** A rectangle of complex numbers. Unlike a disc, it can say that a number is exactly real or imaginary. */
public record Box(Ball re, Ball im) {
    public static final Box ZERO = real(Ball.ZERO);
    public static final Box ONE = real(Ball.ONE);

    /** So many bits that sums and products of exact boxes stay exact. */
    public static final int EXACT = 1 << 29;

    public static Box real(Ball value) {
        return new Box(value, Ball.ZERO);
    }

    public static Box of(BigInteger value) {
        return real(Ball.exact(value, 0));
    }

    /** A point near 2^size exp(i angle). */
    public static Box polar(double size, double angle) {
        int exponent = (int) Math.floor(size);
        double modulus = StrictMath.pow(2, size - exponent);
        return new Box(
                Ball.near(modulus * StrictMath.cos(angle), exponent),
                Ball.near(modulus * StrictMath.sin(angle), exponent));
    }

    /** The value at z of the polynomial with these coefficients, lowest first. */
    public static Box horner(List<Box> coefficients, Box z, int bits) {
        Box value = ZERO;
        for (int i = coefficients.size() - 1; i >= 0; i--) {
            value = value.multiply(z, bits).add(coefficients.get(i), bits);
        }
        return value;
    }

    public boolean isZero() {
        return re.isZero() && im.isZero();
    }

    public boolean isOnAnAxis() {
        return re.isZero() || im.isZero();
    }

    public boolean containsZero() {
        return re.containsZero() && im.containsZero();
    }

    public boolean isDoubtful() {
        return re.isDoubtful() || im.isDoubtful();
    }

    /** False only if the two are disjoint. */
    public boolean meets(Box other, int bits) {
        return subtract(other, bits).containsZero();
    }

    /** Both parts are below 2^top, and so the modulus is below 2^(top + 1/2). */
    public int top() {
        return Math.max(re.top(), im.top());
    }

    /** The modulus is at least 2^bottom, unless the box contains zero. */
    public int bottom() {
        return Math.max(re.bottom(), im.bottom());
    }

    /** About the logarithm to base 2 of the modulus of the centre. */
    public double size() {
        int top = top();
        double modulus = StrictMath.hypot(re.scaled(top), im.scaled(top));
        return modulus == 0 ? top : top + StrictMath.log(modulus) / StrictMath.log(2);
    }

    public double angle() {
        return StrictMath.atan2(im.scaled(top()), re.scaled(top()));
    }

    /** The centre, with so many bits of its larger part. */
    public Box point(int bits) {
        int unit = top() - bits;
        return isZero() ? ZERO : new Box(re.nearest(unit), im.nearest(unit));
    }

    public Box centre() {
        return new Box(re.centre(), im.centre());
    }

    /** A box that holds all points within a {@link Magnitude} of this one. */
    public Box widen(long radius) {
        Ball error = Magnitude.error(radius);
        return add(new Box(error, error), EXACT);
    }

    public Box error() {
        return new Box(re.error(), im.error());
    }

    public Box conjugate() {
        return new Box(re, im.negate());
    }

    public Box negate() {
        return new Box(re.negate(), im.negate());
    }

    public Box add(Box other, int bits) {
        return new Box(re.add(other.re, bits), im.add(other.im, bits));
    }

    public Box subtract(Box other, int bits) {
        return add(other.negate(), bits);
    }

    public Box scale(Ball factor, int bits) {
        return new Box(re.multiply(factor, bits), im.multiply(factor, bits));
    }

    public Box multiply(Box other, int bits) {
        return new Box(
                re.multiply(other.re, bits).add(im.multiply(other.im, bits).negate(), bits),
                re.multiply(other.im, bits).add(im.multiply(other.re, bits), bits));
    }

    /** The inverse; {@link Imprecise} if the box comes close to zero. */
    public Box inverse(int bits) {
        Ball norm = re.multiply(re, bits).add(im.multiply(im, bits), bits);
        return conjugate().scale(norm.inverse(bits), bits);
    }

    public Box power(int exponent, int bits) {
        if (exponent <= 0) {
            return exponent == 0 ? ONE : inverse(bits).power(-exponent, bits);
        }
        Box result = this;
        for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
            result = result.multiply(result, bits);
            if ((exponent & bit) != 0) {
                result = result.multiply(this, bits);
            }
        }
        return result;
    }

    /**
     * A box about this point that holds a root of a polynomial: there is one within degree |value / slope|.
     *
     * @param value of the polynomial at this point
     * @param slope of its derivative there
     */
    public Box aroundRoot(Box value, Box slope, int degree, int bits) {
        if (value.isZero()) {
            return this;
        }
        if (slope.containsZero()) {
            throw new Imprecise();
        }
        Ball radius = new Ball(BigInteger.ZERO, BigInteger.valueOf(degree), value.top() + 1 - slope.bottom());
        return add(new Box(radius, radius), bits);
    }

    public ComplexDecimal decimal(int digits) {
        return new ComplexDecimal(re.decimal(digits), im.decimal(digits));
    }
}
