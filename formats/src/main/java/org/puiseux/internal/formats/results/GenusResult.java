package org.puiseux.internal.formats.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalInt;
import org.puiseux.Genus;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Style;
import org.puiseux.internal.formats.prose.Page.Row;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.formats.tree.Domain;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.formats.tree.Struct;

/** The genus, or the components. */
public record GenusResult(Genus genus) implements Result {
    @Override
    public void write(Prose prose) {
        write(prose, "");
    }

    @Override
    public void write(Prose prose, String condition) {
        Notation notation = prose.notation();
        String certainty = " (" + certainty(notation.style()) + ")" + (condition.isEmpty() ? "" : ", " + condition);
        if (genus.value().isPresent()) {
            prose.say("genus " + genus.value().getAsInt() + certainty);
            return;
        }
        List<Genus.Component> components = genus.components();
        int curves = components.stream().mapToInt(Genus.Component::conjugates).sum();
        prose.say("The curve is geometrically reducible: " + Prose.count(curves, "component") + ", in "
                + Prose.count(components.size(), "irreducible factor") + " over " + prose.field() + certainty);
        prose.list(components.size(), "factor", i -> {
            Genus.Component component = components.get(i);

            prose.page()
                    .paragraph(
                            "Factor " + (i + 1) + ": " + words(component),
                            List.of(Row.vanishing("", notation.polynomial(component.polynomial()))));
        });
    }

    static String words(Genus.Component component) {
        return (component.conjugates() == 1 ? "" : component.conjugates() + " conjugate curves, each of ") + "genus "
                + component.genus();
    }

    String certainty(Style style) {
        if (genus.isProved()) {
            return "proved";
        }
        BigDecimal bound = BigDecimal.valueOf(genus.errorBound()).round(new MathContext(2, RoundingMode.UP));
        return "probable: wrong with probability at most " + style.inline(style.real(bound.stripTrailingZeros()));
    }

    @Override
    public Struct describe(Notation words) {
        OptionalInt value = genus.value();
        return new Struct()
                .remark(certainty(words.style()))
                .put("genus", "geometricGenus", value.isPresent() ? Node.of(value.getAsInt()) : new Node.Absent())
                .json("certainty", Node.text(genus.isProved() ? "proved" : "probable"))
                .json("error_bound", new Node.Bound(genus.errorBound()))
                .put("components", Node.list(genus.components(), one -> component(one, Domain.CURVE)));
    }

    static Struct component(Genus.Component component, Domain domain) {
        return new Struct()
                .put("polynomial", "irreducible factor", new Node.Exact(domain, component.polynomial()))
                .put("conjugates", "number of conjugate curves", Node.of(component.conjugates()))
                .put("genus", "genus of each", Node.of(component.genus()));
    }
}
