package org.puiseux.internal.models;

import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Ring;

/**
 * The equation y^2 + a1 x y + a3 y = x^3 + a2 x^2 + a4 x + a6, with the invariants of Tate's formulas.
 *
 * @param coefficients a1, a2, a3, a4 and a6
 */
public record Weierstrass<V>(Ring<V> ring, V coefficients) {
    V a(int weight) {
        int i = Math.min(weight, 5) - 1;
        return ring.slice(coefficients, i, i + 1);
    }

    V b2() {
        return ring.add(times(1, a(1), a(1)), times(4, a(2)));
    }

    private V b4() {
        return ring.add(times(1, a(1), a(3)), times(2, a(4)));
    }

    private V b6() {
        return ring.add(times(1, a(3), a(3)), times(4, a(6)));
    }

    private V b8() {
        V left = ring.add(times(1, b2(), a(6)), times(1, a(2), a(3), a(3)));
        return ring.subtract(left, ring.add(times(1, a(1), a(3), a(4)), times(1, a(4), a(4))));
    }

    public V c4() {
        return ring.add(times(1, b2(), b2()), times(-24, b4()));
    }

    public V c6() {
        return ring.add(times(-1, b2(), b2(), b2()), ring.add(times(36, b2(), b4()), times(-216, b6())));
    }

    public V j() {
        V discriminant = ring.add(
                ring.add(times(-1, b2(), b2(), b8()), times(-8, b4(), b4(), b4())),
                ring.add(times(-27, b6(), b6()), times(9, b2(), b4(), b6())));
        if (ring.isZero(discriminant, 0)) {
            throw new IllegalStateException("the Weierstrass equation of a curve of genus 1 is singular");
        }
        return times(1, c4(), c4(), c4(), ring.inverse(discriminant));
    }

    /** The left side less the right one. */
    public Bivariate<V> polynomial() {
        V all = ring.concat(List.of(coefficients, ring.negate(coefficients), ring.integers(1, -1)));
        int[] index = {9, 8, 6, 11, 2, 0, -1, -1, 10, -1, -1, -1};
        return Bivariate.of(ring, ring.gather(all, index), 3, 4, Bivariate.EXACT);
    }

    /**
     * The matrix that takes (1, x, y) to (1, x', y') on an isomorphic curve whose invariants are these over powers of u. The
     * characteristic is not 2 or 3.
     */
    V isomorphism(Weierstrass<V> other, V u) {
        V v = ring.inverse(u);
        V half = ring.inverse(ring.integers(2));
        // Both x + b2 / 12 and y + (a1 x + a3) / 2 only change their scale.
        V shift = times(1, ring.subtract(times(1, b2(), v, v), other.b2()), ring.inverse(ring.integers(12)));
        V x = ring.concat(List.of(shift, times(1, v, v), ring.zeros(1)));
        V twice = ring.scale(ring.concat(List.of(a(3), a(1), ring.integers(2))), times(1, v, v, v));
        V y = ring.scale(ring.subtract(twice, ring.add(ring.scale(x, other.a(1)), other.a(3))), half);
        return ring.concat(List.of(ring.integers(1, 0, 0), x, y));
    }

    @SafeVarargs
    private V times(long factor, V... scalars) {
        V product = ring.integers(factor);
        for (V scalar : scalars) {
            product = ring.scale(product, scalar);
        }
        return product;
    }
}
