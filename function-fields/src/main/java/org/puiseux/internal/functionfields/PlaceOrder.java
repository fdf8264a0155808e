package org.puiseux.internal.functionfields;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.Field;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.TriangularSet;
import org.puiseux.internal.core.Liftable;
import org.puiseux.internal.core.Place;
import org.puiseux.internal.core.Rnp3;
import org.puiseux.internal.core.Settings;
import org.puiseux.internal.core.Translation;
import org.puiseux.internal.factorisation.AnalyticFactor;
import org.puiseux.internal.factorisation.AnalyticFactorisation;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Work;

/**
 * The order of the places of one fibre. It rests on the analytic factors alone, and so on no choice in an expansion:
 * poles of y last, then by the minimal polynomial of the value of y, by e, by f, and by the factor itself. The factors
 * are computed only where all else is equal.
 */
final class PlaceOrder<V> {
    private final Settings settings;
    private final List<IntFunction<Place<V>>> expansions;
    private final Liftable<V> local;
    private final int degree;
    private final List<Place<V>> places;
    private @Nullable List<Poly<V>> fibreFactors;

    private PlaceOrder(Settings settings, Bivariate<V> f, Rnp3<V> system) {
        TriangularSet<V> points = TriangularSet.of(system.points());
        this.settings = settings;
        this.expansions = system.irreducible(settings.seed());
        this.local = Translation.of(f, points, points.generator());
        this.degree = f.degree();
        this.places = Work.map(expansions, expansion -> expansion.apply(0));
    }

    /** The irreducible places of a system of F whose points are a field, in order; see {@link Rnp3#irreducible}. */
    static <V> List<IntFunction<Place<V>>> of(Settings settings, Bivariate<V> f, Rnp3<V> system) {
        return new PlaceOrder<>(settings, f, system).sorted();
    }

    private List<IntFunction<Place<V>>> sorted() {
        List<List<Rational>> values = places.stream().map(this::valueOfY).toList();
        Comparator<Integer> coarse = Comparator.<Integer, Boolean>comparing(
                        i -> places.get(i).shift() < 0)
                .thenComparing(values::get, PlaceOrder::compare)
                .thenComparingInt(i -> places.get(i).e())
                .thenComparingInt(i -> places.get(i).ring().degree());
        List<Integer> order =
                IntStream.range(0, places.size()).boxed().sorted(coarse).toList();
        List<Integer> tied = IntStream.range(0, order.size())
                .filter(k -> (k > 0 && coarse.compare(order.get(k - 1), order.get(k)) == 0)
                        || (k + 1 < order.size() && coarse.compare(order.get(k), order.get(k + 1)) == 0))
                .mapToObj(order::get)
                .toList();
        Map<Integer, List<Rational>> factors = tied.isEmpty() ? Map.of() : Work.stage("labels", () -> factors(tied));
        return order.stream()
                .sorted(coarse.thenComparing(i -> factors.getOrDefault(i, List.of()), PlaceOrder::compare))
                .<IntFunction<Place<V>>>map(
                        i -> n -> n == 0 ? places.get(i) : expansions.get(i).apply(n))
                .toList();
    }

    /** The shorter first, and then by the first entry that differs. */
    private static int compare(List<Rational> a, List<Rational> b) {
        int sign = Integer.compare(a.size(), b.size());
        for (int i = 0; sign == 0 && i < a.size(); i++) {
            sign = a.get(i).compareTo(b.get(i));
        }
        return sign;
    }

    /** The coordinates of minus a polynomial from the top down, so that linear ones go by their roots. */
    private List<Rational> key(Poly<V> polynomial, int terms) {
        Field<V> prime = polynomial.ring().primeField();
        List<Rational> key =
                new ArrayList<>(Vectors.key(prime, polynomial.negate().coefficients(terms)));
        Collections.reverse(key);
        return key;
    }

    /** The key of the minimal polynomial of y over the field of the points. */
    private List<Rational> valueOfY(Place<V> place) {
        if (place.shift() < 0) {
            return List.of();
        }
        TriangularSet<V> ring = place.ring();
        V y = place.series().coefficient(0);
        Poly<V> coordinates = Poly.of(ring.base(), y);
        Poly<V> minimal = coordinates.degree() < 1
                ? Vectors.linear(ring.base(), coordinates.coefficient(0))
                : Vectors.equal(ring, y, ring.generator())
                        ? ring.modulus()
                        : fibreFactors().stream()
                                .filter(phi -> ring.isZero(phi.over(ring).evaluate(y), 0))
                                .findFirst()
                                .orElseThrow();
        return key(minimal, minimal.degree());
    }

    private List<Poly<V>> fibreFactors() {
        if (fibreFactors == null) {
            Poly<V> fibre = local.mod(1).column(0);
            fibreFactors =
                    Factoring.factor(Squarefree.radical(fibre.ring(), Squarefree.inField(fibre)), settings.seed());
        }
        return fibreFactors;
    }

    /** The keys of the factors of some places, to a precision at which no two are equal. */
    private Map<Integer, List<Rational>> factors(List<Integer> tied) {
        List<AnalyticFactor<V>> all =
                AnalyticFactorisation.of(settings, local, degree).factors();
        Matching matching = Matching.of(tied.stream().map(expansions::get).toList(), all);
        int n = matching.precision();
        Map<Integer, List<Rational>> keys = new HashMap<>();
        for (int k = 0; k < tied.size(); k++) {
            keys.put(tied.get(k), key(all.get(matching.factors().get(k)).monic().mod(n), n));
        }
        return keys;
    }

    /** Lower powers of X come first, so more precision changes no comparison. */
    private List<Rational> key(Bivariate<V> factor, int n) {
        return IntStream.range(0, n)
                .mapToObj(b -> key(factor.column(b), factor.degree()))
                .flatMap(List::stream)
                .toList();
    }
}
