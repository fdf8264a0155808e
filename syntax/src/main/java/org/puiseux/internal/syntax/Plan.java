package org.puiseux.internal.syntax;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a text says of its curve, before any of it is computed.
 *
 * @param formulas each after those that it names; the last is the curve, or its {@code model}
 * @param field reads the field that the text declares, which a field that the user gives spares
 * @param variables those that are declared
 * @param asked the two that a question such as genus(f, x, y) names; otherwise none
 * @param left the index of the name in name = formula, if that may be an equation; or -1
 * @param setting what the text says of the space around the curve
 * @param check is given each variable and the generator with its place, and may refuse it
 */
record Plan(
        Source source,
        List<Formula> formulas,
        Model model,
        @Nullable Supplier<ChosenField> field,
        List<String> variables,
        List<String> asked,
        int left,
        Setting setting,
        ObjIntConsumer<String> check) {
    /** The x and y of the equation of a constructor. No text has these names by chance. */
    static final String X = "x_000";

    static final String Y = "y_000";

    /** Whether the last formula is the equation that a constructor stands for, in {@link #X} and {@link #Y}. */
    enum Model {
        NONE,
        ALWAYS,
        /** Only if the formula before it is in one variable, and otherwise that is the curve. */
        IF_UNIVARIATE
    }

    enum Setting {
        PLANE,
        /** The text speaks of weighted projective space. */
        WEIGHTED,
        /** The polynomial lies in K(x)[y], where a factor in x alone is a unit. The last declared variable is that y. */
        FUNCTION_FIELD
    }

    /** The same plan, in which some names are no variables. */
    Plan without(List<String> parameters) {
        if (parameters.isEmpty()) {
            return this;
        }
        List<String> rest =
                variables.stream().filter(name -> !parameters.contains(name)).toList();
        return new Plan(source, formulas, model, field, rest, asked, left, setting, check);
    }

    /** Whether the polynomial lies in K(x)[y], once the parameters are taken out. */
    boolean isInFunctionField() {
        return setting == Setting.FUNCTION_FIELD && variables.size() == 2;
    }

    boolean weighted() {
        return setting == Setting.WEIGHTED;
    }

    Formula last() {
        return formulas.get(formulas.size() - 1);
    }
}
