package org.puiseux.internal.verify;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.AlgebraicFunction;
import org.puiseux.Centre;
import org.puiseux.Curve;
import org.puiseux.Differential;
import org.puiseux.Place;
import org.puiseux.Polynomial;
import org.puiseux.Puiseux;
import org.puiseux.Semigroup;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.bundles.Fraction;
import org.puiseux.internal.generic.Echelon;
import org.puiseux.internal.generic.Factoring;
import org.puiseux.internal.generic.Gcd;
import org.puiseux.internal.generic.Integers;
import org.puiseux.internal.generic.Squarefree;
import org.puiseux.internal.generic.Work;

/**
 * The checks of integral bases, differentials, Riemann-Roch spaces and gaps. That a function belongs is seen on Puiseux
 * expansions, and that none is missing follows from the genus of Riemann and Hurwitz. Whatever else the witness
 * supplies is checked in the same way before it is used.
 */
public final class FunctionFieldCheck<V> {
    private final Curve curve;
    private final Puiseux witness;
    private final ExpansionCheck<V> expansions;
    private final Ring<V> field;
    private final int d;
    private final int genus;
    private final Valuations<V> infinity;
    private final Map<Polynomial, Valuations<V>> fibres = new HashMap<>();

    public FunctionFieldCheck(Records<V> records, Curve curve, Puiseux witness) {
        this.curve = curve;
        this.witness = witness;
        this.expansions = ExpansionCheck.of(records, curve);
        this.field = records.field();
        this.d = expansions.f().degree();
        this.genus = witness.genus(curve, 0)
                .value()
                .orElseThrow(() -> new InputException("the curve is reducible, and has no function field"));
        this.infinity = new Valuations<>(expansions, curve, witness, null);
    }

    private Bivariate<V> read(Polynomial g) {
        Bivariate<V> read = expansions.records().conversion().bivariate(g);
        Claims.require(read.degree() < d, () -> "a numerator is not reduced modulo the curve");
        return read;
    }

    private List<Fraction<V>> read(List<AlgebraicFunction> functions) {
        return Work.map(functions, h -> {
            Bivariate<V> denominator = read(h.denominator());
            Claims.require(denominator.degree() == 0, () -> "a denominator is no polynomial in x");
            return new Fraction<>(read(h.numerator()), denominator.row(0));
        });
    }

    private List<Poly<V>> factors(Poly<V> h) {
        return Factoring.factor(Squarefree.radical(field, Squarefree.inField(h)), 0);
    }

    private Valuations<V> fibre(Poly<V> q) {
        return fibres.computeIfAbsent(
                expansions.records().conversion().polynomial(Bivariate.inX(q)),
                key -> new Valuations<>(expansions, curve, witness, q));
    }

    private Valuations<V> fibre(Place place) {
        Polynomial q = place.expansion().q();
        return q == null ? infinity : fibre(expansions.records().q(q));
    }

    private Poly<V> commonDenominator(List<Fraction<V>> functions) {
        return functions.stream()
                .map(Fraction::denominator)
                .reduce(Poly.integers(field, 1), (a, b) -> a.multiply(b.quotient(Gcd.inField(a, b))));
    }

    /** The finite fibres in which some functions, or y, may have a pole. */
    private List<Valuations<V>> poles(List<Fraction<V>> functions) {
        return factors(commonDenominator(functions).multiply(expansions.f().row(d))).stream()
                .map(this::fibre)
                .toList();
    }

    private void requireOrders(
            List<Fraction<V>> functions, Collection<Valuations<V>> where, ToIntFunction<Place> least) {
        for (Valuations<V> fibre : where) {
            for (int k = 0; k < fibre.places().size(); k++) {
                requireOrder(
                        functions, fibre, k, least.applyAsInt(fibre.places().get(k)));
            }
        }
    }

