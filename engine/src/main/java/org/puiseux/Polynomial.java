package org.puiseux;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.RationalFunction;
import org.puiseux.arith.Ring;
import org.puiseux.internal.engine.Formulas;
import org.puiseux.internal.generic.FunctionSpelling;
import org.puiseux.internal.polynomial.Algebra;
import org.puiseux.internal.polynomial.Evaluation;
import org.puiseux.internal.polynomial.Exponents;
import org.puiseux.internal.polynomial.Horner;
import org.puiseux.internal.polynomial.Packing;
import org.puiseux.numeric.ComplexDecimal;

/**
 * An immutable sparse polynomial, the form in which curves come in and results go out. Its variables are those of the
 * JSON output: x and y, the parameter t (whose exponents may be negative), the tower z1 and z2, and the generator a of
 * the field.
 *
 * <p>Its own arithmetic is that over Q, with all variables free. A {@link Tower} computes in another field, and modulo q
 * and p. Over a field with parameters the coefficients are {@linkplain #parametricTerms functions} of s1, s2, and so
 * on. A method throws {@link org.puiseux.arith.InputException} where its result would be past the limits of size.
 */
public final class Polynomial {
    /** The term {@code coefficient a^a z1^z1 z2^z2 x^x y^y t^t}. */
    public record Term(Rational coefficient, int x, int y, int t, int z2, int z1, int a) {
        // Written out for the same reason as those of Rational.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Term that && ORDER.compare(this, that) == 0 && coefficient.equals(that.coefficient);
        }

