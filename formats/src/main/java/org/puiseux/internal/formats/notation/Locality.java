package org.puiseux.internal.formats.notation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puiseux.Expansion;
import org.puiseux.Polynomial;
import org.puiseux.Polynomial.Term;

/**
 * The words for a centre and its local coordinate.
 *
 * @param q its roots are the values of x; null at infinity
 */
public record Locality(Notation notation, @Nullable Polynomial q) {
    /** The expansions above each centre, in the order in which the centres first occur. */
    public static List<List<Expansion>> byCentre(List<Expansion> expansions) {
        Map<Optional<Polynomial>, List<Expansion>> fibres = new LinkedHashMap<>();
        for (Expansion expansion : expansions) {
            fibres.computeIfAbsent(Optional.ofNullable(expansion.q()), q -> new ArrayList<>())
                    .add(expansion);
        }
        return List.copyOf(fibres.values());
    }

    public boolean isZero() {
        return q != null && Tower.root(q).isZero();
    }

    /** As in "x = 3" or "x = z1". */
    public String equation() {
        return notation.x() + " = "
                + (q == null ? notation.style().choose("infinity", "\\infty") : notation.element(Tower.root(q)));
    }

    /** As in "x = 3" or "the 2 roots x = z1 of z1^2 - 2". */
    public String description() {
        Style style = notation.style();
        return q == null || q.degree(Term::z1) == 1
                ? style.inline(equation())
                : "the " + q.degree(Term::z1) + " roots " + style.inline(equation()) + " of "
                        + style.inline(notation.element(q).toString());
    }

    /** As in x - 3, x - z1 or 1/x. */
    public Sum coordinate() {
        return q == null
                ? Sum.of("1/" + notation.x())
                : Sum.of(notation.x()).plus(notation.element(Tower.root(q).negate()));
    }

    /** The notation for results in which x stands for the local coordinate. */
    public Notation local() {
        return isZero() ? notation : notation.shifted();
    }

    /** As in "X = x - 3". */
    public String definition() {
        return local().x() + " = " + coordinate();
    }
}
