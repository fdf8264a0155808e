package org.puiseux.internal.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.puiseux.CoefficientField;
import org.puiseux.Polynomial;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.FieldBackend;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.counting.TracedField;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.Parameters;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.polynomial.Coordinates;
import org.puiseux.internal.polynomial.Exponents;

/** Between the sparse polynomials of the facade and the packed vectors over the field K of a curve. */
public record Conversion<V>(Ring<V> field) {
    /** Over the backend's native field, if it has one for K. */
    static Conversion<?> of(FieldBackend backend, CoefficientField field, boolean traced) {
        int parameters = field.parameters().size();
        if (parameters > 0) {
            Field<?> own = Objects.requireNonNull(backend.parametricField(field.characteristic(), parameters));
            Field<?> bottom = traced ? new TracedField<>(own) : own;
            return of(bottom, field);
        }
        Field<?> prime = backend.primeField(field.characteristic());
        return field.degree() == 1 || field.characteristic().signum() == 0
                ? of(prime, field)
                : finite(backend, modulus(prime, field));
    }

    /** Over a tower above the prime field, or above the functions of the parameters over that. */
    public static <V> Conversion<V> of(Field<V> prime, CoefficientField field) {
        return new Conversion<>(field.degree() == 1 ? prime : Extensions.field(modulus(prime, field)));
    }

    private static <V> Conversion<?> finite(FieldBackend backend, Poly<V> modulus) {
        List<BigInteger> residues = new ArrayList<>();
        for (Rational c : modulus.ring().primeField().toRationals(modulus.coefficients())) {
            residues.add(c.numerator());
        }
        BigInteger p = modulus.ring().characteristic();
        Field<?> own = backend.finiteField(p, List.copyOf(residues));
        if (own == null) {
            return new Conversion<>(Extensions.field(modulus));
        }
        if (own.degree() != modulus.degree() || !own.characteristic().equals(p)) {
            throw new IllegalStateException("the field given for GF(" + p + "^" + modulus.degree()
                    + ") has characteristic " + own.characteristic() + " and degree " + own.degree());
        }
        return new Conversion<>(own);
    }

    private static <V> Poly<V> modulus(Field<V> prime, CoefficientField field) {
        Poly<V> modulus = Poly.of(
                        prime,
                        Coordinates.vector(
                                prime,
                                Polynomial.of(field.modulus().terms()),
                                field.degree() + 1,
                                1,
                                Polynomial.Term::a))
                .monic();
        if (modulus.degree() < 2
                || modulus.degree() != field.degree()
                || !Squarefree.isSeparable(modulus)
                || Factoring.factor(modulus, 0).size() > 1) {
            throw new InputException("the modulus " + field.modulus() + " is reducible or constant");
        }
        return modulus;
    }

    /** A polynomial in x, y and the generator. */
    public Bivariate<V> bivariate(Polynomial f) {
        int degree = Vectors.absoluteDimension(field);
        for (Polynomial.Term term : Exponents.support(f)) {
            if (term.t() != 0
                    || term.z1() != 0
                    || term.z2() != 0
                    || term.x() < 0
                    || term.y() < 0
                    || term.a() < 0
                    || (term.a() > 0 && degree == 1)) {
                throw new InputException("expected a polynomial in x and y over the field, but found the term "
                        + Polynomial.of(List.of(term)));
            }
        }
        int rows = f.degree(Polynomial.Term::y) + 1;
        int width = f.degree(Polynomial.Term::x) + 1;
        int depth = Math.max(degree, f.degree(Polynomial.Term::a) + 1);
        V coordinates = Coordinates.vector(
                field.primeField(),
                f,
                Vectors.size(Vectors.size(rows, width), depth),
                field.height() > 0 ? 1 : depth,
                term -> (term.y() * width + term.x()) * depth + term.a());
        V reduced = field instanceof TriangularSet<V> extension
                ? extension.reduce(coordinates, rows * width, depth)
                : coordinates;
        return Bivariate.of(field, reduced, rows, width, Bivariate.EXACT);
    }

    /** Makes the term of one coordinate of entry i of a vector. */
    private interface Monomials {
        Polynomial.Term term(Rational coefficient, int i, int z2, int z1, int a);
    }

    /** A polynomial in x and y over K or K[z1] / (Q). */
    public Polynomial polynomial(Bivariate<V> f) {
        return sparse(
                f.ring(),
                f.coefficients(),
                (c, i, z2, z1, a) -> new Polynomial.Term(c, i % f.width(), i / f.width(), 0, z2, z1, a));
    }

    /** A factor as a person would write it: monic, and then with its denominators cleared. */
    Polynomial tidy(Bivariate<V> factor) {
        Bivariate<V> monic = Content.normalised(factor);
        Ring<V> ring = factor.ring();
        if (Vectors.hasParameters(ring)) {
            return polynomial(new Parameters<>(ring).primitive(monic));
        }
        Field<V> prime = ring.primeField();
        BigInteger denominator =
                Integers.lcm(prime.toRationals(monic.coefficients()).stream().map(Rational::denominator));
        return polynomial(monic.scale(ring.map(prime, Vectors.constants(prime, List.of(Rational.of(denominator))))));
    }

    /** t^shift f(t), over a tower of height at most 2 above K. */
    public Polynomial series(Poly<V> f, int shift) {
        return sparse(
                f.ring(), f.coefficients(), (c, i, z2, z1, a) -> new Polynomial.Term(c, 0, 0, i + shift, z2, z1, a));
    }

    public Polynomial scalar(Ring<V> ring, V value) {
        return series(Poly.of(ring, value), 0);
    }

    public List<Polynomial> scalars(Ring<V> ring, V values) {
        return IntStream.range(0, ring.length(values))
                .mapToObj(i -> scalar(ring, ring.slice(values, i, i + 1)))
                .toList();
    }

    /** Q in z1 for the ring K[z1] / (Q), and P in z2 for one above that. A P of degree 1 names nothing, and is z2. */
    public Polynomial modulus(Ring<V> ring) {
        Poly<V> modulus = TriangularSet.of(ring).modulus();
        if (ring.height() == field.height() + 1) {
            return sparse(
                    modulus.ring(),
                    modulus.coefficients(),
                    (c, i, z2, z1, a) -> new Polynomial.Term(c, 0, 0, 0, 0, i, a));
        }
        Poly<V> shown = modulus.degree() == 1 ? Poly.integers(modulus.ring(), 0, 1) : modulus;
        return sparse(
                shown.ring(), shown.coefficients(), (c, i, z2, z1, a) -> new Polynomial.Term(c, 0, 0, 0, i, z1, a));
    }

    private Polynomial sparse(Ring<V> ring, V vector, Monomials monomials) {
        int w = Vectors.absoluteDimension(field);
        int f = ring.height() == field.height() + 2 ? TriangularSet.of(ring).degree() : 1;
        int q = Vectors.absoluteDimension(ring) / (w * f);
        if (Vectors.hasParameters(ring) && ring.primeField() instanceof TracedField<V> traced) {
            traced.published(vector);
        }
        return Coordinates.polynomial(
                ring.primeField(),
                vector,
                (c, k) -> monomials.term(c, k / (w * q * f), k / (w * q) % f, k / w % q, k % w));
    }
}
