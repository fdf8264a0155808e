package org.puiseux.internal.engine;

import java.util.List;
import java.util.stream.Collectors;
import org.puiseux.Divisor;
import org.puiseux.Place;
import org.puiseux.arith.InputException;
import org.puiseux.internal.functionfields.Prime;
import org.puiseux.internal.generic.Refusal;
import org.puiseux.internal.syntax.DivisorText;
import org.puiseux.internal.syntax.PointReader;

/** Finds the places and the divisors that a text names. */
public record DivisorReader<V>(KeptField<V> field, PointReader points) {
    /** The most labels in a message. */
    private static final int LISTED = 40;

    public Place place(String text) {
        DivisorText.Term term = DivisorText.place(text);
        return field.conditions().inFamily(() -> field.published(prime(term)));
    }

    public Divisor divisor(String text) {
        List<DivisorText.Term> terms = DivisorText.terms(text);
        return field.run(() -> terms.isEmpty()
                ? new FieldDivisor<>(field, field.core().zero())
                : FieldDivisor.sum(
                        field,
                        terms.stream()
                                .map(term -> divisor(term)
                                        .multiply(term.coefficient())
                                        .sum())
                                .toList()));
    }

    private FieldDivisor<V> divisor(DivisorText.Term term) {
        return switch (term.kind()) {
            case CANONICAL -> new FieldDivisor<>(field, field.core().canonical());
            case LABEL, POINT -> new FieldDivisor<>(field, prime(term).divisor());
            case ZEROS, POLES -> {
                try {
                    yield field.conditions()
                            .ofFunction(
                                    () -> new FunctionReader<>(field, points).read(term.text()),
                                    h -> term.kind() == DivisorText.Kind.ZEROS
                                            ? new FieldFunction<>(field, h).zeros()
                                            : new FieldFunction<>(field, h).poles());
                } catch (InputException e) {
                    throw term.within(e);
                }
            }
        };
    }

    private Prime<V> prime(DivisorText.Term term) {
        return field.conditions().place(() -> named(term));
    }

    private Prime<V> named(DivisorText.Term term) {
        if (term.kind() == DivisorText.Kind.LABEL) {
            return field.labelled(term.text());
        }
        List<Prime<V>> found = field.primesAt(Formulas.point(term.text(), points));
        if (found.size() > 1) {
            String labels = found.stream()
                    .limit(LISTED)
                    .map(prime -> prime.named().label())
                    .collect(Collectors.joining(", ", "", found.size() > LISTED ? ", ..." : ""));
            throw new Refusal(
                    found.size() + " places are centred at the point " + term + ", so name one by its label: " + labels,
                    "the command places, with --point, shows their branches");
        }
        return found.get(0);
    }
}
