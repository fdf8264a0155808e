package org.puiseux.internal.analytic.monodromy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.d5.DynamicEvaluation;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.analytic.continuation.Ramified;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.Reductions;
import org.puiseux.internal.rational.FastFields;
import org.puiseux.internal.zp.SimdBackend;

class BranchingTest {
    private static final FastFields FIELDS = new FastFields(new SimdBackend());
    private static final Settings SETTINGS =
            new Settings(new DynamicEvaluation(), Settings.Method.DIVIDE_AND_CONQUER, 0);

    @Test
    void theGuardHoldsThePermutationsToTheExactRamification() {
        assertThat(Work.with(SETTINGS.d5(), () -> guarded(FIELDS.primeField(BigInteger.ZERO))))
                .isEqualTo("C3");
    }

    /** Of y^3 = x - 2. */
    private static <V> String guarded(Field<V> field) {
        Bivariate<V> f =
                Bivariate.inY(Poly.integers(field, 2, 0, 0, 1)).add(Bivariate.inX(Poly.integers(field, 0, -1)));
        Ramified<V> exact = Ramified.of(SETTINGS, f, Reductions.random(FIELDS, 0));
        Branching found = Branching.of(SETTINGS, f, Embedding.of(field, 0), Reductions.random(FIELDS, 0));
        Permutation swap = new Permutation(1, 0, 2);
        List<Branching.Turn> wrong =
                List.of(new Branching.Turn(found.turns().get(0).loop(), swap));
        assertThatIllegalStateException()
                .isThrownBy(() -> Branching.check(exact, found.values(), wrong, found.infinity()));
        assertThatIllegalStateException().isThrownBy(() -> Branching.check(exact, found.values(), found.turns(), swap));
        return found.group().name();
    }
}
