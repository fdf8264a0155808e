package org.puiseux.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.factorisation.ExactDivision;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Reduction;
import org.puiseux.internal.generic.Resultants;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.Reductions;
import org.puiseux.internal.models.Forms;
import org.puiseux.internal.models.Ratio;
import org.puiseux.internal.rational.FastFields;
import org.puiseux.internal.zp.SimdBackend;

/**
 * A map from an irreducible curve F = 0, and the equations of its target.
 *
 * @param map x and y; and w, if there is a second equation
 * @param equations G(x, y), which must vanish; and perhaps one that must be the square of w
 */
record CurveMap<V>(Bivariate<V> f, List<Ratio<V>> map, List<Bivariate<V>> equations) {
    /** Past so many bits in one polynomial, a check over Q or a number field is made modulo primes. */
    private static final double EXACT_BITS = 2e8;

    private static final int PRIMES = 3;

    /** Requires that the map lands on the target, and is separable and not constant. */
    void requireOnto() {
        Bivariate<V> g = equations.get(equations.size() - 1);
        double degree = size(map.get(0)) * g.width() + size(map.get(1)) * (g.degree() + 1.0);
        whereAffordable(degree * degree * bits() * (g.width() + g.degree()), CurveMap::onto);
    }

    /** Requires that the first function has this degree. */
    void requireDegree(int degree) {
        double d = f.totalDegree();
        whereAffordable(Math.pow(d, 4) * Math.pow(size(map.get(0)), 2) * bits(), image -> {
            int found = image.degree();
            Claims.require(found == degree, () -> "the x of the model has degree " + found + ", not " + degree);
        });
    }

    private void onto() {
        Claims.require(
                map.stream().noneMatch(h -> vanishes(h.denominator())), () -> "a denominator vanishes on the curve");
        Claims.require(vanishes(value(equations.get(0))), () -> "the map does not land on the model");
        if (equations.size() > 1) {
            Bivariate<V> branch = equations.get(1);
            Ratio<V> w = map.get(2);
            Bivariate<V> below = Forms.power(map.get(0).denominator(), branch.width() - 1)
                    .multiply(Forms.power(map.get(1).denominator(), branch.degree()));
            Claims.require(
                    vanishes(Forms.power(w.numerator(), 2)
                            .multiply(below)
                            .subtract(Forms.power(w.denominator(), 2).multiply(value(branch)))),
                    () -> "the map does not land on the cover of the conic");
        }
        Claims.require(
                map.stream().anyMatch(h -> !vanishes(Forms.wronskian(f, h.denominator(), h.numerator()))),
                () -> "the map is constant or inseparable");
    }

    private boolean vanishes(Bivariate<V> g) {
        return ExactDivision.quotient(g, f).isPresent();
    }

    /** G at the first two functions, times the powers of their denominators. */
    private Bivariate<V> value(Bivariate<V> g) {
        List<Bivariate<V>> rows = new ArrayList<>();
        for (int j = 0; j <= g.degree(); j++) {
            List<Bivariate<V>> entries = new ArrayList<>();
            for (int i = 0; i < g.width(); i++) {
                entries.add(Bivariate.inX(Poly.of(g.ring(), g.coefficient(j, i))));
            }
            rows.add(horner(entries, map.get(0)));
        }
        return horner(rows, map.get(1));
    }

    private static <V> Bivariate<V> horner(List<Bivariate<V>> coefficients, Ratio<V> h) {
        Bivariate<V> sum = coefficients.get(coefficients.size() - 1);
        Bivariate<V> power = Forms.power(h.denominator(), 0);
        for (int i = coefficients.size() - 2; i >= 0; i--) {
            Work.checkpoint();
            power = power.multiply(h.denominator());
            sum = sum.multiply(h.numerator()).add(coefficients.get(i).multiply(power));
        }
        return sum;
    }

    /**
     * It is the degree in x of the characteristic polynomial P(x, T). A resultant gives that with T = x^n; or, where
     * numbers swell, one for each of d + 1 values of T gives polynomials that span its coefficients.
     */
    private int degree() {
        Bivariate<V> curve = f.degree() == 0 ? f.swap() : f;
        Ratio<V> h = f.degree() == 0 ? map.get(0).swap() : map.get(0);
        Ring<V> ring = f.ring();
        int d = curve.degree();
        List<Poly<V>> rows = new ArrayList<>();
        if (Vectors.isFinite(ring)) {
            int n = Vectors.size(
                    1, (long) d * h.degree() + (curve.width() - 1L) * h.swap().degree() + 1);
            Poly<V> norm =
                    Resultants.of(curve, h.numerator().subtract(h.denominator().shift(n)));
            IntStream.rangeClosed(0, d).forEach(k -> rows.add(norm.shift(-k * n).truncate(n)));
        }
        for (int k = 0; rows.size() <= d; k++) {
            Bivariate<V> level = h.numerator().subtract(h.denominator().scale(Vectors.distinct(ring, k)));
            if (level.degree() == h.swap().degree()) {
                rows.add(Resultants.of(curve, level));
            }
        }
        return Content.of(Bivariate.ofRows(ring, rows, Bivariate.EXACT))
                        .primitive()
                        .width()
                - 1;
    }

    private void whereAffordable(double bits, Consumer<CurveMap<?>> check) {
        if (!Vectors.isNumberField(f.ring()) || bits <= EXACT_BITS) {
            check.accept(this);
            return;
        }
        Ring<V> ring = f.ring();
        Reductions primes =
                primes(ring, ring.concat(all().map(Bivariate::coefficients).toList()));
        for (int done = 0; done < PRIMES; ) {
            List<CurveMap<?>> images = images(primes.next());
            images.forEach(check);
            done += Math.min(1, images.size());
        }
    }

    /** Random primes that depend on all the numbers of a claim, so that it cannot be made to fit them. */
    static <V> Reductions primes(Ring<V> ring, V numbers) {
        return Reductions.random(new FastFields(new SimdBackend()), 0)
                .unforeseenBy(Bivariate.inX(Poly.of(ring, numbers)));
    }

    private <W> List<CurveMap<?>> images(Field<W> prime) {
        List<CurveMap<?>> images = new ArrayList<>();
        try {
            for (Reduction<V, W> r : Reduction.above(f.ring(), prime, 0)) {
                images.add(new CurveMap<>(
                        r.of(f),
                        map.stream()
                                .map(h -> new Ratio<>(r.of(h.numerator()), r.of(h.denominator())))
                                .toList(),
                        equations.stream().map(r::of).toList()));
            }
        } catch (ArithmeticException notIntegral) {
            return List.of();
        }
        return images;
    }

    private Stream<Bivariate<V>> all() {
        return Stream.concat(
                Stream.concat(Stream.of(f), equations.stream()),
                map.stream().flatMap(h -> Stream.of(h.numerator(), h.denominator())));
    }

    private double bits() {
        return all().flatMap(g -> Vectors.key(g.ring(), g.coefficients()).stream())
                        .mapToInt(
                                c -> c.numerator().bitLength() + c.denominator().bitLength())
                        .max()
                        .orElse(0)
                * (double) f.ring().dimension();
    }

    private static double size(Ratio<?> h) {
        return Math.max(h.degree(), h.swap().degree());
    }
}
