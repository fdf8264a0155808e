package org.puiseux.internal.models;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.functionfields.Prime;
import org.puiseux.internal.generic.Vectors;

/**
 * A hyperelliptic curve, from its differentials. On w^2 = F(t) they are the t^i dt / w, so w is dt over the first. On a
 * double cover of a conic Q they are multiples of dx / (Q_y w).
 */
record Hyperelliptic<V>(Modular<V> curve, int genus, List<Bivariate<V>> differentials) {
    /** The coordinates are those of the line or the conic below the curve. */
    Birational<V> model(List<Bivariate<V>> coordinates, @Nullable Prime<V> place) {
        if (coordinates.size() == 2) {
            return overLine(coordinates);
        }
        ConicImage<V> image = ConicImage.of(curve, coordinates, 4, place);
        V point = image.point();
        return point == null
                ? overConic(image)
                : overLine(Forms.smallBasis(
                        Forms.combinations(image.conic().projection(point).parameter(), image.forms())));
    }

    private Birational<V> overLine(List<Bivariate<V>> pencil) {
        if (!Vectors.isTame(curve.constants(), 2)) {
            return ArtinSchreier.model(curve, genus, Simplest.of(curve, pencil, 2));
        }
        DoubleCover<V> rough = cover(pencil);
        V matrix = Vectors.isFinite(curve.constants()) ? rough.toOddDegree() : rough.substitution();
        return (matrix == null ? rough : cover(Parameter.movedPencil(pencil, matrix))).model(curve);
    }

    private DoubleCover<V> cover(List<Bivariate<V>> pencil) {
        List<Bivariate<V>> u = adapted(pencil);
        Bivariate<V> wronskian = Forms.wronskian(curve.curve(), u.get(0), u.get(1));
        int n = 2 * genus + 2;
        List<int[]> products = new ArrayList<>();
        for (int i = 0; i <= n; i++) {
            products.add(new int[] {0, n - i, 1, i});
        }
        products.add(new int[] {0, n - 6, 2, 2});
        V relation = new Relations(products, 2 * n).only(curve, List.of(u.get(0), u.get(1), wronskian), u.get(0));
        return new DoubleCover<>(
                genus,
                Poly.of(curve.constants(), relation).truncate(n + 1).negate(),
                new Ratio<>(u.get(1), u.get(0)),
                wronskian,
                Forms.one(curve.constants()),
                3);
    }

    private Birational<V> overConic(ConicImage<V> image) {
        Ring<V> ring = curve.constants();
        Bivariate<V> conic = Forms.primitive(image.conic().affine());
        List<Bivariate<V>> u = adapted(image.forms());
        Bivariate<V> tangent = Forms.combination(
                ring.concat(List.of(
                        conic.derivative().row(0).coefficients(2),
                        conic.derivative().coefficient(1, 0))),
                u);
        Bivariate<V> wronskian = Forms.wronskian(curve.curve(), u.get(0), u.get(1));
        List<int[]> monomials = Forms.monomials(conic, genus + 1);
        List<int[]> products = new ArrayList<>(Forms.homogeneous(monomials, genus + 1, 2));
        products.add(new int[] {0, genus - 3, 4, 2});
        V relation = new Relations(products, 4 * genus + 4)
                .only(
                        curve,
                        List.of(u.get(0), u.get(1), u.get(2), tangent, wronskian),
                        u.get(0).multiply(tangent));
        V coefficients = ring.negate(ring.slice(relation, 0, monomials.size()));
        V scale = DoubleCover.scale(ring, coefficients);
        Bivariate<V> branch = Forms.combination(
                ring.scale(coefficients, ring.scale(scale, scale)), Forms.polynomials(ring, monomials));
        List<Ratio<V>> map = new ArrayList<>(Simplest.affine(curve, u, 4));
        Ratio<V> w =
                new Ratio<>(wronskian.scale(scale), u.get(0).multiply(u.get(0)).multiply(tangent));
        map.add(Simplest.of(curve, w, 2 * genus + 2));
        return new Birational.DoubleConic<>(conic, branch, map, image.obstruction());
    }

    private List<Bivariate<V>> adapted(List<Bivariate<V>> coordinates) {
        if (coordinates.size() == genus) {
            return Forms.scaled(coordinates);
        }
        List<Bivariate<V>> given = new ArrayList<>(differentials);
        given.addAll(coordinates);
        return Forms.scaled(curve.run(new NormalCurve(genus)::adapted, given));
    }
}
