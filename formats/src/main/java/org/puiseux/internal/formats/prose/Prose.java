package org.puiseux.internal.formats.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.puiseux.Polynomial;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Output;
import org.puiseux.internal.formats.notation.Style;
import org.puiseux.internal.formats.prose.Page.Row;

/** Reports for reading, as text or LaTeX. */
public record Prose(Notation notation, Page page) {
    /** An empty page in the style of a notation. */
    public static Prose of(Notation notation, Output out) {
        return new Prose(notation, notation.style() == Style.LATEX ? new LatexPage(out) : new TextPage(out));
    }

    /** The rows, or the first ones and how many follow. */
    public List<Row> shortened(List<Row> rows, String noun) {
        List<Row> shown = new ArrayList<>(rows.subList(0, notation.brevity().shown(rows.size())));
        if (shown.size() < rows.size()) {
            shown.add(Row.of("", more(rows.size() - shown.size(), noun)));
        }
        return shown;
    }

    /** Adds a row for each modulus. */
    public void where(List<Polynomial> moduli, List<Row> rows) {
        for (int i = 0; i < moduli.size(); i++) {
            rows.add(Row.vanishing(i == 0 ? "where" : "", notation.element(moduli.get(i))));
        }
    }

    /** Writes the items of a list, or its first ones and how many follow. */
    public void list(int size, String noun, IntConsumer item) {
        int shown = notation.brevity().shown(size);
        for (int i = 0; i < shown; i++) {
            item.accept(i);
        }
        if (shown < size) {
            say(more(size - shown, noun));
        }
    }

    public void say(String sentence) {
        page.paragraph(sentence, List.of());
    }

    public String math(String formula) {
        return notation.style().inline(formula);
    }

    public String field() {
        return math(notation.fieldName());
    }

    public static String more(int count, String noun) {
        return "[" + count(count, "more " + noun) + "]";
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 || noun.endsWith("series") ? "" : noun.endsWith("ch") ? "es" : "s");
    }
}
