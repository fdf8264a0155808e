package org.puiseux.internal.parametric;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.puiseux.internal.generic.Work;

/**
 * Sums of products of the entries of two vectors. The products that share a denominator are added as polynomials, and
 * each sum is reduced once. One denominator for a whole vector would inflate the first terms of a series to the size of
 * its last.
 */
final class DotProducts {
    private final Fractions fractions;
    private final Polynomials ring;
    private final Fraction[] a;
    private final Fraction[] b;
    private final Multivariate[] left;
    private final Multivariate[] right;
    private final BigInteger divisor;
    private final int variable;

    DotProducts(Fractions fractions, int parameters, Fraction[] a, Fraction[] b) {
        this.fractions = fractions;
        this.ring = fractions.ring;
        this.a = a;
        this.b = b;
        this.variable = parameters - 1;
        this.left = new Multivariate[a.length];
        this.right = new Multivariate[b.length];
        this.divisor = overOneDivisor(a, left).multiply(overOneDivisor(b, right));
    }

    private BigInteger overOneDivisor(Fraction[] vector, Multivariate[] numerators) {
        BigInteger common = BigInteger.ONE;
        for (Fraction entry : vector) {
            common = Fractions.lcm(common, entry.divisor());
        }
        for (int i = 0; i < vector.length; i++) {
            numerators[i] = vector[i].isZero() || common.equals(vector[i].divisor())
                    ? vector[i].numerator()
                    : fractions.numeratorOver(vector[i], common, vector[i].denominator());
        }
        return common;
    }

    /** The sum of a[i] b[j] over some pairs, which are listed as i, j, i, j and so on. No such entry is zero. */
    Fraction sum(IntArrayList pairs) {
        if (pairs.size() <= 2) {
            return pairs.isEmpty() ? Fraction.ZERO : fractions.multiply(a[pairs.get(0)], b[pairs.get(1)]);
        }
        Work.checkpoint();
        Map<Denominator, Accumulator> groups = new HashMap<>();
        for (int k = 0; k < pairs.size(); k += 2) {
            int i = pairs.get(k);
            int j = pairs.get(k + 1);
            Denominator denominator = a[i].denominator().times(b[j].denominator());
            ring.addProduct(groups.computeIfAbsent(denominator, key -> new Accumulator(variable)), left[i], right[j]);
        }
        Denominator common = Denominator.ONE;
        for (Denominator denominator : groups.keySet()) {
            common = common.lcm(denominator);
        }
        Accumulator total = Objects.requireNonNullElseGet(groups.remove(common), () -> new Accumulator(variable));
        for (Map.Entry<Denominator, Accumulator> group : groups.entrySet()) {
            ring.addProduct(
                    total,
                    group.getValue().sum(ring),
                    common.over(group.getKey()).expanded(ring));
        }
        return fractions.reduced(total.sum(ring), divisor, common);
    }
}
