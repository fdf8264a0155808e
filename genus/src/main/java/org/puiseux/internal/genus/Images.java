package org.puiseux.internal.genus;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.internal.generic.Content;
import org.puiseux.internal.generic.Reduction;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/** The reductions of a primitive curve over Q or Q(a), modulo one prime after another. */
record Images<V>(Bivariate<V> f, Reductions primes, long seed) {
    Bivariate<?> next() {
        while (true) {
            Work.checkpoint();
            Field<?> prime = primes.next();
            Bivariate<?> image = image(prime);
            if (image != null) {
                return image;
            }
            Work.event("bad prime", prime.characteristic().longValue());
        }
    }

    /** F modulo a prime ideal of least degree above p; null unless it is integral and primitive with its degrees kept. */
    private <W> @Nullable Bivariate<W> image(Field<W> prime) {
        List<Reduction<V, W>> ideals = Reduction.above(f.ring(), prime, seed);
        if (ideals.isEmpty() || !Vectors.isTame(prime, f.degree())) {
            return null;
        }
        Bivariate<W> image;
        try {
            image = ideals.get(0).of(f);
        } catch (ArithmeticException notIntegral) {
            return null;
        }
        return image.degree() == f.degree()
                        && image.width() == f.width()
                        && image.totalDegree() == f.totalDegree()
                        && Content.of(image).content().degree() == 0
                ? image
                : null;
    }
}
