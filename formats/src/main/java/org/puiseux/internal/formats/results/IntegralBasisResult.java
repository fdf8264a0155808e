package org.puiseux.internal.formats.results;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.AlgebraicFunction;
import org.puiseux.Centre;
import org.puiseux.Polynomial;
import org.puiseux.Variable;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.formats.tree.Struct;

/**
 * An integral basis.
 *
 * @param centre null if it holds at every finite one
 */
public record IntegralBasisResult(@Nullable Centre centre, List<AlgebraicFunction> basis) implements Result {
    @Override
    public void write(Prose prose) {
        Functions.write(prose, "Integral basis" + where(prose.notation()) + ", over " + prose.field(), "b", 0, basis);
    }

    private String where(Notation notation) {
        if (centre == null) {
            return "";
        }
        Polynomial q = centre.polynomial().orElse(null);
        Polynomial x = Polynomial.variable(Variable.X);
        String equation;
        if (q == null) {
            equation = notation.x() + " = " + notation.style().choose("infinity", "\\infty");
        } else if (x.subtract(q).degree(Variable.X) < 1) {
            equation = notation.x() + " = " + notation.element(x.subtract(q));
        } else {
            equation = notation.polynomial(q) + " = 0";
        }
        return " above " + notation.style().inline(equation);
    }

    @Override
    public Struct describe(Notation words) {
        return new Struct()
                .remark("an integral basis" + where(words))
                .put("basis", "basisList", Functions.describe(basis));
    }
}
