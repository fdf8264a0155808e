package org.puiseux.internal.polynomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.puiseux.CoefficientField;
import org.puiseux.Polynomial;
import org.puiseux.Polynomial.Term;
import org.puiseux.Variable;
import org.puiseux.arith.Field;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Quotient;
import org.puiseux.arith.Rational;
import org.puiseux.arith.RationalFunction;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.PointValues;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.parametric.ParametricFields;
import org.puiseux.internal.rational.FastFields;
import org.puiseux.internal.zp.SimdBackend;

/**
 * Polynomials in the free variables over a ring whose generators are the others. The ring does all the arithmetic: here
 * the monomials are only laid out for it. Results are reduced.
 */
public final class Algebra<V> {
    private static final FastFields FIELDS = new FastFields(new SimdBackend());

    /** Where every variable is free. */
    private static final Algebra<?> RATIONAL = over(FIELDS.primeField(BigInteger.ZERO));

    /** A pair of terms costs as much as this many entries of a Kronecker product. */
    private static final int ENTRIES_PER_PAIR = 3;

    /** The coordinates of a sparse product that are held at once, before like terms are added. */
    private static final int CHUNK = 1 << 18;

    private final Packing<V> packing;
    private final Ring<V> ring;
    private final List<Variable> free;

    private Algebra(Packing<V> packing) {
        this.packing = packing;
        this.ring = packing.ring();
        this.free = Stream.of(Variable.values())
                .filter(v -> !packing.generators().contains(v))
                .toList();
    }

    private static <V> Algebra<V> over(Field<V> prime) {
        return new Algebra<>(new Packing<>(prime, List.of()));
    }

    private static Algebra<?> over(BigInteger p, int parameters) {
        Field<?> field =
                parameters == 0 ? FIELDS.primeField(p) : new ParametricFields(FIELDS).parametricField(p, parameters);
        return over(field);
    }

    /** Over Q, with the parameters that occur in some polynomials, and with every variable free. */
    public static Algebra<?> rational(List<Polynomial> operands) {
        int parameters = 0;
        for (Polynomial f : operands) {
            for (RationalFunction c : f.hasParameters() ? f.parametricTerms().values() : List.<RationalFunction>of()) {
                parameters = Math.max(parameters, Math.max(1, c.parameters()));
            }
        }
        return parameters == 0 ? RATIONAL : over(BigInteger.ZERO, parameters);
    }

    public static Algebra<?> over(CoefficientField field) {
        BigInteger p = field.characteristic();
        if (p.signum() < 0 || (p.signum() > 0 && !p.isProbablePrime(40))) {
            throw new InputException("the characteristic " + p + " is not a prime");
        }
        Algebra<?> prime = over(p, field.parameters().size());
        return field.degree() == 1 ? prime : prime.modulo(Variable.A, field.modulus());
    }

    /** The algebra in which a free variable has become a root of a monic polynomial over the ring. */
    public Algebra<V> modulo(Variable generator, Polynomial modulus) {
        Poly<V> monic = packing.poly(modulus, generator);
        if (monic.degree() < 1 || !Vectors.isOne(ring, monic.leading())) {
            throw new InputException("the modulus " + modulus + " is not monic of positive degree in " + generator);
        }
        List<Variable> generators = new ArrayList<>(packing.generators());
        generators.add(generator);
        return new Algebra<>(new Packing<>(new Quotient<>(monic), List.copyOf(generators)));
    }

    public Ring<V> ring() {
        return ring;
    }

    /** A polynomial as its distinct monomials in the free variables, and the vector of their coefficients. */
    private record Support<V>(List<Term> monomials, V coefficients) {
        ToLongFunction<Variable> exponents(int i) {
            return v -> v.applyAsInt(monomials.get(i));
        }
    }

