package org.puiseux.internal.models;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.functionfields.Element;
import org.puiseux.internal.generic.Echelon;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.Vectors;

/**
 * Linear algebra on lists of polynomials in x and y. Such a list is a linear system on the curve: the homogeneous
 * coordinates of a map, of which the first is the denominator.
 */
public final class Forms {
    private Forms() {}

    static <V> Bivariate<V> one(Ring<V> ring) {
        return monomial(ring, 0, 0);
    }

    /** x^i y^j. */
    static <V> Bivariate<V> monomial(Ring<V> ring, int i, int j) {
        return Bivariate.inY(Poly.integers(ring, 1).shift(j)).shift(i);
    }

    /** The last coefficient, with y before x. */
    static <V> V leading(Bivariate<V> f) {
        return f.row(f.degree()).leading();
    }

    static <V> Bivariate<V> monic(Bivariate<V> f) {
        return f.scale(f.ring().inverse(leading(f)));
    }

    /** Monic, and then with its denominators cleared. */
    static <V> Bivariate<V> primitive(Bivariate<V> f) {
        return scaled(List.of(f)).get(0);
    }

    /** The coefficient in f of the leading monomial of g. */
    static <V> V atLeading(Bivariate<V> f, Bivariate<V> g) {
        return f.coefficient(g.degree(), g.row(g.degree()).degree());
    }

    public static <V> Bivariate<V> power(Bivariate<V> f, int k) {
        Bivariate<V> half = k < 2 ? one(f.ring()) : power(f, k / 2);
        return k % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(f);
    }

    /** A basis of the span, in which each member is reduced by those before it. */
    static <V> List<Bivariate<V>> flag(List<Bivariate<V>> forms) {
        List<Bivariate<V>> flag = new ArrayList<>();
        for (Bivariate<V> form : forms) {
            Bivariate<V> rest = form;
            for (Bivariate<V> g : flag) {
                rest = rest.subtract(g.scale(atLeading(rest, g)));
            }
            if (!rest.isZero()) {
                flag.add(monic(rest));
            }
        }
        return flag;
    }

    /** The combinations with the rows of a matrix. */
    static <V> List<Bivariate<V>> combinations(V matrix, List<Bivariate<V>> forms) {
        Ring<V> ring = forms.get(0).ring();
        Layout layout = Layout.of(forms);
        int count = ring.length(matrix) / forms.size();
        return layout.forms(ring, ring.matrixProduct(matrix, layout.matrix(forms), count, forms.size(), layout.size()));
    }

    static <V> Bivariate<V> combination(V coefficients, List<Bivariate<V>> forms) {
        return combinations(coefficients, forms).get(0);
    }

    /** The reduced echelon basis of their span, by rising leading monomial. */
    static <V> List<Bivariate<V>> echelon(List<Bivariate<V>> forms) {
        Ring<V> ring = forms.get(0).ring();
        Layout layout = Layout.of(forms);
        V backwards = Vectors.reverse(ring, layout.matrix(forms));
        return layout.forms(
                ring,
                Vectors.reverse(
                        ring,
                        Echelon.of(ring, backwards, forms.size(), layout.size()).rows()));
    }

    /** Their multiples by the least common denominator. */
    static <V> List<Bivariate<V>> cleared(List<Element<V>> functions) {
        Poly<V> common = functions.stream()
                .map(Element::denominator)
                .reduce((a, b) -> a.multiply(b.quotient(Gcd.inField(a, b))))
                .orElseThrow();
        return functions.stream()
                .map(h -> h.numerator().multiply(Bivariate.inX(common.quotient(h.denominator()))))
                .toList();
    }

    /** A basis of the span with small coefficients. */
    static <V> List<Bivariate<V>> smallBasis(List<Bivariate<V>> forms) {
        return changed(forms, (ring, matrix) -> SmallVectors.basis(ring, matrix, forms.size()));
    }

