package org.puiseux.internal.formats.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.puiseux.AlgebraicFunction;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Sum;
import org.puiseux.internal.formats.prose.Page.Row;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.formats.tree.Domain;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.generic.Views;

/** How lists of functions on a curve are printed. Each is spelt only when its turn comes. */
final class Functions {
    private Functions() {}

    static Node describe(List<AlgebraicFunction> functions) {
        return Node.list(
                functions,
                h -> new Node.Ratio(
                        new Node.Exact(Domain.CURVE, h.numerator()), new Node.Exact(Domain.CURVE, h.denominator())));
    }

    /** A paragraph that names the functions by a letter with an index, which starts at {@code first}. */
    static void write(Prose prose, String sentence, String letter, int first, List<AlgebraicFunction> functions) {
        Notation notation = prose.notation();
        int shown = notation.brevity().shown(functions.size());
        IntFunction<Row> row = i -> i == shown
                ? Row.of("", Prose.more(functions.size() - shown, "function"))
                : equation(notation.style().name(letter + (first + i)), functions.get(i), notation);
        prose.page().formulas(sentence, Views.of(Math.min(functions.size(), shown + 1), row));
    }

    private static Row equation(String name, AlgebraicFunction function, Notation notation) {
        Sum numerator = notation.polynomial(function.numerator());
        Sum denominator = notation.polynomial(function.denominator());
        if (denominator.isOne()) {
            return Row.equation("", name, numerator);
        }
        // No fraction bar, under which a line could not break.
        List<String> pieces = new ArrayList<>(bracketed(name + " = ", numerator));
        pieces.addAll(bracketed("/", denominator));
        return new Row("", pieces);
    }

    private static List<String> bracketed(String before, Sum sum) {
        List<String> pieces = new ArrayList<>(sum.pieces());
        int last = pieces.size() - 1;
        pieces.set(0, before + (last > 0 ? "(" : "") + pieces.get(0));
        pieces.set(last, pieces.get(last) + (last > 0 ? ")" : ""));
        return pieces;
    }
}
