package org.puiseux.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.puiseux.validation.SpecialisationTest.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.puiseux.AlgebraicFunction;
import org.puiseux.Centre;
import org.puiseux.Conditional;
import org.puiseux.Curve;
import org.puiseux.Differential;
import org.puiseux.Divisor;
import org.puiseux.FunctionField;
import org.puiseux.Model;
import org.puiseux.Parametrisation;
import org.puiseux.Polynomial;
import org.puiseux.Puiseux;
import org.puiseux.Ratio;
import org.puiseux.Semigroup;
import org.puiseux.Variable;
import org.puiseux.validation.SpecialisationTest.Point;

/** As {@link SpecialisationTest}, for what a function field gives. */
class FieldSpecialisationTest {
    private static final Puiseux PUISEUX = Puiseux.builder().threads(1).build();

    private static AlgebraicFunction at(Point point, AlgebraicFunction h) {
        FunctionField field = PUISEUX.functionField(point.curve());
        return field.function(point.of(h.numerator())).divide(field.function(point.of(h.denominator())));
    }

    /** Both bases are in normal form. */
    @Property(tries = 6, seed = "1")
    void integralBasis(@ForAll @LongRange(min = 1, max = 1 << 30) long seed) {
        Families families = new Families(seed);
        Curve curve = families.curve();
        Centre centre = List.of(Centre.ZERO, Centre.INFINITY).get((int) (seed % 2));
        BiFunction<Puiseux, Curve, List<AlgebraicFunction>> basis =
                (p, c) -> seed % 3 == 0 ? p.integralBasis(c, centre) : p.integralBasis(c);
        compare(
                families,
                curve,
                p -> basis.apply(p, curve),
                (generic, point) -> assertThat(
                                generic.stream().map(h -> at(point, h)).toList())
                        .isEqualTo(basis.apply(PUISEUX, point.curve())));
    }

    @Property(tries = 6, seed = "2")
    void differentials(@ForAll @LongRange(min = 1, max = 1 << 30) long seed) {
        Families families = new Families(seed);
        Curve curve = families.curve();
        compare(
                families,
                curve,
                p -> p.differentials(curve),
                (generic, point) -> assertThat(generic.stream()
                                .map(w -> at(point, w.numerator()))
                                .toList())
                        .isEqualTo(PUISEUX.differentials(point.curve()).stream()
                                .map(Differential::numerator)
                                .toList()));
    }

    @Property(tries = 6, seed = "3")
    void spaces(@ForAll @LongRange(min = 1, max = 1 << 30) long seed) {
        Families families = new Families(seed);
        Curve curve = families.curve();
        String text = List.of("poles(x)", "K - poles(x)", "zeros(x - 1) - poles(x)", "poles(y) - poles(x)", "zeros(y)")
                .get((int) (seed % 5));
        compare(families, curve, p -> p.riemannRoch(curve, text), (generic, point) -> {
            Divisor divisor = PUISEUX.functionField(point.curve()).divisor(text);
            assertThat(divisor.dimension()).isEqualTo(generic.size());
            generic.forEach(h -> assertThat(at(point, h).divisor().add(divisor).isEffective())
                    .isTrue());
        });
    }

    private static Ratio at(Point point, Ratio h) {
        return new Ratio(point.of(h.numerator()), point.of(h.denominator()));
    }

    private static List<Ratio> at(Point point, List<Ratio> map) {
        return map.stream().map(h -> at(point, h)).toList();
    }

    @Property(tries = 8, seed = "4")
    void parametrisations(@ForAll @LongRange(min = 1, max = 1 << 30) long seed) {
        Families families = new Families(seed);
        Curve curve = families.simpleCurve();
        compare(families, curve, p -> p.parametrise(curve), (generic, point) -> {
            // The verifier rejects an extension that is not needed, as where the modulus splits.
            Polynomial p = point.of(generic.p());
            Curve roots = new Curve(
                    p.substitute(Variable.Z2, Polynomial.variable(Variable.Y)),
                    point.curve().field(),
                    curve.names());
            if ((generic.isRational() || curve.field().characteristic().signum() == 0)
                    && PUISEUX.squarefree(roots).equals(roots)
                    && PUISEUX.genus(roots).components().size() == 1) {
                new Verifier(point.curve(), 1)
                        .parametrisation(new Parametrisation(
                                at(point, generic.x()),
                                at(point, generic.y()),
                                p,
                                at(point, generic.inverse()),
                                Optional.empty()));
            }
        });
    }

    @Property(tries = 8, seed = "5")
    void models(@ForAll @LongRange(min = 1, max = 1 << 30) long seed) {
        Families families = new Families(seed);
        Curve curve = families.simpleCurve();
        compare(families, curve, p -> p.model(curve), (model, point) -> {
            Verifier verifier = new Verifier(point.curve(), 1);
            assertThat(PUISEUX.genus(point.curve(), 0).value()).hasValue(model.genus());
            if (model instanceof Model.Line line) {
                verifier.model(new Model.Line(at(point, line.parameter())));
            } else if (model instanceof Model.Conic conic
                    && curve.field().characteristic().signum() == 0) {
                verifier.model(new Model.Conic(point.of(conic.equation()), at(point, conic.map()), Optional.empty()));
            } else if (model instanceof Model.Weierstrass cubic) {
                verifier.model(new Model.Weierstrass(
                        point.of(cubic.equation()),
                        at(point, cubic.map()),
                        point.of(cubic.j()),
                        cubic.origin(),
                        false));
            } else if (model instanceof Model.Hyperelliptic cover) {
                verifier.model(
                        new Model.Hyperelliptic(cover.genus(), point.of(cover.equation()), at(point, cover.map())));
            } else if (model instanceof Model.Quartic quartic) {
                verifier.model(new Model.Quartic(point.of(quartic.equation()), at(point, quartic.map())));
            } else if (model instanceof Model.Canonical canonical) {
                assertThat(PUISEUX.model(point.curve()))
                        .isInstanceOfSatisfying(
                                Model.Canonical.class,
                                direct -> assertThat(direct.quadrics()).hasSameSizeAs(canonical.quadrics()));
            }
        });
    }

    @Test
    void theConditionFindsTorsionAndWeierstrassPoints() {
        Curve cubic = Curve.parse("y^2 = x^3 + s*x^2 + x + 1", "Q(s)");
        assertThat(PUISEUX.conditional(p -> p.riemannRoch(cubic, "3*(0,1) - 3*(0:1:0)"))
                        .unless())
                .contains(Polynomial.parse("4*s1 - 1"))
                .hasSize(2);
        Curve quartic = Curve.parse("y^4 + x^4 + s*x^2 + x^3 = y", "Q(s)");
        Conditional<Semigroup> gaps = PUISEUX.conditional(
                p -> p.gaps(quartic, p.functionField(quartic).place("(0,0)")));
        assertThat(gaps.value().gaps()).containsExactly(1, 2, 3);
        assertThat(gaps.unless()).contains(Polynomial.parse("s1"));
    }
}
