package org.puiseux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.arith.Field;
import org.puiseux.arith.FieldBackend;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Observer;
import org.puiseux.arith.Poly;
import org.puiseux.arith.TriangularSet;
import org.puiseux.d5.DynamicEvaluation;
import org.puiseux.internal.rational.FastFields;
import org.puiseux.internal.zp.SimdBackend;

/** A native GF(p^k) gives the answers of the tower, to the letter. */
class NativeFieldsTest {
    private static final FieldBackend FAST = new FastFields(new SimdBackend());

    /** The fast fields, with the native ones changed or declined. */
    private record Altered(String name, String description, UnaryOperator<Field<?>> change) implements FieldBackend {
        Altered(UnaryOperator<Field<?>> change) {
            this("altered", "", change);
        }

        @Override
        public Field<?> primeField(BigInteger characteristic) {
            return FAST.primeField(characteristic);
        }

        @Override
        public Field<?> finiteField(BigInteger characteristic, List<BigInteger> modulus) {
            return change.apply(FAST.finiteField(characteristic, modulus));
        }
    }

    /** Notes the degrees of the fields that are computed in. */
    private static class Degrees implements Observer {
        final Set<Integer> seen = ConcurrentHashMap.newKeySet();

        @Override
        public <V> Field<V> watch(Field<V> field) {
            seen.add(field.degree());
            return field;
        }
    }

    private static final Puiseux TOWER =
            Puiseux.builder().backend(new Altered(field -> null)).build();

    private static Object answer(Puiseux puiseux, Function<Puiseux, Object> question) {
        try {
            return question.apply(puiseux);
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"GF(4)", "GF(27)", "GF(11^2)"})
    void soDoesAFunctionField(String constants) {
        Curve curve = Curve.parse("x*y^3 + a*x^2*y^2 + y*(x + 1)^2 + x^2*(x + 1)^3", constants);
        Function<Puiseux, Object> question = puiseux -> {
            FunctionField field = puiseux.functionField(curve);
            Place place = field.places(Centre.INFINITY).get(0);
            return List.of(
                            field.integralBasis(),
                            field.differentials(),
                            field.divisor("K + poles(y) - zeros(x + a)").basis(),
                            field.function("y/(x + a)").divisor(),
                            field.function("y/x^3").expand(place, 9),
                            field.semigroup(place))
                    .toString();
        };
        assertThat(question.apply(Puiseux.create())).isEqualTo(question.apply(TOWER));
    }

    @ParameterizedTest
    @ValueSource(strings = {"GF(4)", "GF(8)", "GF(2^20)", "GF(81)", "GF(5^3)", "GF(11^2)"})
    void everyQuestionHasTheSameAnswer(String field) {
        Degrees degrees = new Degrees();
        Puiseux own = Puiseux.builder().observer(degrees).build();
        int p = CoefficientField.parse(field).characteristic().intValueExact();
        List<Polynomial> origin = List.of(Polynomial.of(List.of()), Polynomial.of(List.of()));
        for (String text : List.of(
                "(y^2 - a*x^3)^2 - x^5*y + (a + 1)*x^8",
                "(y^2 - 2*x)*(y^3 - 3*x^2 + x*y)*(y - a*x^2) + x^9",
                "(y^2 + x*y + 2*x^2 + x^3)*(y^2 - 3*x^2 + a*x^5)",
                "y^3 + y^2*x + a*x^2*(x^2 + x + a)^2",
                "(y^" + p + " - a*x^" + p + ")*(y + x + a)",
                "y^2 - y - (x^" + p + " - a)*x^2")) {
            Curve curve = Curve.parse(text, field);
            Centre several = Centre.parse("x^3 + x^2 + a*x", curve);
            Stream.<Function<Puiseux, Object>>of(
                            puiseux -> puiseux.series(curve, Centre.ZERO, 6, Grouping.SPLIT),
                            puiseux -> puiseux.series(curve, several, 3, Grouping.D5),
                            puiseux -> puiseux.series(curve, Centre.INFINITY, 2, Grouping.SPLIT),
                            puiseux -> puiseux.factor(curve, Centre.ZERO, 7),
                            puiseux -> puiseux.desingularise(curve, Grouping.SPLIT),
                            puiseux -> puiseux.genus(curve),
                            puiseux -> puiseux.singularities(curve, Grouping.D5),
                            puiseux -> puiseux.irreducibility(curve, origin),
                            puiseux -> puiseux.contactTree(curve, origin),
                            puiseux -> puiseux.newtonPolygons(curve, Centre.ZERO),
                            puiseux -> puiseux.places(curve, several),
                            puiseux -> puiseux.placesAt(curve, origin),
                            puiseux -> puiseux.squarefree(curve))
                    .forEach(question ->
                            assertThat(answer(own, question)).as(text).isEqualTo(answer(TOWER, question)));
        }
        assertThat(degrees.seen).contains(CoefficientField.parse(field).degree());
    }

