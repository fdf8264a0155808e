package org.puiseux.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.puiseux.arith.Field;
import org.puiseux.arith.FieldBackend;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.RationalFunction;
import org.puiseux.arith.Shortcuts;
import org.puiseux.internal.counting.ForwardingField;
import org.puiseux.internal.parametric.ParametricFields;

/** Each fault of a field with parameters is invisible on constants, and a named law catches it. */
class BrokenParametricFieldsTest {
    enum Bug {
        NONE("", ""),
        DENOMINATORS_WITHOUT_EXPONENTS("arithmeticIsThatOf", " is not "),
        TERMS_RISE("equalElementsHave", "the terms of"),
        ALL_IRREDUCIBLE("factorsAreIrreducible", "the factors of"),
        ALL_SQUAREFREE("shortcutsAgree", "the square-free decomposition");

        final String law;
        final String words;

        Bug(String law, String words) {
            this.law = law;
            this.words = words;
        }
    }

    /** jqwik makes the test class itself, so it cannot be given the bug. */
    private static Bug planted = Bug.NONE;

    @AfterEach
    void removeTheBug() {
        planted = Bug.NONE;
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NONE")
    void isCaught(Bug bug) {
        planted = bug;
        assertThat(LawRunner.unshrunkFailure(Laws.class, bug.law)).contains(bug.words);
    }

    static class Laws extends ParametricFieldLaws {
        @Override
        protected FieldBackend backend() {
            return new Backend("planted", "");
        }
    }

    private record Backend(String name, String description) implements FieldBackend {
        @Override
        public Field<?> primeField(BigInteger p) {
            return BuiltInBackendsTest.FAST.primeField(p);
        }

        @Override
        public Field<?> parametricField(BigInteger p, int parameters) {
            return new Broken<>(new ParametricFields(BuiltInBackendsTest.FAST).parametricField(p, parameters));
        }
    }

    private static final class Broken<V> extends ForwardingField<V> {
        Broken(Field<V> field) {
            super(field);
        }

        @Override
        public List<RationalFunction> toFunctions(V a) {
            return super.toFunctions(a).stream()
                    .map(f -> new RationalFunction(
                            planted == Bug.TERMS_RISE
                                    ? f.numerator().stream()
                                            .sorted(Comparator.comparingInt(term -> term.exponent(0)))
                                            .toList()
                                    : f.numerator(),
                            f.denominator().stream()
                                    .map(power -> planted == Bug.DENOMINATORS_WITHOUT_EXPONENTS
                                            ? new Power<>(power.base(), 1)
                                            : power)
                                    .toList()))
                    .toList();
        }

        @Override
        public List<Poly<V>> factor(Poly<V> squarefree, long seed) {
            return planted == Bug.ALL_IRREDUCIBLE ? List.of(squarefree) : super.factor(squarefree, seed);
        }

        @Override
        public Shortcuts<V> shortcuts() {
            return planted != Bug.ALL_SQUAREFREE
                    ? super.shortcuts()
                    : new Shortcuts<>() {
                        @Override
                        public List<Power<Poly<V>>> squarefree(Poly<V> monic) {
                            return List.of(new Power<>(monic, 1));
                        }
                    };
        }
    }
}