        @Override
        public int hashCode() {
            return 31 * coefficient.hashCode() + Arrays.hashCode(new int[] {x, y, t, z2, z1, a});
        }
    }

    /** Rising in t, as a series is written; then falling in y, x, z2, z1 and a. */
    private static final Comparator<Term> ORDER = (u, v) -> u.t != v.t
            ? Integer.compare(u.t, v.t)
            : u.y != v.y
                    ? v.y - u.y
                    : u.x != v.x ? v.x - u.x : u.z2 != v.z2 ? v.z2 - u.z2 : u.z1 != v.z1 ? v.z1 - u.z1 : v.a - u.a;

    /** Where a parameter occurs, only the monomials. */
    private final List<Term> terms;

    /** Null unless a parameter occurs. */
    private final @Nullable Map<Term, RationalFunction> functions;

    /** The modulus of a {@link CoefficientField} carries the names of its parameters. No other polynomial has any. */
    private final List<String> fieldParameters;

    private Polynomial(List<Term> terms) {
        this(terms, null, List.of());
    }

    private Polynomial(
            List<Term> terms, @Nullable Map<Term, RationalFunction> functions, List<String> fieldParameters) {
        this.terms = terms;
        this.functions = functions;
        this.fieldParameters = fieldParameters;
    }

    List<String> fieldParameters() {
        return fieldParameters;
    }

    Polynomial withFieldParameters(List<String> names) {
        return new Polynomial(terms, functions, List.copyOf(names));
    }

    /**
     * The sum of each term times its function of the parameters. Equal polynomials are {@linkplain #equals equal} if
     * their functions are in normal form, as those of all results are.
     *
     * @throws InputException if two terms have one monomial
     */
    public static Polynomial ofParametric(Map<Term, RationalFunction> terms) {
        SortedMap<Term, RationalFunction> sorted = new TreeMap<>(ORDER);
        terms.forEach((term, function) -> {
            if (term.coefficient.signum() != 0
                    && !function.numerator().isEmpty()
                    && sorted.put(monomial(term), Exponents.scaled(function, term.coefficient)) != null) {
                throw new InputException("the monomial " + of(List.of(monomial(term))) + " is given twice");
            }
        });
        List<Term> constants = new ArrayList<>();
        for (Map.Entry<Term, RationalFunction> entry : sorted.entrySet()) {
            RationalFunction function = entry.getValue();
            if (function.parameters() > 0 || !function.denominator().isEmpty()) {
                return new Polynomial(List.copyOf(sorted.keySet()), Collections.unmodifiableMap(sorted), List.of());
            }
            function.numerator().forEach(c -> constants.add(Exponents.times(c.coefficient(), entry.getKey())));
        }
        return of(constants);
    }

    private static Term monomial(Term u) {
        return new Term(Rational.ONE, u.x, u.y, u.t, u.z2, u.z1, u.a);
    }

    public static Polynomial constant(RationalFunction value) {
        return ofParametric(Map.of(new Term(Rational.ONE, 0, 0, 0, 0, 0, 0), value));
    }

    /** The sum of some terms. */
    public static Polynomial of(Collection<Term> terms) {
        List<Term> sorted = new ArrayList<>(terms);
        sorted.sort(ORDER);
        List<Term> merged = new ArrayList<>();
        for (Term term : sorted) {
            int last = merged.size() - 1;
            if (last >= 0 && ORDER.compare(merged.get(last), term) == 0) {
                Rational sum = merged.get(last).coefficient.add(term.coefficient);
                merged.set(last, new Term(sum, term.x, term.y, term.t, term.z2, term.z1, term.a));
            } else {
                merged.add(term);
            }
        }
        merged.removeIf(term -> term.coefficient.signum() == 0);
        return new Polynomial(List.copyOf(merged));
    }

    public static Polynomial constant(Rational value) {
        return of(List.of(new Term(value, 0, 0, 0, 0, 0, 0)));
    }

    public static Polynomial variable(Variable variable) {
        return of(List.of(Exponents.term(Rational.ONE, v -> v == variable ? 1 : 0)));
    }

    /**
     * Reads a formula over Q in the six variables and the parameters s1, s2, ..., such as one that {@link #toString()} gave.
     *
     * @throws org.puiseux.arith.InputException if the text is no such formula
     */
    public static Polynomial parse(String text) {
        return Formulas.polynomial(text);
    }

    /**
     * The polynomial in one variable with the coefficients of f.
     *
     * @param generators what to call the generators of its ring, from the lowest up; none for a prime field, and
     *     one for a native GF(p^k)
     */
    public static <V> Polynomial from(Poly<V> f, Variable variable, Variable... generators) {
        return new Packing<>(f.ring(), List.of(generators)).polynomial(f, variable);
    }

    /** The known terms of f, in x and y, with generators as for {@link #from(Poly, Variable, Variable...)}. */
    public static <V> Polynomial from(Bivariate<V> f, Variable... generators) {
        return new Packing<>(f.ring(), List.of(generators)).polynomial(f);
    }

    /**
     * The image over a ring, as a polynomial in one variable.
     *
     * @param generators the variables that stand for the generators of the ring, from the lowest up
     * @throws org.puiseux.arith.InputException if another variable occurs, or a negative exponent
     */
    public <V> Poly<V> toPoly(Ring<V> ring, Variable variable, Variable... generators) {
        return new Packing<>(ring, List.of(generators)).poly(this, variable);
    }

    /** Like {@link #toPoly}, for a polynomial in x and y. */
    public <V> Bivariate<V> toBivariate(Ring<V> ring, Variable... generators) {
        return new Packing<>(ring, List.of(generators)).bivariate(this);
    }

    /**
     * The non-zero terms: rising in t, then falling in y, x, z2, z1 and a.
     *
     * @throws InputException if a parameter occurs, for which there is {@link #parametricTerms}
     */
    public List<Term> terms() {
        if (functions != null) {
            throw new InputException("this needs numbers for coefficients, but a parameter occurs");
        }
        return terms;
    }

    /** Whether a parameter occurs in a coefficient. */
    public boolean hasParameters() {
        return functions != null;
    }

    /** The monomials, as terms with the coefficient 1 in the order of {@link #terms}, each with its true coefficient. */
    public Map<Term, RationalFunction> parametricTerms() {
        if (functions != null) {
            return functions;
        }
        SortedMap<Term, RationalFunction> constants = new TreeMap<>(ORDER);
        terms.forEach(term -> constants.put(monomial(term), RationalFunction.of(term.coefficient)));
        return Collections.unmodifiableMap(constants);
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    /** The largest exponent of a variable, as in {@code degree(Variable.Y)}; -1 for zero. */
    public int degree(ToIntFunction<Term> variable) {
        return terms.stream().mapToInt(variable).max().orElse(-1);
    }

    /** The least exponent of a variable; {@link Integer#MAX_VALUE} for zero. */
    public int valuation(Variable variable) {
        return terms.stream().mapToInt(variable).min().orElse(Integer.MAX_VALUE);
    }

    /** The coefficient of a power of one variable: a polynomial in the others. */
    public Polynomial coefficient(Variable variable, int exponent) {
        List<Term> chosen = terms.stream()
                .filter(term -> variable.applyAsInt(term) == exponent)
                .toList();
        return Exponents.coefficients(part(chosen), variable).getOrDefault(exponent, of(List.of()));
    }

    /** The non-zero coefficients of the powers of one variable, by rising exponent. */
    public SortedMap<Integer, Polynomial> coefficients(Variable variable) {
        return Exponents.coefficients(this, variable);
    }

    /** Some of its terms, in their order. */
    private Polynomial part(List<Term> chosen) {
        if (functions == null) {
            return new Polynomial(chosen);
        }
        Map<Term, RationalFunction> kept = new HashMap<>(functions);
        kept.keySet().retainAll(new HashSet<>(chosen));
        return ofParametric(kept);
    }

    /**
     * The coefficient of the monomial 1.
     *
     * @throws InputException if a parameter occurs in it
     */
    public Rational constantTerm() {
        int index = Collections.binarySearch(terms, new Term(Rational.ONE, 0, 0, 0, 0, 0, 0), ORDER);
        return index < 0
                ? Rational.ZERO
                : part(List.of(terms.get(index))).terms().get(0).coefficient;
    }

    /** The terms in which the exponent of a variable is below {@code order}. */
    public Polynomial truncate(Variable variable, int order) {
        return part(
                terms.stream().filter(term -> variable.applyAsInt(term) < order).toList());
    }

    public Polynomial add(Polynomial other) {
        if (hasParameters() || other.hasParameters()) {
            return Algebra.rational(List.of(this, other)).add(this, other);
        }
        List<Term> both = new ArrayList<>(terms);
        both.addAll(other.terms);
        return of(both);
    }

    public Polynomial subtract(Polynomial other) {
        return add(other.negate());
    }

    public Polynomial negate() {
        return Exponents.negate(this);
    }

    public Polynomial multiply(Polynomial other) {
        return Algebra.rational(List.of(this, other)).multiply(this, other);
    }

    /** The k-th power. For a negative k this must be a non-zero constant times a power of t. */
    public Polynomial pow(int k) {
        return Algebra.rational(List.of(this)).pow(this, k);
    }

    public Polynomial derivative(Variable variable) {
        return Exponents.derivative(this, variable);
    }

    /** Replaces one variable. If it has negative exponents, the value must have such a {@linkplain #pow power}. */
    public Polynomial substitute(Variable variable, Polynomial value) {
        return substitute(Map.of(variable, value));
    }

    /** Replaces some variables, all at once. */
    public Polynomial substitute(Map<Variable, Polynomial> values) {
        List<Polynomial> all = new ArrayList<>(values.values());
        all.add(this);
        return Horner.substitute(Algebra.rational(all), this, values);
    }

    /**
     * The value at a real point, to the last bit or so whatever cancels. Coefficients count as rational numbers.
     *
     * @throws org.puiseux.arith.InputException if a variable that occurs has no finite value, or at a pole
     */
    public double evaluate(Map<Variable, Double> point) {
        return Evaluation.real(this, point);
    }

    /**
     * The value at a complex point, whose coordinates count as exact. Each part has so many correct significant digits.
     *
     * @throws org.puiseux.arith.InputException if a variable that occurs has no value, or at a pole
     */
    public ComplexDecimal evaluate(Map<Variable, ComplexDecimal> point, int digits) {
        return Evaluation.complex(this, point, digits);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polynomial polynomial
                && terms.equals(polynomial.terms)
                && Objects.equals(functions, polynomial.functions);
    }

    @Override
    public int hashCode() {
        return terms.hashCode() + Objects.hashCode(functions);
    }

    /** A string that PARI/GP, Sage, Magma and Maple all read, such as {@code -t^(-1) + 3/4*z2*t^2}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Term term : terms) {
            String coefficient = functions == null
                    ? term.coefficient.toString()
                    : FunctionSpelling.PLAIN.signed(
                            Objects.requireNonNull(functions.get(term)), !Exponents.isConstant(term));
            boolean negative = coefficient.charAt(0) == '-';
            text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
            String size = negative ? coefficient.substring(1) : coefficient;
            int start = text.length();
            if (!size.equals("1") || Exponents.isConstant(term)) {
                text.append(size);
            }
            factor(text, start, "a", term.a);
            factor(text, start, "z1", term.z1);
            factor(text, start, "z2", term.z2);
            factor(text, start, "x", term.x);
            factor(text, start, "y", term.y);
            factor(text, start, "t", term.t);
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    /** Multiplies the term that begins at {@code start} by a power. */
    private static void factor(StringBuilder text, int start, String name, int k) {
        if (k != 0) {
            (text.length() > start ? text.append('*') : text).append(name);
        }
        if (k > 1) {
            text.append('^').append(k);
        } else if (k < 0) {
            text.append("^(").append(k).append(')');
        }
    }
}
