package org.puiseux.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.InputException;
import org.puiseux.internal.generic.Refusal;
import org.puiseux.internal.syntax.Survey.Use;

/** Finds the variables of a planned curve and their roles, from its words alone. */
final class Variables {
    /** Names that people give to a curve, and not to a variable. */
    private static final Set<String> LABELS = Set.of("f", "F", "g", "G", "C", "P", "curve", "poly", "eq");

    private final Plan plan;
    private final Source source;
    private final List<String> given;
    private final NamedField field;
    private final String generator;
    private final Consumer<String> notes;

    /** As given, or else as declared. */
    private final List<String> stated;

    private final List<Formula> formulas;
    private final Map<String, Use> words;
    private final List<String> function;
    private final Spelling spelling;
    private final List<String> names;
    private final boolean modelled;
    private final List<String> roles;
    private String left = "";

    Variables(Plan plan, Hints hints, NamedField field, Consumer<String> notes) {
        this.plan = plan;
        this.source = plan.source();
        this.given = hints.variables() == null ? List.of() : Roles.parse(hints.variables());
        this.field = field;
        this.generator = field.generator();
        this.notes = notes;
        this.stated = given.isEmpty() ? plan.variables() : given;
        this.formulas = new ArrayList<>(plan.formulas());
        includeLeftSide();
        words = Formula.freeWords(formulas);
        words.keySet().removeAll(List.of(Plan.X, Plan.Y));
        boolean equation = formulas.get(formulas.size() - 1).survey.equation();
        function = plan.model() == Plan.Model.NONE ? Applications.unknown(words, constants(), equation) : List.of();
        List<String> declared = declared();
        declared.addAll(function);
        if (function.isEmpty()) {
            Applications.check(source, words, declared, notes);
        }
        spelling = spelling(words, declared);
        names = variablesIn(spelling);
        for (String name : spelling.names()) {
            plan.check().accept(name, name.equals(left) ? -1 : place(name));
        }
        checkAmbiguity();
        modelled = plan.model() == Plan.Model.ALWAYS || (plan.model() == Plan.Model.IF_UNIVARIATE && names.size() == 1);
        if (!modelled && plan.model() != Plan.Model.NONE) {
            formulas.remove(formulas.size() - 1);
        }
        roles = roles(hints.unknown());
        if (roles.contains(generator)
                || (stated.contains(generator) && stated.size() < 3)
                || given.contains(generator)) {
            throw new InputException(generator + " is both a variable and the generator of the field: rename one");
        }
        for (String role : roles) {
            if (field.parameters().contains(role)) {
                throw new InputException(role + " is both a variable and a parameter of the field: rename one");
            }
        }
    }

    /** The names that belong to the field. */
    private List<String> constants() {
        List<String> constants = new ArrayList<>(field.parameters());
        if (!generator.isEmpty()) {
            constants.add(generator);
        }
        return constants;
    }

    List<Formula> formulas() {
        return formulas;
    }

    /** The names of x, y and perhaps z. */
    List<String> roles() {
        return roles;
    }

    /** How many variables the text holds. */
    int count() {
        return names.size();
    }

    boolean hasChart() {
        return given.size() == 3;
    }

    boolean usesGenerator() {
        return spelling.names().contains(generator);
    }

    /** The variable that is written as a function, if any, with its argument. */
    Map<String, List<String>> functions() {
        return function.isEmpty() ? Map.of() : Map.of(function.get(0), List.of(function.get(1)));
    }

    Map<String, Integer> slots() {
        Map<String, Integer> slots = new HashMap<>();
        for (String name : spelling.names()) {
            slots.put(name, Evaluation.ALGEBRAIC);
        }
        for (int slot = 0; slot < roles.size(); slot++) {
            slots.put(roles.get(slot), slot);
        }
        if (!generator.isEmpty()) {
            slots.put(generator, Monomials.GENERATOR);
        }
        for (int i = 0; i < field.parameters().size(); i++) {
            slots.put(field.parameters().get(i), Evaluation.PARAMETERS + i);
        }
        if (modelled) {
            int x = roles.indexOf(modelNames().get(0));
            slots.put(Plan.X, x);
            slots.put(Plan.Y, 1 - x);
        }
        return slots;
    }