    /** The coefficients generate the whole field, the prime field, and in GF(16) one between. */
    @ParameterizedTest
    @ValueSource(strings = {"GF(4)", "GF(9)", "GF(16)"})
    void placesAreCountedAndListedAlike(String field) {
        for (String c : List.of("a", "1", "(a^5)")) {
            Curve curve = Curve.parse("y^2 + x*y + y + x^5 + " + c + "*x^2", field);
            Stream.<Function<Puiseux, Object>>of(
                            puiseux -> puiseux.zeta(curve),
                            puiseux -> puiseux.placeCounts(curve, 3),
                            puiseux -> puiseux.placesUpTo(curve, field.equals("GF(16)") ? 1 : 2))
                    .forEach(question ->
                            assertThat(question.apply(Puiseux.create())).as(c).isEqualTo(question.apply(TOWER)));
        }
    }

    @Test
    void highPowersOfTheGeneratorAreReduced() {
        Curve curve = Curve.parse("y - x", "GF(2)[a]/(a^3 + a + 1)");
        Polynomial f = Polynomial.parse("y - a^9*x - a^7*x^2");
        Field<?> field = FAST.finiteField(
                BigInteger.TWO, Stream.of(1, 1, 0, 1).map(BigInteger::valueOf).toList());
        assertThat(Polynomial.from(f.toBivariate(field, Variable.A), Variable.A))
                .isEqualTo(Polynomial.parse("y + a^2*x + x^2"));
        Curve unreduced = new Curve(f, curve.field(), curve.names());
        assertThat(Puiseux.create().series(unreduced, Centre.ZERO, 3, Grouping.D5))
                .isEqualTo(TOWER.series(unreduced, Centre.ZERO, 3, Grouping.D5));
    }

    private static final Curve CUSP = Curve.parse("y^2 + x*y - a*x^3", "GF(16)");

    @Test
    void aD5PlugInAndARunWithoutShortcutsGetTheTower() {
        Set<Integer> extended = ConcurrentHashMap.newKeySet();
        Degrees degrees = new Degrees();
        DynamicEvaluation plugIn = new DynamicEvaluation() {
            @Override
            public <V> List<TriangularSet<V>> extend(Poly<V> modulus, long seed) {
                extended.add(modulus.degree());
                return super.extend(modulus, seed);
            }
        };
        Puiseux.builder().observer(degrees).d5(plugIn).build().series(CUSP);
        Puiseux.builder().observer(degrees).shortcuts(false).build().series(CUSP);
        assertThat(degrees.seen).containsExactly(1);
        assertThat(extended).contains(4);
    }

    @SuppressWarnings("unchecked")
    private static <V> Field<V> withoutDegree(Field<V> field) {
        return (Field<V>) Proxy.newProxyInstance(
                Field.class.getClassLoader(),
                new Class<?>[] {Field.class},
                (proxy, method, arguments) -> method.getName().equals("degree") ? 1 : method.invoke(field, arguments));
    }

    @Test
    void anObserverThatKnowsOnlyPrimeFieldsGetsTheTower() {
        Observer old = new Observer() {
            @Override
            public <V> Field<V> watch(Field<V> field) {
                return withoutDegree(field);
            }
        };
        assertThat(Puiseux.builder().observer(old).build().series(CUSP)).isEqualTo(TOWER.series(CUSP));
    }

    @Test
    void aFieldOfTheWrongDegreeIsAFault() {
        Puiseux wrong = Puiseux.builder()
                .backend(new Altered(NativeFieldsTest::withoutDegree))
                .build();
        assertThatThrownBy(() -> wrong.series(CUSP)).rootCause().hasMessageContaining("and degree 1");
    }
}
