package org.puiseux.internal.functionfields;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.arith.Rational;

/** A factorisation of F over a completion, in an order in which near branches are neighbours. */
final class Branches<V> {
    private final List<Branch<V>> list = new ArrayList<>();
    private final Rational[][] contacts;
    private final int leading;

    /** For an F whose leading coefficient has the given order. */
    Branches(List<Branch<V>> branches, int leading) {
        this.leading = leading;
        // Contact is an ultrametric, so going on to the nearest walks its tree depth first.
        List<Branch<V>> left = new ArrayList<>(branches);
        list.add(left.remove(0));
        while (!left.isEmpty()) {
            List<Rational> near =
                    left.stream().map(list.get(list.size() - 1)::contact).toList();
            list.add(left.remove(near.indexOf(Collections.max(near))));
        }
        contacts = new Rational[size()][size()];
        for (int p = 0; p < size(); p++) {
            for (int q = 0; q < p; q++) {
                contacts[p][q] = list.get(p).contact(list.get(q));
                contacts[q][p] = contacts[p][q];
            }
        }
    }

    int size() {
        return list.size();
    }

    Branch<V> get(int p) {
        return list.get(p);
    }

    @SuppressWarnings("ReferenceEquality") // Each branch is made once.
    int indexOf(Branch<V> branch) {
        return IntStream.range(0, size())
                .filter(p -> list.get(p) == branch)
                .findFirst()
                .orElseThrow();
    }

    int leading() {
        return leading;
    }

    int degree() {
        return list.stream().mapToInt(Branch::degree).sum();
    }

    /** The value at branch q of the Okutsu polynomial of degree j of branch p, which for the full degree is p itself. */
    Rational value(int p, int j, int q) {
        return j == get(p).degree()
                ? contacts[p][q].multiply(Rational.of(j))
                : get(p).value(j, p == q ? null : contacts[p][q]);
    }

    /** The value at branch p of the other factors. */
    private Rational others(int p) {
        return IntStream.range(0, size())
                .filter(q -> q != p)
                .mapToObj(q -> value(q, get(q).degree(), p))
                .reduce(Rational.ZERO, Rational::add);
    }

    /** The order in X of the pole of dX / F_y at a branch: that of F_y less the different, even where that is wild. */
    Rational conductor(int p) {
        Branch<V> branch = get(p);
        return others(p)
                .add(branch.value(branch.degree() - 1, null))
                .add(Rational.of(leading))
                .subtract(Rational.of(branch.e() - 1L, branch.e()));
    }

    /** The length of the integral closure over the span of the powers of y, by Okutsu's theorem. */
    Rational index() {
        Rational index = Rational.ZERO;
        for (int p = 0; p < size(); p++) {
            index = index.add(others(p).multiply(Rational.of(get(p).degree(), 2)));
            for (int j = 0; j < get(p).degree(); j++) {
                index = index.add(Rational.of(floor(value(p, j, p))));
            }
        }
        return index;
    }

    /** The least m such that the ideal with these least values holds X^m H_j, for all the Horner polynomials H_j. */
    int scale(List<Rational> bounds) {
        // Those have a zero where y has a pole.
        return IntStream.range(0, size())
                .map(p -> ceiling(bounds.get(p).subtract(get(p).pole())))
                .max()
                .orElseThrow();
    }

    static int floor(Rational value) {
        return Math.toIntExact(Math.floorDiv(
                value.numerator().longValueExact(), value.denominator().longValueExact()));
    }

    static int ceiling(Rational value) {
        return -floor(value.negate());
    }
}
