package org.puiseux.internal.formats.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.puiseux.Polynomial;
import org.puiseux.Ratio;
import org.puiseux.internal.formats.notation.Sum;
import org.puiseux.internal.formats.prose.Page.Row;
import org.puiseux.internal.formats.tree.Domain;
import org.puiseux.internal.formats.tree.Node;

/** Quotients of polynomials, for reading and in the tree. */
final class Ratios {
    private Ratios() {}

    static Node node(Domain domain, Ratio h) {
        return new Node.Ratio(new Node.Exact(domain, h.numerator()), new Node.Exact(domain, h.denominator()));
    }

    static Row row(String label, String left, Ratio h, Function<Polynomial, Sum> spelling) {
        Sum above = spelling.apply(h.numerator());
        Sum below = spelling.apply(h.denominator());
        if (below.isOne()) {
            return Row.equation(label, left, above);
        }
        // Unlike a stacked fraction, this may break between any two terms.
        List<String> pieces = new ArrayList<>(bracketed(above, above.terms().size() > 1));
        List<String> divisor =
                bracketed(below, below.terms().size() > 1 || below.toString().matches(".*[* /-].*"));
        pieces.set(0, left + " = " + pieces.get(0));
        pieces.add("/" + divisor.get(0));
        pieces.addAll(divisor.subList(1, divisor.size()));
        return new Row(label, pieces);
    }

    private static List<String> bracketed(Sum sum, boolean needed) {
        List<String> pieces = new ArrayList<>(sum.pieces());
        if (needed) {
            pieces.set(0, "(" + pieces.get(0));
            pieces.set(pieces.size() - 1, pieces.get(pieces.size() - 1) + ")");
        }
        return pieces;
    }
}
