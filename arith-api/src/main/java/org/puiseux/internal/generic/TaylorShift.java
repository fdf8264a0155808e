package org.puiseux.internal.generic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.Shortcuts;

/** The substitution of Y + B(X) for Y. */
public final class TaylorShift {
    /** Up to this degree a shift by a constant is fastest as one matrix product. The binomials fit a long. */
    public static final int PASCAL_DEGREE = 48;

    private TaylorShift() {}

    /** f(Y + c). */
    public static <V> Poly<V> of(Poly<V> f, V c) {
        return of(Bivariate.inY(f), Poly.of(f.ring(), c)).column(0);
    }

    /** A backend's own route, where the generic one would swell. */
    public interface Shortcut<V> extends Shortcuts<V> {
        /** See {@link TaylorShift#of(Bivariate, Poly, int, long)}; null to decline. */
        @Nullable
        Bivariate<V> taylorShift(Bivariate<V> f, Poly<V> b, int tau, long loss);
    }

    /** F(X, Y + B(X)), to the precision of F. */
    public static <V> Bivariate<V> of(Bivariate<V> f, Poly<V> b) {
        return of(f, b, 0, 0);
    }

    /** F(X, B(X) + X^tau Y) / X^loss. */
    public static <V> Bivariate<V> of(Bivariate<V> f, Poly<V> b, int tau, long loss) {
        if (f.degree() <= 0 || b.isZero()) {
            return MonomialTransform.of(f, tau, 1, loss);
        }
        Bivariate<V> fast = f.ring().primeField().shortcuts() instanceof Shortcut<V> shortcut
                ? shortcut.taylorShift(f, b, tau, loss)
                : null;
        return fast != null ? fast : MonomialTransform.of(shifted(f, b), tau, 1, loss);
    }

    /** One bivariate product where the factorials are units. */
    private static <V> Bivariate<V> shifted(Bivariate<V> f, Poly<V> b) {
        int d = f.degree();
        Ring<V> ring = f.ring();
        if (b.degree() == 0 && d > 1 && d <= PASCAL_DEGREE && ring.dimension() == 1 && f.width() >= d) {
            return pascal(f, b.coefficient(0));
        }
        // Over Q the factorials would swell every coefficient, and halving costs only a logarithm.
        if (!Vectors.isTame(ring, d) || !Vectors.isFinite(ring) || d == 1) {
            return halving(f, Bivariate.ofRows(ring, List.of(b, Poly.integers(ring, 1)), f.precision()));
        }
        Field<V> field = ring.primeField();
        V factorials = Vectors.factorials(field, d + 1);
        V inverses = Vectors.inverses(field, factorials);
        Bivariate<V> exponential = scaleRows(powers(b, d + 1, f.precision()), inverses);
        return scaleRows(scaleRows(f, factorials).multiply(exponential.reverse(d), d, 2 * d + 1), inverses);
    }

    private static <V> Bivariate<V> pascal(Bivariate<V> f, V c) {
        Ring<V> ring = f.ring();
        int n = f.degree() + 1;
        long[] binomials = new long[n * n];
        int[] exponents = new int[n * n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                exponents[i * n + j] = j - i;
                binomials[i * n + j] =
                        i == 0 ? 1 : j == 0 ? 0 : binomials[i * n + j - 1] + binomials[(i - 1) * n + j - 1];
            }
        }
        V matrix = ring.pointwise(ring.gather(Vectors.powers(ring, c, n), exponents), ring.integers(binomials));
        return Bivariate.of(
                ring, ring.matrixProduct(matrix, f.coefficients(), n, n, f.width()), n, f.width(), f.precision());
    }

    /** F(X, S), by splitting F at the largest power of two. */
    private static <V> Bivariate<V> halving(Bivariate<V> f, Bivariate<V> s) {
        List<Bivariate<V>> squares = new ArrayList<>(List.of(s));
        while (1 << squares.size() <= f.degree()) {
            Bivariate<V> last = squares.get(squares.size() - 1);
            squares.add(last.multiply(last));
        }
        return halving(f, squares);
    }

    private static <V> Bivariate<V> halving(Bivariate<V> f, List<Bivariate<V>> squares) {
        if (f.degree() <= 0) {
            return f;
        }
        int half = Integer.highestOneBit(f.degree());
        Bivariate<V> high = halving(f.rows(half, 2 * half), squares);
        return halving(f.rows(0, half), squares).add(high.multiply(squares.get(Integer.numberOfTrailingZeros(half))));
    }

    /** The polynomial whose rows are 1, B, ..., B^(n - 1). */
    private static <V> Bivariate<V> powers(Poly<V> b, int n, int precision) {
        Ring<V> ring = b.ring();
        if (b.degree() <= 0) {
            return Bivariate.of(ring, Vectors.powers(ring, b.coefficient(0), n), n, 1, precision);
        }
        List<Poly<V>> rows = new ArrayList<>(List.of(Poly.integers(ring, 1)));
        for (int k = 1; k < n; k++) {
            rows.add(rows.get(k - 1).multiply(b, precision));
        }
        return Bivariate.ofRows(ring, rows, precision);
    }

    private static <V> Bivariate<V> scaleRows(Bivariate<V> f, V scalars) {
        Field<V> field = f.ring().primeField();
        int rows = f.degree() + 1;
        V scaled = Vectors.scaleBlocks(field, f.coefficients(), field.slice(scalars, 0, rows));
        return Bivariate.of(f.ring(), scaled, rows, f.width(), f.precision());
    }
}
