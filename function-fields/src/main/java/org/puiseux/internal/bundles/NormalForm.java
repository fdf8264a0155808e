package org.puiseux.internal.bundles;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.BivariateDivision;
import org.puiseux.internal.generic.Echelon;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * The basis of a space of polynomials A that depends on no choice: the reduced echelon form in the coefficients of A mod h
 * and then in those of A div h. So where an A / h can be a monomial, it is. The remainders go by falling degree in x, which
 * is near Popov's form and over Q several times smaller than another order; the quotients go by falling degree in y.
 *
 * @param size the bound on the degree in y, plus 1
 * @param width likewise in x
 */
public record NormalForm<V>(int size, int width, Poly<V> h) {
    /** An h of higher degree than any A changes nothing. */
    public NormalForm {
        h = h.degree() < width ? h : Poly.integers(h.ring(), 1);
    }

    public Echelon<V> of(Bundle<V> bundle) {
        Ring<V> ring = h.ring();
        List<Bivariate<V>> generators = bundle.generators();
        int[] multiples = bundle.multiples();
        Bivariate<V> divisor = Bivariate.inY(h);
        List<V> rows = new ArrayList<>();
        for (int i = 0; i < multiples.length; i++) {
            // With x and y exchanged, the multiple by x is a step of a long division.
            BivariateDivision<V> parts = BivariateDivision.of(generators.get(i).swap(), divisor);
            for (int j = 0; j < multiples[i]; j++) {
                if (j > 0) {
                    BivariateDivision<V> step =
                            BivariateDivision.of(parts.remainder().rows(-1, width), divisor);
                    parts = new BivariateDivision<>(
                            parts.quotient().rows(-1, width).add(step.quotient()), step.remainder());
                }
                rows.add(ring.concat(List.of(
                        entries(parts.remainder(), h.degree(), size),
                        entries(parts.quotient().swap(), size, width - h.degree()))));
            }
        }
        return Work.stage(
                "echelon form", () -> Echelon.of(ring, ring.concat(rows), rows.size(), Vectors.size(size, width)));
    }

    private V entries(Bivariate<V> g, int height, int stride) {
        Ring<V> ring = h.ring();
        return Vectors.reverse(
                ring,
                ring.blocks(g.coefficients(), 0, g.width(), g.degree() + 1, g.width(), 0, stride, height * stride));
    }

    /** The A of the rows of an echelon form, from the last row up. */
    public List<Bivariate<V>> polynomials(V rows, int count) {
        return Work.map(IntStream.range(0, count).boxed().toList(), i -> {
            int start = (count - 1 - i) * size * width;
            return part(rows, start + size * h.degree(), size, width - h.degree())
                    .multiply(Bivariate.inX(h))
                    .add(part(rows, start, h.degree(), size).swap());
        });
    }

    private Bivariate<V> part(V rows, int start, int height, int stride) {
        Ring<V> ring = h.ring();
        V reversed = ring.slice(rows, start, start + height * stride);
        return Bivariate.of(ring, Vectors.reverse(ring, reversed), height, stride, Bivariate.EXACT);
    }
}
