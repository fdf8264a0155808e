package org.puiseux.internal.formats.results;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.Parametrisation;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Tower;
import org.puiseux.internal.formats.prose.Page.Row;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.formats.tree.Domain;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.formats.tree.Struct;

/** x and y as functions of t, and t as one of x and y. */
public record ParametrisationResult(Parametrisation found) implements Result {
    @Override
    public void write(Prose prose) {
        Notation notation = prose.notation();
        List<Row> rows = new ArrayList<>(List.of(
                Ratios.row("point", notation.x(), found.x(), notation::univariate),
                Ratios.row("", notation.y(), found.y(), notation::univariate),
                Ratios.row("inverse", notation.t(), found.inverse(), notation::polynomial)));
        prose.where(tower().moduli(), rows);
        prose.page()
                .paragraph(
                        "A proper parametrisation over " + (found.isRational() ? "" : "a quadratic extension of ")
                                + prose.field(),
                        rows);
        if (!found.isRational()) {
            prose.say("The extension " + necessity() + ".");
        }
    }

    private Tower tower() {
        return Tower.of(null, found.p(), List.of());
    }

    private String necessity() {
        return (found.obstruction().isPresent() ? "is needed: " : "may not be needed: ")
                + lackOfPoints("the smooth model", found.obstruction());
    }

    /** What is known about the rational points of a conic on which none was found. */
    static String lackOfPoints(String conic, Optional<BigInteger> obstruction) {
        return obstruction
                .map(p -> conic + " has no " + (p.signum() == 0 ? "real" : p + "-adic") + " point")
                .orElse("no rational point of " + conic + " was found, but there may be one");
    }

    static Node obstruction(Optional<BigInteger> prime) {
        return prime.<Node>map(Node.Whole::new).orElse(new Node.Absent());
    }

    @Override
    public Struct describe(Notation words) {
        return new Struct()
                .over(tower())
                .remark(found.isRational() ? null : "the extension " + necessity())
                .script("inverse", Ratios.node(Domain.LOCAL, found.inverse()))
                .put("x", "xOfT", Ratios.node(Domain.UNIVARIATE, found.x()))
                .put("y", "yOfT", Ratios.node(Domain.UNIVARIATE, found.y()))
                .json("p", Node.element(found.p()))
                .json("inverse", Ratios.node(Domain.CURVE, found.inverse()))
                .json(
                        "extension",
                        Node.text(
                                found.isRational()
                                        ? "none"
                                        : found.obstruction().isPresent() ? "needed" : "undecided"))
                .json("obstruction", obstruction(found.obstruction()));
    }
}
