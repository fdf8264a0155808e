package org.puiseux.internal.verify;

import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.puiseux.CoefficientField;
import org.puiseux.Polynomial;
import org.puiseux.Polynomial.Term;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Quotient;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.engine.Conversion;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.parametric.ParametricFields;
import org.puiseux.internal.polynomial.Coordinates;
import org.puiseux.internal.polynomial.Exponents;
import org.puiseux.internal.rational.FastFields;
import org.puiseux.internal.zp.SimdBackend;

/** Reads the polynomials of a result back into vectors over K, K[z1] / (q) and K[z1, z2] / (q, p). */
public record Records<V>(Conversion<V> conversion) {
    /** Over the built-in fast fields, whichever backend gave the result. */
    public static Records<?> over(CoefficientField field) {
        FastFields fields = new FastFields(new SimdBackend());
        Field<?> bottom = field.parameters().isEmpty()
                ? fields.primeField(field.characteristic())
                : new ParametricFields(fields)
                        .parametricField(
                                field.characteristic(), field.parameters().size());
        return over(bottom, field);
    }

    private static <V> Records<V> over(Field<V> prime, CoefficientField field) {
        return new Records<>(Conversion.of(prime, field));
    }

    public Ring<V> field() {
        return conversion.field();
    }

    /** The polynomial q over K; z1 itself at infinity. */
    public Poly<V> q(@Nullable Polynomial q) {
        return q == null ? Poly.integers(field(), 0, 1) : monic(read(field(), q, Term::z1, 0), q);
    }

    /** K[z1, z2] / (q, p). */
    public TriangularSet<V> ring(@Nullable Polynomial q, Polynomial p) {
        return new Quotient<>(monic(read(new Quotient<>(q(q)), p, Term::z2, 0), p));
    }

    private static <V> Poly<V> monic(Poly<V> f, Polynomial written) {
        Claims.require(
                f.degree() > 0 && Vectors.isOne(f.ring(), f.leading()),
                () -> "the modulus " + written + " is not monic of positive degree");
        return f;
    }

    public V scalar(Ring<V> ring, Polynomial value) {
        return read(ring, value, term -> 0, 0).coefficient(0);
    }

    /** t^shift y(t), which must be a polynomial. */
    Poly<V> series(Ring<V> ring, Polynomial y, int shift) {
        return read(ring, y, Term::t, shift);
    }

    /** A polynomial in x and y. */
    Bivariate<V> bivariate(Ring<V> ring, Polynomial f, int precision) {
        int width = f.degree(Term::x) + 1;
        int rows = f.degree(Term::y) + 1;
        V entries = entries(ring, f, Vectors.size(rows, width), term -> term.y() * width + term.x());
        Bivariate<V> read = Bivariate.of(ring, entries, rows, width, precision);
        Claims.require(conversion.polynomial(read).equals(f), () -> f + " is not reduced mod x^" + precision);
        return read;
    }

    private Poly<V> read(Ring<V> ring, Polynomial f, ToIntFunction<Term> variable, int shift) {
        int height = ring.height() - field().height();
        for (Term term : Exponents.support(f)) {
            int others = Math.abs(term.x())
                    + Math.abs(term.y())
                    + Math.abs(term.t())
                    + (height < 2 ? Math.abs(term.z2()) : 0)
                    + (height < 1 ? Math.abs(term.z1()) : 0);
            Claims.require(others == Math.abs(variable.applyAsInt(term)), () -> f + " has a stray variable");
        }
        ToIntFunction<Term> position = term -> variable.applyAsInt(term) + shift;
        return Poly.of(ring, entries(ring, f, f.degree(position) + 1, position));
    }

    private V entries(Ring<V> ring, Polynomial f, int length, ToIntFunction<Term> position) {
        int height = ring.height() - field().height();
        int w = field().dimension();
        int top = height == 2 ? TriangularSet.of(ring).degree() : 1;
        int middle = ring.dimension() / (w * top);
        return Coordinates.vector(ring.primeField(), f, Vectors.size(length, ring.dimension()), 1, term -> {
            int z2 = height == 2 ? term.z2() : 0;
            int z1 = height >= 1 ? term.z1() : 0;
            int i = position.applyAsInt(term);
            Claims.require(
                    (i | z2 | z1 | term.a()) >= 0 && z2 < top && z1 < middle && term.a() < w,
                    () -> "the term " + Polynomial.of(List.of(term)) + " is not reduced");
            return ((i * top + z2) * middle + z1) * w + term.a();
        });
    }
}
