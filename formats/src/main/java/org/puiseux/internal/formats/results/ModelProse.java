package org.puiseux.internal.formats.results;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.CoefficientField;
import org.puiseux.Model;
import org.puiseux.Polynomial;
import org.puiseux.Ratio;
import org.puiseux.Variable;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Style;
import org.puiseux.internal.formats.notation.Sum;
import org.puiseux.internal.formats.notation.Symbols;
import org.puiseux.internal.formats.prose.Page.Row;
import org.puiseux.internal.formats.prose.Prose;

/** A model for reading. Its coordinates are capitals. */
record ModelProse(Prose prose) {
    static String withoutOrigin(Model.GenusOne model) {
        return "A Weierstrass equation needs a place of degree 1. None was found, but there may be one."
                + (model.isProved()
                        ? ""
                        : " The j-invariant is lifted from random primes and confirmed at more, not proved.");
    }

    void write(Model model) {
        Notation own = prose.notation();
        List<Row> rows = new ArrayList<>();
        if (model instanceof Model.Line line) {
            rows.add(Ratios.row("coordinate", own.t(), line.parameter(), own::polynomial));
            paragraph(model, "a line", rows);
        } else if (model instanceof Model.Conic conic) {
            rows.add(Row.vanishing("equation", image().polynomial(conic.equation())));
            paragraph(model, "a conic", withMap(rows, conic.map()));
            sentence(ParametrisationResult.lackOfPoints("the conic", conic.obstruction()));
        } else if (model instanceof Model.Weierstrass elliptic) {
            weierstrass(elliptic);
        } else if (model instanceof Model.GenusOne torsor) {
            rows.add(Row.of("j-invariant", own.polynomial(torsor.j()).toString()));
            prose.page().paragraph("Genus 1, over " + prose.field(), rows);
            prose.say(withoutOrigin(torsor));
        } else if (model instanceof Model.Hyperelliptic cover) {
            rows.add(sides(cover.equation()));
            paragraph(model, "a hyperelliptic curve", withMap(rows, cover.map()));
        } else if (model instanceof Model.ConicCover cover) {
            rows.add(Row.vanishing("equations", image().polynomial(cover.conic())));
            rows.add(Row.equation("", own.style().power(name("W"), 2), image().polynomial(cover.branch())));
            paragraph(model, "a double cover of a conic", withMap(rows, cover.map()));
            sentence(ParametrisationResult.lackOfPoints("the conic", cover.obstruction()));
        } else if (model instanceof Model.Quartic quartic) {
            rows.add(Row.vanishing("equation", image().polynomial(quartic.equation())));
            paragraph(model, "a plane quartic", withMap(rows, quartic.map()));
        } else {
            canonical((Model.Canonical) model);
        }
    }

    private void weierstrass(Model.Weierstrass model) {
        List<Row> rows = withMap(new ArrayList<>(List.of(sides(model.equation()))), model.map());
        rows.add(Row.of("j-invariant", prose.notation().polynomial(model.j()).toString()));
        rows.add(Row.of("origin", PlacesResult.label(model.origin(), prose.notation())));
        paragraph(model, model.isMinimal() ? "the minimal Weierstrass equation" : "a Weierstrass equation", rows);
        if (!model.isMinimal() && prose.notation().field().equals(CoefficientField.RATIONALS)) {
            prose.say("The equation may not be minimal: a divisor of its discriminant was too hard to factor.");
        }
    }

    private void canonical(Model.Canonical model) {
        Notation own = prose.notation();
        Style style = own.style();
        List<Row> map = new ArrayList<>();
        for (int i = 0; i < model.genus(); i++) {
            map.add(Row.equation(
                    i == 0 ? "map" : "",
                    coordinate(i),
                    own.polynomial(model.coordinates().get(i))));
        }
        List<Row> rows = new ArrayList<>(prose.shortened(map, "coordinate"));
        int count = model.quadrics().size();
        int shown = own.brevity().shown(count);
        for (int k = 0; k < shown; k++) {
            List<String> terms = new ArrayList<>();
            for (Model.Canonical.Term term : model.quadrics().get(k)) {
                String monomial = term.i() == term.j()
                        ? style.power(coordinate(term.i()), 2)
                        : style.times(coordinate(term.i()), coordinate(term.j()));
                terms.addAll(
                        own.times(own.polynomial(term.coefficient()), monomial).terms());
            }
            rows.add(Row.vanishing(k > 0 ? "" : count > 1 ? "quadrics" : "quadric", new Sum(terms)));
        }
        if (shown < count) {
            rows.add(Row.of("", Prose.more(count - shown, "quadric")));
        }
        paragraph(model, "the canonical curve in projective space of dimension " + (model.genus() - 1), rows);
    }

    private String coordinate(int i) {
        return prose.notation().style().name(prose.notation().symbols().object("U") + (i + 1));
    }

    /** With the terms in y on the left. */
    private Row sides(Polynomial equation) {
        Polynomial constant = equation.coefficient(Variable.Y, 0);
        return Row.equation(
                "equation",
                image().polynomial(equation.subtract(constant)).toString(),
                image().polynomial(constant.negate()));
    }

    private List<Row> withMap(List<Row> rows, List<Ratio> map) {
        for (int i = 0; i < map.size(); i++) {
            String coordinate = name(List.of("X", "Y", "W").get(i));
            rows.add(Ratios.row(i == 0 ? "map" : "", coordinate, map.get(i), prose.notation()::polynomial));
        }
        return rows;
    }

    private void paragraph(Model model, String what, List<Row> rows) {
        prose.page().paragraph("Genus " + model.genus() + ", over " + prose.field() + ": " + what, rows);
    }

    private void sentence(String words) {
        prose.say(Character.toUpperCase(words.charAt(0)) + words.substring(1) + ".");
    }

    private String name(String letter) {
        return prose.notation().style().name(symbol(letter));
    }

    /** A model has no local coordinate, so the name of that is free. */
    private String symbol(String letter) {
        Symbols symbols = prose.notation().symbols();
        return letter.equals(symbols.local()) ? letter : symbols.object(letter);
    }

    private Notation image() {
        Symbols s = prose.notation().symbols();
        return prose.notation()
                .with(new Symbols(symbol("X"), symbol("Y"), s.a(), s.t(), s.z1(), s.z2(), s.local(), s.parameters()));
    }
}
