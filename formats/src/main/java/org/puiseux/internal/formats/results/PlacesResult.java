package org.puiseux.internal.formats.results;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.Expansion;
import org.puiseux.Place;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.prose.Page.Row;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.formats.tree.Struct;

/**
 * Places, their numbers by degree, or both.
 *
 * @param counts of the places of degree 1, 2 and so on; none if they were not chosen by degree
 * @param places null if they were only counted
 */
public record PlacesResult(
        List<BigInteger> counts, @Nullable List<Place> places) implements Result {
    @Override
    public void write(Prose prose) {
        if (!counts.isEmpty()) {
            List<Row> rows = new ArrayList<>();
            for (BigInteger count : counts) {
                rows.add(Row.of(
                        "degree " + (rows.size() + 1),
                        prose.notation().brevity().integer(count)));
            }
            prose.page().paragraph("Places of each degree, over " + prose.field(), prose.shortened(rows, "degree"));
        }
        List<Place> listed = places;
        if (listed != null) {
            if (counts.isEmpty()) {
                prose.say(Prose.count(listed.size(), "place") + ", over " + prose.field());
            }
            prose.list(listed.size(), "place", i -> write(listed.get(i), prose));
        }
    }

    private static void write(Place place, Prose prose) {
        Notation notation = prose.notation();
        Expansion expansion = place.expansion();
        List<String> point =
                place.point().stream().map(c -> notation.element(c).toString()).toList();
        List<Row> rows = new ArrayList<>();
        rows.add(Row.of(
                "centre",
                "(" + (place.point().get(2).isZero() ? String.join(" : ", point) : point.get(0) + ", " + point.get(1))
                        + ")"));
        rows.addAll(new ExpansionProse(prose).parametrisation(expansion));
        prose.where(ExpansionsResult.tower(expansion).moduli(), rows);
        prose.page()
                .paragraph(
                        label(place, notation) + ": degree " + place.degree() + ", "
                                + prose.math("e = " + expansion.e()) + ", "
                                + prose.math("f = " + expansion.f()) + ", "
                                + (place.different().isPresent()
                                        ? "different exponent "
                                                + place.different().getAsInt()
                                        : "inseparable in " + prose.math(notation.y())),
                        rows);
    }

    static String label(Place place, Notation notation) {
        return notation.style()
                .choose(place.label(), "\\texttt{" + place.label().replace("_", "\\_") + "}");
    }

    @Override
    public Struct describe(Notation words) {
        Struct root = new Struct();
        if (!counts.isEmpty()) {
            root.put("counts", "placeCounts", Node.list(counts, Node.Whole::new));
        }
        return places == null ? root : root.put("places", "placeList", Node.list(places, place -> place(place, words)));
    }

    /** The entry of its expansion, and then its own members. */
    private static Struct place(Place place, Notation words) {
        Expansion expansion = place.expansion();
        Node different =
                place.different().isPresent() ? Node.of(place.different().getAsInt()) : new Node.Absent();
        Struct entry = ExpansionsResult.expansion(expansion, words)
                .put("label", Node.text(place.label()))
                .put("point", "projective point", Node.list(place.point(), Node::element))
                .put("degree", Node.of(place.degree()))
                .script("e", Node.of(expansion.e()))
                .script("f", Node.of(expansion.f()))
                .script("different exponent", different);
        // A wild expansion has this key already.
        return expansion.isWild(words.field()) ? entry : entry.json("different", different);
    }
}
