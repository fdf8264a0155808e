package org.puiseux.internal.genus;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Parameters;
import org.puiseux.internal.generic.Reduction;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/** The images of a primitive curve over finite fields: modulo one prime after another, and at points for its parameters. */
final class Images<V> {
    private final Bivariate<V> f;
    private final Reductions primes;
    private final long seed;
    private final @Nullable Specialisations<V> points;

    Images(Bivariate<V> f, Reductions primes, long seed) {
        this.f = f;
        this.primes = primes;
        this.seed = seed;
        this.points = Vectors.hasParameters(f.ring())
                ? new Specialisations<>(new Parameters<>(f.ring()).primitive(f), primes, seed)
                : null;
    }

    Bivariate<V> f() {
        return f;
    }

    /** The next one that is primitive, with its degrees kept. */
    Bivariate<?> next() {
        while (true) {
            Work.checkpoint();
            Field<?> prime = primes.next();
            Bivariate<?> image =
                    !Vectors.isTame(prime, f.degree()) ? null : points != null ? points.anywhere(prime) : image(prime);
            if (image != null
                    && image.degree() == f.degree()
                    && image.width() == f.width()
                    && image.totalDegree() == f.totalDegree()
                    && Content.of(image).content().degree() == 0) {
                return image;
            }
            Work.event("bad prime", prime.characteristic().longValue());
        }
    }

    /** F modulo a prime ideal of least degree above p; null unless it is integral. */
    private <W> @Nullable Bivariate<W> image(Field<W> prime) {
        List<Reduction<V, W>> ideals = Reduction.above(f.ring(), prime, seed);
        try {
            return ideals.isEmpty() ? null : ideals.get(0).of(f);
        } catch (ArithmeticException notIntegral) {
            return null;
        }
    }
}
