package org.puiseux.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.InputException;
import org.puiseux.internal.generic.Work;
import org.puiseux.internal.syntax.Phrase.Call;

/** Gathers the formulas on which one depends, and the rings that they lie in. All else in the script stays unread. */
final class Dependencies {
    private record Node(Definition definition, Formula formula, int number) {}

    private static final Pattern OPERATION = Pattern.compile("(?://|%) +(\\w++)(?! +\\p{L})");

    private final Scope scope;
    private final Structures structures;
    private final boolean scientific;
    private final Consumer<String> notes;

    private final Map<Definition, Formula> formulas = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();
    private final Deque<Node> unlinked = new ArrayDeque<>();
    private final Set<Structure> rings = new LinkedHashSet<>();

    /** The variables and generators that are used, by name. */
    private final Map<String, Definition> generators = new LinkedHashMap<>();

    private boolean hasFreeNames;

    Dependencies(Scope scope, Structures structures, boolean scientific, Consumer<String> notes) {
        this.scope = scope;
        this.structures = structures;
        this.scientific = scientific;
        this.notes = notes;
    }

    /** The formulas for one definition, each after those that it names. */
    List<Formula> of(Definition definition) {
        formula(definition);
        return ordered();
    }

    /** The formulas so far and all that they name. Within one statement, the first that was made comes last. */
    List<Formula> ordered() {
        while (!unlinked.isEmpty()) {
            Work.checkpoint();
            link(unlinked.pop());
        }
        nodes.sort((a, b) -> a.definition.index != b.definition.index
                ? a.definition.index - b.definition.index
                : b.number - a.number);
        return nodes.stream().map(Node::formula).toList();
    }

    void add(Structure ring) {
        rings.add(ring);
    }

    /** A formula of our own, whose names p_01, p_02, ... stand for parts of a definition. */
    Formula template(Definition owner, String text, List<Definition> parts, boolean coefficients) {
        Formula template = Formula.of(text, false);
        nodes.add(new Node(owner, template, nodes.size()));
        for (int i = 0; i < parts.size(); i++) {
            Formula part = formula(parts.get(i));
            part.coefficient |= coefficients;
            template.uses.put("p_0" + (i + 1), part);
        }
        return template;
    }

    Formula formula(Definition definition) {
        Formula formula = formulas.get(definition);
        if (formula == null) {
            formula = create(definition);
            formula.parameters = definition.parameters;
            formula.integer = definition.integer;
            formulas.put(definition, formula);
        }
        return formula;
    }

    private Formula create(Definition definition) {
        if (definition.structure != null) {
            rings.add(definition.structure);
        }
        Span body = definition.body;
        Formula formula;
        if (!definition.operator.isEmpty()) {
            // The old value is found later, like any other name, so that a long chain needs no recursion.
            formula = template(
                    definition,
                    definition.name + " " + definition.operator + " p_01",
                    List.of(definition.part(body)),
                    false);
            formula.singular = definition.singular;
        } else {
            Call call = scope.call(Phrase.of(body), definition.index);
            Structure ring = call == null || call.method() || call.arguments().size() != 1
                    ? null
                    : structures.parse(call.callee(), definition.index);
            if (call != null
                    && (isCoefficientList(call)
                            || (ring != null
                                    && list(definition.part(call.arguments().get(0))) != null))) {
                return polynomial(definition, call, ring);
            } else if (call != null && ring != null) {
                rings.add(ring);
                body = call.arguments().get(0);
            }
            formula = new Formula(body.source(), body.from(), body.to(), scientific, notes);
            formula.singular = definition.singular;
            nodes.add(new Node(definition, formula, nodes.size()));
        }
        unlinked.push(new Node(definition, formula, 0));
        return formula;
    }

    static boolean isCoefficientList(Call call) {
        int last = call.arguments().size() - 1;
        return (call.name().equals("Polynomial") || call.name().equals("Polrev"))
                && last >= 0
                && last < 2
                && Phrase.of(call.arguments().get(last)).list() != null;
    }

