package org.puiseux.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.puiseux.Asymptotics;
import org.puiseux.Centre;
import org.puiseux.Polynomial;
import org.puiseux.Variable;
import org.puiseux.arith.Bivariate;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Poly;
import org.puiseux.arith.Rational;
import org.puiseux.arith.Ring;
import org.puiseux.internal.analytic.continuation.Embedding;
import org.puiseux.internal.analytic.sequences.AlgebraicSeries;
import org.puiseux.internal.analytic.sequences.AsymptoticExpansion;
import org.puiseux.internal.analytic.sequences.Coefficients;
import org.puiseux.internal.analytic.sequences.DifferentialEquation;
import org.puiseux.internal.analytic.sequences.Recurrence;
import org.puiseux.internal.generic.Vectors;
import org.puiseux.internal.generic.Views;
import org.puiseux.internal.generic.Work;

/** The facade's jobs on the coefficients of one power series of a curve. */
public record Sequences<V>(Computation<V> computation) {
    private static final int MOST_TERMS = 100;

    public List<Polynomial> coefficients(List<Polynomial> start, int count) {
        return computation.conditions().whileRootsStay(Centre.ZERO, () -> terms(start, count));
    }

    private List<Polynomial> terms(List<Polynomial> start, int count) {
        Ring<V> field = computation.f().ring();
        Coefficients.requireCount(field, count);
        AlgebraicSeries<V> series = Start.pick(computation, start);
        if (Coefficients.prefersRecurrence(series, count)) {
            List<List<Rational>> terms = Coefficients.byRecurrence(series, computation.reductions(), count);
            return lazily(count, n -> element(terms.get(n)));
        }
        Poly<V> y = Coefficients.byNewton(series, count);
        if (Vectors.hasParameters(field)) {
            return computation.conversion().scalars(field, y.coefficients(count));
        }
        return lazily(count, n -> computation.conversion().scalar(field, y.coefficient(n)));
    }

    private static List<Polynomial> lazily(int count, IntFunction<Polynomial> term) {
        return Views.of(count, n -> {
            Work.progress(n, count);
            return term.apply(n);
        });
    }

    private static Polynomial element(List<Rational> coordinates) {
        List<Polynomial.Term> terms = new ArrayList<>();
        for (Rational coordinate : coordinates) {
            terms.add(new Polynomial.Term(coordinate, 0, 0, 0, 0, 0, terms.size()));
        }
        return Polynomial.of(terms);
    }

    public org.puiseux.Recurrence recurrence(List<Polynomial> start) {
        Conditions<V> conditions = computation.conditions();
        org.puiseux.Recurrence recurrence = conditions.whileRootsStay(Centre.ZERO, () -> relations(start));
        // The relations hold wherever the series stays, but give its terms only if p_0 stays too.
        return conditions.stated(() -> recurrence, (result, condition) -> {
            Polynomial factor = result.coefficients().get(0);
            Polynomial leading = factor.coefficient(Variable.T, factor.degree(Variable.T));
            condition.nonZero(computation.conversion().bivariate(leading).coefficient(0, 0));
        });
    }

    private org.puiseux.Recurrence relations(List<Polynomial> start) {
        Conversion<V> conversion = computation.conversion();
        AlgebraicSeries<V> series = Start.pick(computation, start);
        DifferentialEquation<V> found = DifferentialEquation.of(series, computation.reductions());
        Recurrence<V> recurrence = Recurrence.of(found, series);
        DifferentialEquation<V> equation = new DifferentialEquation<>(tidy(found.relation()));
        List<Polynomial> inX = new ArrayList<>();
        for (int k = 0; k <= equation.order(); k++) {
            inX.add(conversion.polynomial(Bivariate.inX(equation.coefficient(k))));
        }
        Bivariate<V> reversed = tidy(recurrence.coefficients().reverse(recurrence.order()));
        List<Polynomial> inN = new ArrayList<>();
        for (int lag = 0; lag <= recurrence.order(); lag++) {
            inN.add(conversion.series(reversed.row(recurrence.order() - lag), 0));
        }
        int from = recurrence.from();
        return new org.puiseux.Recurrence(
                inX,
                conversion.polynomial(Bivariate.inX(equation.rightSide())),
                inN,
                conversion.scalars(series.field(), series.mod(from).coefficients(from)));
    }

    private Bivariate<V> tidy(Bivariate<V> relation) {
        return computation.conversion().bivariate(computation.tidy(relation));
    }

    public Asymptotics asymptotics(List<Polynomial> start, int terms, int digits, int embeddingNumber) {
        Embedding<V> embedding = new OverC<>(computation, "asymptotics").embedding(embeddingNumber);
        OverC.requireDigits(digits);
        if (terms < 1 || terms > MOST_TERMS) {
            throw new InputException("the terms must lie between 1 and the limit of " + MOST_TERMS + ", not " + terms);
        }
        AsymptoticExpansion<V> expansion = AsymptoticExpansion.of(
                Start.pick(computation, start), embedding, computation.reductions(), terms, digits);

        return new Asymptotics(
                expansion.shares().stream().map(this::published).toList(),
                Optional.ofNullable(expansion.radius()),
                Optional.ofNullable(expansion.radiusPolynomial())
                        .map(f -> inX(f.over(computation.f().ring()))),
                Optional.ofNullable(expansion.error()),
                Optional.ofNullable(embedding.decimalGenerator(digits)),
                digits);
    }

    private Asymptotics.Singularity published(AsymptoticExpansion.Share<V> share) {
        return new Asymptotics.Singularity(
                share.singularity(),
                inX(share.polynomial()),
                share.terms().stream()
                        .map(term -> new Asymptotics.Term(
                                term.constant(), term.exponent(), Optional.ofNullable(term.ratio())))
                        .toList());
    }

    private Polynomial inX(Poly<V> f) {
        return computation.tidy(Bivariate.inX(f));
    }
}
