package org.puiseux.validation;

import java.util.List;
import java.util.function.Consumer;
import org.puiseux.AlgebraicFunction;
import org.puiseux.Centre;
import org.puiseux.Curve;
import org.puiseux.Differential;
import org.puiseux.Divisor;
import org.puiseux.Expansion;
import org.puiseux.Factorisation;
import org.puiseux.Grouping;
import org.puiseux.Model;
import org.puiseux.Parametrisation;
import org.puiseux.Place;
import org.puiseux.Polynomial;
import org.puiseux.Puiseux;
import org.puiseux.Semigroup;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Observer;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.verify.ExpansionCheck;
import org.puiseux.internal.verify.FactorCheck;
import org.puiseux.internal.verify.FunctionFieldCheck;
import org.puiseux.internal.verify.ModelCheck;
import org.puiseux.internal.verify.ParametrisationCheck;
import org.puiseux.internal.verify.Records;

/**
 * Proves answers about one curve, on the built-in arithmetic and in rings of its own, whichever backends gave them. A
 * method returns if the answer is right, and throws {@link WrongAnswer} if not. Its other arguments are those that the
 * facade was given. Immutable.
 */
public final class Verifier {
    private final Curve curve;
    private final int threads;

    /** On all processors. */
    public Verifier(Curve curve) {
        this(curve, Runtime.getRuntime().availableProcessors());
    }

    public Verifier(Curve curve, int threads) {
        if (threads < 1) {
            throw new InputException("the number of threads must be at least 1, not " + threads);
        }
        this.curve = curve;
        this.threads = threads;
    }

    /** Checks an answer of {@link Puiseux#series(Curve, Centre, int, Grouping)}. */
    public void series(Centre centre, int order, Grouping grouping, List<Expansion> answer) {
        run(records -> ExpansionCheck.of(records, curve).series(centre, order, grouping, answer));
    }

    /**
     * Checks that these are the expansions through one affine point: none if it is not on the curve.
     *
     * @param point two affine or three projective coordinates in the curve's field
     */
    public void seriesThrough(List<Polynomial> point, int order, Grouping grouping, List<Expansion> answer) {
        run(records -> ExpansionCheck.of(records, curve).through(point, order, grouping, answer));
    }

    /** Checks an answer of {@link Puiseux#desingularise}. */
    public void desingularisation(Grouping grouping, List<Expansion> answer) {
        run(records -> ExpansionCheck.of(records, curve).desingularisation(grouping, answer));
    }

    /** Checks an answer of {@link Puiseux#factor}. */
    public void factors(Centre centre, int precision, List<Factorisation> answer) {
        Puiseux witness = Puiseux.builder().threads(threads).build();
        run(records -> new FactorCheck<>(records, curve, witness).check(centre, precision, answer));
    }

    /** Checks an answer of {@link Puiseux#integralBasis(Curve)}. */
    public void integralBasis(List<AlgebraicFunction> answer) {
        run(records -> functionField(records).integralBasis(null, answer));
    }

    /** Checks an answer of {@link Puiseux#integralBasis(Curve, Centre)}. */
    public void integralBasis(Centre centre, List<AlgebraicFunction> answer) {
        run(records -> functionField(records).integralBasis(centre, answer));
    }

    /** Checks an answer of {@link Puiseux#differentials}. */
    public void differentials(List<Differential> answer) {
        run(records -> functionField(records)
                .differentials(answer.stream().map(Differential::numerator).toList()));
    }

    /** Checks an answer of {@link Divisor#basis}. The divisor is taken as the sum of places that it lists. */
    public void riemannRoch(Divisor divisor, List<AlgebraicFunction> answer) {
        run(records -> functionField(records).riemannRoch(divisor.places(), answer));
    }

    /** Checks an answer of {@link Puiseux#gaps}. */
    public void gaps(Place place, Semigroup answer) {
        run(records -> functionField(records).gaps(place, answer));
    }

    private FunctionFieldCheck<?> functionField(Records<?> records) {
        return new FunctionFieldCheck<>(
                records, curve, Puiseux.builder().threads(threads).build());
    }

    /** Checks an answer of {@link Puiseux#parametrise(Curve)}. */
    public void parametrisation(Parametrisation answer) {
        run(records -> new ParametrisationCheck<>(records, curve).check(answer));
    }

    /**
     * Checks an answer of {@link Puiseux#model(Curve)}. Over Q and number fields, a very large map and a j-invariant that
     * comes without an equation are checked modulo random primes.
     */
    public void model(Model answer) {
        Puiseux witness = Puiseux.builder().threads(threads).build();
        run(records -> new ModelCheck<>(records, curve, witness).check(answer));
    }

    private void run(Consumer<Records<?>> check) {
        Work.run(threads, Observer.NONE, () -> {
            check.accept(Records.over(curve.field()));
            return this;
        });
    }
}