    /** R![c0, c1, ...] or Polynomial([c0, c1, ...]), in the variable of a ring or the generator of a field. */
    private Formula polynomial(Definition definition, Call call, @Nullable Structure ring) {
        List<Span> arguments = call.arguments();
        if (arguments.size() == 2) {
            Structure base = structures.parse(arguments.get(0), definition.index);
            rings.add(base == null ? Structures.unsupported(arguments.get(0)) : base);
        }
        String variable = ring == null || ring.isRing() ? "x" : "a";
        if (ring != null) {
            if (ring.rank() > 1) {
                throw call.callee().error("a list of coefficients is read only in a ring with one variable");
            }
            variable = ring.names().isEmpty() ? variable : ring.names().get(0);
            Definition generator = new Definition(variable, Definition.Kind.GENERATOR, definition.index, call.callee());
            generator.structure = ring;
            use(generator);
        }
        return polynomial(
                definition,
                Objects.requireNonNull(list(definition.part(arguments.get(arguments.size() - 1)))),
                variable);
    }

    Formula polynomial(Definition owner, List<Definition> coefficients, String variable) {
        StringBuilder text = new StringBuilder("0");
        for (int i = 0; i < coefficients.size(); i++) {
            text.append(" + p_0").append(i + 1).append(i == 0 ? "" : " * " + variable + "^" + i);
        }
        return template(owner, text.toString(), coefficients, true);
    }

    /** The entries of a list, or of the list that a name stands for; null if it is none. */
    @Nullable
    List<Definition> list(Definition expression) {
        Definition named = scope.at(Phrase.of(expression.body).word(), expression.index);
        Definition owner =
                named != null && named.kind == Definition.Kind.VALUE && named.operator.isEmpty() ? named : expression;
        Span inside = Phrase.of(owner.body).list();
        if (inside == null) {
            return null;
        }
        List<Span> sides = inside.split("|");
        if (sides.size() > 1) {
            Structure universe = structures.parse(sides.get(0), owner.index);
            rings.add(universe == null ? Structures.unsupported(sides.get(0)) : universe);
        }
        return sides.isEmpty()
                ? List.of()
                : sides.get(sides.size() - 1).split(",").stream()
                        .map(owner::part)
                        .toList();
    }

    private void link(Node node) {
        Formula formula = node.formula;
        int index = node.definition.index;
        checkComments(formula, index);
        formula.survey.words().forEach((word, use) -> {
            if (formula.uses.containsKey(word) || node.definition.parameters.contains(word)) {
                return;
            }
            Definition definition = scope.at(word, index);
            if (definition == null
                    && word.contains("_")
                    && formula.source.at(use.place + word.lastIndexOf('_')) == '.') {
                definition = numbered(word, index);
            }
            if (definition != null) {
                if (definition.kind == Definition.Kind.STRUCTURE || definition.kind == Definition.Kind.UNKNOWN) {
                    checkCalls(formula, index);
                }
                link(formula, definition, use);
                return;
            }
            Definition whole = word.contains("_") ? scope.at(Roles.stem(word), index) : null;
            if (whole != null
                    && whole.kind != Definition.Kind.GENERATOR
                    && formula.source.at(use.place + whole.name.length()) != '_') {
                throw formula.source.error(
                        use.place, whole.name + " is indexed or applied here, which is not evaluated");
            }
            linkLetters(formula, word, use, index);
        });
        for (String parameter : node.definition.parameters) {
            Definition variable = scope.at(parameter, index);
            if (variable != null && variable.kind == Definition.Kind.GENERATOR) {
                use(variable);
            } else {
                hasFreeNames = true;
            }
        }
    }

    /** The generator that P.1 is, which the lexer spells P_1; null if P is no ring or field. */
    private @Nullable Definition numbered(String word, int index) {
        int mark = word.lastIndexOf('_');
        Definition owner = scope.at(word.substring(0, mark), index);
        if (owner == null || owner.kind != Definition.Kind.STRUCTURE || owner.structure == null) {
            return null;
        }
        Definition generator = new Definition(word, Definition.Kind.GENERATOR, index, owner.body);
        generator.structure = owner.structure;
        generator.position = word.charAt(mark + 1) - '0' - owner.firstNumber();
        if (generator.position < 0 || generator.position >= owner.structure.rank()) {
            throw owner.body.error(owner.name + " has no generator with the number " + word.charAt(mark + 1));
        }
        owner.structure.name(generator.position, word);
        return generator;
    }

