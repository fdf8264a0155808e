package org.puiseux.internal.models;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.internal.functionfields.Prime;

/** A model of a curve, with the map onto it. The public {@code Model} says what each member means. */
public sealed interface Birational<V> {
    record Line<V>(Ratio<V> parameter) implements Birational<V> {}

    record PlaneConic<V>(
            Bivariate<V> curve,
            List<Ratio<V>> map,
            @Nullable BigInteger obstruction) implements Birational<V> {}

    record Elliptic<V>(Bivariate<V> curve, List<Ratio<V>> map, V j, Prime<V> origin, boolean isMinimal)
            implements Birational<V> {}

    record WithoutOrigin<V>(V j, boolean isProved) implements Birational<V> {}

    record DoubleLine<V>(Bivariate<V> curve, List<Ratio<V>> map) implements Birational<V> {}

    record DoubleConic<V>(
            Bivariate<V> conic,
            Bivariate<V> branch,
            List<Ratio<V>> map,
            @Nullable BigInteger obstruction) implements Birational<V> {}

    record Quartic<V>(Bivariate<V> curve, List<Ratio<V>> map) implements Birational<V> {}

    /** A quadric lists the coefficients of the u_i u_j with i &le; j, by rising j and then i. */
    record Quadrics<V>(List<Bivariate<V>> coordinates, List<V> quadrics) implements Birational<V> {}
}
