package org.puiseux.internal.analytic.sequences;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.puiseux.arith.Bivariate;
import org.puiseux.internal.analytic.continuation.Chart;
import org.puiseux.internal.analytic.continuation.ComplexCurve;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.analytic.continuation.Stalled;
import org.puiseux.internal.core.Root;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.genus.Reductions;
import org.puiseux.internal.numeric.Ball;
import org.puiseux.internal.numeric.Box;
import org.puiseux.internal.numeric.Imprecise;
import org.puiseux.internal.numeric.Magnitude;
import org.puiseux.internal.numeric.Precision;
import org.puiseux.internal.numeric.Radicals;

/**
 * The singularities of a series on its circle of convergence, counterclockwise from the positive axis.
 *
 * <p>Candidates are taken by rising modulus. The series is holomorphic in the disc that reaches to the nearest one not yet
 * cleared, so any path in that disc continues it. It is followed to a point close to the candidate, where it either lies on
 * a singular branch or clears the candidate.
 */
final class DominantSingularities<V> {
    private final AlgebraicSeries<V> series;
    private final Embedding<V> embedding;
    private final ComplexCurve curve;
    private final List<Candidate<V>> candidates;

    /** What is proved of a candidate outlasts a rise in precision. Empty stands for a cleared one. */
    private final Map<Integer, Optional<Singularity<V>>> verdicts = new ConcurrentHashMap<>();

    /** A candidate at one precision, with the square of its modulus. */
    private record Point(int index, Box value, Ball norm) {}

    /** A point of the disc of convergence, and the sheet of a chart that is the series there. */
    private record Position(Box x, Chart chart, int sheet) {
        Position movedTo(Box target) {
            List<Chart> charts = chart.follow(x, target);
            return new Position(target, charts.get(charts.size() - 1), sheet);
        }
    }

    private DominantSingularities(AlgebraicSeries<V> series, Embedding<V> embedding, Reductions primes) {
        Bivariate<V> f = series.curve();
        this.series = series;
        this.embedding = embedding;
        this.curve = ComplexCurve.of(f, embedding);
        this.candidates = Work.stage("critical values", () -> Candidate.all(series.settings(), f, embedding, primes));
    }

    /** For a series on an irreducible curve. Only a polynomial has none. */
    static <V> List<Singularity<V>> of(AlgebraicSeries<V> series, Embedding<V> embedding, Reductions primes) {
        DominantSingularities<V> search = new DominantSingularities<>(series, embedding, primes);
        if (search.candidates.isEmpty() && series.curve().degree() == 1) {
            return List.of();
        }
        return Work.stage("dominant singularities", () -> nearest(Precision.enoughFor(0, search::firstSingular)));
    }

    private static <V> List<Singularity<V>> nearest(List<Singularity<V>> singularities) {
        List<Singularity<V>> nearest = new ArrayList<>(singularities.subList(0, 1));
        for (Singularity<V> next : singularities.subList(1, singularities.size())) {
            int sign =
                    Moduli.compare(next.point().number(), nearest.get(0).point().number());
            if (sign < 0) {
                nearest.clear();
            }
            if (sign <= 0) {
                nearest.add(next);
            }
        }
        nearest.sort((a, b) -> counterclockwise(a.point(), b.point()));
        return nearest;
    }

    /** Orders points of one circle. Within a half of it their real parts differ, so boxes part them in the end. */
    private static <V> int counterclockwise(Candidate<V> a, Candidate<V> b) {
        boolean below = a.decimal(1).im().signum() < 0;
        if (a.equals(b)) {
            return 0;
        } else if (below != (b.decimal(1).im().signum() < 0)) {
            return below ? 1 : -1;
        }
        int sign =
                Moduli.sign(bits -> a.value(bits).subtract(b.value(bits), bits).re());
        return below ? sign : -sign;
    }

