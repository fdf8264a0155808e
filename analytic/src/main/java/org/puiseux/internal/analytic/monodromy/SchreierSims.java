package org.puiseux.internal.analytic.monodromy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.generic.Work;

/** A chain of stabilisers, by the deterministic algorithm: every Schreier generator is sifted, so the order is proved. */
final class SchreierSims {
    private final int base;
    private final List<Permutation> generators = new ArrayList<>();

    /** For each point of the orbit of the base, one element that takes the base there. */
    private final List<Permutation> transversal = new ArrayList<>();

    /** The inverses of those, by point. */
    private final @Nullable Permutation[] returns;

    private @Nullable SchreierSims stabiliser;

    private SchreierSims(int degree, int base) {
        this.base = base;
        this.returns = new Permutation[degree];
        transversal.add(Permutation.identity(degree));
        returns[base] = transversal.get(0);
    }

    static BigInteger order(int degree, List<Permutation> generators) {
        SchreierSims chain = new SchreierSims(degree, 0);
        generators.forEach(chain::add);
        BigInteger order = BigInteger.ONE;
        for (SchreierSims level = chain; level != null; level = level.stabiliser) {
            order = order.multiply(BigInteger.valueOf(level.transversal.size()));
        }
        return order;
    }

    private boolean contains(Permutation element) {
        Permutation rest = element;
        for (SchreierSims level = this; level != null; level = level.stabiliser) {
            int point = rest.image(level.base);
            Permutation back = level.returns[point];
            if (back == null) {
                return false;
            }
            rest = point == level.base ? rest : rest.then(back);
        }
        return rest.isIdentity();
    }

    private void add(Permutation generator) {
        Work.checkpoint();
        if (contains(generator)) {
            return;
        }
        generators.add(generator);
        int known = transversal.size();
        for (int i = 0; i < transversal.size(); i++) {
            for (Permutation step : i < known ? List.of(generator) : generators) {
                reach(transversal.get(i).then(step));
            }
        }
    }

    /** The element either leads to a new point, or gives a Schreier generator. */
    private void reach(Permutation element) {
        Permutation back = returns[element.image(base)];
        if (back == null) {
            transversal.add(element);
            returns[element.image(base)] = element.inverse();
            return;
        }
        Permutation fixing = element.then(back);
        if (!fixing.isIdentity()) {
            if (stabiliser == null) {
                stabiliser = new SchreierSims(returns.length, fixing.firstMoved());
            }
            stabiliser.add(fixing);
        }
    }
}