    private int place(String name) {
        Use use = words.get(name);
        return use == null ? formulas.get(0).lexer().start() : use.place;
    }

    private List<String> declared() {
        List<String> declared = new ArrayList<>(stated);
        declared.addAll(constants());
        return declared;
    }

    private Spelling spelling(Map<String, Use> some, List<String> declared) {
        Spelling inRing = plan.last().singular ? Spelling.inRing(some.keySet(), declared) : null;
        return inRing != null ? inRing : Spelling.of(source, some, declared);
    }

    /** Takes in the y of y = ..., but not the f of f = .... */
    private void includeLeftSide() {
        if (plan.left() < 0) {
            return;
        }
        Formula right = plan.last();
        String word = new Lexer(source, plan.left(), right.to, false).word();
        Map<String, Use> rest = Formula.freeWords(formulas);
        if (isLabel(word, variablesIn(spelling(rest, declared())))) {
            if (!LABELS.contains(Roles.stem(word)) && formulas.size() == 1) {
                notes.accept(Source.excerpt(word) + " is taken to be the name of the curve, not a variable");
            }
            return;
        }
        Formula equation = new Formula(source, plan.left(), right.to, right.scientific, notes);
        equation.uses.putAll(right.uses);
        equation.products.putAll(right.products);
        equation.singular = right.singular;
        formulas.set(formulas.size() - 1, equation);
        left = word;
    }

    private boolean isLabel(String word, List<String> others) {
        List<String> known = new ArrayList<>(others);
        known.addAll(declared());
        known.addAll(List.of("x", "y", "z", "X", "Y", "Z"));
        List<Vocabulary.Piece> pieces = Vocabulary.split(word, known);
        boolean monomial = pieces != null || others.contains(word);
        for (Vocabulary.Piece piece : pieces == null ? List.<Vocabulary.Piece>of() : pieces) {
            monomial &= known.contains(piece.name());
        }
        for (String other : others) {
            monomial |= !Roles.stem(other).equals(other) && Roles.stem(other).equals(Roles.stem(word));
        }
        // X names a curve as often as a variable, but not beside x and y.
        boolean capital = word.equals("X")
                && !others.contains("X")
                && !stated.contains("X")
                && others.size() >= 2
                && !others.contains("Y");
        return (!monomial || capital) && (others.size() >= 2 || !stated.isEmpty() || LABELS.contains(word));
    }

    /** The names of a spelling that are no constants. */
    private List<String> variablesIn(Spelling spelled) {
        List<String> found = new ArrayList<>(spelled.names());
        found.removeAll(constants());
        if (!stated.contains("I")) {
            found.remove("I");
        }
        if (!stated.contains("i")
                && (found.size() > (plan.model() == Plan.Model.ALWAYS ? 1 : 2) || !stated.isEmpty())
                && !found.contains("j")) {
            found.remove("i");
        }
        return found;
    }

    private void checkAmbiguity() {
        for (Formula formula : names.contains("e") || names.contains("E") ? formulas : List.<Formula>of()) {
            if (formula.survey.scientific() >= 0) {
                throw source.refusal(
                        formula.survey.scientific(),
                        "ambiguous: this e may be the variable, or scientific notation; write * before the variable",
                        "or name it in --vars");
            }
        }
        boolean title =
                formulas.get(formulas.size() - 1).survey.onlyWords() && formulas.size() == 1 && stated.isEmpty();
        for (String name : title ? names : List.<String>of()) {
            if (Roles.stem(name).length() > 2) {
                throw plan.last().lexer().error("this is no formula: put # before a title or a comment");
            }
        }
        if (spelling.example() == null || !stated.isEmpty()) {
            return;
        }
        List<String> both = List.copyOf(words.keySet());
        if (names.size() == 1 && both.size() == 2 && !both.contains(names.get(0)) && !names.contains("y")) {
            throw new Refusal(
                    "ambiguous: " + Source.excerpt(String.join(" and ", both)) + " may be two variables, or powers of "
                            + names.get(0) + "; write powers with ^",
                    "or give --vars " + Source.excerpt(String.join(",", both)));
        }
        notes.accept(spelling.example());
    }

