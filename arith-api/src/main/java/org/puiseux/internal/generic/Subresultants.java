package org.puiseux.internal.generic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.arith.Shortcuts;

/**
 * The resultant R_F = Res_Y(F, F_Y) over a field, by evaluation and interpolation.
 *
 * @param resultant R_F
 * @param first the first principal subresultant coefficient. At a root of R_F it is non-zero exactly if lc_Y(F) is, and
 *     the fibre has one multiple root, which is double. It is left zero if Y^2 divides F
 */
public record Subresultants<V>(Poly<V> resultant, Poly<V> first) {
    /** A parallel task takes a multiple of so many points. */
    private static final int CHUNK = 1024;

    /** Each task reads F afresh, so there are no more than these. */
    private static final int MOST_CHUNKS = 64;

    /** Short cuts that also take d_Y &ge; p. The public contract does not ask that of a plug-in. */
    public interface AnyCharacteristic<V> extends Shortcuts<V> {
        default boolean takesAnyCharacteristic() {
            return true;
        }

        static boolean holds(Shortcuts<?> shortcuts) {
            return shortcuts instanceof AnyCharacteristic<?> any && any.takesAnyCharacteristic();
        }
    }

    /** R_F, for an exact F with 0 &lt; d_Y. F_Y counts as of degree d_Y - 1. */
    public static <V> Poly<V> resultant(Bivariate<V> f) {
        return Work.stage("resultant", () -> {
            Poly<V> fast = shortcuts(f).resultant(f);
            return fast != null ? fast : compute(f, false).resultant;
        });
    }

    private static <V> Shortcuts<V> shortcuts(Bivariate<V> f) {
        Shortcuts<V> own = f.ring().primeField().shortcuts();
        return Vectors.isTame(f.ring(), f.degree()) || AnyCharacteristic.holds(own) ? own : new Shortcuts<>() {};
    }

    /** Both polynomials, under the same conditions. */
    public static <V> Subresultants<V> of(Bivariate<V> f) {
        return Work.stage("resultant", () -> compute(f, true));
    }

    private static <V> Subresultants<V> compute(Bivariate<V> polynomial, boolean withFirst) {
        Ring<V> field = polynomial.ring();
        Poly<V> zero = Poly.integers(field);
        if (polynomial.degree() == 1) {
            return new Subresultants<>(polynomial.row(1), zero);
        }
        if (polynomial.rows(0, 2).isZero()) {
            return new Subresultants<>(zero, zero);
        }
        int period = Math.max(1, Deflation.period(polynomial));
        Bivariate<V> f = Deflation.deflate(polynomial, period);
        List<Span> spans = withFirst ? List.of(Span.of(f, 0), Span.of(f, 1)) : List.of(Span.of(f, 0));
        int n = spans.stream().mapToInt(span -> span.high - span.low + 1).reduce(1, Math::max);

        Interpolation<V> interpolation = Interpolation.on(field, n);
        List<List<V>> values =
                interpolation.points().stream().map(points -> values(f, points)).toList();
        List<Poly<V>> results =
                Work.map(IntStream.range(0, spans.size()).boxed().toList(), j -> {
                    int low = spans.get(j).low;
                    Poly<V> deflated = interpolation.polynomial(
                            values.stream().map(both -> both.get(j)).toList(), low);
                    return Deflation.inflate(deflated.shift(low), field.integers(1), period);
                });
        return new Subresultants<>(results.get(0), withFirst ? results.get(1) : zero);
    }

    /** The values of the resultant, and those of the first coefficient. */
    private static <V> List<V> values(Bivariate<V> f, Interpolation.Points<V> points) {
        Ring<V> ring = points.field();
        Bivariate<V> image = f.over(ring);
        int n = ring.length(points.values());
        int chunk = CHUNK * Integers.ceiling(n, CHUNK * MOST_CHUNKS);
        List<V> chunks = Work.map(
                IntStream.range(0, Integers.ceiling(n, chunk)).boxed().toList(),
                c -> values(image, ring.slice(points.values(), c * chunk, Math.min(n, (c + 1) * chunk))));
        List<V> resultants = new ArrayList<>();
        List<V> firsts = new ArrayList<>();
        for (V both : chunks) {
            int count = ring.length(both) / 2;
            resultants.add(ring.slice(both, 0, count));
            firsts.add(ring.slice(both, count, 2 * count));
        }
        return List.of(ring.concat(resultants), ring.concat(firsts));
    }

    private static <V> V values(Bivariate<V> f, V points) {
        Ring<V> ring = f.ring();
        V fast = Vectors.isFinite(ring) ? shortcuts(f).subresultantValues(f, points) : null;
        if (fast != null) {
            return fast;
        }
        int lanes = Lanes.share(ring.length(points), RingLanes.WIDTH);
        return LockstepEuclid.values(new RingLanes<>(ring, lanes, RingLanes.crossovers(ring)), f, points);
    }

    /**
     * Bounds on the valuation and the degree of the k-th principal subresultant coefficient. It is lc^(2m - 1) times a
     * sum of discriminants of m = d - k roots, and the Newton polygons at 0 and at infinity give the sizes of the roots.
     */
    private record Span(int low, int high) {
        static Span of(Bivariate<?> f, int k) {
            int d = f.degree();
            int[] valuations = new int[d + 1];
            int[] degrees = new int[d + 1];
            for (int a = 0; a <= d; a++) {
                valuations[a] = f.valuation(a);
                int degree = f.width() - 1;
                while (degree >= 0 && f.isZero(a, degree)) {
                    degree--;
                }
                degrees[a] = degree < 0 ? Bivariate.EXACT : -degree;
            }
            return new Span(bound(valuations, k), -bound(degrees, k));
        }

        /** h(d) + 2 (h(k + 1) + ... + h(d - 1)) for the lower hull h; each edge rounds down. */
        private static int bound(int[] heights, int k) {
            int d = heights.length - 1;
            int[] vertices = LowerHull.of(heights);
            long sum = -heights[d];
            for (int i = 1; i < vertices.length; i++) {
                int left = vertices[i - 1];
                int right = vertices[i];
                long scaled = 0;
                for (int a = Math.max(left, k) + 1; a <= right; a++) {
                    scaled += (long) heights[left] * (right - a) + (long) heights[right] * (a - left);
                }
                sum += Math.floorDiv(2 * scaled, right - left);
            }
            return Math.toIntExact(vertices[0] > k ? sum + 2L * heights[vertices[0]] : sum);
        }
    }
}
