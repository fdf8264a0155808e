package org.puiseux.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Quotient;
import org.puiseux.arith.Rational;
import org.puiseux.arith.RationalFunction;
import org.puiseux.arith.RationalFunction.Term;
import org.puiseux.conformance.FunctionValues.Value;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Subresultants;
import org.puiseux.internal.generic.Vectors;

/** The laws of a field with parameters, on elements in which those occur. */
final class FunctionChecks<V> {
    private final Field<V> field;
    private final Operands operands;
    private final Random random;
    private final FunctionValues values;

    /** Irreducible in every characteristic, in normal form and in order: s1, s1 + 1, and s1 sk^2 + sk + 1 if k > 1. */
    private final List<List<Term>> primes;

    FunctionChecks(Field<V> field, Operands operands) {
        this.field = field;
        this.operands = operands;
        this.random = new Random(operands.seed());
        this.values = new FunctionValues(operands.p(), field.parameters(), random);
        List<List<Term>> known =
                new ArrayList<>(List.of(List.of(monomial(1, 0)), List.of(monomial(1, 0), monomial(0, 0))));
        if (field.parameters() > 1) {
            known.add(List.of(monomial(1, 2), monomial(0, 1), monomial(0, 0)));
        }
        this.primes = known;
    }

    /** In the first parameter and the last. */
    private Term monomial(int first, int last) {
        int k = field.parameters();
        return new Term(
                Rational.ONE,
                IntStream.range(0, k)
                        .mapToObj(i -> (i == 0 ? first : 0) + (i == k - 1 ? last : 0))
                        .toList());
    }

    /** Not in normal form: terms repeat, vanish and come in any order. */
    private List<Term> polynomial(int mostTerms, int mostExponent) {
        return operands.fill().vector(operands.p(), 1 + random.nextInt(mostTerms), random).stream()
                .map(c -> new Term(
                        c,
                        random.ints(field.parameters(), 0, mostExponent + 1)
                                .boxed()
                                .toList()))
                .toList();
    }

    private List<RationalFunction> functions(int length) {
        return Stream.generate(() -> new RationalFunction(
                        polynomial(3, 2),
                        primes.stream()
                                .filter(prime -> random.nextInt(3) == 0)
                                .map(prime -> new Power<>(prime, 1 + random.nextInt(2)))
                                .toList()))
                .limit(length)
                .toList();
    }

    private V element(List<Term> polynomial) {
        return field.fromFunctions(List.of(RationalFunction.of(polynomial)));
    }

    private void same(String name, V actual, int length, IntFunction<Value> expected) {
        List<RationalFunction> entries = field.toFunctions(actual);
        assertThat(entries).as("%s in %s, %s", name, field, operands).hasSize(length);
        for (int i = 0; i < length; i++) {
            RationalFunction entry = entries.get(i);
            assertThat(values.same(values.of(entry), expected.apply(i)))
                    .as("entry %s of %s is not %s in %s, %s", i, name, entry, field, operands)
                    .isTrue();
            assertThat(field.isZero(actual, i))
                    .as("isZero of %s", entry)
                    .isEqualTo(entry.numerator().isEmpty());
        }
    }

    void arithmetic() {
        int m = operands.left();
        int n = operands.right();
        List<RationalFunction> f = functions(m);
        List<RationalFunction> g = functions(n);
        V a = field.fromFunctions(f);
        V b = field.fromFunctions(g);
        IntFunction<Value> u = i -> i < m ? values.of(f.get(i)) : values.zero();
        IntFunction<Value> v = i -> i < n ? values.of(g.get(i)) : values.zero();
        same("fromFunctions", a, m, u);
        same("negate", field.negate(a), m, i -> values.negate(u.apply(i)));
        same("add", field.add(a, b), Math.max(m, n), i -> values.add(u.apply(i), v.apply(i)));
        same("subtract", field.subtract(a, b), Math.max(m, n), i -> values.add(u.apply(i), values.negate(v.apply(i))));
        same("pointwise", field.pointwise(a, a), m, i -> values.times(u.apply(i), u.apply(i)));
        same(
                "matrixProduct",
                field.matrixProduct(a, b, m, 1, n),
                m * n,
                k -> values.times(u.apply(k / n), v.apply(k % n)));
        same(
                "the product",
                field.multiply(a, b, 0, m + n),
                m + n,
                k -> IntStream.rangeClosed(0, k)
                        .mapToObj(i -> values.times(u.apply(i), v.apply(k - i)))
                        .reduce(values.zero(), values::add));
        if (n > 0 && !field.isZero(b, 0)) {
            Value c = v.apply(0);
            V scalar = field.slice(b, 0, 1);
            same("scale", field.scale(a, scalar), m, i -> values.times(u.apply(i), c));
            same("the inverse", field.inverse(scalar), 1, i -> c.inverse());
        }
    }