    private Support<V> support(Polynomial f) {
        List<Term> monomials = new ArrayList<>();
        ObjectIntHashMap<Term> indices = new ObjectIntHashMap<>();
        for (Term term : Exponents.support(f)) {
            Term monomial = monomial(term);
            if (indices.getIfAbsentPut(monomial, monomials.size()) == monomials.size()) {
                monomials.add(monomial);
            }
        }
        return new Support<>(monomials, packing.pack(f, monomials.size(), term -> indices.get(monomial(term))));
    }

    private Term monomial(Term term) {
        return ring.height() == 0 ? term : Exponents.term(Rational.ONE, v -> free.contains(v) ? v.applyAsInt(term) : 0);
    }

    public Polynomial reduce(Polynomial f) {
        if (ring.height() == 0 && Vectors.isNumberField(ring) && !f.hasParameters()) {
            return f;
        }
        Support<V> support = support(f);
        return packing.unpack(support.coefficients, support::exponents);
    }

    /** The sum over a field with parameters, where like terms are not added as numbers. Only those are computed on. */
    public Polynomial add(Polynomial f, Polynomial g) {
        Map<Term, RationalFunction> sum = new HashMap<>(f.parametricTerms());
        Field<V> field = ring.primeField();
        g.parametricTerms()
                .forEach((term, c) -> sum.merge(
                        term,
                        c,
                        (u, v) -> field.toFunctions(
                                        field.add(field.fromFunctions(List.of(u)), field.fromFunctions(List.of(v))))
                                .get(0)));
        return Polynomial.ofParametric(sum);
    }

    /** The value where the parameters are elements of the ring, which has none. */
    public Polynomial specialise(Polynomial f, List<Polynomial> values) {
        List<V> point = new ArrayList<>();
        for (Polynomial value : values) {
            Support<V> support = support(value);
            if (support.monomials.stream().anyMatch(term -> free.stream().anyMatch(v -> v.applyAsInt(term) != 0))) {
                throw new InputException("the value " + value + " of a parameter is not in the field");
            }
            point.add(ring.slice(support.coefficients, 0, 1));
        }
        Map<Term, RationalFunction> terms = f.parametricTerms();
        if (terms.values().stream().anyMatch(c -> c.parameters() > values.size())) {
            throw new InputException("a parameter occurs that has no value: there are only " + values.size());
        }
        V images = new PointValues<>(ring, point).of(List.copyOf(terms.values()));
        if (images == null) {
            throw new InputException("a denominator vanishes at the values " + values);
        }
        List<Term> sum = new ArrayList<>();
        int i = 0;
        for (Term monomial : terms.keySet()) {
            for (Term u :
                    packing.unpack(ring.slice(images, i, ++i), k -> v -> 0).terms()) {
                sum.add(Exponents.term(u.coefficient(), v -> (long) v.applyAsInt(u) + v.applyAsInt(monomial)));
            }
        }
        return reduce(Polynomial.of(sum));
    }

    public Polynomial multiply(Polynomial f, Polynomial g) {
        Work.checkpoint();
        if (f.isZero() || g.isZero()) {
            return reduce(f.isZero() ? f : g);
        }
        double pairs = count(f) * count(g);
        double box = 1;
        for (Variable v : free) {
            box *= Exponents.span(f, v) + Exponents.span(g, v) + 1;
        }
        SizeLimits.requireResult(ring, Math.min(pairs, box), SizeLimits.height(f) + SizeLimits.height(g));
        if (box <= ENTRIES_PER_PAIR * pairs) {
            return kronecker(f, g);
        }
        Support<V> left = support(f);
        return reduce(pairwise(left, 0, left.monomials.size(), support(g)));
    }

    private double count(Polynomial f) {
        return ring.height() == 0
                ? Exponents.support(f).size()
                : Exponents.support(f).stream().map(this::monomial).distinct().count();
    }

