package org.puiseux;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** The theorems of function fields, on every curve of a list with each kind of field. */
class FunctionFieldLawsTest {
    private record Example(String curve, String field) {}

    private static final List<Example> EXAMPLES = List.of(
            new Example("y^2 - x^2*(x^5 + x + 1)", "Q"),
            new Example("x*y^3 + y + x^3", "Q"),
            new Example("x*y^2 - (x^4 + a*x + 1)", "Q[a]/(a^2+1)"),
            new Example("(x - 1)*y^3 - x^2*(x^3 + 2)", "GF(170141183460469231731687303715884105727)"),
            new Example("x^2*y^4 + y*(x + 1)^2 - x^3", "GF(32003)"),
            // The next four have wild places.
            new Example("x*y^2 + (x^2 + x)*y + x^6 + 1", "GF(2)"),
            new Example("x^2*(y^3 - y) - x^4 - 1", "GF(3)"),
            new Example("y^4 + y + a*x^3", "GF(4)"),
            new Example("x*(y^3 - y) - a*x^3 - 1", "GF(9)"),
            // This one is inseparable in y.
            new Example("x*y^4 + x^3 + x^2*y^2 + 1", "GF(2)"));

    private static final Map<Example, FunctionField> FIELDS = new ConcurrentHashMap<>();

    @Provide
    Arbitrary<Example> examples() {
        return Arbitraries.of(EXAMPLES);
    }

    private static FunctionField field(Example example) {
        return FIELDS.computeIfAbsent(
                example, key -> Puiseux.create().functionField(Curve.parse(key.curve, key.field)));
    }

    /** Ordinary, singular and infinite ones, of several degrees. */
    private static List<Place> places(FunctionField field) {
        List<Place> places = new ArrayList<>(field.places(Centre.INFINITY));
        places.addAll(field.places(Centre.parse("x*(x - 1)*(x^2 + x + 1)", field.curve())));
        return places;
    }

    /** Not constant, and small enough for its zeros to be found quickly over a number field. */
    private static AlgebraicFunction function(FunctionField field, Random random) {
        String top = "y + " + random.nextInt(3) + "*x + " + random.nextInt(3);
        String bottom = List.of("1", "x", "x^2*(x - 1)", "y", "x*y + 1").get(random.nextInt(5));
        return field.function("(" + top + ")/(" + bottom + ")").add(field.x());
    }

    @Property(generation = GenerationMode.EXHAUSTIVE)
    void riemannRochHoldsOnSpecialDivisors(
            @ForAll("examples") Example example, @ForAll @IntRange(min = 1, max = 3) int seed) {
        FunctionField field = field(example);
        int g = field.genus();
        assertThat(g).isEqualTo(Puiseux.create().genus(field.curve()).value().orElseThrow());
        assertThat(field.differentials()).hasSize(g);
        Random random = new Random(1009L * seed + example.curve.hashCode());
        List<Place> places = places(field);
        // An effective divisor of degree below g is special, and so is its complement in K.
        Divisor special = field.divisor("0");
        Divisor mixed = field.divisor("0");
        for (int i = 0; i < 12; i++) {
            Divisor place = field.divisor(places.get(random.nextInt(places.size())));
            special = special.degree() + place.degree() < g ? special.add(place) : special;
            mixed = i >= 4 ? mixed : mixed.degree() < g ? mixed.add(place) : mixed.subtract(place);
        }
        for (Divisor d : List.of(special, mixed)) {
            Divisor complement = field.canonicalDivisor().subtract(d);
            assertThat(dimension(d, places) - dimension(complement, places)).isEqualTo(d.degree() + 1 - g);
        }
        assertThat(field.canonicalDivisor().subtract(special).dimension()).isGreaterThanOrEqualTo(Math.min(g, 1));
    }

    /** By a basis, since the short cuts of the dimension rely on the theorem. */
    private static int dimension(Divisor divisor, List<Place> places) {
        List<AlgebraicFunction> basis = divisor.basis();
        for (AlgebraicFunction h : basis) {
            for (Place place : places) {
                assertThat(h.valuation(place)).isGreaterThanOrEqualTo(-divisor.coefficient(place));
            }
            assertThat(divisor.add(h.divisor()).isEffective()).isTrue();
        }
        assertThat(divisor.dimension()).isEqualTo(basis.size());
        return basis.size();
    }

    @Property(generation = GenerationMode.EXHAUSTIVE)
    void aPrincipalDivisorHasDegreeZero(
            @ForAll("examples") Example example, @ForAll @IntRange(min = 1, max = 2) int seed) {
        FunctionField field = field(example);
        AlgebraicFunction h = function(field, new Random(1013L * seed + example.curve.hashCode()));
        Divisor divisor = h.divisor();
        int degree = 0;
        for (Map.Entry<Place, Integer> term : divisor.places().entrySet()) {
            int order = h.expand(term.getKey(), term.getValue() + 1).valuation(Variable.T);
            assertThat(order).isEqualTo(term.getValue());
            degree += order * term.getKey().degree();
        }
        assertThat(degree).isZero();
        assertThat(divisor.places()).isNotEmpty();
        assertThat(h.zeros().subtract(h.poles())).isEqualTo(divisor);
        assertThat(h.divide(field.y()).divisor())
                .isEqualTo(divisor.subtract(field.y().divisor()));
        assertThat(divisor.isPrincipal()).isTrue();
        assertThat(divisor.negate().basis())
                .singleElement()
                .matches(other -> other.divide(h).divisor().places().isEmpty());
    }

    @Property(generation = GenerationMode.EXHAUSTIVE)
    void theResiduesAddUpToZero(@ForAll("examples") Example example, @ForAll @IntRange(min = 1, max = 2) int seed) {
        FunctionField field = field(example);
        CoefficientField constants = field.curve().field();
        AlgebraicFunction h = function(field, new Random(1019L * seed + example.curve.hashCode()));
        Differential logarithmic = field.y().differential().multiply(field.y().pow(-1));
        Differential form = logarithmic.multiply(h);
        assertThat(form.divisor().degree()).isEqualTo(2 * field.genus() - 2);
        Polynomial sum = Polynomial.parse("0");
        for (Map.Entry<Place, Integer> term : form.divisor().places().entrySet()) {
            Place place = term.getKey();
            assertThat(form.valuation(place)).isEqualTo(term.getValue());
            sum = sum.add(trace(form.residue(place), place, constants));
        }
        assertThat(Tower.of(constants).reduce(sum).isZero()).isTrue();
        // So that residues which are all zero would not pass.
        field.y()
                .divisor()
                .places()
                .forEach((place, order) -> assertThat(logarithmic.residue(place))
                        .isEqualTo(Tower.of(constants).reduce(Polynomial.parse(order.toString()))));
    }

    /** That of the multiplication by an element of the residue field. */
    private static Polynomial trace(Polynomial element, Place place, CoefficientField constants) {
        Tower tower = Tower.of(constants, place.expansion());
        int f = place.expansion().f();
        Polynomial sum = Polynomial.parse("0");
        for (int k = 0; k < place.degree() && !element.isZero(); k++) {
            Polynomial image = tower.multiply(element, Polynomial.parse("z1^" + k / f + "*z2^" + k % f));
            sum = sum.add(image.coefficient(Variable.Z1, k / f).coefficient(Variable.Z2, k % f));
        }
        return sum;
    }
}