    /** An unknown function is a better cause to name than what it is applied to. */
    private void checkCalls(Formula formula, int index) {
        Map<String, Survey.Use> free = new LinkedHashMap<>(formula.survey.words());
        free.keySet().removeIf(word -> word.length() < 3 || scope.at(word, index) != null);
        Applications.check(formula.source, free, List.of(), note -> {});
    }

    /** In Python, n // step and n % step are operations, which must not be lost as comments. */
    private void checkComments(Formula formula, int index) {
        Matcher mark =
                OPERATION.matcher(formula.source.text()).region(Math.max(formula.from, formula.to - 2000), formula.to);
        while (mark.find()) {
            if (scope.is(mark.group(1), index, Definition.Kind.VALUE)) {
                throw formula.source.error(
                        mark.start(), "ambiguous: this may start a comment, or be a division; start comments with #");
            }
        }
    }

    /** A word that is not defined may be a product of names that are, as xy and ax are. */
    private void linkLetters(Formula formula, String word, Survey.Use use, int index) {
        List<Vocabulary.Piece> pieces =
                Vocabulary.isGreek(word) ? null : Vocabulary.split(word, List.of(), formula.singular);
        List<Definition> letters = new ArrayList<>();
        boolean known = pieces != null;
        for (Vocabulary.Piece piece : pieces == null ? List.<Vocabulary.Piece>of() : pieces) {
            Definition letter = scope.at(piece.name(), index);
            known &= letter == null
                    ? "xyz".contains(piece.name())
                    : letter.kind == Definition.Kind.GENERATOR
                            || (letter.kind == Definition.Kind.VALUE
                                    && piece.digits().isEmpty());
            if (letter != null) {
                letters.add(letter);
            }
        }
        hasFreeNames |= pieces == null || !known || letters.size() < pieces.size();
        if (pieces != null && known) {
            letters.forEach(letter -> link(formula, letter, new Survey.Use(use.place)));
            if (letters.stream().anyMatch(letter -> letter.kind == Definition.Kind.VALUE)) {
                formula.products.put(
                        word, pieces.stream().map(Vocabulary.Piece::name).toList());
            }
        }
    }

    private void link(Formula formula, Definition definition, Survey.Use use) {
        switch (definition.kind) {
            case GENERATOR -> use(definition);
            case STRUCTURE ->
                throw formula.source.error(
                        use.place, definition.name + " is a ring or a field, and cannot stand in a polynomial");
            case UNKNOWN -> throw unknown(definition);
            case VALUE -> {
                if (definition.ideal) {
                    throw formula.source.error(
                            use.place, definition.name + " is an ideal, and operations on ideals are not evaluated");
                }
                Formula value = formula(definition);
                if (use.touches
                        && definition.parameters.isEmpty()
                        && !value.survey.words().isEmpty()) {
                    throw formula.source.error(
                            use.place,
                            definition.name
                                    + " is applied to a bracket, but nothing is substituted; for a product, write *");
                }
                formula.uses.put(definition.name, value);
            }
        }
    }

    static InputException unknown(Definition definition) {
        return definition.body.error("the curve depends on " + Source.excerpt(definition.name) + ", which "
                + definition.reason + "; nothing is executed, so write out its value");
    }

    private void use(Definition generator) {
        Structure ring = Objects.requireNonNull(generator.structure);
        for (Definition other : generators.containsKey(generator.name) || generators.size() > 100
                ? List.<Definition>of()
                : generators.values()) {
            if (ring.equals(other.structure) && other.position == generator.position) {
                throw generator.body.error(
                        other.name + " and " + generator.name + " are two names for one generator: use one of them");
            }
        }
        generators.put(generator.name, generator);
        rings.add(ring);
    }

