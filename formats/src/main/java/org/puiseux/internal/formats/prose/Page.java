package org.puiseux.internal.formats.prose;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.formats.notation.Sum;

/** The layout of a report for reading: paragraphs, each a sentence with labelled rows below it. */
public interface Page {
    /**
     * A formula with some words before it.
     *
     * @param pieces a line may break between any two
     */
    record Row(String label, List<String> pieces) {
        public static Row of(String label, String formula) {
            return new Row(label, List.of(formula));
        }

        public static Row equation(String label, String left, Sum right) {
            List<String> pieces = new ArrayList<>(right.pieces());
            pieces.set(0, left + " = " + pieces.get(0));
            return new Row(label, pieces);
        }

        public static Row vanishing(String label, Sum left) {
            List<String> pieces = new ArrayList<>(left.pieces());
            pieces.add(" = 0");
            return new Row(label, pieces);
        }
    }

    void paragraph(String sentence, List<Row> rows);

    /** A paragraph whose rows have no labels. It reads them once, so they may be a view. */
    void formulas(String sentence, List<Row> rows);

    /** The rows that show a matrix. */
    List<Row> matrix(String label, List<List<String>> entries);

    /** Lines as they stand, which are read once and in order. */
    void lines(List<String> lines);
}
