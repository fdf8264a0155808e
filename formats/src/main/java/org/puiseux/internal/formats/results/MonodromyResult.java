package org.puiseux.internal.formats.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.Monodromy;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Style;
import org.puiseux.internal.formats.prose.Page.Row;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.formats.tree.Struct;
import org.puiseux.numeric.ComplexDecimal;

/** The group, the sheets above the base point, and the branch points with their permutations. */
public record MonodromyResult(Monodromy monodromy) implements Result {
    @Override
    public void write(Prose prose) {
        Notation notation = prose.notation();
        prose.say("Monodromy group of order " + prose.math(notation.brevity().integer(monodromy.groupOrder()))
                + monodromy.groupName().map(name -> ": " + group(name, prose)).orElse(""));

        List<Row> sheets = new ArrayList<>();
        for (ComplexDecimal y : monodromy.sheets()) {
            sheets.add(Row.equation(Integer.toString(sheets.size() + 1), notation.y(), notation.complex(y)));
        }
        prose.page()
                .paragraph(
                        Prose.count(sheets.size(), "sheet") + " above the base point "
                                + prose.math(notation.x() + " = " + notation.complex(base())) + ", over "
                                + Embedding.words(monodromy.generator().orElse(null), monodromy.digits(), prose),
                        prose.shortened(sheets, "sheet"));

        List<Row> points = new ArrayList<>();
        boolean latex = notation.style() == Style.LATEX;
        for (Monodromy.BranchPoint point : monodromy.branchPoints()) {
            String x =
                    point.x().map(value -> notation.complex(value).toString()).orElse(latex ? "\\infty" : "infinity");
            List<String> pieces = new ArrayList<>(List.of(notation.x() + " = " + x + (latex ? "\\colon " : ": ")));
            pieces.addAll(cycles(point.permutation()));
            points.add(new Row(Integer.toString(points.size() + 1), pieces));
        }
        prose.page()
                .paragraph(
                        points.isEmpty()
                                ? "No branch point"
                                : Prose.count(points.size(), "branch point")
                                        + ", whose permutations in this order give the identity",
                        prose.shortened(points, "branch point"));
    }

    private static String group(String name, Prose prose) {
        String kind =
                switch (name.charAt(0)) {
                    case 'C' -> "cyclic";
                    case 'D' -> "dihedral";
                    case 'A' -> "alternating";
                    default -> "symmetric";
                };
        boolean latex = prose.notation().style() == Style.LATEX;
        return "the " + kind + " group " + prose.math(latex ? name.charAt(0) + "_{" + name.substring(1) + "}" : name);
    }

    /** The cycles that move something, such as (1,3,2). */
    public static List<String> cycles(List<Integer> permutation) {
        List<String> cycles = new ArrayList<>();
        boolean[] seen = new boolean[permutation.size() + 1];
        for (int start = 1; start <= permutation.size(); start++) {
            List<String> cycle = new ArrayList<>();
            for (int i = start; !seen[i]; i = permutation.get(i - 1)) {
                seen[i] = true;
                cycle.add(Integer.toString(i));
            }
            if (cycle.size() > 1) {
                cycles.add("(" + String.join(",", cycle) + ")");
            }
        }
        return cycles;
    }

    private ComplexDecimal base() {
        return new ComplexDecimal(monodromy.basePoint(), BigDecimal.ZERO);
    }

    @Override
    public Struct describe(Notation words) {
        int digits = monodromy.digits();
        ComplexDecimal generator = monodromy.generator().orElse(null);
        return new Struct()
                .remark(Embedding.remark(generator, words))
                .put("group_order", new Node.Whole(monodromy.groupOrder()))
                .put("group", "groupName", Node.text(monodromy.groupName().orElse(null)))
                .put(
                        "branch_points",
                        new Node.Rounded(digits, Node.list(monodromy.branchPoints(), MonodromyResult::point)))
                .put("base_point", new Node.Rounded(digits, Node.complex(base())))
                .put("sheets", new Node.Rounded(digits, Node.list(monodromy.sheets(), Node::complex)))
                .keysOf(Embedding.describe(generator, digits));
    }

    private static Node point(Monodromy.BranchPoint point) {
        return new Struct()
                .put("x", "x (empty at infinity)", Node.complex(point.x().orElse(null)))
                .put("permutation", "the images of the sheets", Node.integers(point.permutation()));
    }
}
