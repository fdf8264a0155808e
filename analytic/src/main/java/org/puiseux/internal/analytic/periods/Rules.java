package org.puiseux.internal.analytic.periods;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.numeric.Magnitude;

/** The rules for one pass over a graph. They come in few orders and precisions, to be shared. */
final class Rules {
    /** The bits beyond those of the result that serve most pieces. */
    private static final int SPARE = 128;

    private final int accuracy;
    private final int leastBits;
    private final Map<Key, Rule> rules = new ConcurrentHashMap<>();

    private record Key(boolean angular, int order, int bits) {}

    /** Makes the rules of some pieces on all threads. */
    Rules(int accuracy, int bits, List<Piece> pieces) {
        this.accuracy = accuracy;
        this.leastBits = bits + SPARE;
        Work.stage(
                "nodes",
                () -> pieces.stream().map(piece -> master(piece, leastBits)).toList());
    }

    Rule of(Piece piece, int bits) {
        int known = leastBits;
        while (known < bits) {
            known += known / 2;
        }
        return master(piece, known).rounded(bits);
    }

    /** The sum of the {@link Piece#share}s of their rules. */
    long share(List<Piece> pieces) {
        return pieces.stream().mapToLong(piece -> piece.share(order(piece))).reduce(Magnitude.ZERO, Magnitude::add);
    }

    private int order(Piece piece) {
        int least = piece.leastNodes(accuracy);
        int order = 2;
        while (order < least) {
            order += 2 + order / 12 * 2;
        }
        return order;
    }

    private Rule master(Piece piece, int bits) {
        return rules.computeIfAbsent(
                new Key(piece.angular(), order(piece), bits),
                key -> key.angular ? Chebyshev.firstHalf(key.order, bits) : Legendre.rule(key.order, bits));
    }
}
