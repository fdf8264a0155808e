package org.puiseux.internal.formats.results;

import java.util.List;
import org.puiseux.Polynomial;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.formats.tree.Domain;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.formats.tree.Struct;

/** Any result over a field with parameters, and the polynomials that must not vanish for it to hold. */
public record ConditionalResult(Result result, List<Polynomial> factors) implements Result {
    @Override
    public void write(Prose prose) {
        result.write(
                prose,
                factors.isEmpty()
                        ? "for all values of the parameters"
                        : "unless " + prose.math(prose.notation().product(factors) + " = 0"));
    }

    @Override
    public Struct describe(Notation words) {
        return result.describe(words)
                .json("unless", new Node.Product(factors))
                .put("unless_factors", Node.list(factors, factor -> new Node.Exact(Domain.CURVE, factor)));
    }
}
