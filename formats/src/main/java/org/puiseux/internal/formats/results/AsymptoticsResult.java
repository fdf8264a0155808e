package org.puiseux.internal.formats.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.Asymptotics;
import org.puiseux.Polynomial;
import org.puiseux.arith.Rational;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.formats.tree.Domain;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.formats.tree.Struct;
import org.puiseux.numeric.ComplexDecimal;

/** The asymptotic expansion of the coefficients of a power series. */
public record AsymptoticsResult(Asymptotics asymptotics) implements Result {
    @Override
    public void write(Prose prose) {
        new AsymptoticsProse(asymptotics, prose).write();
    }

    @Override
    public Struct describe(Notation words) {
        List<Node> terms = new ArrayList<>();
        for (Asymptotics.Singularity singularity : asymptotics.singularities()) {
            for (Asymptotics.Term term : singularity.terms()) {
                terms.add(new Struct()
                        .put("constant", Node.complex(term.constant()))
                        .put("singularity", Node.complex(singularity.value()))
                        .put("exponent", new Node.Fraction(term.exponent()))
                        .json("ratio", fraction(term.ratio().orElse(null))));
            }
        }
        int digits = asymptotics.digits();
        BigDecimal radius = asymptotics.radius().orElse(null);
        return new Struct()
                .remark(Embedding.remark(asymptotics.generator().orElse(null), words))
                .put("radius_polynomial", inX(asymptotics.radiusPolynomial().orElse(null)))
                .put("error_exponent", fraction(asymptotics.errorExponent().orElse(null)))
                .json(
                        "singularities",
                        Node.list(
                                asymptotics.singularities(),
                                singularity -> new Struct()
                                        .put("x", Node.complex(singularity.value()))
                                        .put("polynomial", inX(singularity.polynomial()))))
                .keysOf(Embedding.describe(asymptotics.generator().orElse(null), digits))
                .json(
                        "radius",
                        radius == null
                                ? new Node.Absent()
                                : new Node.Rounded(digits, Node.complex(new ComplexDecimal(radius, BigDecimal.ZERO))))
                .put("terms", "asymptoticTerms", new Node.Rounded(digits, new Node.Sequence(terms)));
    }

    private static Node inX(@Nullable Polynomial polynomial) {
        return polynomial == null ? new Node.Absent() : new Node.Exact(Domain.CURVE, polynomial);
    }

    private static Node fraction(@Nullable Rational value) {
        return value == null ? new Node.Absent() : new Node.Fraction(value);
    }
}