    /** Where names belong to no ring, takes the last ring or field that was declared before a statement. */
    void assumeRing(int index, boolean hasLeftSide) {
        Structure last = null;
        for (Definition definition : rings.isEmpty() && (hasFreeNames || (hasLeftSide && nodes.size() == 1))
                ? scope.all()
                : List.<Definition>of()) {
            boolean fits =
                    definition.kind == Definition.Kind.STRUCTURE && definition.equals(scope.at(definition.name, index));
            last = fits
                            && (last == null
                                    || !last.isRing()
                                    || Objects.requireNonNull(definition.structure)
                                            .isRing())
                    ? definition.structure
                    : last;
        }
        if (last != null) {
            rings.add(last);
        }
    }

    boolean declaresField() {
        return rings.stream().anyMatch(ring -> !ring.isSymbolic());
    }

    /** The variables of all rings, in the order of their declaration. */
    List<String> variables() {
        Set<String> variables = new LinkedHashSet<>();
        rings.stream()
                .map(Structure::variables)
                .sorted((a, b) -> b.size() - a.size())
                .forEach(variables::addAll);
        generators.forEach((name, generator) -> {
            if (Objects.requireNonNull(generator.structure).isRing()) {
                variables.add(name);
            } else {
                variables.remove(name);
            }
        });
        return List.copyOf(variables);
    }

    /** Those of the rings, for a curve in so many variables, and the variables that stand in a list of coefficients. */
    List<String> parameters(int rank) {
        Set<String> parameters = new LinkedHashSet<>();
        rings.forEach(ring -> parameters.addAll(ring.parameters(rank)));
        for (Node node : nodes) {
            for (String word :
                    node.formula.coefficient ? node.formula.survey.words().keySet() : Set.<String>of()) {
                Definition generator = generators.get(word);
                if (generator != null
                        && !Objects.requireNonNull(generator.structure).isSymbolic()) {
                    parameters.addAll(generator.structure.variables());
                }
            }
        }
        return List.copyOf(parameters);
    }

    /** The field of a curve in so many variables. */
    ChosenField field(int rank) {
        return field().adjoin(parameters(rank));
    }

    /** The one field at the bottom of all rings, into which Q maps. */
    ChosenField field() {
        ChosenField common = ChosenField.stated(NamedField.RATIONALS);
        for (Structure ring : rings) {
            ChosenField field = ring.field();
            List<String> known = common.field().parameters();
            if (!known.isEmpty()
                    && !known.equals(field.field().parameters())
                    && !field.field().isRationals()) {
                throw changeOfRing(common, field);
            } else if (common.field().isRationals()
                    && (known.isEmpty() || !field.field().parameters().isEmpty())) {
                common = field.adjoin(known.stream()
                        .filter(name -> !field.field().parameters().contains(name))
                        .toList());
            } else if (!field.field().isRationals() && !field.field().isSame(common.field())) {
                boolean prime = !field.field().hasGenerator() || !common.field().hasGenerator();
                if (!prime
                        || !field.field().characteristic().equals(common.field().characteristic())) {
                    throw changeOfRing(common, field);
                }
                common = field.field().hasGenerator() ? field : common;
            }
        }
        List<String> parameters = common.field().parameters();
        List<String> names = generators.values().stream()
                .filter(generator ->
                        !Objects.requireNonNull(generator.structure).isRing())
                .map(generator -> generator.name)
                .filter(name -> !parameters.contains(name))
                .toList();
        if (names.size() > 1 || (names.size() == 1 && !common.field().hasGenerator())) {
            throw new InputException(
                    names.size() > 1
                            ? "the curve uses the generators " + String.join(" and ", names) + ": "
                                    + FieldReader.NO_TOWERS
                            : names.get(0) + " is the generator of a prime field: write its value");
        }
        return names.isEmpty() ? common : common.named(names.get(0));
    }

    private static InputException changeOfRing(ChosenField first, ChosenField second) {
        return new InputException("the curve is made of parts over " + first.field() + " and over " + second.field()
                + ", but a change of ring is not evaluated");
    }
}
