package org.puiseux.internal.models;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.generic.Extensions;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * Whole fibres of a curve, as the algebras K[x, y] / (q, F). A function that vanishes on more of their points than it has
 * poles is zero, so linear relations among functions are those among their values. Nothing is factored or expanded, and a
 * fibre may be ramified.
 */
public final class Sample<V> {
    /** After so many useless fibres those of the next degree are tried, over a finite field. */
    private static final int FAILURES = 8;

    private record Fibre<V>(V x, TriangularSet<V> algebra) {
        V value(Bivariate<V> g) {
            Poly<V> inY = g.over(algebra.base()).fibre(x);
            int width = Math.max(1, inY.degree() + 1);
            return algebra.reduce(inY.coefficients(width), 1, width);
        }
    }

    private final Ring<V> field;
    private final List<Fibre<V>> fibres = new ArrayList<>();
    private int size;

    /** More than {@code degree} points, at none of which a polynomial that F does not divide vanishes. */
    public Sample(Bivariate<V> f, Bivariate<V> unit, int degree) {
        field = f.ring();
        Random random = new Random(0);
        Set<List<Rational>> seen = new HashSet<>();
        for (int k = 0, failures = 0; size <= degree; k++) {
            Work.checkpoint();
            int before = size;
            if (!Vectors.isFinite(field) || Vectors.isTame(field, k)) {
                Poly<V> q = Vectors.linear(field, Vectors.distinct(field, k));
                seen.add(Vectors.key(field, q.coefficients()));
                add(f, unit, Vectors.distinct(field, k));
            } else {
                V tail = Vectors.random(field, 1 + failures / FAILURES, 0, random);
                Poly<V> any = Poly.of(field, field.concat(List.of(tail, field.integers(1))));
                for (Poly<V> q : Factoring.factor(Squarefree.radical(field, Squarefree.inField(any)), 0)) {
                    if (seen.add(Vectors.key(field, q.coefficients()))) {
                        TriangularSet<V> points = Extensions.field(q);
                        add(f.over(points), unit.over(points), points.generator());
                    }
                }
                failures += size == before ? 1 : 0;
            }
        }
    }

    private void add(Bivariate<V> f, Bivariate<V> unit, V x) {
        Poly<V> fibre = f.fibre(x);
        if (fibre.degree() == f.degree() && Gcd.inField(fibre, unit.fibre(x)).degree() == 0) {
            TriangularSet<V> algebra = Extensions.quotient(fibre.monic());
            fibres.add(new Fibre<>(x, algebra));
            size += algebra.dimension() / field.dimension();
        }
    }

    /** The number of points. */
    public int size() {
        return size;
    }

    /**
     * The values of products of polynomials, as the columns of a matrix with {@link #size} rows.
     *
     * @param products each lists its factors, as the index of a polynomial and then its exponent
     */
    public V matrix(List<Bivariate<V>> polynomials, List<int[]> products) {
        int[] exponents = new int[polynomials.size()];
        int factors = 0;
        for (int[] product : products) {
            factors = Math.max(factors, product.length / 2);
            for (int k = 0; k < product.length; k += 2) {
                exponents[product[k]] = Math.max(exponents[product[k]], product[k + 1]);
            }
        }
        int[] starts = new int[exponents.length];
        for (int i = 1; i < starts.length; i++) {
            starts[i] = starts[i - 1] + exponents[i - 1] + 1;
        }
        // Entry 0 of the table of powers is 1.
        int[][] index = new int[factors][products.size()];
        for (int j = 0; j < products.size(); j++) {
            int[] product = products.get(j);
            for (int k = 0; k < product.length; k += 2) {
                index[k / 2][j] = starts[product[k]] + product[k + 1];
            }
        }
        return field.concat(Work.map(fibres, fibre -> {
            TriangularSet<V> algebra = fibre.algebra;
            List<V> powers = new ArrayList<>();
            for (int i = 0; i < exponents.length; i++) {
                powers.add(
                        exponents[i] == 0
                                ? algebra.integers(1)
                                : Vectors.powers(algebra, fibre.value(polynomials.get(i)), exponents[i] + 1));
            }
            V table = algebra.concat(powers);
            V values = algebra.gather(table, index[0]);
            for (int k = 1; k < index.length; k++) {
                Work.checkpoint();
                values = algebra.pointwise(values, algebra.gather(table, index[k]));
            }
            return Vectors.transpose(field, values, products.size(), algebra.dimension() / field.dimension());
        }));
    }
}
