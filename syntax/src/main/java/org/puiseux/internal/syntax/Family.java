package org.puiseux.internal.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Field;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.arith.Rational;
import org.puiseux.arith.RationalFunction;
import org.puiseux.arith.RationalFunction.Term;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Parameters;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.parametric.ParametricFields;
import org.puiseux.internal.rational.FastFields;
import org.puiseux.internal.zp.SimdBackend;

/**
 * The field K(s1, ..., sk, x, y, z), in which the formulas of a curve with parameters are evaluated. To its backend the
 * three variables are the last three parameters.
 */
final class Family<V> implements Values<V> {
    private static final int VARIABLES = 3;

    private final PolynomialRing constants;
    private final Field<V> bottom;
    private final Ring<V> field;
    private final Parameters<V> polynomials;
    private final int parameters;
    private boolean exact;

    private Family(PolynomialRing constants, Field<V> bottom) {
        this.constants = constants;
        this.bottom = bottom;
        this.field = constants.packed(bottom);
        this.polynomials = new Parameters<>(field);
        this.parameters = bottom.parameters() - VARIABLES;
    }

    static Family<?> over(NamedField field) {
        return new Family<>(
                new PolynomialRing(field),
                new ParametricFields(new FastFields(new SimdBackend()))
                        .parametricField(
                                field.characteristic(), field.parameters().size() + VARIABLES));
    }

    /**
     * The value of the last of some formulas, in lowest terms. Only the variables make a denominator: the parameters stay
     * in the coefficients.
     *
     * @param unknown the slot of a variable without which a factor is dropped, or -1
     */
    Fraction value(Function<Family<V>, V> evaluation, int unknown, Consumer<String> notes) {
        V value = evaluation.apply(this);
        V top = polynomials.cleared(value);
        V below = field.integers(1);
        V scale = field.integers(1);
        for (Power<V> power : polynomials.denominator(value)) {
            if (isConstant(power.base())) {
                scale = field.scale(scale, Vectors.power(field, power.base(), -power.exponent()));
                continue;
            }
            // Denominators are norms, of which some conjugates cancel.
            for (V prime : polynomials.split(power.base())) {
                int left = power.exponent();
                for (; left > 0 && polynomials.divides(prime, top); left--) {
                    top = field.scale(top, field.inverse(prime));
                }
                below = field.scale(below, Vectors.power(field, prime, left));
                scale = field.scale(scale, Vectors.power(field, unit(prime), -left));
            }
        }
        if (unknown >= 0 && polynomials.inParameter(top, parameters + unknown).degree() > 0) {
            Poly<V> whole = polynomials.inParameter(top, parameters + unknown);
            Poly<V> primitive = Poly.of(field, polynomials.primitive(whole.coefficients()));
            if (!isConstant(field.scale(whole.leading(), field.inverse(primitive.leading())))) {
                notes.accept("a factor in one variable is dropped, since it is a unit of the function field");
                top = primitive.evaluate(variable(unknown));
            }
        }
        return new Fraction(terms(field.scale(top, scale)), isConstant(below) ? null : terms(below));
    }

    /** The constant that a person would take out of a denominator, who sorts by the variables before the parameters. */
    private V unit(V polynomial) {
        V leading = polynomial;
        for (int slot : new int[] {Monomials.Y, Monomials.X, Monomials.Z}) {
            leading = polynomials.inParameter(leading, parameters + slot).leading();
        }
        V monic = polynomials.normalised(leading);
        V unit = field.scale(leading, field.inverse(monic));
        Rational number = characteristic().signum() == 0 ? rational(unit) : null;
        return number == null ? unit : field.integers(number.signum());
    }

    /** Of a polynomial in the variables. */
    private Terms terms(V a) {
        Terms terms = new Terms();
        List<RationalFunction> coefficients = new ArrayList<>();
        List<RationalFunction> coordinates = bottom.toFunctions(a);
        for (int j = 0; j < coordinates.size(); j++) {
            Map<Long, List<Term>> groups = new TreeMap<>();
            for (Term term : coordinates.get(j).numerator()) {
                long monomial = Monomials.of(Monomials.GENERATOR, j);
                for (int slot = 0; slot < VARIABLES; slot++) {
                    monomial += Monomials.of(slot, term.exponent(parameters + slot));
                }
                List<Integer> own = term.exponents()
                        .subList(0, Math.min(parameters, term.exponents().size()));
                groups.computeIfAbsent(monomial, key -> new ArrayList<>()).add(new Term(term.coefficient(), own));
            }
            for (Map.Entry<Long, List<Term>> group : groups.entrySet()) {
                terms.append(Rational.ONE, group.getKey());
                coefficients.add(new RationalFunction(
                        group.getValue(), coordinates.get(j).denominator()));
            }
        }
        return constants.collect(terms).withFunctions(bottom.toFunctions(bottom.fromFunctions(coefficients)));
    }

