package org.puiseux.internal.polynomial;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.puiseux.Polynomial;
import org.puiseux.Polynomial.Term;
import org.puiseux.Variable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Towers;
import org.puiseux.internal.generic.Vectors;

/**
 * Between sparse polynomials and vectors over a ring.
 *
 * @param generators the variables that stand for the generators of the ring, from the lowest up
 */
public record Packing<V>(Ring<V> ring, List<Variable> generators) {
    public Packing {
        if (generators.size() != Towers.generators(ring)) {
            throw new InputException(
                    "a ring of height " + Towers.generators(ring) + " needs as many generators, not " + generators);
        }
    }

    private List<TriangularSet<V>> levels() {
        List<TriangularSet<V>> levels = new ArrayList<>();
        for (Ring<V> level = ring; level instanceof TriangularSet<V> set; level = set.base()) {
            levels.add(0, set);
        }
        return levels;
    }

    /** The vector in which each term adds to the entry that {@code index} names, by the image of its generators. */
    V pack(Polynomial f, int length, ToIntFunction<Term> index) {
        List<TriangularSet<V>> levels = levels();
        int[] widths = new int[generators.size()];
        int size = length;
        for (int i = 0; i < widths.length; i++) {
            requirePolynomialIn(f, generators.get(i));
            widths[i] = Math.max(1, f.degree(generators.get(i)) + 1);
            size = Vectors.size(size, widths[i]);
        }
        SizeLimits.requireEntries(Math.max(size, (double) length * Vectors.absoluteDimension(ring)));

        // A native GF(p^k) takes the first generator.
        int first = widths.length - levels.size();
        int bottom = first == 0 ? 1 : widths[0];
        V vector = Coordinates.vector(ring.primeField(), f, size, bottom, term -> {
            int k = index.applyAsInt(term);
            for (int i = widths.length - 1; i >= 0; i--) {
                k = k * widths[i] + generators.get(i).applyAsInt(term);
            }
            return k;
        });
        size /= bottom;
        for (int i = first; i < widths.length; i++) {
            size /= widths[i];
            vector = levels.get(i - first).reduce(vector, size, widths[i]);
        }
        return vector;
    }

    /** The sum of each entry times its monomial, whose exponents of the generators are not asked for. */
    Polynomial unpack(V vector, IntFunction<ToLongFunction<Variable>> monomial) {
        List<TriangularSet<V>> levels = levels();
        int first = generators.size() - levels.size();
        int[] strides = new int[generators.size() + 1];
        strides[0] = 1;
        strides[first] = ring.primeField().degree();
        for (int i = 0; i < levels.size(); i++) {
            strides[first + i + 1] = Vectors.absoluteDimension(levels.get(i));
        }
        return Coordinates.polynomial(ring.primeField(), vector, (c, k) -> {
            ToLongFunction<Variable> free = monomial.apply(k / strides[generators.size()]);
            return Exponents.term(c, v -> {
                int level = generators.indexOf(v);
                return level < 0 ? free.applyAsLong(v) : k % strides[level + 1] / strides[level];
            });
        });
    }

    public Poly<V> poly(Polynomial f, Variable variable) {
        requireOnly(f, variable);
        return Poly.of(ring, pack(f, f.degree(variable) + 1, variable));
    }

    public Bivariate<V> bivariate(Polynomial f) {
        requireOnly(f, Variable.X, Variable.Y);
        int rows = f.degree(Variable.Y) + 1;
        int width = f.degree(Variable.X) + 1;
        V vector = pack(f, Vectors.size(rows, width), term -> term.y() * width + term.x());
        return Bivariate.of(ring, vector, rows, width, Bivariate.EXACT);
    }

    public Polynomial polynomial(Poly<V> f, Variable variable) {
        named(variable);
        return unpack(f.coefficients(), i -> v -> v == variable ? i : 0);
    }

    public Polynomial polynomial(Bivariate<V> f) {
        named(Variable.X, Variable.Y);
        return unpack(
                f.coefficients(), i -> v -> v == Variable.X ? i % f.width() : v == Variable.Y ? i / f.width() : 0);
    }

    /** The generators and some more variables, which must all differ. */
    private Set<Variable> named(Variable... variables) {
        List<Variable> all =
                Stream.concat(generators.stream(), Stream.of(variables)).toList();
        Set<Variable> distinct = EnumSet.copyOf(all);
        if (distinct.size() < all.size()) {
            throw new InputException("the generators and the variables must differ, but are " + all);
        }
        return distinct;
    }

    private void requireOnly(Polynomial f, Variable... variables) {
        Set<Variable> named = named(variables);
        for (Variable variable : Variable.values()) {
            if (named.contains(variable)) {
                requirePolynomialIn(f, variable);
            } else if (Exponents.support(f).stream().anyMatch(term -> variable.applyAsInt(term) != 0)) {
                throw new InputException("expected a polynomial in " + named + ", but " + variable + " occurs");
            }
        }
    }

    private static void requirePolynomialIn(Polynomial f, Variable variable) {
        if (f.valuation(variable) < 0) {
            throw new InputException("expected no negative exponent of " + variable);
        }
        Exponents.checked(f.degree(variable));
    }
}
