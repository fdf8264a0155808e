package org.puiseux.internal.parametric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.puiseux.arith.Field;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Rational;
import org.puiseux.arith.RationalFunction;
import org.puiseux.arith.RationalFunction.Term;
import org.puiseux.arith.Shortcuts;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/** Q(s1, ..., sk) or GF(p)(s1, ..., sk). The first parameter is the highest variable, so terms come in their order. */
final class ParametricField implements Field<Fraction[]> {
    final Fractions fractions;
    private final Polynomials ring;
    private final int parameters;

    ParametricField(Field<?> constants, int parameters) {
        this.ring = new Polynomials(constants);
        this.fractions = new Fractions(ring);
        this.parameters = parameters;
    }

    @Override
    public BigInteger characteristic() {
        return ring.characteristic;
    }

    @Override
    public int parameters() {
        return parameters;
    }

    private static Fraction[] vector(int length, IntFunction<Fraction> entry) {
        Fraction[] vector = new Fraction[length];
        for (int i = 0; i < length; i++) {
            if ((i & 15) == 15) {
                Work.checkpoint();
            }
            vector[i] = entry.apply(i);
        }
        return vector;
    }

    @Override
    public Fraction[] fromRationals(List<Rational> values) {
        return vector(values.size(), i -> fractions.constant(values.get(i)));
    }

    @Override
    public List<Rational> toRationals(Fraction[] a) {
        List<Rational> values = new ArrayList<>(a.length);
        for (Fraction entry : a) {
            if (!entry.isConstant()) {
                throw new InputException("this needs numbers for coefficients, but a parameter occurs");
            }
            values.add(new Rational(entry.numerator().value(), entry.divisor()));
        }
        return values;
    }

    @Override
    public Fraction[] fromFunctions(List<RationalFunction> values) {
        Map<List<Term>, Fraction> inverses = new HashMap<>();
        return vector(values.size(), i -> {
            Fraction value = polynomial(values.get(i).numerator());
            for (Power<List<Term>> power : values.get(i).denominator()) {
                Fraction[] inverse = {
                    inverses.computeIfAbsent(power.base(), base -> fractions.inverse(polynomial(base)))
                };
                value = fractions.multiply(value, Vectors.power(this, inverse, power.exponent())[0]);
            }
            return value;
        });
    }

    private Fraction polynomial(List<Term> terms) {
        if (terms.isEmpty()) {
            return Fraction.ZERO;
        }
        BigInteger divisor =
                Integers.lcm(terms.stream().map(term -> term.coefficient().denominator()));
        Accumulator sum = new Accumulator(parameters - 1);
        int[] exponents = new int[parameters];
        for (Term term : terms) {
            if (term.exponents().size() > parameters) {
                throw new InputException("the parameter s" + term.exponents().size() + " is not in the field " + this);
            }
            Arrays.setAll(exponents, v -> term.exponent(parameters - 1 - v));
            Rational c = term.coefficient();
            sum.addTerm(c.numerator().multiply(divisor.divide(c.denominator())), exponents);
        }
        return fractions.multiply(
                Fraction.of(sum.sum(ring)), fractions.constant(new Rational(BigInteger.ONE, divisor)));
    }

    @Override
    public List<RationalFunction> toFunctions(Fraction[] a) {
        Map<Prime, List<Term>> primes = new HashMap<>();
        RationalFunction zero = RationalFunction.of(Rational.ZERO);
        List<RationalFunction> functions = new ArrayList<>(a.length);
        for (Fraction entry : a) {
            List<Power<List<Term>>> powers = new ArrayList<>();
            Denominator denominator = entry.denominator();
            for (int i = 0; i < denominator.size(); i++) {
                powers.add(new Power<>(
                        primes.computeIfAbsent(denominator.prime(i), prime -> terms(prime.polynomial, BigInteger.ONE)),
                        denominator.exponent(i)));
            }
            powers.sort(Comparator.comparing(Power::base, RationalFunction.ORDER));
            functions.add(
                    entry.isZero() ? zero : new RationalFunction(terms(entry.numerator(), entry.divisor()), powers));
        }
        return functions;
    }

    private List<Term> terms(Multivariate f, BigInteger divisor) {
        Work.checkpoint();
        List<Term> terms = new ArrayList<>(f.terms);
        Integer[] reversed = new Integer[parameters];
        f.forEach(parameters, (c, exponents) -> {
            Arrays.setAll(reversed, i -> exponents[parameters - 1 - i]);
            terms.add(new Term(Rational.of(c, divisor), Arrays.asList(reversed)));
        });
        return List.copyOf(terms);
    }

