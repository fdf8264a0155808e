package org.puiseux.internal.parametric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Vectors;

/**
 * A polynomial in X and Y over a tower, as a fraction whose numerator has the generators, X and Y for further
 * variables, in that order above the parameters.
 */
record Flattened(ParametricField field, Ring<Fraction[]> tower, Multivariate numerator, Fraction multiplier) {
    static Flattened of(ParametricField field, Bivariate<Fraction[]> f) {
        BigInteger divisor = BigInteger.ONE;
        Denominator common = Denominator.ONE;
        Fraction[] entries = f.coefficients();
        for (Fraction entry : entries) {
            divisor = Fractions.lcm(divisor, entry.divisor());
            common = common.lcm(entry.denominator());
        }
        Multivariate[] parts = new Multivariate[entries.length];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = entries[i].isZero()
                    ? Multivariate.ZERO
                    : field.fractions.numeratorOver(entries[i], divisor, common);
        }
        int variable = field.parameters();
        for (TriangularSet<Fraction[]> level : levels(f.ring())) {
            parts = joined(parts, level.degree(), variable++);
        }
        Multivariate whole = Multivariate.ofDense(variable + 1, joined(parts, Math.max(1, f.width()), variable));
        return new Flattened(field, f.ring(), whole, new Fraction(Multivariate.ONE, divisor, common));
    }

    private static Multivariate[] joined(Multivariate[] parts, int width, int variable) {
        Multivariate[] joined = new Multivariate[parts.length / width];
        Arrays.setAll(
                joined, i -> Multivariate.ofDense(variable, Arrays.copyOfRange(parts, i * width, (i + 1) * width)));
        return joined;
    }

    /** From the lowest up. */
    private static List<TriangularSet<Fraction[]>> levels(Ring<Fraction[]> ring) {
        List<TriangularSet<Fraction[]>> levels = new ArrayList<>();
        for (Ring<Fraction[]> level = ring; level instanceof TriangularSet<Fraction[]> set; level = set.base()) {
            levels.add(0, set);
        }
        return levels;
    }

    int x() {
        return field.parameters() + tower.height();
    }

    int y() {
        return x() + 1;
    }

    /** Another polynomial in these variables as one over the tower, in X or in Y; the other does not occur. */
    Poly<Fraction[]> restored(Multivariate f, int variable) {
        return Poly.of(tower, entries(tower, f.dense(variable)));
    }

    private Fraction[] entries(Ring<Fraction[]> ring, Multivariate[] parts) {
        if (!(ring instanceof TriangularSet<Fraction[]> top)) {
            return Stream.of(parts).map(Fraction::of).toArray(Fraction[]::new);
        }
        int variable = field.parameters() + top.height() - 1;
        return top.concat(Stream.of(parts)
                .map(part -> part.dense(variable))
                .map(dense ->
                        dense.length == 0 ? top.zeros(1) : top.reduce(entries(top.base(), dense), 1, dense.length))
                .toList());
    }

    /** A polynomial over the tower times the k-th power of the multiplier. */
    Poly<Fraction[]> scaled(Poly<Fraction[]> f, int k) {
        return Poly.of(tower, field.scale(f.coefficients(), Vectors.power(field, new Fraction[] {multiplier}, k)));
    }
}
