package org.puiseux.internal.formats.results;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.Polynomial;
import org.puiseux.Recurrence;
import org.puiseux.arith.InputException;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Style;
import org.puiseux.internal.formats.notation.Sum;
import org.puiseux.internal.formats.prose.Page.Row;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.formats.tree.Domain;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.formats.tree.Struct;
import org.puiseux.internal.generic.Views;

/**
 * The first coefficients of a power series, which are read once and in order, and perhaps their recurrence.
 *
 * @param bFile whether the text is a b-file of the OEIS
 */
public record CoefficientsResult(
        List<Polynomial> coefficients, @Nullable Recurrence recurrence, boolean bFile) implements Result {
    /** A screen shows so many more coefficients than items of other lists, as each is one line. */
    private static final int SHOWN = 24;

    @Override
    public void write(Prose prose) {
        if (bFile) {
            prose.page().lines(Views.of(coefficients.size(), n -> n + " " + integer(n)));
            return;
        }
        Notation notation = prose.notation();
        SequenceNotation names = new SequenceNotation(notation);
        if (recurrence != null) {
            write(recurrence, names, prose);
        }
        if (!coefficients.isEmpty()) {
            int lines = Math.min(coefficients.size(), SHOWN + notation.brevity().shown(coefficients.size() - SHOWN));
            prose.page()
                    .formulas(
                            names.subject() + ", over " + prose.field(),
                            Views.of(
                                    lines,
                                    n -> Row.equation(
                                            "", names.term(String.valueOf(n)), notation.element(coefficients.get(n)))));
            if (lines < coefficients.size()) {
                prose.say(Prose.more(coefficients.size() - lines, "coefficient"));
            }
        }
    }

    private String integer(int n) {
        String text = coefficients.get(n).toString();
        for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                throw new InputException("a b-file holds integers, and coefficient " + n + " is "
                        + (text.length() > 60 ? "none" : text));
            }
        }
        return text;
    }

    private static void write(Recurrence recurrence, SequenceNotation names, Prose prose) {
        Notation notation = prose.notation();
        List<String> left = new ArrayList<>();
        for (int k = recurrence.equation().size() - 1; k >= 0; k--) {
            addProduct(left, notation.polynomial(recurrence.equation().get(k)), derivative(k, notation), notation);
        }
        List<String> pieces = new ArrayList<>(new Sum(left).pieces());
        pieces.addAll(Row.equation("", "", notation.polynomial(recurrence.rightSide()))
                .pieces());
        prose.page()
                .paragraph(
                        "Differential equation of order "
                                + (recurrence.equation().size() - 1) + " (proved)",
                        List.of(new Row("", pieces)));
        String n = names.n();
        List<String> terms = new ArrayList<>();
        for (int lag = 0; lag < recurrence.coefficients().size(); lag++) {
            Sum factor = names.inN(recurrence.coefficients().get(lag));
            addProduct(terms, factor, names.term(lag == 0 ? n : n + " - " + lag), notation);
        }
        List<Row> rows = new ArrayList<>(List.of(Row.vanishing("", new Sum(terms))));
        List<Row> initial = new ArrayList<>();
        for (Polynomial term : recurrence.initial()) {
            initial.add(Row.equation("", names.term(String.valueOf(initial.size())), notation.element(term)));
        }
        rows.addAll(prose.shortened(initial, "term"));
        String bound = prose.math(n + notation.style().choose(" >= ", " \\ge ") + recurrence.from());
        prose.page()
                .paragraph(
                        "Recurrence of order " + (recurrence.coefficients().size() - 1) + ", for " + bound
                                + " (proved)",
                        rows);
        if (notation.field().characteristic().signum() > 0) {
            prose.say("It gives " + prose.math(names.term(n)) + " only where its factor is not zero in the field.");
        }
    }

    /** A sum that starts with a minus sign leaves it outside the brackets. */
    private static void addProduct(List<String> terms, Sum factor, String unknown, Notation notation) {
        if (factor.terms().size() > 1 && factor.terms().get(0).startsWith("-")) {
            Sum opposite = new Sum(factor.terms().stream()
                    .map(term -> term.startsWith("-") ? term.substring(1) : term.startsWith("[") ? term : "-" + term)
                    .toList());
            terms.add("-" + notation.times(opposite, unknown));
        } else if (!factor.terms().isEmpty()) {
            terms.addAll(notation.times(factor, unknown).terms());
        }
    }

    private static String derivative(int k, Notation notation) {
        Style style = notation.style();
        return notation.y() + (k <= 3 ? "'".repeat(k) : style.choose("^(" + k + ")", "^{(" + k + ")}"));
    }

    @Override
    public Struct describe(Notation words) {
        Struct root = new Struct().put("coefficients", "seriesCoefficients", Node.list(coefficients, Node::element));
        if (recurrence != null) {
            root.remark("differentialEquation: the factors of the derivatives 0, 1, ..., whose sum is rightSide;"
                            + " recurrence: the factors of the coefficients " + words.t() + ", " + words.t()
                            + " - 1, ..., whose sum is 0 from recurrenceFrom on")
                    .put(
                            "differential_equation",
                            Node.list(recurrence.equation(), c -> new Node.Exact(Domain.CURVE, c)))
                    .put("right_side", new Node.Exact(Domain.CURVE, recurrence.rightSide()))
                    .put("recurrence_from", Node.of(recurrence.from()))
                    .put("initial_terms", Node.list(recurrence.initial(), Node::element))
                    .put("recurrence", Node.list(recurrence.coefficients(), p -> new Node.Exact(Domain.UNIVARIATE, p)));
        }
        return root;
    }
}