    @Override
    public int length(Fraction[] a) {
        return a.length;
    }

    @Override
    public boolean isZero(Fraction[] a, int i) {
        return a[i].isZero();
    }

    @Override
    public Fraction[] integers(long... values) {
        return vector(values.length, i -> values[i] == 0 ? Fraction.ZERO : Fraction.of(ring.number(values[i])));
    }

    @Override
    public Fraction[] zeros(int length) {
        Fraction[] zeros = new Fraction[length];
        Arrays.fill(zeros, Fraction.ZERO);
        return zeros;
    }

    @Override
    public Fraction[] add(Fraction[] a, Fraction[] b) {
        return vector(
                Math.max(a.length, b.length),
                i -> i >= a.length ? b[i] : i >= b.length ? a[i] : fractions.add(a[i], b[i]));
    }

    @Override
    public Fraction[] negate(Fraction[] a) {
        return vector(a.length, i -> fractions.negate(a[i]));
    }

    @Override
    public Fraction[] subtract(Fraction[] a, Fraction[] b) {
        return add(a, negate(b));
    }

    @Override
    public Fraction[] pointwise(Fraction[] a, Fraction[] b) {
        return vector(a.length, i -> fractions.multiply(a[i], b[i]));
    }

    @Override
    public Fraction[] scale(Fraction[] a, Fraction[] scalar) {
        return vector(a.length, i -> fractions.multiply(a[i], scalar[0]));
    }

    @Override
    public Fraction[] inverse(Fraction[] unit) {
        return new Fraction[] {fractions.inverse(unit[0])};
    }

    @Override
    public Fraction[] gather(Fraction[] a, int[] index) {
        return vector(index.length, i -> index[i] < 0 ? Fraction.ZERO : a[index[i]]);
    }

    @Override
    public Fraction[] blocks(
            Fraction[] a, int from, int fromStride, int count, int width, int to, int toStride, int length) {
        Fraction[] result = zeros(length);
        for (int k = 0; k < count && width > 0; k++) {
            System.arraycopy(a, from + k * fromStride, result, to + k * toStride, width);
        }
        return result;
    }

    @Override
    public Fraction[] concat(List<Fraction[]> parts) {
        return parts.stream().flatMap(Arrays::stream).toArray(Fraction[]::new);
    }

    @Override
    public Fraction[] multiply(Fraction[] a, Fraction[] b, int from, int to) {
        int[] support = support(a);
        if (support(b).length < support.length) {
            return multiply(b, a, from, to);
        }
        DotProducts products = new DotProducts(fractions, parameters, a, b);
        IntArrayList pairs = new IntArrayList();
        return vector(to - from, k -> {
            pairs.clear();
            for (int i : support) {
                int j = from + k - i;
                if (j < 0) {
                    break;
                } else if (j < b.length && !b[j].isZero()) {
                    pairs.add(i);
                    pairs.add(j);
                }
            }
            return products.sum(pairs);
        });
    }

    private static int[] support(Fraction[] a) {
        return IntStream.range(0, a.length).filter(i -> !a[i].isZero()).toArray();
    }

    @Override
    public Fraction[] matrixProduct(Fraction[] a, Fraction[] b, int rows, int inner, int columns) {
        DotProducts products = new DotProducts(fractions, parameters, a, b);
        IntArrayList pairs = new IntArrayList();
        return vector(Math.multiplyExact(rows, columns), k -> {
            pairs.clear();
            for (int n = 0; n < inner; n++) {
                int i = k / columns * inner + n;
                int j = n * columns + k % columns;
                if (!a[i].isZero() && !b[j].isZero()) {
                    pairs.add(i);
                    pairs.add(j);
                }
            }
            return products.sum(pairs);
        });
    }

    @Override
    public List<Poly<Fraction[]>> factor(Poly<Fraction[]> squarefree, long seed) {
        return new Eliminations(this)
                .factors(squarefree).stream().map(Power::base).toList();
    }

    @Override
    public Shortcuts<Fraction[]> shortcuts() {
        return new Eliminations(this);
    }

    @Override
    public String toString() {
        return IntStream.rangeClosed(1, parameters)
                .mapToObj(i -> "s" + i)
                .collect(Collectors.joining(",", (ring.isModular() ? "GF(" + characteristic() + ")" : "Q") + "(", ")"));
    }
}
