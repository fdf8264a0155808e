package org.puiseux.internal.models;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Ring;
import org.puiseux.internal.generic.Echelon;
import org.puiseux.internal.generic.Vectors;

/**
 * Division of one linear system by another: the v in a space for which each v (u_i / u_0)^k lies in the space again.
 * On a line, the forms of degree m divided by those of degree n are u_0^k times those of degree m - k n.
 */
final class Colon<V> {
    private final List<Bivariate<V>> space;
    private final Ring<V> ring;

    /** The basis of the quotient, row by row, each row followed by the coordinates of its multiples. */
    private final V solutions;

    private final int width;

    /**
     * @param space independent on the curve, with no base point but where u_0 vanishes
     * @param degree that of the system of the v u_i^k
     */
    Colon(Bivariate<V> f, List<Bivariate<V>> space, List<Bivariate<V>> u, int k, int degree) {
        this.space = space;
        this.ring = f.ring();
        int n = space.size();
        this.width = n * u.size();
        List<Bivariate<V>> all = new ArrayList<>(space);
        all.addAll(u);
        Sample<V> sample = new Sample<>(f, u.get(0), degree);
        List<V> conditions = new ArrayList<>();
        List<V> multiples = new ArrayList<>();
        for (int i = 1; i < u.size(); i++) {
            List<int[]> products = new ArrayList<>();
            for (int j = 0; j < 2 * n; j++) {
                products.add(new int[] {j % n, 1, j < n ? n : n + i, k});
            }
            // The first n columns are independent. The first n rows give the multiple, and the others say when it
            // exists.
            Echelon<V> echelon = Echelon.of(ring, sample.matrix(all, products), sample.size(), 2 * n);
            int rank = echelon.rank();
            if (rank < n || echelon.pivots()[n - 1] != n - 1) {
                throw new ArithmeticException("a linear system is dependent");
            }
            V right = ring.blocks(echelon.rows(), n, 2 * n, rank, n, 0, n, rank * n);
            multiples.add(ring.slice(right, 0, n * n));
            conditions.add(ring.slice(right, n * n, rank * n));
        }
        V matrix = ring.concat(conditions);
        V kernel = Echelon.of(ring, matrix, ring.length(matrix) / n, n).kernel();
        int dimension = ring.length(kernel) / n;
        V columns = Vectors.transpose(ring, kernel, dimension, n);
        V images =
                dimension == 0 ? kernel : ring.matrixProduct(ring.concat(multiples), columns, width - n, n, dimension);
        this.solutions = Vectors.transpose(ring, ring.concat(List.of(columns, images)), width, dimension);
    }

    int dimension() {
        return ring.length(solutions) / width;
    }

    /** In echelon form: the first uses the fewest members of the space. */
    List<Bivariate<V>> basis() {
        int n = space.size();
        return Forms.combinations(ring.blocks(solutions, 0, width, dimension(), n, 0, n, dimension() * n), space);
    }

    /** The v (u_i / u_0)^k, for the first v. */
    List<Bivariate<V>> multiples() {
        return Forms.combinations(ring.slice(solutions, 0, width), space);
    }

    /** Throws {@link ArithmeticException} unless the dimension is the one that the theory gives. */
    Colon<V> ofDimension(int expected) {
        if (dimension() != expected) {
            throw new ArithmeticException("a quotient of linear systems has dimension " + dimension());
        }
        return this;
    }
}
