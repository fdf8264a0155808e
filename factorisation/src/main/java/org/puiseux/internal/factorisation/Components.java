package org.puiseux.internal.factorisation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Ring;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.generic.CantorZassenhaus;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.ProductTree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/** The components of a primitive separable curve with d_Y &gt; 0, in any characteristic. */
public final class Components {
    private Components() {}

    /** The irreducible factors over the curve's field, up to scalars. */
    public static <V> List<Bivariate<V>> factors(Settings settings, Bivariate<V> f) {
        return Work.stage("components", () -> {
            Ring<V> field = f.ring();
            if (!Vectors.isFinite(field)) {
                Fibres<V> fibres = new Fibres<>(field, 1, settings.seed());
                return Recombination.factors(
                        settings,
                        f,
                        Stream.generate(fibres::nextPoint)
                                .filter(x0 -> fibres.regular(f, x0).isPresent())
                                .findFirst()
                                .orElseThrow());
            }
            FibreSieve<V> sieve = FibreSieve.of(f, 1, settings.seed());
            if (sieve.irreducible()) {
                return List.of(f);
            }
            Fibres<V> fibres = sieve.point().fibres();
            List<Bivariate<V>> factors = Recombination.factors(
                    settings, f.over(fibres.field()), sieve.point().x0());
            return factors.size() == 1
                    ? List.of(f)
                    : fibres.field().equals(field) ? factors : norms(fibres, Vectors.cardinality(field), factors);
        });
    }

    /** The irreducible factors over GF(q), from those over the field of some points: one for each orbit of Frobenius. */
    private static <V> List<Bivariate<V>> norms(Fibres<V> fibres, BigInteger q, List<Bivariate<V>> factors) {
        List<Bivariate<V>> left =
                new ArrayList<>(factors.stream().map(Content::normalised).toList());
        List<Bivariate<V>> norms = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Bivariate<V>> orbit = new ArrayList<>();
            for (Bivariate<V> g = left.get(0); remove(left, g); g = conjugate(g, q)) {
                orbit.add(g);
            }
            norms.add(fibres.descend(ProductTree.of(orbit, Bivariate::multiply))
                    .orElseThrow(() -> new IllegalStateException("a factor lacks one of its conjugates")));
        }
        return norms;
    }

    private static <V> boolean remove(List<Bivariate<V>> factors, Bivariate<V> g) {
        return factors.removeIf(other -> other.subtract(g).isZero());
    }

    private static <V> Bivariate<V> conjugate(Bivariate<V> g, BigInteger q) {
        V powers = Vectors.power(g.ring(), g.coefficients(), q);
        return Bivariate.of(g.ring(), powers, g.degree() + 1, g.width(), Bivariate.EXACT);
    }

    /**
     * The number of curves into which an irreducible curve over a finite field splits over the closure.
     *
     * @param multiple a known multiple of that number
     * @param least a known lower bound
     */
    public static <V> int conjugates(Settings settings, Bivariate<V> f, int multiple, int least) {
        return Work.stage("components", () -> {
            int known = Integers.gcd(Integers.gcd(multiple, f.width() - 1), Integers.gcd(f.degree(), f.totalDegree()));
            int gcd = 2 * least > known
                    ? known
                    : FibreSieve.of(f, known, settings.seed()).degreeGcd();
            // The components are defined over the extension whose degree is their number.
            return 2 * least > gcd
                    ? gcd
                    : factors(settings, f.over(CantorZassenhaus.extension(f.ring(), gcd)))
                            .size();
        });
    }
}
