package org.example.library;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.puiseux.AlgebraicFunction;
import org.puiseux.Curve;
import org.puiseux.Divisor;
import org.puiseux.FunctionField;
import org.puiseux.Place;
import org.puiseux.Polynomial;
import org.puiseux.Puiseux;
import org.puiseux.Tower;

/**
 * A one-point code on the Hermitian curve y^q + y = x^(q+1) over GF(q^2): the values, at the q^3 affine points, of the
 * functions whose only pole is one of order at most m at infinity. Here it is a [27, 4, 21] code over GF(9).
 */
public final class HermitianCode {
    private static final int Q = 3;
    private static final int M = 6;

    private final FunctionField field =
            Puiseux.create().functionField(Curve.parse("y^" + Q + " + y = x^" + (Q + 1), "GF(" + Q * Q + ")"));
    private final Tower alphabet = Tower.of(field.curve().field());
    private final Place infinity = field.place("(0:1:0)");
    private final List<Place> points = field.placesUpTo(1).stream()
            .filter(place -> !place.equals(infinity))
            .toList();

    /** Each element of the field is the x of some point. */
    private final List<Polynomial> letters =
            points.stream().map(field.x()::value).distinct().toList();

    private HermitianCode() {}

    public static void main(String[] arguments) {
        new HermitianCode().check();
    }

    private void check() {
        int g = field.genus();
        int n = points.size();
        Divisor poles = field.divisor(infinity).multiply(M);
        Divisor all = points.stream().map(field::divisor).reduce(Divisor::add).orElseThrow();
        // The functions that vanish at all the points give the zero word.
        int k = poles.dimension() - poles.subtract(all).dimension();
        List<List<Polynomial>> generator = matrix(M);
        List<List<Polynomial>> words = span(generator);
        long d = words.stream()
                .mapToLong(word -> word.stream().filter(c -> !c.isZero()).count())
                .filter(weight -> weight > 0)
                .min()
                .orElseThrow();
        System.out.println(
                "genus " + g + ", semigroup " + field.semigroup(infinity).generators());
        System.out.println("functions " + poles.basis());
        System.out.println(
                "a [" + n + ", " + k + ", " + d + "] code over " + field.curve().field());

        require(n == Q * Q * Q && g == Q * (Q - 1) / 2, "the curve has q^3 affine points and genus q(q - 1)/2");
        require(k == M + 1 - g, "the dimension is m + 1 - g");
        require(words.stream().distinct().count() == Math.round(Math.pow(Q * Q, k)), "the rows are independent");
        require(d == n - M, "the distance is Goppa's bound n - m");
        List<List<Polynomial>> parity = matrix(n + 2 * g - 2 - M);
        require(
                parity.size() == n - k
                        && parity.stream().allMatch(u -> generator.stream().allMatch(v -> areOrthogonal(u, v))),
                "the dual code is that of n + 2g - 2 - m");
    }

    /** One row for each function of a basis of L(m infinity). */
    private List<List<Polynomial>> matrix(int m) {
        List<List<Polynomial>> rows = new ArrayList<>();
        for (AlgebraicFunction h : field.divisor(infinity).multiply(m).basis()) {
            rows.add(points.stream().map(h::value).toList());
        }
        return rows;
    }

    /** Every linear combination of the rows. */
    private List<List<Polynomial>> span(List<List<Polynomial>> rows) {
        List<List<Polynomial>> words = List.of(Collections.nCopies(points.size(), Polynomial.parse("0")));
        for (List<Polynomial> row : rows) {
            List<List<Polynomial>> more = new ArrayList<>();
            for (Polynomial letter : letters) {
                List<Polynomial> multiple =
                        row.stream().map(c -> alphabet.multiply(letter, c)).toList();
                words.forEach(word -> more.add(sum(word, multiple)));
            }
            words = more;
        }
        return words;
    }

    private List<Polynomial> sum(List<Polynomial> u, List<Polynomial> v) {
        List<Polynomial> sum = new ArrayList<>();
        for (int i = 0; i < u.size(); i++) {
            sum.add(alphabet.reduce(u.get(i).add(v.get(i))));
        }
        return sum;
    }

    private boolean areOrthogonal(List<Polynomial> u, List<Polynomial> v) {
        Polynomial product = Polynomial.parse("0");
        for (int i = 0; i < u.size(); i++) {
            product = product.add(u.get(i).multiply(v.get(i)));
        }
        return alphabet.reduce(product).isZero();
    }

    private static void require(boolean holds, String claim) {
        if (!holds) {
            throw new IllegalStateException("it is not true that " + claim);
        }
        System.out.println("checked: " + claim);
    }
}
