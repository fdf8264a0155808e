package org.puiseux.internal.analytic.continuation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Power;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.functionfields.Lifted;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Reduction;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.CycleTypes;
import org.puiseux.internal.genus.Reductions;

/**
 * The branch points of x, exactly. The factors of R_F that lie only below nodes and poles are left out, so that their roots
 * are never isolated or gone round.
 *
 * @param factors coprime and square-free
 * @param infinity the ramification indices there, falling
 */
public record Ramified<V>(List<Factor<V>> factors, List<Integer> infinity) {
    /** A monic polynomial whose roots are branch points, and the kinds of fibres above them. */
    public record Factor<V>(Poly<V> polynomial, List<CycleTypes.Fibres> fibres) {}

    /** For a primitive square-free curve over Q or Q(a). */
    public static <V> Ramified<V> of(Settings settings, Bivariate<V> f, Reductions reductions) {
        CycleTypes<V> types = CycleTypes.of(settings, f, reductions);
        List<Factor<V>> factors = new ArrayList<>();
        for (CycleTypes.Factor<V> factor : types.finite()) {
            List<CycleTypes.Fibres> fibres = factor.fibres().stream()
                    .filter(CycleTypes.Fibres::areRamified)
                    .toList();
            int points = fibres.stream().mapToInt(CycleTypes.Fibres::points).sum();
            if (points == factor.polynomial().degree()) {
                factors.add(new Factor<>(factor.polynomial(), fibres));
            } else if (points > 0) {
                Split<V> split = new Split<>(
                        settings, f, factor, 2 * points <= factor.polynomial().degree());
                Poly<V> part =
                        Work.stage("branch points", () -> Lifted.solve(f.ring(), reductions, settings.seed(), split));
                factors.add(new Factor<>(part, fibres));
            }
        }
        return new Ramified<>(factors, types.infinity());
    }

    public List<Poly<V>> polynomials() {
        return factors.stream().map(Factor::polynomial).toList();
    }

    /** Finds the ramified part of a factor from the images of that part, or of the rest if that is smaller. */
    private record Split<V>(Settings settings, Bivariate<V> f, CycleTypes.Factor<V> factor, boolean direct)
            implements Lifted.Problem<V, Poly<V>> {
        @Override
        public <W> Lifted.@Nullable Image<W> modulo(Reduction<V, W> reduction) {
            Bivariate<W> image = reduction.of(f);
            Poly<W> q = reduction.of(factor.polynomial());
            if (image.degree() < f.degree()
                    || !Squarefree.isSeparable(q)
                    || Content.of(image).content().degree() > 0) {
                return null;
            }
            Poly<W> part = CycleTypes.ramifiedPart(settings, image, new Power<>(q, factor.multiplicity()));
            Poly<W> lifted = direct ? part : q.quotient(part);
            return new Lifted.Image<>(List.of(lifted.degree()), lifted.coefficients());
        }

        @Override
        public @Nullable Poly<V> verify(List<Integer> shape, V values) {
            Poly<V> divisor = Poly.of(f.ring(), values);
            if (!factor.polynomial().remainder(divisor).isZero()) {
                return null;
            }
            Poly<V> part = direct ? divisor : factor.polynomial().quotient(divisor);
            return factor.isRamifiedPart().test(part) ? part : null;
        }
    }
}
