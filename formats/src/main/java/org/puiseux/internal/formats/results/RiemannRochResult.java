package org.puiseux.internal.formats.results;

import java.util.List;
import org.puiseux.AlgebraicFunction;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.formats.tree.Struct;

/** A basis of the Riemann-Roch space of a divisor of some degree. */
public record RiemannRochResult(int degree, int genus, List<AlgebraicFunction> basis) implements Result {
    @Override
    public void write(Prose prose) {
        String sentence = "Genus " + genus + ", over " + prose.field() + ": " + prose.math("D") + " has degree "
                + prose.math(Integer.toString(degree)) + ", and " + prose.math("L(D)") + " has dimension "
                + basis.size();
        Functions.write(prose, sentence, "h", 1, basis);
    }

    @Override
    public Struct describe(Notation words) {
        return new Struct()
                .put("degree", "divisorDegree", Node.of(degree))
                .put("dimension", "spaceDimension", Node.of(basis.size()))
                .put("genus", "geometricGenus", Node.of(genus))
                .put("basis", "basisList", Functions.describe(basis));
    }
}
