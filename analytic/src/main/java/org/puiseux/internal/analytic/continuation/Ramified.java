package org.puiseux.internal.analytic.continuation;

import java.util.List;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.genus.CycleTypes;
import org.puiseux.internal.genus.Reductions;

/**
 * The critical values that paths must go round. A factor of R_F that lies only below nodes and poles is left out, and
 * never has its roots isolated.
 *
 * @param factors coprime and square-free, with every finite branch point among their roots
 * @param infinity the ramification indices there, falling
 */
public record Ramified<V>(List<CycleTypes.Factor<V>> factors, List<Integer> infinity) {
    /** For a primitive square-free curve over Q or Q(a). */
    public static <V> Ramified<V> of(Settings settings, Bivariate<V> f, Reductions reductions) {
        CycleTypes<V> types = CycleTypes.of(settings, f, reductions);
        return new Ramified<>(
                types.finite().stream()
                        .filter(factor -> factor.fibres().stream().anyMatch(CycleTypes.Fibres::areRamified))
                        .toList(),
                types.infinity());
    }

    public List<Poly<V>> polynomials() {
        return factors.stream().map(CycleTypes.Factor::polynomial).toList();
    }
}