    void normalForm() {
        V a = field.fromFunctions(functions(operands.left() + 1));
        List<RationalFunction> entries = field.toFunctions(a);
        Comparator<Term> falling = (s, t) -> IntStream.range(0, field.parameters())
                .map(i -> t.exponent(i) - s.exponent(i))
                .filter(difference -> difference != 0)
                .findFirst()
                .orElse(0);
        Model constants = Model.prime(operands.p());
        for (RationalFunction entry : entries) {
            assertThat(entry.numerator())
                    .as("the terms of %s", entry)
                    .isSortedAccordingTo(falling)
                    .allMatch(term -> term.coefficient().signum() != 0)
                    .allMatch(term -> term.coefficient().equals(constants.residue(term.coefficient())));
            assertThat(primes)
                    .as("the denominator of %s", entry)
                    .containsAll(entry.denominator().stream().map(Power::base).toList());
        }
        V c = element(polynomial(3, 2));
        c = field.isZero(c, 0) ? element(primes.get(1)) : c;
        V b = field.fromFunctions(functions(entries.size()));
        assertThat(field.toFunctions(field.subtract(field.add(field.scale(field.scale(a, field.inverse(c)), c), b), b)))
                .as("the normal form of a / c * c + b - b in %s, %s", field, operands)
                .isEqualTo(entries);

        List<Power<List<Term>>> powers = primes.stream()
                .map(prime -> new Power<>(prime, 1 + random.nextInt(3)))
                .toList();
        V product = powers.stream()
                .flatMap(power -> Stream.generate(() -> element(power.base())).limit(power.exponent()))
                .reduce(field.integers(1), field::pointwise);
        List<Term> one = List.of(monomial(0, 0));
        RationalFunction expanded = new RationalFunction(
                one, List.of(new Power<>(field.toFunctions(product).get(0).numerator(), 1)));
        assertThat(field.toFunctions(field.fromFunctions(List.of(expanded))))
                .as("the normal form of %s in %s", expanded, field)
                .containsExactly(new RationalFunction(one, powers));
        assertThatThrownBy(() -> field.toRationals(product), "toRationals of a parameter")
                .isInstanceOf(InputException.class);
        assertThatThrownBy(
                        () -> field.fromFunctions(
                                List.of(new RationalFunction(one, List.of(new Power<>(List.of(), 1))))),
                        "1 / 0")
                .isInstanceOf(ArithmeticException.class);
    }

    /** Y^degree + s1 (...) + s1 / (s1 + 1), which is irreducible by Eisenstein's criterion at s1. */
    private Poly<V> irreducible(int degree) {
        V s = element(primes.get(0));
        List<V> coefficients = new ArrayList<>();
        coefficients.add(field.pointwise(s, field.inverse(element(primes.get(1)))));
        Stream.generate(() -> field.pointwise(s, element(polynomial(2, 1))))
                .limit(degree - 1L)
                .forEach(coefficients::add);
        coefficients.add(field.integers(1));
        return Poly.of(field, field.concat(coefficients));
    }

    private Poly<V> linear() {
        return Poly.of(field, field.concat(List.of(element(polynomial(2, 1)), field.integers(1))));
    }

    private List<RationalFunction> shown(Poly<V> f) {
        return field.toFunctions(f.coefficients());
    }

    void factors() {
        Set<List<RationalFunction>> factors = new LinkedHashSet<>();
        Poly<V> product = Poly.integers(field, 1);
        for (Poly<V> factor : List.of(linear(), irreducible(1 + operands.left()), irreducible(1 + operands.right()))) {
            product = factors.add(shown(factor)) ? product.multiply(factor) : product;
        }
        assertThat(field.factor(product, operands.seed()).stream()
                        .map(this::shown)
                        .toList())
                .as("the factors of %s over %s", shown(product), field)
                .containsExactlyInAnyOrderElementsOf(factors);
    }

    private void agree(String name, Function<Field<V>, List<?>> algorithm) {
        assertThat(algorithm.apply(field))
                .as("%s with the shortcuts of %s, %s", name, field, operands)
                .isEqualTo(algorithm.apply(new OperationCounter().watch(field)));
    }

    void shortcuts() {
        Poly<V> common = irreducible(1 + operands.left() % 2);
        V a = common.multiply(linear()).multiply(linear()).coefficients();
        V b = common.multiply(linear()).coefficients();
        agree("the gcd", k -> shown(Gcd.of(Poly.of(k, a), Poly.of(k, b)).get(0)));
        V square = common.multiply(Poly.of(field, b)).coefficients();
        if (Vectors.isTame(field, field.length(square))) {
            agree(
                    "the square-free decomposition",
                    k -> Squarefree.inField(Poly.of(k, square)).stream()
                            .map(power -> new Power<>(shown(power.base()), power.exponent()))
                            .toList());
        }
        int degree = 2 + operands.right() % 2;
        if (!Vectors.isTame(field, degree)) {
            return;
        }
        V entries = field.concat(List.of(
                field.fromFunctions(functions(2)),
                linear().coefficients(),
                field.zeros(2 * degree - 4),
                linear().coefficients()));
        agree(
                "the resultant",
                k -> shown(Subresultants.resultant(Bivariate.of(k, entries, degree + 1, 2, Bivariate.EXACT))));
        V modulus = irreducible(degree).coefficients();
        V unit = field.concat(List.of(linear().coefficients(), field.zeros(degree - 2)));
        agree("the inverse in a tower", k -> field.toFunctions(new Quotient<>(Poly.of(k, modulus)).inverse(unit)));
    }
}
