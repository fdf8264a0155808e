package org.puiseux.internal.formats.results;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.Place;
import org.puiseux.Semigroup;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.prose.Page.Row;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.formats.tree.Struct;

/** The Weierstrass semigroup of a place. */
public record GapsResult(Place place, Semigroup semigroup) implements Result {
    @Override
    public void write(Prose prose) {
        String where = (place.degree() == 1 ? "" : "each of the " + place.degree() + " points of ")
                + PlacesResult.label(place, prose.notation());
        prose.page()
                .paragraph(
                        "Genus " + semigroup.gaps().size() + ", over " + prose.field() + ": the semigroup at " + where,
                        List.of(
                                row("gaps", semigroup.gaps(), prose),
                                row("generators", semigroup.generators(), prose)));
    }

    private static Row row(String label, List<Integer> numbers, Prose prose) {
        List<String> pieces = new ArrayList<>();
        for (int i = 0; i < numbers.size(); i++) {
            pieces.add(numbers.get(i) + (i + 1 < numbers.size() ? ", " : ""));
        }
        return numbers.isEmpty() ? Row.of(label, prose.notation().style().words("none")) : new Row(label, pieces);
    }

    @Override
    public Struct describe(Notation words) {
        return new Struct()
                .put("gaps", "gapList", Node.integers(semigroup.gaps()))
                .put("generators", "semigroupGenerators", Node.integers(semigroup.generators()))
                .put("place", "placeLabel", Node.text(place.label()));
    }
}
