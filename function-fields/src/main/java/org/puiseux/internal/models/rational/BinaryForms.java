package org.puiseux.internal.models.rational;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.puiseux.internal.generic.Work;

/**
 * Binary forms over Z after a substitution (a t + b) / (c t + d) for their variable. They come in groups, such as the
 * numerator and the denominator of a function: the forms of a group have one degree, and no common content. A form lists
 * its coefficients from the constant term up.
 */
public final class BinaryForms {
    private final List<BigInteger[][]> groups;
    private final BigInteger[][] matrix;
    private final BigInteger content;

    private BinaryForms(List<BigInteger[][]> given, BigInteger[][] matrix, BigInteger before) {
        List<BigInteger[][]> primitive = new ArrayList<>();
        BigInteger product = before;
        for (BigInteger[][] group : given) {
            BigInteger gcd = IntegerRows.gcd(BigInteger.ZERO, group);
            primitive.add(
                    Arrays.stream(group).map(f -> IntegerRows.divided(f, gcd)).toArray(BigInteger[][]::new));
            product = product.multiply(gcd);
        }
        this.groups = List.copyOf(primitive);
        this.matrix = matrix;
        this.content = product;
    }

    /** No group has a common root in a field of characteristic zero, unless it is one square-free form. */
    public static BinaryForms of(List<BigInteger[][]> groups) {
        return new BinaryForms(groups, IntegerRows.identity(2), BigInteger.ONE);
    }

    /** The rows (a, b) and (c, d). */
    public BigInteger[][] matrix() {
        return matrix.clone();
    }

    List<BigInteger[][]> groups() {
        return groups;
    }

    Stream<BigInteger[]> forms() {
        return groups.stream().flatMap(Arrays::stream);
    }

    /** The product of the contents that have been divided out. */
    BigInteger content() {
        return content;
    }

    /** The sum of the degrees of the groups. */
    int degree() {
        return groups.stream().mapToInt(group -> group[0].length - 1).sum();
    }

    /** After a further substitution. */
    BinaryForms moved(BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
        List<BigInteger[][]> moved = new ArrayList<>();
        for (BigInteger[][] group : groups) {
            BigInteger[][] sums = new BigInteger[group.length][0];
            BigInteger[] power = {BigInteger.ONE};
            for (int i = group[0].length - 1; i >= 0; i--, power = timesLinear(power, c, d)) {
                Work.checkpoint();
                for (int k = 0; k < group.length; k++) {
                    sums[k] = IntegerRows.less(timesLinear(sums[k], a, b), group[k][i].negate(), power);
                }
            }
            moved.add(sums);
        }
        return new BinaryForms(moved, IntegerRows.product(matrix, new BigInteger[][] {{a, b}, {c, d}}), content);
    }

    BinaryForms moved(long a, long b, long c, long d) {
        BigInteger[] m = IntegerRows.of(a, b, c, d);
        return moved(m[0], m[1], m[2], m[3]);
    }

    /** With scale t + shift for t. */
    BinaryForms affine(BigInteger scale, BigInteger shift) {
        return moved(scale, shift, BigInteger.ZERO, BigInteger.ONE);
    }

    /** With t / n for t. */
    BinaryForms shrunk(BigInteger n) {
        return moved(BigInteger.ONE, BigInteger.ZERO, BigInteger.ZERO, n);
    }

    /** The substitutions of determinant p that look closer at infinity, or at a root of some group modulo a small p. */
    List<BinaryForms> neighbours(int p) {
        BigInteger prime = BigInteger.valueOf(p);
        List<long[][]> residues = groups.stream()
                .map(group -> Arrays.stream(group)
                        .map(f -> Arrays.stream(f)
                                .mapToLong(c -> c.mod(prime).longValue())
                                .toArray())
                        .toArray(long[][]::new))
                .toList();
        List<BinaryForms> neighbours = new ArrayList<>(List.of(shrunk(prime)));
        for (int r = 0; r < p; r++) {
            int root = r;
            if (residues.stream().anyMatch(group -> Arrays.stream(group).allMatch(f -> isRoot(f, root, p)))) {
                neighbours.add(affine(prime, BigInteger.valueOf(2 * r > p ? r - p : r)));
            }
        }
        return neighbours;
    }

    private static boolean isRoot(long[] f, int r, int p) {
        long value = 0;
        for (int i = f.length - 1; i >= 0; i--) {
            value = (value * r + f[i]) % p;
        }
        return value == 0;
    }

    private static BigInteger[] timesLinear(BigInteger[] f, BigInteger slope, BigInteger constant) {
        BigInteger[] product = new BigInteger[f.length + 1];
        Arrays.setAll(
                product,
                i -> (i < f.length ? f[i].multiply(constant) : BigInteger.ZERO)
                        .add(i > 0 ? f[i - 1].multiply(slope) : BigInteger.ZERO));
        return product;
    }
}
