package org.puiseux.internal.generic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Field;
import org.puiseux.arith.Power;
import org.puiseux.arith.RationalFunction;
import org.puiseux.arith.RationalFunction.Term;
import org.puiseux.arith.Ring;

/** Evaluates functions of the parameters at a point of a field. For one thread. */
public final class PointValues<W> {
    private final Ring<W> field;
    private final List<W> point;
    private final Map<List<Term>, W> factors = new HashMap<>();

    /** The point has a scalar for each parameter that will occur. */
    public PointValues(Ring<W> field, List<W> point) {
        this.field = field;
        this.point = point;
    }

    /** The vector of the values; null if a denominator vanishes, be it a polynomial or a number. */
    public @Nullable W of(List<RationalFunction> functions) {
        List<W> values = new ArrayList<>();
        try {
            for (RationalFunction f : functions) {
                W value = polynomial(f.numerator());
                for (Power<List<Term>> power : f.denominator()) {
                    W factor = factors.computeIfAbsent(power.base(), this::polynomial);
                    if (field.isZero(factor, 0)) {
                        return null;
                    }
                    value = field.scale(value, Vectors.power(field, factor, -power.exponent()));
                }
                values.add(value);
            }
        } catch (ArithmeticException e) {
            return null;
        }
        return field.concat(values);
    }

    private W polynomial(List<Term> terms) {
        if (terms.isEmpty()) {
            return field.zeros(1);
        }
        Work.checkpoint();
        Field<W> prime = field.primeField();
        W products = field.map(
                prime,
                Vectors.constants(prime, terms.stream().map(Term::coefficient).toList()));
        for (int i = 0; i < point.size(); i++) {
            int[] exponents = new int[terms.size()];
            int degree = 0;
            for (int j = 0; j < exponents.length; j++) {
                exponents[j] = terms.get(j).exponent(i);
                degree = Math.max(degree, exponents[j]);
            }
            if (degree > 0) {
                products = field.pointwise(
                        products, field.gather(Vectors.powers(field, point.get(i), degree + 1), exponents));
            }
        }
        int n = terms.size();
        return field.matrixProduct(products, Vectors.repeat(field, field.integers(1), n), 1, n, 1);
    }
}
