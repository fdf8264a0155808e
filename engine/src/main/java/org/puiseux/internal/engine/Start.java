package org.puiseux.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.puiseux.Polynomial;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Ring;
import org.puiseux.internal.analytic.sequences.AlgebraicSeries;
import org.puiseux.internal.analytic.sequences.SeriesRoots;
import org.puiseux.internal.generic.Refusal;

/** Picks a power series of a curve by its first terms, or says which terms would. */
final class Start<V> {
    private static final int MOST_TERMS = 10_000;

    /** A message lists so many series, and of a long one so many terms at each end. */
    private static final int SHOWN = 8;

    /** Up to this length a start is given whole, so that it can be copied. */
    private static final int WHOLE = 100;

    private final Computation<V> computation;
    private final Ring<V> field;
    private final Bivariate<V> f;
    private final int length;
    private final Poly<V> given;

    private Start(Computation<V> computation, List<Polynomial> terms) {
        if (terms.size() > MOST_TERMS) {
            throw new InputException("the start has " + terms.size() + " terms, past the limit of " + MOST_TERMS);
        }
        this.computation = computation;
        this.field = computation.f().ring();
        this.f = computation.expansions().primitive();
        this.length = terms.size();
        List<V> values = new ArrayList<>(List.of(field.zeros(0)));
        for (Polynomial term : terms) {
            Bivariate<V> value = computation.conversion().bivariate(term);
            if (value.totalDegree() > 0) {
                throw new InputException("a term of the start is an element of the field, not " + term);
            }
            values.add(value.coefficient(0, 0));
        }
        this.given = Poly.of(field, field.concat(values));
    }

    /** The only root in K[[x]] that begins with these terms. */
    static <V> AlgebraicSeries<V> pick(Computation<V> computation, List<Polynomial> terms) {
        return new Start<>(computation, terms).pick();
    }

    private AlgebraicSeries<V> pick() {
        SeriesRoots<V> roots = length == 0
                ? SeriesRoots.of(computation.settings(), f)
                : SeriesRoots.through(computation.settings(), f, given.coefficient(0));
        List<AlgebraicSeries<V>> fitting =
                roots.series().stream().filter(y -> agreement(y) == length).toList();
        if (fitting.size() > 1) {
            throw new Refusal(
                    "the start is ambiguous: " + fitting.size() + " power series"
                            + (length == 0 ? " are roots of the curve" : " begin with " + spelt(given, length))
                            + ", and more terms decide: " + alternatives(fitting, length),
                    "give one of them as --start");
        } else if (fitting.isEmpty()) {
            throw noneFits(roots);
        }
        return fitting.get(0);
    }

    /** How many terms of the start a series has. A wrong one is found before the rest is computed. */
    private int agreement(AlgebraicSeries<V> y) {
        for (int n = Math.min(length, SHOWN); ; n = Math.min(length, 2 * n)) {
            int first = y.mod(n).subtract(given.truncate(n)).valuation();
            if (first < n || n == length) {
                return Math.min(first, n);
            }
        }
    }

    private InputException noneFits(SeriesRoots<V> near) {
        boolean through = length > 0 && near.series().size() + near.irrational() + near.ramified() > 0;
        SeriesRoots<V> roots = through || length == 0 ? near : SeriesRoots.of(computation.settings(), f);
        int best = roots.series().stream().mapToInt(this::agreement).max().orElse(0);
        List<AlgebraicSeries<V>> nearest =
                roots.series().stream().filter(y -> agreement(y) == best).toList();
        String over = "a power series over " + computation.curve().field();
        String message =
                "no branch of the curve is " + over + (length == 0 ? "" : " that begins with " + spelt(given, length));
        if (!nearest.isEmpty()) {
            message += ": the nearest " + (nearest.size() == 1 ? "begins" : "begin") + " with "
                    + alternatives(nearest, best + 1);
        }
        List<String> others = new ArrayList<>();
        count(roots.irrational(), "coefficients in a larger field", others);
        count(roots.ramified(), "fractional exponents", others);
        count(roots.poles(), "a pole", others);
        if (others.isEmpty()) {
            return new InputException(message);
        }
        String where =
                computation.curve().names().x() + " = 0" + (through ? " that begin with " + spelt(given, 1) : "");
        return new Refusal(
                message + "; of the branches at " + where + ", " + String.join(" and ", others),
                "the command series expands them");
    }

    private static void count(int branches, String property, List<String> phrases) {
        if (branches > 0) {
            phrases.add(branches + (branches == 1 ? " has " : " have ") + property);
        }
    }

    /** The beginning of each series: at least so many terms, and enough to tell it from the others. */
    private String alternatives(List<AlgebraicSeries<V>> series, int least) {
        List<String> starts = new ArrayList<>();
        for (AlgebraicSeries<V> y : series.subList(0, Math.min(series.size(), SHOWN))) {
            int n = Math.max(1, least);
            for (AlgebraicSeries<V> other : series) {
                int known = y.separatingLength();
                int first = y.mod(known).subtract(other.mod(known)).valuation();
                n = first < known ? Math.max(n, first + 1) : n;
            }
            starts.add(spelt(y.mod(n), n));
        }
        return String.join(" or ", starts)
                + (series.size() > SHOWN ? " or " + (series.size() - SHOWN) + " others" : "");
    }

    private String spelt(Poly<V> y, int n) {
        return n <= WHOLE
                ? spelt(y, 0, n)
                : spelt(y, 0, SHOWN) + ",[" + (n - 2 * SHOWN) + " terms]," + spelt(y, n - SHOWN, n);
    }

    private String spelt(Poly<V> y, int from, int to) {
        return computation.conversion().scalars(field, field.slice(y.coefficients(), from, to)).stream()
                .map(computation::quoted)
                .collect(Collectors.joining(","));
    }
}
