package org.puiseux.internal.models.rational;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.generic.IntegerFactors;
import org.puiseux.internal.generic.Work;

/**
 * A smooth conic over Q, solved by Simon's method: each prime is taken out of the determinant, unless it shows that
 * there is no point, and LLL then finds a zero of the unimodular form.
 */
public final class TernaryForm {
    /** A zero is looked for among the vectors with entries up to this, in the reduced basis. */
    private static final int SEARCH = 6;

    private BigInteger[][] gram;

    /** The basis in which the form is a multiple of {@link #gram}, row by row. */
    private BigInteger[][] basis = IntegerRows.identity(3);

    private @Nullable BigInteger obstruction;
    private BigInteger @Nullable [] zero;

    private TernaryForm(BigInteger[][] gram) {
        this.gram = gram;
    }

    /** Minimises and reduces a symmetric matrix with a determinant other than zero. */
    public static TernaryForm solve(BigInteger[][] gram) {
        TernaryForm form = new TernaryForm(gram);
        form.reduce();
        // Gcds with the minors and easy factors often do, or show that there is no point.
        for (long budget : new long[] {IntegerFactors.QUICK, IntegerFactors.THOROUGH}) {
            if (form.zero == null && form.obstruction == null) {
                form.minimise(IntegerFactors.of(List.of(form.determinant()), budget));
                form.reduce();
                if (form.isDefinite()) {
                    form.obstruction = BigInteger.ZERO;
                }
            }
        }
        return form;
    }

    /** A rational point, in the coordinates that were given. */
    public BigInteger @Nullable [] point() {
        return zero == null ? null : IntegerRows.combination(zero, basis);
    }

    /** An odd prime p such that there is no point over Q_p, or 0 if there is no real one. */
    public @Nullable BigInteger obstruction() {
        return obstruction;
    }

    /** The reduced matrix. */
    public BigInteger[][] gram() {
        return gram.clone();
    }

    /** The coordinates that go with the reduced matrix, as linear forms in the given ones. */
    public BigInteger[][] coordinates() {
        return withoutContent(cofactors(basis));
    }

    private BigInteger determinant() {
        return IntegerRows.dot(gram[0], cross(gram[1], gram[2]));
    }

    private boolean isDefinite() {
        return cofactors(gram)[2][2].signum() > 0 && determinant().signum() == gram[0][0].signum();
    }

    private void change(BigInteger[]... rows) {
        gram = withoutContent(IntegerRows.pairing(IntegerRows.product(rows, gram), rows));
        basis = withoutContent(IntegerRows.product(rows, basis));
    }

    private void reduce() {
        change(GramReduction.of(gram));
        if (gram[0][0].signum() == 0) {
            zero = IntegerRows.of(1, 0, 0);
        } else if (cofactors(gram)[2][2].signum() == 0) {
            zero = new BigInteger[] {gram[0][1], gram[0][0].negate(), BigInteger.ZERO};
        }
        for (int size = 1; size <= SEARCH && zero == null; size++) {
            int side = 2 * size + 1;
            for (int k = 0; k < side * side * size && zero == null; k++) {
                BigInteger[] v = IntegerRows.of(k % side - size, k / side % side - size, k / side / side + 1L);
                zero = value(v, v).signum() == 0 ? v : null;
            }
        }
    }

    private BigInteger value(BigInteger[] u, BigInteger[] v) {
        return IntegerRows.dot(IntegerRows.combination(u, gram), v);
    }

    /** A composite is treated as a prime until it splits, or a square root is needed. */
    private void minimise(IntegerFactors factors) {
        Deque<BigInteger> open = new ArrayDeque<>(factors.all());
        while (!open.isEmpty()) {
            BigInteger p = open.pop();
            try {
                boolean smaller = true;
                while (smaller && Composite.divides(p, determinant())) {
                    Work.checkpoint();
                    smaller = step(p);
                }
            } catch (Composite split) {
                open.addAll(split.parts());
            }
        }
    }

