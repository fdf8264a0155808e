package org.puiseux.internal.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.puiseux.arith.InputException;
import org.puiseux.internal.generic.Refusal;

/** Reads one curve: plans it, finds its variables, then evaluates it. Linear in the text, but for products of sums. */
public final class CurveReader {
    private final Hints hints;
    private final Set<String> notes;
    private final Plan plan;
    private ChosenField chosen;

    /** A reader that, if {@code spare}, takes for parameters the letters that a question does not name. */
    private CurveReader(String text, Hints hints, Set<String> notes, boolean spare) {
        Decoding.checkSize(text.length());

        this.notes = notes;
        ChosenField given = hints.field() == null ? null : FieldReader.read(hints.field(), notes::add);
        List<String> reserved = new ArrayList<>(hints.variables() == null ? List.of() : Roles.parse(hints.variables()));
        reserved.add(given == null ? "" : given.field().generator());
        reserved.addAll(given == null ? List.of() : given.field().parameters());
        List<String> later = new ArrayList<>();
        Plan plan = Planner.plan(new Source(text), hints.name(), reserved, later::add);
        if (given != null) {
            chosen = given;
            if (plan.field() != null) {
                notes.add("the field is " + given.field() + " as given, whatever the text declares");
            }
        } else {
            chosen = plan.field() == null
                    ? ChosenField.stated(NamedField.RATIONALS)
                    : plan.field().get();
            String sage = "z" + chosen.field().degree();
            if (chosen.anonymous()
                    && !plan.last().singular
                    && Formula.freeWords(plan.formulas()).containsKey(sage)) {
                chosen = chosen.named(sage);
            }
            if (plan.variables().contains(chosen.field().generator())
                    && chosen.field().hasGenerator()) {
                chosen = chosen.named(unused(plan.variables()));
            }
            if (plan.field() != null) {
                notes.add(chosen.declaration());
            }
        }
        notes.addAll(later);
        List<String> others = spare ? spareLetters(plan) : List.of();
        if (!others.isEmpty()) {
            chosen = chosen.adjoin(others);
            notes.add(
                    "the field is " + chosen.field() + ", as the variables are " + String.join(" and ", plan.asked()));
        }
        this.hints = others.isEmpty()
                ? hints
                : new Hints(
                        null,
                        String.join(",", plan.asked()),
                        hints.unknown(),
                        hints.name(),
                        hints.centre(),
                        hints.point());
        this.plan = plan.without(chosen.field().parameters());
    }

    private List<String> spareLetters(Plan plan) {
        Map<String, Survey.Use> words = Formula.freeWords(plan.formulas());
        Applications.check(plan.source(), words, plan.asked(), note -> {});
        return Spelling.of(plan.source(), words, plan.asked()).names().stream()
                .filter(name -> !plan.asked().contains(name) && !name.equalsIgnoreCase("i"))
                .sorted()
                .toList();
    }

    private static ParsedCurve read(String text, Hints hints, Set<String> notes) {
        CurveReader reader = new CurveReader(text, hints, new LinkedHashSet<>(notes), false);
        try {
            return reader.curve();
        } catch (Refusal e) {
            // Maple declares no ring: there the letters that a command does not name are parameters.
            if (reader.plan.asked().isEmpty()
                    || reader.plan.field() != null
                    || hints.field() != null
                    || hints.variables() != null) {
                throw e;
            }
            return new CurveReader(text, hints, notes, true).curve();
        }
    }

    public static ParsedCurve read(String text, Hints hints) {
        return read(text, hints, new LinkedHashSet<>());
    }

    public static ParsedCurve read(byte[] bytes, Hints hints) {
        Set<String> notes = new LinkedHashSet<>();
        return read(Decoding.text(bytes, notes::add), hints, notes);
    }

    static String unused(List<String> names) {
        List<String> letters = new ArrayList<>(List.of("a", "b", "c", "d", "gen"));
        letters.removeAll(names);
        return letters.isEmpty() ? "generator" : letters.get(0);
    }

    /** Evaluates the curve, and again whenever that shows that the field or the index of its radical must grow. */
    private ParsedCurve curve() {
        Variables variables = new Variables(plan, hints, chosen.field(), notes::add);
        List<String> parameters = chosen.field().parameters();
        if (variables.usesGenerator()) {
            chosen.checkUseOfGenerator(notes::add);
        }
        List<String> roles = variables.roles();
        String generator = chosen.field().hasGenerator()
                ? chosen.field().generator()
                : unused(Stream.concat(roles.stream(), parameters.stream()).toList());
        RadicalField field = new RadicalField(chosen.field().constants(), "");
        int index = 1;
        while (true) {
            Set<String> made = new LinkedHashSet<>();
            try {
                NamedField whole = field.field().withParameters(parameters);
                int unknown = plan.isInFunctionField() && roles.size() == 2
                        ? roles.indexOf(plan.variables().get(1))
                        : -1;
                Terms terms = evaluate(variables, new PolynomialRing(whole), index, unknown, made::add);
                if (unknown >= 0 && parameters.isEmpty()) {
                    terms = primitive(new PolynomialRing(whole), terms, unknown, made::add);
                }
                PointReader points = new PointReader(whole.named(generator), roles.get(0), roles.get(1));
                if (isOpen()) {
                    findMissingNumbers(points);
                }
                if (!field.meaning().isEmpty()) {
                    notes.remove(chosen.declaration());
                    notes.add(field.note());
                }
                notes.addAll(made);
                return checked(variables, terms, points);
            } catch (Radical.Finer finer) {
                index = finer.index();
            } catch (AlgebraicNumbers.Missing missing) {
                if (!isOpen()) {
                    throw missing.refusal();
                }
                field = field.adjoin(missing, generator);
            }
        }
    }