    /** Likewise one with the same flag of subspaces. */
    static <V> List<Bivariate<V>> smallFlag(List<Bivariate<V>> forms) {
        return changed(forms, (ring, matrix) -> SmallVectors.flag(ring, matrix, forms.size()));
    }

    /** Their multiples by one scalar, which makes the first monic and then clears the denominators. */
    static <V> List<Bivariate<V>> scaled(List<Bivariate<V>> forms) {
        V leading = leading(forms.get(0));
        return changed(forms, (ring, matrix) -> SmallVectors.multiple(ring, ring.scale(matrix, ring.inverse(leading))));
    }

    private static <V> List<Bivariate<V>> changed(List<Bivariate<V>> forms, BiFunction<Ring<V>, V, V> change) {
        Ring<V> ring = forms.get(0).ring();
        Layout layout = Layout.of(forms);
        return layout.forms(ring, change.apply(ring, layout.matrix(forms)));
    }

    /** A dB - B dA, as a multiple of dx / F_y. */
    public static <V> Bivariate<V> wronskian(Bivariate<V> f, Bivariate<V> a, Bivariate<V> b) {
        Bivariate<V> byX = a.multiply(byX(b)).subtract(b.multiply(byX(a)));
        Bivariate<V> byY = a.multiply(b.derivative()).subtract(b.multiply(a.derivative()));
        return byX.multiply(f.derivative()).subtract(byY.multiply(byX(f)));
    }

    private static <V> Bivariate<V> byX(Bivariate<V> f) {
        return f.swap().derivative().swap();
    }

    /** The exponents (i, j) of the x^i y^j of degree at most k, by rising degree. */
    static List<int[]> monomials(int k) {
        List<int[]> monomials = new ArrayList<>();
        for (int n = 0; n <= k; n++) {
            for (int j = 0; j <= n; j++) {
                monomials.add(new int[] {n - j, j});
            }
        }
        return monomials;
    }

    /** Those of them that are a basis modulo F. */
    static List<int[]> monomials(Bivariate<?> f, int k) {
        int degree = f.totalDegree();
        int top = IntStream.rangeClosed(0, f.degree())
                .filter(j -> !f.isZero(j, degree - j))
                .max()
                .orElseThrow();
        return monomials(k).stream()
                .filter(m -> m[1] < top || m[0] < degree - top)
                .toList();
    }

    static <V> List<Bivariate<V>> polynomials(Ring<V> ring, List<int[]> monomials) {
        return monomials.stream().map(m -> monomial(ring, m[0], m[1])).toList();
    }

    /** As products of degree k in the first three polynomials of a {@link Sample}, times a power of the fourth. */
    static List<int[]> homogeneous(List<int[]> monomials, int k, int power) {
        return monomials.stream()
                .map(m -> new int[] {0, k - m[0] - m[1], 1, m[0], 2, m[1], 3, power})
                .toList();
    }

    /** A box of monomials that holds some polynomials. */
    private record Layout(int rows, int width) {
        static <V> Layout of(List<Bivariate<V>> forms) {
            return new Layout(
                    forms.stream().mapToInt(Bivariate::degree).max().orElseThrow() + 1,
                    forms.stream().mapToInt(Bivariate::width).max().orElseThrow());
        }

        int size() {
            return Vectors.size(rows, width);
        }

        <V> V matrix(List<Bivariate<V>> forms) {
            Ring<V> ring = forms.get(0).ring();
            return ring.concat(forms.stream()
                    .map(f -> ring.blocks(f.coefficients(), 0, f.width(), f.degree() + 1, f.width(), 0, width, size()))
                    .toList());
        }

        <V> List<Bivariate<V>> forms(Ring<V> ring, V matrix) {
            return IntStream.range(0, ring.length(matrix) / size())
                    .mapToObj(i -> Bivariate.of(
                            ring, ring.slice(matrix, i * size(), (i + 1) * size()), rows, width, Bivariate.EXACT))
                    .toList();
        }
    }
}
