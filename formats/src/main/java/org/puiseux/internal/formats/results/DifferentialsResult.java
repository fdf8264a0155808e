package org.puiseux.internal.formats.results;

import java.util.List;
import org.puiseux.AlgebraicFunction;
import org.puiseux.Curve;
import org.puiseux.Differential;
import org.puiseux.Polynomial;
import org.puiseux.Tower;
import org.puiseux.Variable;
import org.puiseux.arith.InputException;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.formats.tree.Domain;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.formats.tree.Struct;

/** A basis of the holomorphic differentials, by the polynomials A of A dx / F_y. */
public record DifferentialsResult(Curve curve, List<AlgebraicFunction> numerators) implements Result {
    public static DifferentialsResult of(Curve curve, List<Differential> basis) {
        List<AlgebraicFunction> numerators =
                basis.stream().map(Differential::numerator).toList();
        if (numerators.stream().anyMatch(a -> a.denominator().degree(Variable.X) > 0)) {
            throw new InputException("a report of differentials takes those whose numerators are polynomials");
        }
        return new DifferentialsResult(curve, numerators);
    }

    @Override
    public void write(Prose prose) {
        String genus = "Genus " + numerators.size() + ", over " + prose.field() + ": ";
        if (numerators.isEmpty()) {
            prose.say(genus + "no holomorphic differential but 0");
        } else {
            String sentence =
                    genus + "the holomorphic differentials have the basis " + prose.math(form(prose.notation()));
            Functions.write(prose, sentence, "A", 1, numerators);
        }
    }

    /** Where F_y and dx are zero, the other side of dx / F_y = -dy / F_x stands for both. */
    private String form(Notation notation) {
        Polynomial partial = curve.polynomial().derivative(Variable.Y);
        boolean separable = curve.field().characteristic().signum() == 0
                || !Tower.of(curve.field()).reduce(partial).isZero();
        String by = separable ? notation.y() : notation.x();
        return (separable ? "" : "-") + notation.style().choose("A d", "A\\,d")
                + (separable ? notation.x() : notation.y()) + "/F_"
                + notation.style().choose(by, "{" + by + "}");
    }

    @Override
    public Struct describe(Notation words) {
        return new Struct()
                .remark("the A of a basis " + form(words) + " of the holomorphic differentials")
                .put("numerators", Node.list(numerators, a -> new Node.Exact(Domain.CURVE, a.numerator())));
    }
}
