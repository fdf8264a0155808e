package org.puiseux.internal.formats.results;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.puiseux.Genus;
import org.puiseux.GenusCases;
import org.puiseux.Variable;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Tower;
import org.puiseux.internal.formats.prose.Page.Row;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.formats.tree.Domain;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.formats.tree.Struct;

/** The genus of a curve with one parameter, and what it is where that does not hold. */
public record GenusCasesResult(GenusCases all) implements Result {
    @Override
    public void write(Prose prose) {
        new GenusResult(all.generic()).write(prose);
        cases(prose);
    }

    @Override
    public void write(Prose prose, String condition) {
        new GenusResult(all.generic()).write(prose, condition);
        cases(prose);
    }

    private void cases(Prose prose) {
        prose.list(all.cases().size(), "case", i -> write(all.cases().get(i), prose));
    }

    private static void write(GenusCases.Case one, Prose prose) {
        Notation notation = prose.notation();
        String parameter = notation.style().name(notation.symbols().parameters().get(0));
        boolean rational = one.q().degree(Variable.Z1) == 1;
        String where = "At " + prose.math(parameter + " = " + notation.element(Tower.root(one.q())))
                + (rational
                        ? ""
                        : ", for each root of "
                                + prose.math(notation.element(one.q()).toString())) + ": ";
        Genus genus = one.genus();
        String certainty = genus.isProved() ? "" : " (" + new GenusResult(genus).certainty(notation.style()) + ")";
        if (genus.components().isEmpty() || value(one).isPresent()) {
            prose.say(where
                    + (genus.components().isEmpty()
                            ? "no curve"
                            : "genus " + value(one).getAsInt() + certainty));
            return;
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < genus.components().size(); i++) {
            Genus.Component component = genus.components().get(i);
            int multiplicity = one.multiplicities().get(i);
            rows.add(Row.vanishing(
                    GenusResult.words(component) + (multiplicity == 1 ? "" : ", multiplicity " + multiplicity),
                    notation.polynomial(component.polynomial())));
        }
        int curves = genus.components().stream()
                .mapToInt(Genus.Component::conjugates)
                .sum();
        prose.page().paragraph(where + Prose.count(curves, "component") + certainty, prose.shortened(rows, "factor"));
    }

    /** Empty unless the curve is geometrically irreducible and reduced. */
    private static OptionalInt value(GenusCases.Case one) {
        return one.multiplicities().equals(List.of(1)) ? one.genus().value() : OptionalInt.empty();
    }

    @Override
    public Struct describe(Notation words) {
        return new GenusResult(all.generic())
                .describe(words)
                .put("cases", "specialCases", Node.list(all.cases(), GenusCasesResult::describe));
    }

    private static Node describe(GenusCases.Case one) {
        Genus genus = one.genus();
        List<Node> components = new ArrayList<>();
        for (Genus.Component component : genus.components()) {
            components.add(GenusResult.component(component, Domain.LOCAL)
                    .put("multiplicity", Node.of(one.multiplicities().get(components.size()))));
        }
        return new Struct()
                .over(Tower.of(one.q(), null, List.of()))
                .json("factor", Node.element(one.factor()))
                .json("q", Node.element(one.q()))
                .script("value of the parameter", Node.element(Tower.root(one.q())))
                .json("genus", value(one).isPresent() ? Node.of(value(one).getAsInt()) : new Node.Absent())
                .json("certainty", Node.text(genus.isProved() ? "proved" : "probable"))
                .json("error_bound", new Node.Bound(genus.errorBound()))
                .put(
                        "components",
                        "components (each with its polynomial, conjugates, genus and multiplicity)",
                        new Node.Sequence(components));
    }
}
