package org.puiseux.internal.formats.prose;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.puiseux.internal.formats.notation.Output;
import org.puiseux.internal.formats.prose.Page.Row;
import org.puiseux.internal.generic.Views;

/** A fragment of a LaTeX document that loads amsmath and amssymb. */
final class LatexPage implements Page {
    /** About how many characters of a formula fit beside a label. */
    private static final int LINE = 44;

    private static final Pattern INVISIBLE = Pattern.compile("\\\\[a-zA-Z]+|[{}^_ ]");

    /** Within a coefficient in parentheses, a line may also break before a sign. */
    private static final Pattern BEFORE_SIGN = Pattern.compile("(?= [-+] )");

    private final Output text;

    LatexPage(Output text) {
        this.text = text;
    }

    @Override
    public void paragraph(String sentence, List<Row> rows) {
        text.append(text.isEmpty() ? "" : "\n").append(sentence).append('\n');
        if (rows.isEmpty()) {
            return;
        }
        text.append("\\begin{alignat*}{2}\n");
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            text.append(row.label().isEmpty() ? "  &&& " : "  &\\text{" + row.label() + "} \\quad && ");
            formula(row.pieces());
            text.append(i + 1 < rows.size() ? " \\\\\n" : "\n");
        }
        text.append("\\end{alignat*}\n");
    }

    @Override
    public void formulas(String sentence, List<Row> rows) {
        paragraph(sentence, rows);
    }

    private void formula(List<String> pieces) {
        int used = 0;
        for (String piece : pieces) {
            for (String part : width(piece) > LINE ? BEFORE_SIGN.split(piece) : new String[] {piece}) {
                if (used > 0 && used + width(part) > LINE) {
                    text.append(" \\\\\n  &&& \\qquad {}");
                    used = 0;
                }
                text.append(part);
                used += width(part) + 1;
            }
        }
    }

    private static int width(String formula) {
        return INVISIBLE.matcher(formula).replaceAll("").length();
    }

    @Override
    public List<Row> matrix(String label, List<List<String>> entries) {
        // An array, because pmatrix stops at ten columns.
        String body = entries.stream().map(row -> String.join(" & ", row)).collect(Collectors.joining(" \\\\ "));
        return List.of(
                Row.of(label, "\\left(\\begin{array}{*{" + entries.size() + "}{c}} " + body + " \\end{array}\\right)"));
    }

    @Override
    public void lines(List<String> lines) {
        paragraph("", Views.of(lines.size(), i -> Row.of("", lines.get(i))));
    }
}