    /** Whether radicals may build the field. */
    private boolean isOpen() {
        return hints.field() == null && chosen.field().isRationals();
    }

    @SuppressWarnings("CheckReturnValue") // Only what they throw matters here.
    private void findMissingNumbers(PointReader points) {
        if (hints.centre() != null) {
            points.centreOrMissing(hints.centre());
        }
        if (hints.point() != null) {
            points.pointOrMissing(hints.point());
        }
    }

    private Terms evaluate(Variables variables, PolynomialRing ring, int index, int unknown, Consumer<String> made) {
        List<String> roles = variables.roles();
        List<Formula> formulas = variables.formulas();
        Radical radical = roles.size() == 2 ? new Radical(ring, index) : null;
        Fractions fractions = new Fractions(ring, radical);
        String advice = "the variables are " + String.join(", ", roles);
        boolean plain = ring.field().parameters().isEmpty();
        Fraction value = plain
                ? new Evaluation<>(fractions, variables.slots(), variables.functions(), advice, made).last(formulas)
                : Family.over(ring.field())
                        .value(
                                family -> new Evaluation<>(
                                                family, variables.slots(), variables.functions(), advice, made)
                                        .last(formulas),
                                unknown,
                                made);
        Terms terms;
        if (radical != null && radical.occurs()) {
            terms = radical.clear(value);
            made.accept("the root is cleared, so the curve holds all of its values");
        } else if (value.bottom() != null) {
            Fraction reduced = plain ? fractions.lowestTerms(value) : value;
            terms = reduced.top();
            Terms bottom = reduced.denominator();
            if (roles.size() == 3 && terms.isHomogeneous() && !bottom.isHomogeneous()) {
                throw new InputException("in three variables, a denominator must be homogeneous");
            } else if (reduced.bottom() != null) {
                String shown = bottom.size() > 20 || !plain
                        ? "its denominator"
                        : Source.excerpt(bottom.toString(
                                roles.get(0),
                                roles.get(1),
                                roles.get(roles.size() - 1),
                                ring.field().generator()));
                made.accept("the equation is multiplied by " + shown + ", to clear its denominators");
            }
        } else {
            return ring.collect(value.top());
        }
        Formula last = formulas.get(formulas.size() - 1);
        if (!last.survey.equation() && variables.count() < 2) {
            throw last.lexer().error("this is a function, not an equation: for its graph, write y = before it");
        }
        return ring.collect(terms);
    }

    private Terms primitive(PolynomialRing ring, Terms terms, int slot, Consumer<String> made) {
        if (terms.degree(slot) == 0) {
            return terms;
        }
        Terms content = CommonFactor.content(ring, terms.coefficientsIn(slot));
        if (ring.isConstant(content)) {
            return terms;
        }
        made.accept("a factor without " + plan.variables().get(1)
                + " is dropped, since it is a unit of the function field");
        return ring.collect(CommonFactor.quotient(ring, terms, content));
    }

    private ParsedCurve checked(Variables variables, Terms terms, PointReader points) {
        List<String> roles = variables.roles();
        if (terms.degree(Monomials.Z) > 0 || variables.hasChart()) {
            if (chosen.anonymous()
                    && !variables.usesGenerator()
                    && Formula.freeWords(plan.formulas()).containsKey(roles.get(2))
                    && Shape.isSurface(terms, plan.weighted())
                    && !plan.variables().contains(roles.get(2))
                    && roles.subList(0, 2).equals(List.of("x", "y"))) {
                // Magma prints a field without the name of its generator.
                notes.remove(chosen.declaration());
                chosen = chosen.named(roles.get(2));
                notes.add(chosen.declaration());
                notes.add(roles.get(2) + " is taken to be the generator of the field");

                return curve();
            }
            String chart = Shape.chart(terms, roles, plan.weighted(), chosen.field());
            if (!variables.hasChart()) {
                notes.add(chart);
            }
        }
        Limits.checkDenseSize(terms, points.field().degree());
        return new ParsedCurve(terms, points.field(), points.x(), points.y(), List.copyOf(notes));
    }
}