    private V element(Terms number) {
        return bottom.fromRationals(constants.collect(number).dense(Monomials.GENERATOR, constants.degree()));
    }

    @Override
    public V variable(int slot) {
        return slot == Monomials.GENERATOR
                ? element(constants.variable(slot))
                : Parameters.parameter(field, slot < VARIABLES ? parameters + slot : slot - Evaluation.PARAMETERS);
    }

    @Override
    public V number(String name) {
        return element(AlgebraicNumbers.named(constants, name));
    }

    @Override
    public boolean isConstant(V a) {
        return bottom.toFunctions(a).stream().allMatch(f -> f.parameters() <= parameters);
    }

    @Override
    public V shared(V a) {
        return a;
    }

    @Override
    public void setExactDivision(boolean on) {
        exact = on;
    }

    @Override
    public BigInteger characteristic() {
        return field.characteristic();
    }

    @Override
    public V constant(Rational value) {
        return element(constants.constant(value));
    }

    @Override
    public V add(V a, V b) {
        return field.add(a, b);
    }

    @Override
    public V negate(V a) {
        return field.negate(a);
    }

    @Override
    public V multiply(V a, V b) {
        Size left = size(a);
        Size right = size(b);
        double[] degrees = new double[bottom.parameters()];
        Arrays.setAll(degrees, i -> left.degrees[i] + right.degrees[i]);
        check(degrees, left.terms * right.terms, left.bits + right.bits);
        return field.scale(a, b);
    }

    @Override
    public V divide(V a, V b) {
        V quotient = multiply(a, inverse(b));
        if (exact && !polynomials.denominator(quotient).stream().allMatch(power -> isConstant(power.base()))) {
            throw Fractions.inexact();
        }
        return quotient;
    }

    private V inverse(V a) {
        if (field.isZero(a, 0)) {
            throw constants.scalars().divisionByZero();
        }
        return field.inverse(a);
    }

    @Override
    public V power(V a, BigInteger k) {
        if (k.signum() < 0) {
            return power(inverse(a), k.negate());
        } else if (Parameters.isConstant(bottom, a)) {
            return element(constants.power(Terms.ofDense(bottom.toRationals(a), Monomials.GENERATOR), k));
        }
        Size size = size(a);
        double n = k.doubleValue();
        double choices = 1;
        for (int i = 1; i < size.terms && choices < Limits.EXPANDED_BYTES; i++) {
            choices *= (n + i) / i;
        }
        check(Arrays.stream(size.degrees).map(degree -> n * degree).toArray(), choices, n * size.bits);
        return Vectors.power(field, a, k);
    }

    /** The degrees of a value in the parameters and the variables, its terms, and the bits that it adds to a product. */
    private static final class Size {
        final double[] degrees;
        double terms;
        double bits;

        Size(int count) {
            degrees = new double[count];
        }

        void take(List<Term> polynomial, int exponent) {
            for (Term term : polynomial) {
                Arrays.setAll(degrees, i -> Math.max(degrees[i], (double) exponent * term.exponent(i)));
                bits = Math.max(bits, Scalars.bits(term.coefficient()) - 1);
            }
            terms += polynomial.size();
        }
    }

    private Size size(V a) {
        Size size = new Size(bottom.parameters());
        for (RationalFunction f : bottom.toFunctions(a)) {
            size.take(f.numerator(), 1);
            f.denominator().forEach(power -> size.take(power.base(), power.exponent()));
        }
        size.bits += Math.log(Math.max(1, size.terms)) / Math.log(2);
        return size;
    }

    private void check(double[] degrees, double terms, double bits) {
        double box = 1;
        for (int i = 0; i < degrees.length; i++) {
            int limit = i < parameters ? Limits.PARAMETER_DEGREE : Limits.DEGREE;
            if (degrees[i] > limit) {
                throw new InputException("the degree would be past the limit of " + limit + " in a "
                        + (i < parameters ? "parameter" : "variable"));
            }
            box *= degrees[i] + 1;
        }
        SparseOrKronecker.checkSize(constants.scalars(), Math.min(box, terms) * constants.degree(), bits);
    }

    @Override
    public @Nullable Rational rational(V a) {
        V value = Vectors.inPrimeField(field, a);
        return value == null ? null : bottom.toRationals(value).get(0);
    }

    @Override
    public V root(V a, int index) {
        if (!Parameters.isConstant(bottom, a)) {
            throw new InputException(
                    "over a field with parameters only a number has a root: give the polynomial equation");
        }
        return element(AlgebraicNumbers.root(
                constants, constants.collect(Terms.ofDense(bottom.toRationals(a), Monomials.GENERATOR)), index));
    }

    @Override
    public V homogenise(V a, V variable) {
        throw new InputException("homog is not evaluated over a field with parameters: give the affine equation");
    }
}
