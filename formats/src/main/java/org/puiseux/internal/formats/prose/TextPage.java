package org.puiseux.internal.formats.prose;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.formats.notation.Output;
import org.puiseux.internal.formats.prose.Page.Row;

/** Plain text. Formulas are never broken, so that each can be copied as one line. */
final class TextPage implements Page {
    private final Output text;

    TextPage(Output text) {
        this.text = text;
    }

    @Override
    public void paragraph(String sentence, List<Row> rows) {
        paragraph(
                sentence,
                rows,
                rows.stream().mapToInt(row -> row.label().length()).max().orElse(0));
    }

    @Override
    public void formulas(String sentence, List<Row> rows) {
        paragraph(sentence, rows, 0);
    }

    private void paragraph(String sentence, List<Row> rows, int width) {
        if (!text.isEmpty()) {
            text.append('\n');
        }
        text.append(sentence).append('\n');
        for (Row row : rows) {
            text.append("  ").append(row.label());
            if (width > 0 && !row.pieces().isEmpty()) {
                text.append(" ".repeat(width + 2 - row.label().length()));
            }
            row.pieces().forEach(text::append);
            text.append('\n');
        }
    }

    @Override
    public List<Row> matrix(String label, List<List<String>> entries) {
        int width = entries.stream()
                .flatMap(List::stream)
                .mapToInt(String::length)
                .max()
                .orElse(0);
        List<Row> rows = new ArrayList<>();
        for (List<String> line : entries) {
            List<String> padded = line.stream()
                    .map(entry -> " ".repeat(width - entry.length()) + entry)
                    .toList();
            rows.add(Row.of(rows.isEmpty() ? label : "", String.join(" ", padded)));
        }
        return rows;
    }

    @Override
    public void lines(List<String> lines) {
        lines.forEach(line -> text.append(line).append('\n'));
    }
}
