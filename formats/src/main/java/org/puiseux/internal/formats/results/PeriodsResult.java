package org.puiseux.internal.formats.results;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.Periods;
import org.puiseux.Polynomial;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Sum;
import org.puiseux.internal.formats.prose.Page.Row;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.formats.tree.Domain;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.formats.tree.Struct;
import org.puiseux.numeric.ComplexDecimal;

/** The differentials, the reduced tau and the big period matrix. An entry has a line, since two would not fit one. */
public record PeriodsResult(Periods periods) implements Result {
    @Override
    public void write(Prose prose) {
        Notation notation = prose.notation();
        int g = periods.genus();
        String start =
                "Genus " + g + ", over " + Embedding.field(periods.generator().orElse(null), prose) + ": ";
        if (g == 0) {
            prose.say(start + "no holomorphic differential but 0, and no period");
            return;
        }
        List<Row> numerators = new ArrayList<>();
        for (Polynomial numerator : periods.numerators()) {
            String index = Integer.toString(numerators.size() + 1);
            numerators.add(Row.equation(
                    "", notation.style().choose("A" + index, "A_{" + index + "}"), notation.polynomial(numerator)));
        }
        prose.page()
                .paragraph(
                        start + "the holomorphic differentials have the basis " + prose.math(form(notation)),
                        prose.shortened(numerators, "differential"));

        String tau = notation.style().choose("tau", "\\tau");
        List<Row> entries = new ArrayList<>();
        for (int i = 0; i < g; i++) {
            for (int j = i; j < g; j++) {
                entries.add(entry(notation, tau, i, j, periods.tau().get(i).get(j)));
            }
        }
        prose.page()
                .paragraph(
                        "The symmetric matrix "
                                + prose.math(tau + notation.style().choose(" = P^-1 Q", " = P^{-1} Q"))
                                + ", Siegel reduced, to " + Prose.count(periods.digits(), "digit") + " after the point",
                        prose.shortened(entries, "value"));
        prose.page()
                .paragraph(
                        "The periods " + prose.math("P") + " on the a-cycles and " + prose.math("Q")
                                + " on the b-cycles, to " + Prose.count(periods.digits(), "digit")
                                + " of the largest in each row",
                        prose.shortened(integrals(notation), "period"));
    }

    private List<Row> integrals(Notation notation) {
        int g = periods.genus();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < g; i++) {
            for (int j = 0; j < 2 * g; j++) {
                rows.add(entry(
                        notation,
                        j < g ? "P" : "Q",
                        i,
                        j % g,
                        periods.matrix().get(i).get(j)));
            }
        }
        return rows;
    }

    private static Row entry(Notation notation, String matrix, int i, int j, ComplexDecimal value) {
        String indices = (i + 1) + "," + (j + 1);
        Sum number = value.isZero() ? Sum.of("0") : notation.complex(value);
        return Row.equation("", matrix + notation.style().choose("[" + indices + "]", "_{" + indices + "}"), number);
    }

    private static String form(Notation notation) {
        String y = notation.y();
        return notation.style().choose("A d" + notation.x() + "/F_" + y, "A\\,d" + notation.x() + "/F_{" + y + "}");
    }

    @Override
    public Struct describe(Notation words) {
        int digits = periods.digits();
        ComplexDecimal generator = periods.generator().orElse(null);
        // Tau has digits before the point too, and a script reads both matrices at one precision.
        int longest = periods.tau().stream()
                .flatMap(List::stream)
                .mapToInt(value -> value.im().precision())
                .reduce(digits + 1, Math::max);
        return new Struct()
                .remark(Embedding.remark(generator, words))
                .put("genus", Node.of(periods.genus()))
                .put("numerators", Node.list(periods.numerators(), a -> new Node.Exact(Domain.CURVE, a)))
                .put("periods", matrix(periods.matrix(), longest))
                .put("tau", matrix(periods.tau(), longest))
                .keysOf(Embedding.describe(generator, digits));
    }

    private static Node matrix(List<List<ComplexDecimal>> rows, int digits) {
        return new Node.Rounded(digits, Node.list(rows, row -> Node.list(row, Node::complex)));
    }
}
