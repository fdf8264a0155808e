package org.puiseux.internal.numeric;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The order in which conjugates are numbered: real ones first; then falling in the real part, and in the imaginary. Real
 * parts that agree to 16 digits count as equal, since those of complex conjugates are known no better.
 */
public final class RootOrder {
    /** No round number, so that no difference of short decimals lies on it. */
    private static final BigDecimal TIE = new BigDecimal("1.2345678e-16");

    private record Rank(int index, boolean real, BigDecimal re, BigDecimal im) {
        boolean ties(Rank other) {
            return real == other.real
                    && re.subtract(other.re).abs().compareTo(re.abs().multiply(TIE)) <= 0;
        }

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
        List<Rank> ranks = new ArrayList<>();
        IntStream.range(0, roots.size()).forEach(i -> ranks.add(Rank.of(i, roots.get(i))));
        ranks.sort(Comparator.comparing(Rank::real).thenComparing(Rank::re).reversed());
        for (int start = 0, end = 1; start < ranks.size(); end++) {
            if (end == ranks.size() || !ranks.get(end - 1).ties(ranks.get(end))) {
                ranks.subList(start, end).sort(Comparator.comparing(Rank::im).reversed());
                start = end;
            }
        }
        return ranks.stream().mapToInt(Rank::index).toArray();
    }
}