    /** The x and y of a constructor's equation. */
    private List<String> modelNames() {
        String x = !names.isEmpty()
                ? names.get(0)
                : plan.variables().size() == 1 ? plan.variables().get(0) : "x";
        List<String> spare = new ArrayList<>(given);
        spare.addAll(List.of(x.equals("X") ? "Y" : "y", "w", "v"));
        spare.removeAll(constants());
        spare.removeAll(List.of(x));
        return List.of(x, spare.get(0));
    }

    private List<String> roles(@Nullable String unknown) {
        if (modelled && names.size() > 1) {
            throw source.refusal(
                    place(names.get(1)),
                    "this constructor takes polynomials in one variable, not in "
                            + Source.excerpt(String.join(", ", names)),
                    FieldReader.NAME_PARAMETERS);
        }
        Set<String> all = new LinkedHashSet<>(given);
        all.addAll(modelled ? modelNames() : names);
        checkNames(all);
        List<String> order;
        if (!given.isEmpty() || modelled) {
            order = List.copyOf(all);
        } else if (!function.isEmpty()) {
            order = List.of(function.get(1), function.get(0));
            notes.accept(function.get(0) + "(" + function.get(1) + ") is read as the unknown " + function.get(0)
                    + ", a function of " + function.get(1));
        } else {
            order = Roles.assign(names, stated);
            String note = Roles.note(order, left);
            if (note != null && unknown == null) {
                notes.accept(note);
            }
        }
        return unknown == null ? order : Roles.withUnknown(order, unknown);
    }

    /** What to do about too many names. Only short ones, and not too many, pass for parameters. */
    private String advice(Set<String> all, List<String> variables) {
        List<String> free = all.stream()
                .filter(name -> !constants().contains(name) && !name.equals("I"))
                .toList();
        boolean likely = free.size() > 2
                && free.size() <= Limits.PARAMETERS
                && free.stream()
                        .allMatch(name ->
                                Roles.stem(name).length() == 1 || Roles.isSmall(name) || Vocabulary.isGreek(name));
        return (likely ? ParameterNames.advice(free, variables, field) + "; " : "")
                + "--vars names the variables, and --field an algebraic number" + (likely ? "" : " or a parameter");
    }

    private void checkNames(Set<String> all) {
        boolean beyondRing = plan.field() != null
                && given.isEmpty()
                && stated.size() == 2
                && all.size() > 2
                && all.containsAll(stated);
        for (String word : all.size() > 3 || beyondRing ? words.keySet() : Set.<String>of()) {
            // The letters of a long word are no variables.
            boolean undefined = beyondRing && all.contains(word) && !stated.contains(word);
            List<Vocabulary.Piece> pieces = Vocabulary.split(word, declared());
            boolean prose = !all.contains(word)
                    && !word.equals("I")
                    && pieces != null
                    && pieces.stream()
                                    .filter(piece -> !"xyz".contains(piece.name())
                                            && !declared().contains(piece.name()))
                                    .count()
                            > (beyondRing ? 0 : 2);
            if (undefined || prose) {
                throw source.refusal(
                        place(word),
                        "unknown name " + Source.excerpt(word) + ": it is no variable"
                                + (beyondRing ? " of the ring" : "") + ", and the text does not define it",
                        advice(undefined ? all : words.keySet(), beyondRing ? stated : given));
            }
        }
        if (all.size() > (modelled ? 2 : 3)) {
            List<String> shown = List.copyOf(all).subList(0, Math.min(all.size(), 8));
            String list = Source.excerpt(String.join(", ", shown));
            throw source.refusal(
                    place(shown.get(modelled ? 2 : 3)),
                    plan.variables().containsAll(all)
                            ? "this is no plane curve, but a hypersurface or a family with parameters, in " + list
                            : "too many variables: " + list + "; a curve has two, or three if it is homogeneous",
                    advice(modelled ? Set.of() : all, given));
        }
        for (String name : all) {
            String stem = Roles.stem(name);
            if (name.contains("_")
                    && all.contains(stem)
                    && words.containsKey(name)
                    && source.at(place(name) + stem.length()) == '(') {
                throw source.error(
                        place(name),
                        "ambiguous: this may be an indexed variable, or a product; for a product, write *");
            }
        }
    }
}
