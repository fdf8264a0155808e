package org.puiseux.internal.formats.prose;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.formats.prose.Page.Row;

/** Plain text. Formulas are never broken, so that each can be copied as one line. */
final class TextPage implements Page {
    private final StringBuilder text = new StringBuilder();

    @Override
    public void paragraph(String sentence, List<Row> rows) {
        if (!text.isEmpty()) {
            text.append('\n');
        }
        text.append(sentence).append('\n');
        int width = rows.stream().mapToInt(row -> row.label().length()).max().orElse(0);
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
    public String finish() {
        return text.toString();
    }

    @Override
    public void lines(List<String> lines) {
        lines.forEach(line -> text.append(line).append('\n'));
    }
}
