package org.puiseux.internal.verify;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.puiseux.Curve;
import org.puiseux.FunctionField;
import org.puiseux.Model;
import org.puiseux.Polynomial;
import org.puiseux.Puiseux;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.BivariateDivision;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.models.Ratio;

/**
 * Checks a model. A separable map between curves of one genus is birational if that genus exceeds 1; below, the degree
 * of a coordinate is checked too. The witness computes the genera.
 */
public record ModelCheck<V>(Records<V> records, Curve curve, Puiseux witness) {
    public void check(Model model) {
        Claims.require(
                witness.genus(curve, 0).value().equals(OptionalInt.of(model.genus())),
                () -> "the curve is not irreducible of genus " + model.genus());
        Ring<V> ring = records.field();
        if (model instanceof Model.Line line) {
            org.puiseux.Ratio zero =
                    new org.puiseux.Ratio(Polynomial.constant(Rational.ZERO), Polynomial.constant(Rational.ONE));
            plane(Bivariate.inY(Poly.integers(ring, 0, 1)), List.of(line.parameter(), zero), 0);
        } else if (model instanceof Model.Conic conic) {
            plane(conic(conic.equation(), conic.obstruction()), conic.map(), 0);
        } else if (model instanceof Model.Weierstrass elliptic) {
            Bivariate<V> equation = read(elliptic.equation());
            plane(equation, elliptic.map(), 1);
            new InvariantCheck<>(this).weierstrass(equation, elliptic);
        } else if (model instanceof Model.GenusOne torsor) {
            new InvariantCheck<>(this).withoutOrigin(read(torsor.j()).coefficient(0, 0));
        } else if (model instanceof Model.Hyperelliptic cover) {
            Bivariate<V> equation = read(cover.equation());
            Claims.require(
                    cover.genus() > 1
                            && equation.degree() == 2
                            && equation.row(2).degree() == 0,
                    () -> "the equation is not hyperelliptic");
            plane(equation, cover.map(), cover.genus());
        } else if (model instanceof Model.ConicCover cover) {
            conicCover(cover);
        } else if (model instanceof Model.Quartic quartic) {
            Bivariate<V> equation = read(quartic.equation());
            Claims.require(equation.totalDegree() == 4, () -> "the equation is not a quartic");
            plane(equation, quartic.map(), 3);
        } else {
            Model.Canonical canonical = (Model.Canonical) model;
            FunctionField field = witness.functionField(curve);
            new FunctionFieldCheck<>(records, curve, witness)
                    .differentials(canonical.coordinates().stream()
                            .map(field::function)
                            .toList());
            new QuadricCheck<>(this).check(canonical);
        }
    }

    private void plane(Bivariate<V> equation, List<org.puiseux.Ratio> functions, int genus) {
        requireGenus(equation, genus);
        CurveMap<V> map = map(functions, List.of(equation));
        map.requireOnto();
        if (genus <= 1) {
            map.requireDegree(equation.degree());
        }
    }

    private Bivariate<V> conic(Polynomial equation, Optional<BigInteger> obstruction) {
        Bivariate<V> conic = read(equation);
        Claims.require(
                conic.totalDegree() == 2 && conic.degree() == 2 && !Vectors.isFinite(conic.ring()),
                () -> "the equation is no conic that could lack a point");
        requireGenus(conic, 0);
        obstruction.ifPresent(p -> {
            Ring<V> ring = conic.ring();
            Claims.require(
                    ring.dimension() == 1 && Vectors.isNumberField(ring), () -> "an obstruction needs the field Q");
            // The conic is w^2 = a x^2 + b x + c, and so (2 a x + b)^2 - 4 a w^2 = b^2 - 4 a c.
            Poly<V> square = conic.row(1)
                    .pow(2)
                    .subtract(conic.row(0).multiply(conic.row(2)).scale(ring.integers(4)));
            List<Rational> c = ring.primeField().toRationals(square.coefficients(3));
            Claims.require(c.get(2).signum() != 0, () -> "the conic has a point at infinity");
            HilbertSymbol.requireObstruction(
                    c.get(2),
                    c.get(1)
                            .multiply(c.get(1))
                            .subtract(c.get(0).multiply(c.get(2)).multiply(Rational.of(4))),
                    p);
        });
        return conic;
    }

    /** The function v = w + y generates the cover over the line of x, and its norm is a plane model. */
    private void conicCover(Model.ConicCover cover) {
        Ring<V> ring = records.field();
        Bivariate<V> conic = Content.normalised(conic(cover.conic(), cover.obstruction()));
        Bivariate<V> branch = BivariateDivision.remainder(read(cover.branch()), conic);
        // Modulo the conic, (v - y)^2 - branch = a + b y, with v in the place of y in a and b.
        Bivariate<V> a = Bivariate.inY(Poly.integers(ring, 0, 0, 1))
                .subtract(Bivariate.inX(conic.row(0).add(branch.row(0))));
        Bivariate<V> b = Bivariate.inY(Poly.integers(ring, 0, -2))
                .subtract(Bivariate.inX(conic.row(1).add(branch.row(1))));
        Claims.require(cover.genus() > 1 && !branch.isZero(), () -> "the cover is not hyperelliptic");
        requireGenus(
                a.multiply(a.subtract(b.multiply(Bivariate.inX(conic.row(1)))))
                        .add(b.multiply(b).multiply(Bivariate.inX(conic.row(0)))),
                cover.genus());
        map(cover.map(), List.of(conic, branch)).requireOnto();
    }

    private void requireGenus(Bivariate<V> equation, int genus) {
        boolean right;
        try {
            right = witness.genus(curveOf(equation), 0).value().equals(OptionalInt.of(genus));
        } catch (InputException noCurve) {
            right = false;
        }
        Claims.require(right, () -> "the model is not irreducible of genus " + genus);
    }

    Curve curveOf(Bivariate<V> equation) {
        return new Curve(records.conversion().polynomial(equation), curve.field(), curve.names());
    }

    private CurveMap<V> map(List<org.puiseux.Ratio> functions, List<Bivariate<V>> equations) {
        Claims.require(
                functions.size() == equations.size() + 1, () -> "the map has " + functions.size() + " functions");
        return new CurveMap<>(
                f(),
                functions.stream()
                        .map(h -> new Ratio<>(read(h.numerator()), read(h.denominator())))
                        .toList(),
                equations);
    }

    Bivariate<V> f() {
        return records.conversion().bivariate(curve.polynomial());
    }

    Bivariate<V> read(Polynomial polynomial) {
        return records.bivariate(records.field(), polynomial, Bivariate.EXACT);
    }
}
