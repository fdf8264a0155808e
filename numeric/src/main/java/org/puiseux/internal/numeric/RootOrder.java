package org.puiseux.internal.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The order in which conjugates are numbered: real ones first; then falling in the real part, and in the imaginary. */
public final class RootOrder {
    private record Rank(int index, boolean real, BigDecimal re, BigDecimal im) {
        /** Real parts count as far as those of complex conjugates agree. */
        static final Comparator<Rank> ORDER = Comparator.comparing(Rank::real)
                .thenComparing(rank -> rank.re.round(MathContext.DECIMAL64))
                .thenComparing(Rank::im)
                .thenComparing(Rank::re)
                .reversed();

        static Rank of(int index, Box root) {
            return new Rank(
                    index,
                    root.im().isZero(),
                    root.re().toBigDecimal(),
                    root.im().toBigDecimal());
        }
    }

    private RootOrder() {}

    /** The indices of the roots in that order. Parts that vanish are exactly zero. */
    public static int[] of(List<Box> roots) {
        return IntStream.range(0, roots.size())
                .mapToObj(i -> Rank.of(i, roots.get(i)))
                .sorted(Rank.ORDER)
                .mapToInt(Rank::index)
                .toArray();
    }
}
