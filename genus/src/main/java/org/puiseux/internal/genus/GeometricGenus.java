package org.puiseux.internal.genus;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.factorisation.Separability;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Vectors;

/** The components of a curve over any field, each with its genus. */
public final class GeometricGenus {
    private GeometricGenus() {}

    /**
     * For a square-free F. Over an infinite field the answer is wrong with
     * probability at most epsilon, and 0 asks for a proof.
     */
    public static <V> List<Component<V>> components(
            Settings settings, Bivariate<V> f, Reductions reductions, double epsilon) {
        Content<V> content = Content.of(f);
        Separability<V> parts = Separability.of(content.primitive());
        Bivariate<V> primitive = parts.separable();
        List<Component<V>> components = new ArrayList<>();
        if (primitive.degree() == 1) {
            components.add(new Component<>(primitive, 1, 0, 0));
        } else if (primitive.degree() > 1) {
            components.addAll(
                    !Vectors.isFinite(f.ring())
                            ? new GoodReduction(settings, reductions).components(primitive, epsilon)
                            : RiemannHurwitz.components(settings, Discriminant.of(primitive)));
        }
        if (parts.inseparable().degree() > 0) {
            for (Component<V> part : components(settings, parts.inseparable().swap(), reductions, epsilon)) {
                components.add(
                        new Component<>(part.polynomial().swap(), part.conjugates(), part.genus(), part.errorBound()));
            }
        }
        for (Poly<V> lines : Factoring.factor(content.content(), settings.seed())) {
            components.add(new Component<>(Bivariate.inX(lines), lines.degree(), 0, 0));
        }
        return components;
    }
}
