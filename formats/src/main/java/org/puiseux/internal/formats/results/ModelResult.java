package org.puiseux.internal.formats.results;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.Model;
import org.puiseux.Polynomial;
import org.puiseux.Ratio;
import org.puiseux.Variable;
import org.puiseux.arith.Rational;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.formats.tree.Domain;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.formats.tree.Struct;

/** A model and the map onto it. */
public record ModelResult(Model model) implements Result {
    @Override
    public void write(Prose prose) {
        new ModelProse(prose).write(model);
    }

    @Override
    public Struct describe(Notation words) {
        if (model instanceof Model.Line line) {
            Ratio zero = new Ratio(Polynomial.constant(Rational.ZERO), Polynomial.constant(Rational.ONE));
            return head("line", Polynomial.variable(Variable.Y), List.of(line.parameter(), zero));
        } else if (model instanceof Model.Conic conic) {
            return head("conic", conic.equation(), conic.map())
                    .remark(ParametrisationResult.lackOfPoints("the conic", conic.obstruction()))
                    .json("obstruction", ParametrisationResult.obstruction(conic.obstruction()));
        } else if (model instanceof Model.Weierstrass elliptic) {
            return head("elliptic", elliptic.equation(), elliptic.map())
                    .put("j_invariant", onCurve(elliptic.j()))
                    .json("origin", Node.text(elliptic.origin().label()))
                    .json("minimal", Node.text(elliptic.isMinimal() ? "proved" : null));
        } else if (model instanceof Model.GenusOne torsor) {
            return head("elliptic", null, List.of())
                    .remark(ModelProse.withoutOrigin(torsor))
                    .put("j_invariant", onCurve(torsor.j()))
                    .json("origin", new Node.Absent())
                    .json("minimal", new Node.Absent())
                    .json("certainty", Node.text(torsor.isProved() ? "proved" : "probable"));
        } else if (model instanceof Model.Hyperelliptic cover) {
            return head("hyperelliptic", cover.equation(), cover.map());
        } else if (model instanceof Model.ConicCover cover) {
            return head("hyperelliptic", null, cover.map())
                    .remark("the first two functions of the map lie on baseConic, where the square of the third is"
                            + " branchForm; " + ParametrisationResult.lackOfPoints("the conic", cover.obstruction()))
                    .put("conic", "baseConic", onCurve(cover.conic()))
                    .put("branch", "branchForm", onCurve(cover.branch()))
                    .json("obstruction", ParametrisationResult.obstruction(cover.obstruction()));
        } else if (model instanceof Model.Quartic quartic) {
            return head("quartic", quartic.equation(), quartic.map());
        }
        Model.Canonical canonical = (Model.Canonical) model;
        Polynomial one = Polynomial.constant(Rational.ONE);
        return head(
                        "canonical",
                        null,
                        canonical.coordinates().stream()
                                .map(a -> new Ratio(a, one))
                                .toList())
                .remark(
                        "the map has homogeneous coordinates; a quadric lists its terms as i, j (from 1) and coefficient")
                .put("quadrics", Node.list(canonical.quadrics(), quadric -> Node.list(quadric, ModelResult::term)));
    }

    private Struct head(String kind, @Nullable Polynomial equation, List<Ratio> map) {
        return new Struct()
                .put("kind", "modelKind", Node.text(kind))
                .put("genus", "geometricGenus", Node.of(model.genus()))
                .put("curve", "modelCurve", equation == null ? new Node.Absent() : onCurve(equation))
                .put("map", "modelMap", Node.list(map, h -> Ratios.node(Domain.CURVE, h)));
    }

    private static Node onCurve(Polynomial polynomial) {
        return new Node.Exact(Domain.CURVE, polynomial);
    }

    private static Node term(Model.Canonical.Term term) {
        return new Node.Sequence(List.of(Node.of(term.i() + 1L), Node.of(term.j() + 1L), onCurve(term.coefficient())));
    }
}