    /** The singularities in the first shell that has any. A shell holds moduli that this precision does not part. */
    private List<Singularity<V>> firstSingular(int bits) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < candidates.size(); i++) {
            Box value = candidates.get(i).value(bits);
            points.add(new Point(i, value, Moduli.norm(value, bits)));
        }
        points.sort((a, b) -> compare(end(a.norm, -1), end(b.norm, -1)));
        try {
            Position position = null;
            for (int from = 0, to; from < points.size(); from = to) {
                to = endOfShell(points, from);
                List<Point> shell = points.subList(from, to);
                List<Point> open = shell.stream()
                        .filter(point -> !verdicts.containsKey(point.index))
                        .toList();
                if (curve.degree() == 1) {
                    open.forEach(point -> verdicts.put(point.index, Optional.of(pole(point, bits))));
                } else if (!open.isEmpty()) {
                    position = (position == null ? start(points.get(0), bits) : position)
                            .movedTo(Box.polar(shell.get(0).value.size() - 1, direction(bits)));
                    Position inside = position;
                    Work.map(open, point -> {
                        verdicts.put(point.index, examine(point, points, shell.get(0).norm, inside, bits));
                        return point;
                    });
                }
                List<Singularity<V>> found = shell.stream()
                        .sorted(Comparator.comparingInt(Point::index))
                        .flatMap(point -> verdicts.getOrDefault(point.index, Optional.empty()).stream())
                        .toList();
                if (!found.isEmpty()) {
                    return found;
                }
            }
        } catch (Stalled onTheWay) {
            // The next attempt takes other paths.
            throw new Imprecise();
        }
        throw new IllegalStateException("an algebraic series that is no polynomial has no singularity");
    }

    private static int endOfShell(List<Point> points, int from) {
        Ball outer = end(points.get(from).norm, 1);
        int to = from + 1;
        for (; to < points.size() && compare(end(points.get(to).norm, -1), outer) <= 0; to++) {
            Ball next = end(points.get(to).norm, 1);
            outer = compare(next, outer) > 0 ? next : outer;
        }
        return to;
    }

    private static Ball end(Ball ball, int side) {
        return Ball.exact(ball.middle().add(ball.radius().multiply(BigInteger.valueOf(side))), ball.exponent());
    }

    private static int compare(Ball a, Ball b) {
        return a.add(b.negate(), Box.EXACT).middle().signum();
    }

    /** An angle that is unlikely to point at a critical value, and changes with each attempt. */
    private static double direction(int bits) {
        return 0.3 + 0.1371 * (Integer.numberOfLeadingZeros(bits) % 5) + 1.0 / bits;
    }

    /** A rational function has one branch. */
    private Singularity<V> pole(Point point, int bits) {
        Candidate<V> candidate = candidates.get(point.index);
        Candidate.Branch<V> branch = candidate.branches().get(0);
        return new Singularity<>(candidate, branch, branch.scale(point.value, bits));
    }

    /** Leaves 0, which may be critical itself. */
    private Position start(Point nearest, int bits) {
        Root<V> root = SingularPlace.pastFirstTerm(series.root());
        long reach = Magnitude.times(Magnitude.lower(nearest.value), 0.5);
        BranchEnclosure enclosure =
                new BranchEnclosure(new LocalEquation(curve, Box.ZERO, root, embedding, bits), reach, bits);
        Box x = Box.polar(Magnitude.log2(enclosure.reach()) - 0.25, direction(bits));
        Chart chart = Chart.at(curve, x);
        List<Box> values = chart.values(x, bits);
        for (int sheet = 0; sheet < values.size(); sheet++) {
            if (enclosure.parameter(x, values.get(sheet)) != null) {
                return new Position(x, chart, sheet);
            }
        }
        throw new IllegalStateException("the series is none of the sheets near 0");
    }

    /** The series converges where the square of the modulus is below {@code limit}. */
    private Optional<Singularity<V>> examine(Point point, List<Point> all, Ball limit, Position inside, int bits) {
        Candidate<V> candidate = candidates.get(point.index);
        List<Candidate.Branch<V>> branches = candidate.branches();
        if (branches.isEmpty()) {
            return Optional.empty();
        }
        long free = freeRadius(point, all, bits);
        long reach = free;
        List<BranchEnclosure> enclosures = new ArrayList<>();
        for (Candidate.Branch<V> branch : branches) {
            enclosures.add(new BranchEnclosure(branch.equation(point.value, bits), free, bits));
            reach = Math.min(reach, enclosures.get(enclosures.size() - 1).reach());
        }
        double share = Magnitude.log2(reach) - point.value.size() - 0.25;
        Box x = point.value
                .multiply(Box.ONE.subtract(Box.polar(share, direction(bits) / 2), bits), bits)
                .point(16 - (int) share);
        if (compare(Moduli.norm(x, Box.EXACT), end(limit, -1)) >= 0
                || Magnitude.upper(x.subtract(point.value, bits)) > reach) {
            throw new Imprecise();
        }
        Box y = inside.movedTo(x).chart.values(x, bits).get(inside.sheet);
        for (int i = 0; i < branches.size(); i++) {
            SingularPlace<V> place = branches.get(i).place();
            Box t = enclosures.get(i).parameter(x, place.pole() ? y.inverse(bits) : y);
            if (t != null) {
                Box u = Box.ONE.subtract(x.multiply(point.value.inverse(bits), bits), bits);
                Box lambda =
                        t.multiply(Radicals.principal(u, place.root().e(), bits).inverse(bits), bits);
                if (lambda.error().top() > lambda.bottom() - Long.SIZE / 2) {
                    throw new Imprecise();
                }
                return Optional.of(new Singularity<>(candidate, branches.get(i), lambda));
            }
        }
        return Optional.empty();
    }

    /** Half the distance to 0 and the other candidates: a sheet that is holomorphic at the point is so that far. */
    private static long freeRadius(Point point, List<Point> all, int bits) {
        long gap = Magnitude.lower(point.value);
        for (Point other : all) {
            if (other.index != point.index) {
                gap = Math.min(gap, Magnitude.lower(point.value.subtract(other.value, bits)));
            }
        }
        if (gap == Magnitude.ZERO) {
            throw new Imprecise();
        }
        return Magnitude.multiplyDown(gap, Magnitude.power2(-1));
    }
}