    private void requireOrder(List<Fraction<V>> functions, Valuations<V> fibre, int k, int least) {
        int wrong = Work.map(
                        functions, h -> fibre.reaches(k, h.numerator(), least + fibre.valuation(k, h.denominator())))
                .indexOf(false);
        Claims.require(
                wrong < 0,
                () -> "number " + (wrong + 1) + " has too low an order at the place "
                        + fibre.places().get(k).label());
    }

    /** Checks the basis of the whole integral closure, or the one at a centre. */
    public void integralBasis(@Nullable Centre centre, List<AlgebraicFunction> answer) {
        List<Fraction<V>> given = read(answer);
        if (centre == null) {
            requireMaximal(given, read(witness.integralBasis(curve, Centre.INFINITY)));
        } else if (centre.polynomial().isEmpty()) {
            requireMaximal(read(witness.integralBasis(curve)), given);
        } else {
            List<Fraction<V>> whole = maximalOrder();
            requireTriangular(given);
            requireOrders(given, poles(given), place -> 0);
            for (Poly<V> q : factors(read(centre.polynomial().get()).row(0))) {
                Claims.require(
                        index(given, fibre(q)) == index(whole, fibre(q)),
                        () -> "the basis does not span all the integral functions at " + centre);
            }
        }
    }

    private List<Fraction<V>> maximalOrder() {
        List<Fraction<V>> basis = read(witness.integralBasis(curve));
        requireMaximal(basis, read(witness.integralBasis(curve, Centre.INFINITY)));
        return basis;
    }

    private void requireTriangular(List<Fraction<V>> basis) {
        Claims.require(
                basis.stream()
                        .map(h -> h.numerator().degree())
                        .toList()
                        .equals(IntStream.range(0, d).boxed().toList()),
                () -> "the basis has not one function of each degree in y below " + d);
    }

    /** Minus the order of the determinant of a triangular basis, in one fibre. */
    private int index(List<Fraction<V>> basis, Valuations<V> fibre) {
        return basis.stream()
                        .mapToInt(h -> fibre.valuation(0, h.denominator())
                                - fibre.valuation(
                                        0, h.numerator().row(h.numerator().degree())))
                        .sum()
                / fibre.e(0);
    }

    /** Integral bases in the two charts make a sheaf, whose Euler characteristic is 1 - g only if nothing is missing. */
    private void requireMaximal(List<Fraction<V>> near, List<Fraction<V>> far) {
        requireTriangular(near);
        requireTriangular(far);
        requireOrders(near, poles(near), place -> 0);
        requireOrders(far, List.of(infinity), place -> 0);
        int spanned = index(near, infinity) - index(far, infinity) + 1 - d;
        Claims.require(
                spanned == genus,
                () -> "the basis misses integral functions: it gives the genus " + spanned + ", not " + genus);
    }

    /** Checks the numerators of the holomorphic differentials. */
    public void differentials(List<AlgebraicFunction> answer) {
        holomorphic(answer);
    }

    private List<Bivariate<V>> holomorphic(List<AlgebraicFunction> answer) {
        List<Fraction<V>> given = read(answer);
        Claims.require(given.size() == genus, () -> "there are " + given.size() + " differentials in genus " + genus);
        List<Bivariate<V>> numerators = independent(given);
        // Away from these fibres the plane curve is smooth, and dx / F_y is a unit.
        Set<Valuations<V>> where = new LinkedHashSet<>(poles(given));
        where.addAll(poles(maximalOrder()));
        where.add(infinity);
        for (Valuations<V> fibre : where) {
            for (int k = 0; k < fibre.places().size(); k++) {
                requireOrder(given, fibre, k, -fibre.adjointOrder(k));
            }
        }
        return numerators;
    }

    /** Their numerators over the common denominator. */
    private List<Bivariate<V>> independent(List<Fraction<V>> functions) {
        Poly<V> common = commonDenominator(functions);
        List<Bivariate<V>> numerators =
                Work.map(functions, h -> h.numerator().multiply(Bivariate.inX(common.quotient(h.denominator()))));
        int width = width(numerators);
        List<V> rows = Work.map(
                numerators,
                g -> field.blocks(g.coefficients(), 0, g.width(), g.degree() + 1, g.width(), 0, width, d * width));
        Claims.require(pivots(field, rows).length == rows.size(), () -> "the functions are linearly dependent");
        return numerators;
    }

