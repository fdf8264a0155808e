package org.puiseux.internal.syntax;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Rational;
import org.puiseux.internal.generic.Work;

/**
 * Evaluates formulas, each after those that it names. The last use of a value takes it over, so that a long chain of
 * f = f + ... is linear. Rational numbers are kept as such in every characteristic, since they may be exponents.
 */
public final class Evaluation<T> {
    /** The slot of a name that {@link AlgebraicNumbers#named} evaluates, after those of {@link Monomials}. */
    static final int ALGEBRAIC = Monomials.SLOTS;

    /** The slot of the first parameter. */
    static final int PARAMETERS = ALGEBRAIC + 1;

    private final Values<T> field;
    private final Map<String, Integer> slots;
    private final Map<String, List<String>> functions;
    private final String advice;
    private final Consumer<String> notes;

    private final Map<Formula, Rational> constants = new HashMap<>();
    private final Map<Formula, T> values = new HashMap<>();
    private final ObjectIntHashMap<Formula> usesLeft = new ObjectIntHashMap<>();

    /**
     * An evaluation whose refusal of a name ends with the advice.
     *
     * @param functions the variables that are written as functions, with their arguments
     */
    Evaluation(
            Values<T> field,
            Map<String, Integer> slots,
            Map<String, List<String>> functions,
            String advice,
            Consumer<String> notes) {
        this.field = field;
        this.slots = slots;
        this.functions = functions;
        this.advice = advice;
        this.notes = notes;
    }

    /** The value of a text in any algebra, whose variables have the given names. */
    public static <T> T of(String text, Algebra<T> algebra, List<String> names, Function<String, T> variables) {
        Decoding.checkSize(text.length());
        Formula formula = Formula.of(text, true);
        String advice = "the variables are " + String.join(", ", names);
        Vocabulary vocabulary = new Vocabulary(Set.copyOf(names), Map.of(), Map.of(), false, advice);
        return new Parser<>(
                        formula.lexer(),
                        vocabulary,
                        algebra,
                        name -> {
                            if (!names.contains(name)) {
                                throw new InputException("unknown name " + Source.excerpt(name) + ": " + advice);
                            }
                            return variables.apply(name);
                        },
                        null,
                        note -> {})
                .evaluate(formula.survey.depth());
    }

    /** The collected value of the last of some formulas, which must be a polynomial. */
    static Terms polynomial(List<Formula> formulas, PolynomialRing ring, Map<String, Integer> slots, String advice) {
        Fractions fractions = new Fractions(ring, null);
        Fraction value = ring.field().parameters().isEmpty()
                ? fractions.lowestTerms(new Evaluation<>(fractions, slots, Map.of(), advice, note -> {}).last(formulas))
                : Family.over(ring.field())
                        .value(
                                family -> new Evaluation<>(family, slots, Map.of(), advice, note -> {}).last(formulas),
                                -1,
                                note -> {});
        if (value.bottom() != null) {
            throw new InputException("only constants may divide: " + advice);
        }
        return ring.collect(value.top());
    }

    /** The value of the last of some formulas. */
    T last(List<Formula> formulas) {
        for (Formula formula : formulas) {
            formula.survey.words().forEach((word, use) -> {
                for (String name : formula.names(word)) {
                    if (formula.uses.containsKey(name)) {
                        usesLeft.addToValue(formula.uses.get(name), use.count);
                    }
                }
            });
        }
        for (Formula formula : formulas.subList(0, formulas.size() - 1)) {
            if (formula.survey.equation()) {
                throw formula.lexer().error("this is an equation, but a later formula computes with it");
            }
            Rational constant = rational(formula);
            if (constant != null) {
                constants.put(formula, constant);
                continue;
            }
            T value = evaluate(formula);
            if (formula.coefficient && !field.isConstant(value)) {
                throw formula.source.refusal(
                        formula.lexer().start(), "this coefficient is not a constant", FieldReader.NAME_PARAMETERS);
            }
            values.put(formula, value);
        }
        return evaluate(formulas.get(formulas.size() - 1));
    }

    private @Nullable Rational rational(Formula formula) {
        for (String word : formula.survey.words().keySet()) {
            if (!constants.containsKey(formula.uses.get(word))) {
                return null;
            }
        }
        try {
            Fractions numbers = new Fractions(new PolynomialRing(NamedField.RATIONALS), null);
            return Fractions.exponent(evaluate(formula, numbers, numbers::number));
        } catch (AlgebraicNumbers.Missing | InputException e) {
            // It may have a value in the field, as sqrt(2) and Mod(1, 7) do. If not, it fails there again.
            return null;
        }
    }

    private T evaluate(Formula formula) {
        return evaluate(formula, field, name -> value(formula, name));
    }

    private <U> U evaluate(Formula formula, Values<U> algebra, Function<String, U> valueOfName) {
        Work.checkpoint();
        Set<String> names = new HashSet<>(slots.keySet());
        Map<String, Rational> rationals = new HashMap<>();
        Map<String, List<String>> parameters = new HashMap<>(functions);
        Set<String> integers = new HashSet<>();
        formula.uses.forEach((name, definition) -> {
            names.add(name);
            if (constants.containsKey(definition)) {
                rationals.put(name, constants.get(definition));
            }
            if (!definition.parameters.isEmpty()) {
                parameters.put(name, definition.parameters);
            }
            if (definition.integer) {
                integers.add(name);
            }
        });
        algebra.setExactDivision(formula.singular);
        return new Parser<>(
                        formula.lexer(),
                        new Vocabulary(names, rationals, parameters, formula.singular, advice),
                        algebra,
                        valueOfName,
                        formula.singular ? new SingularRules(formula.source, integers, notes) : null,
                        notes)
                .evaluate(formula.survey.depth());
    }

    private T value(Formula formula, String name) {
        Formula definition = formula.uses.get(name);
        if (definition == null) {
            int slot = slots.getOrDefault(name, ALGEBRAIC);
            return slot == ALGEBRAIC ? field.number(name) : field.variable(slot);
        } else if (usesLeft.addToValue(definition, -1) == 0) {
            return Objects.requireNonNull(values.remove(definition));
        }
        return field.shared(Objects.requireNonNull(values.get(definition)));
    }
}
