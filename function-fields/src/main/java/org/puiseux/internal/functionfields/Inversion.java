package org.puiseux.internal.functionfields;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.bundles.Fraction;
import org.puiseux.internal.generic.Reduction;
import org.puiseux.internal.generic.Resultants;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/** 1 / G modulo F, in lowest terms, for a G of positive degree in y below that of F. */
final class Inversion {
    private Inversion() {}

    static <V> Fraction<V> of(CurveField<V> field, Bivariate<V> g) {
        return Work.stage(
                "inverse", () -> Vectors.isNumberField(field.constants()) ? lifted(field, g) : direct(field, g));
    }

    /** Bezout's relation bounds the result: its denominator is the resultant. */
    private static <V> Fraction<V> direct(CurveField<V> field, Bivariate<V> g) {
        Bivariate<V> f = field.curve();
        Poly<V> norm = Resultants.of(f, g);
        if (norm.isZero()) {
            throw new ArithmeticException("the function is a zero divisor");
        }
        int degree = Vectors.size(1, (f.degree() - 1L) * (g.width() - 1) + g.degree() * (f.width() - 1L));
        return Fraction.lowest(
                RegularFibre.multiplication(field, g, -1, norm, degree)
                        .apply(Bivariate.inX(Poly.integers(f.ring(), 1))),
                norm);
    }

    /** Both the interpolation and the series would swell far past the result. */
    private static <V> Fraction<V> lifted(CurveField<V> field, Bivariate<V> g) {
        Ring<V> constants = field.constants();
        return Lifted.solve(constants, field.primes(), field.settings().seed(), new Lifted.Problem<>() {
            @Override
            public <W> Lifted.@Nullable Image<W> modulo(Reduction<V, W> reduction) {
                Bivariate<W> f = reduction.of(field.curve());
                Bivariate<W> image = reduction.of(g);
                if (f.degree() < field.curve().degree() || image.degree() < g.degree()) {
                    return null;
                }
                Fraction<W> inverse = direct(new CurveField<>(field.settings(), f, field.primes()), image);
                Bivariate<W> top = inverse.numerator();
                return new Lifted.Image<>(
                        List.of(top.degree() + 1, top.width()),
                        f.ring()
                                .concat(List.of(
                                        top.coefficients(),
                                        inverse.denominator().coefficients())));
            }

            @Override
            public @Nullable Fraction<V> verify(List<Integer> shape, V values) {
                int size = shape.get(0) * shape.get(1);
                Bivariate<V> top = Bivariate.of(
                        constants, constants.slice(values, 0, size), shape.get(0), shape.get(1), Bivariate.EXACT);
                Poly<V> bottom = Poly.of(constants, constants.slice(values, size, constants.length(values)));
                // A common factor would have shown modulo each prime.
                return field.element(top.multiply(g).subtract(Bivariate.inX(bottom)))
                                .isZero()
                        ? new Fraction<>(top, bottom)
                        : null;
            }
        });
    }
}