    private int width(List<Bivariate<V>> polynomials) {
        return polynomials.stream().mapToInt(Bivariate::width).reduce(1, Math::max);
    }

    private int[] pivots(Ring<V> ring, List<V> rows) {
        int columns = rows.isEmpty() ? 0 : ring.length(rows.get(0));
        return Echelon.of(ring, ring.concat(rows), rows.size(), columns).pivots();
    }

    /** Checks a basis of L(D). */
    public void riemannRoch(Map<Place, Integer> divisor, List<AlgebraicFunction> answer) {
        int dimension = dimension(divisor);
        Claims.require(
                answer.size() == dimension, () -> "the space has dimension " + dimension + ", not " + answer.size());
        sections(divisor, read(answer));
    }

    private List<Bivariate<V>> sections(Map<Place, Integer> divisor, List<Fraction<V>> functions) {
        Set<Valuations<V>> where = new LinkedHashSet<>(poles(functions));
        divisor.keySet().forEach(place -> where.add(fibre(place)));
        where.add(infinity);
        requireOrders(functions, where, place -> -divisor.getOrDefault(place, 0));
        return independent(functions);
    }

    /** By Riemann's theorem; or from a divisor with more poles at infinity, to which that applies. */
    private int dimension(Map<Place, Integer> divisor) {
        int degree = divisor.entrySet().stream()
                .mapToInt(term -> term.getKey().degree() * term.getValue())
                .sum();
        if (degree < 0 || degree > 2 * genus - 2) {
            return Math.max(0, degree + 1 - genus);
        }
        int n = Integers.ceiling(2L * genus - 1 - degree, d);
        Map<Place, Integer> larger = new LinkedHashMap<>(divisor);
        infinity.places()
                .forEach(place -> larger.merge(place, n * place.expansion().e(), Integer::sum));
        List<Fraction<V>> basis =
                read(witness.functionField(curve).divisor(larger).basis());
        Claims.require(basis.size() == degree + n * d + 1 - genus, () -> "a larger space has the wrong dimension");
        List<Bivariate<V>> numerators = sections(larger, basis);
        Poly<V> common = commonDenominator(basis);
        int width = width(numerators);
        List<V> polarParts = Work.map(
                numerators,
                g -> field.concat(IntStream.range(0, infinity.places().size())
                        .mapToObj(k -> {
                            int end = infinity.valuation(k, common)
                                    - divisor.getOrDefault(infinity.places().get(k), 0);
                            return infinity.terms(k, g, d - 1, width, Integer.MIN_VALUE, end);
                        })
                        .toList()));
        return basis.size() - pivots(field, polarParts).length;
    }

    /** Checks the gaps at a place, which are one more than the orders of the holomorphic differentials. */
    public void gaps(Place place, Semigroup answer) {
        List<Bivariate<V>> numerators = holomorphic(witness.differentials(curve).stream()
                .map(Differential::numerator)
                .toList());
        Valuations<V> fibre = fibre(place);
        int k = fibre.places().indexOf(place);
        if (k < 0) {
            throw new InputException("the place " + place.label() + " belongs to another curve");
        }
        int start = -fibre.adjointOrder(k);
        int width = width(numerators);
        List<V> jets = Work.map(numerators, g -> fibre.terms(k, g, d - 1, width, start, start + 2 * genus - 1));
        List<Integer> gaps = IntStream.of(pivots(fibre.residueField(k), jets))
                .mapToObj(order -> order + 1)
                .toList();
        Claims.require(gaps.equals(answer.gaps()), () -> "the gaps are " + gaps + ", not " + answer.gaps());
    }
}