    /** One product of univariate polynomials, in which each free variable is a power of the one before. */
    private Polynomial kronecker(Polynomial f, Polynomial g) {
        int[] strides = new int[free.size() + 1];
        long[] lowest = new long[free.size()];
        strides[0] = 1;
        for (int i = 0; i < lowest.length; i++) {
            Variable v = free.get(i);
            strides[i + 1] = Vectors.size(strides[i], Exponents.span(f, v) + Exponents.span(g, v) + 1);
            lowest[i] = (long) f.valuation(v) + g.valuation(v);
        }
        Poly<V> left = univariate(f, strides);
        Poly<V> product = left.multiply(f.equals(g) ? left : univariate(g, strides));
        return packing.unpack(product.coefficients(), k -> v -> {
            int i = free.indexOf(v);
            return lowest[i] + k % strides[i + 1] / strides[i];
        });
    }

    private Poly<V> univariate(Polynomial f, int[] strides) {
        int[] lowest = free.stream().mapToInt(f::valuation).toArray();
        int length = 1;
        for (int i = 0; i < lowest.length; i++) {
            length += strides[i] * (f.degree(free.get(i)) - lowest[i]);
        }
        return Poly.of(ring, packing.pack(f, length, term -> {
            int k = 0;
            for (int i = 0; i < lowest.length; i++) {
                k += strides[i] * (free.get(i).applyAsInt(term) - lowest[i]);
            }
            return k;
        }));
    }

    /** Some terms of f times all of g, as a column times a row. Like terms are added as fractions. */
    private Polynomial pairwise(Support<V> f, int from, int to, Support<V> g) {
        int n = g.monomials.size();
        if (to - from > 1 && (Vectors.hasParameters(ring) || (double) (to - from) * n * ring.dimension() > CHUNK)) {
            int middle = (from + to) >>> 1;
            return pairwise(f, from, middle, g).add(pairwise(f, middle, to, g));
        }
        Work.checkpoint();
        V products = ring.matrixProduct(ring.slice(f.coefficients, from, to), g.coefficients, to - from, 1, n);
        return packing.unpack(
                products,
                k -> v -> f.exponents(from + k / n).applyAsLong(v)
                        + g.exponents(k % n).applyAsLong(v));
    }

    public Polynomial pow(Polynomial f, int k) {
        Polynomial base = k < 0 ? inverse(f) : reduce(f);
        int exponent = Exponents.checked(Math.abs((long) k));
        if (exponent == 0 || base.isZero()) {
            return exponent == 0 ? Polynomial.constant(Rational.ONE) : base;
        }
        requirePower(base, exponent);
        Polynomial result = base;
        for (int bit = Integer.highestOneBit(exponent) >> 1; bit > 0; bit >>= 1) {
            result = multiply(result, result);
            result = (exponent & bit) == 0 ? result : multiply(result, base);
        }
        return result;
    }

    /** Refuses f^k at once if it is too large. Its monomials lie in a box, and each is a choice of k from those of f. */
    void requirePower(Polynomial f, int k) {
        if (k <= 1 || f.isZero()) {
            return;
        }
        double box = 1;
        for (Variable v : free) {
            Exponents.checked(k * Math.max(Math.abs((long) f.degree(v)), Math.abs((long) f.valuation(v))));
            box *= (double) k * Exponents.span(f, v) + 1;
        }
        double choices = 1;
        for (double i = count(f) - 1; i >= 1 && choices < box; i--) {
            choices *= (k + i) / i;
        }
        SizeLimits.requireResult(ring, Math.min(box, choices), k * SizeLimits.height(f));
    }

    private Polynomial inverse(Polynomial f) {
        Support<V> support = support(reduce(f));
        if (support.monomials.isEmpty()) {
            throw new InputException("division by zero");
        }
        Term monomial = support.monomials.get(0);
        if (support.monomials.size() > 1
                || free.stream().anyMatch(v -> v != Variable.T && v.applyAsInt(monomial) != 0)) {
            throw new InputException("only a constant times a power of t has negative powers");
        }
        try {
            return packing.unpack(ring.inverse(support.coefficients), k -> v -> -(long) v.applyAsInt(monomial));
        } catch (ArithmeticException e) {
            throw new InputException("division by a zero divisor of the tower", e);
        }
    }
}