    /** Takes p out of the determinant once or twice, if it can. */
    private boolean step(BigInteger p) {
        BigInteger[][] cofactors = cofactors(gram);
        int i = unitEntry(cofactors, p);
        if (i < 0) {
            // The form is the square of a linear one, and p divides it on the kernel of that.
            BigInteger[] linear = gram[unitEntry(gram, p)];
            int pivot = unitEntry(linear, p);
            BigInteger[] scaled = monic(linear, pivot, p);
            BigInteger[][] rows = IntegerRows.identity(3);
            for (int j = 0; j < 3; j++) {
                rows[j][pivot] = j == pivot ? p : scaled[j].negate();
            }
            change(rows);
            return true;
        }
        int pivot = unitEntry(cofactors[i], p);
        BigInteger[] kernel = monic(cofactors[i], pivot, p);
        BigInteger[] u = IntegerRows.identity(3)[(pivot + 1) % 3];
        BigInteger[] v = IntegerRows.identity(3)[(pivot + 2) % 3];
        if (Composite.divides(p, determinant().divide(p))) {
            change(kernel, IntegerRows.times(u, p), IntegerRows.times(v, p));
            return true;
        } else if (!p.isProbablePrime(100)) {
            return false;
        } else if (Composite.divides(p, value(u, u))) {
            change(kernel, u, IntegerRows.times(v, p));
            return true;
        }
        BigInteger root = squareRoot(value(u, v).pow(2).subtract(value(u, u).multiply(value(v, v))), p);
        if (root == null) {
            obstruction = obstruction == null ? p : obstruction;
            return false;
        }
        BigInteger slope =
                root.add(value(u, v)).multiply(value(u, u).modInverse(p)).mod(p);
        change(kernel, IntegerRows.times(u, p), IntegerRows.less(v, slope, u));
        return true;
    }

    /** The first row with an entry that is a unit modulo p, or -1. */
    private static int unitEntry(BigInteger[][] rows, BigInteger p) {
        for (int i = 0; i < rows.length; i++) {
            if (unitEntry(rows[i], p) >= 0) {
                return i;
            }
        }
        return -1;
    }

    private static int unitEntry(BigInteger[] row, BigInteger p) {
        for (int i = 0; i < row.length; i++) {
            if (!Composite.divides(p, row[i])) {
                return i;
            }
        }
        return -1;
    }

    private static BigInteger[] monic(BigInteger[] v, int pivot, BigInteger p) {
        BigInteger inverse = v[pivot].modInverse(p);
        return Arrays.stream(v).map(c -> c.multiply(inverse).mod(p)).toArray(BigInteger[]::new);
    }

    /** By Cipolla's method; null if the unit a is no square modulo the prime. */
    private static @Nullable BigInteger squareRoot(BigInteger a, BigInteger p) {
        BigInteger half = p.shiftRight(1);
        if (p.equals(BigInteger.TWO)) {
            return BigInteger.ONE;
        } else if (!a.modPow(half, p).equals(BigInteger.ONE)) {
            return null;
        }
        BigInteger t = BigInteger.ZERO;
        while (t.pow(2).subtract(a).modPow(half, p).equals(BigInteger.ONE)) {
            t = t.add(BigInteger.ONE);
        }
        BigInteger square = t.pow(2).subtract(a).mod(p);
        BigInteger exponent = half.add(BigInteger.ONE);
        BigInteger x = BigInteger.ONE;
        BigInteger y = BigInteger.ZERO;
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            BigInteger u = x.pow(2).add(y.pow(2).multiply(square));
            BigInteger v = x.multiply(y).shiftLeft(1);
            x = (exponent.testBit(bit) ? u.multiply(t).add(v.multiply(square)) : u).mod(p);
            y = (exponent.testBit(bit) ? v.multiply(t).add(u) : v).mod(p);
        }
        return square.signum() == 0 ? t : x;
    }

    private static BigInteger[] cross(BigInteger[] u, BigInteger[] v) {
        BigInteger[] product = new BigInteger[3];
        Arrays.setAll(
                product,
                i -> u[(i + 1) % 3].multiply(v[(i + 2) % 3]).subtract(u[(i + 2) % 3].multiply(v[(i + 1) % 3])));
        return product;
    }

    private static BigInteger[][] cofactors(BigInteger[][] m) {
        return new BigInteger[][] {cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1])};
    }

    private static BigInteger[][] withoutContent(BigInteger[][] m) {
        BigInteger content = IntegerRows.gcd(BigInteger.ZERO, m);
        return Arrays.stream(m).map(row -> IntegerRows.divided(row, content)).toArray(BigInteger[][]::new);
    }
}
