package org.puiseux.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.InputException;
import org.puiseux.internal.syntax.Lexer.Kind;

/** Finds the curve in a text, which is a lone formula, a description in words, or a script. */
final class Planner {
    private static final String WEIGHTS = "ProjectiveSpace\\([^;\\n]{0,80}\\[\\s*1\\s*,";

    private final Source source;

    /** The names that the user gave to variables and to the generator. */
    private final List<String> reserved;

    private final Consumer<String> notes;

    private Planner(Source source, List<String> reserved, Consumer<String> notes) {
        this.source = source;
        this.reserved = reserved;
        this.notes = notes;
    }

    /** The plan for the definition of a name, or for the one curve of the text. */
    static Plan plan(Source text, @Nullable String name, List<String> reserved, Consumer<String> notes) {
        if (name == null && isPlain(text.text())) {
            return new Planner(text, reserved, notes)
                    .formula(new Span(text, 0, text.text().length()), List.of(), null);
        }
        Prompts prompts = Prompts.of(text);
        return new Planner(prompts.source(), reserved, notes).plan(prompts, name);
    }

    /** A cheap test that spares most curves the patterns of scripts: arithmetic in short names, or an equation on one line. */
    private static boolean isPlain(String text) {
        int letters = 0;
        int signs = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            letters = Character.isLetter(c) ? letters + 1 : 0;
            signs += c == '=' ? 1 : 0;
            if (letters > 2 || signs > 1 || (letters == 0 && !Source.isDigit(c) && "+-*/^()= \r\n".indexOf(c) < 0)) {
                return false;
            }
        }
        return !text.startsWith("--")
                && !text.startsWith("o")
                && (signs == 0 || (text.indexOf('\n') < 0 && text.indexOf('\r') < 0));
    }

    private Plan plan(Prompts prompts, @Nullable String name) {
        List<Statement> statements = Splitter.split(prompts);
        List<Statement> input =
                statements.stream().filter(statement -> !statement.output()).toList();
        Plan printed = input.isEmpty() || name != null ? null : printed(input.get(0), prompts);
        if (printed != null) {
            return printed;
        }
        Script script = new Script(input);
        if (name != null) {
            Definition named = script.scope().last(name.strip().replaceFirst("^(.*)[\\[(](\\d+)[\\])]$", "$1_$2"));
            if (named == null || named.kind == Definition.Kind.GENERATOR || named.kind == Definition.Kind.STRUCTURE) {
                throw new Candidates(script).unknownName(name);
            }
            return definition(script, named, true);
        } else if (input.size() == statements.size() && script.scope().all().size() == 1 && input.size() == 1) {
            // One statement needs no choice, which spares a long one a pass.
            Definition only = script.scope().all().get(0);
            if (only.kind == Definition.Kind.VALUE) {
                return definition(script, only, false);
            }
        }
        Candidates candidates = new Candidates(script);
        if (!candidates.hasAny() && input.size() < statements.size()) {
            return output(statements, prompts);
        } else if (!input.isEmpty()
                && input.size() == statements.size()
                && input.stream().allMatch(this::isArithmetic)) {
            // Lines of one formula, or of several, which the formula's own errors explain best.
            Span all = new Span(source, 0, source.text().length());
            Heading heading = Heading.of(all);
            return formula(all.after(heading.end()), heading.variables(), null);
        }
        return definition(script, candidates.choose(notes), false);
    }

    private boolean isArithmetic(Statement statement) {
        Span sign = statement.sign();
        return (sign == null
                        || (sign.text().equals("=")
                                && statement
                                        .span()
                                        .before(sign.from())
                                        .excerpt()
                                        .contains("^")))
                && statement.span().names().stream()
                        .allMatch(word -> Roles.stem(word).length() <= 2
                                && !word.equals("QQ")
                                && !word.equals("ZZ")
                                && !word.equals("Eq"));
    }

    /** In a session whose input shows no curve, the one that was printed. */
    private Plan output(List<Statement> statements, Prompts prompts) {
        List<Plan> printed = new ArrayList<>();
        for (Statement statement : statements) {
            Plan plan = statement.output() && printed.size() < 2 ? printed(statement, prompts) : null;
            if (plan != null) {
                printed.add(plan);
            }
        }
        if (printed.size() > 1) {
            throw new InputException("the session prints several curves: " + Survey.ONE_CURVE);
        } else if (printed.size() == 1) {
            return printed.get(0);
        }
        Script script = new Script(statements);
        return definition(script, new Candidates(script).choose(notes), false);
    }

    private @Nullable Plan printed(Statement statement, Prompts prompts) {
        int from = statement.span().from();
        PrintedForm form = PrintedForm.of(new Span(source, from, prompts.nextInput(from)));
        if (form == null) {
            return null;
        } else if (form.formula().split(",").size() > 1) {
            throw Constructors.several(form.formula(), form.formula().split(",").size());
        }
        String field = form.field();
        if (field == null) {
            notes.accept("this description does not name its field");
        }
        return formula(form.formula(), form.variables(), field == null ? null : () -> PrintedForm.field(field));
    }

    private boolean isScientific(List<String> variables) {
        return !reserved.contains("e")
                && !reserved.contains("E")
                && !variables.contains("e")
                && !variables.contains("E");
    }

    /** A formula that names no definition. */
    private Plan formula(Span span, List<String> variables, @Nullable Supplier<ChosenField> field) {
        boolean scientific = isScientific(variables);
        Lexer lexer = new Lexer(source, span.from(), span.to(), scientific);
        if (lexer.kind() == Kind.END) {
            throw new InputException("the input holds no curve");
        }
        checkRaisedExponents(new Lexer(source, span.from(), span.to(), scientific));
        int left = lexer.start();
        boolean named = lexer.take(Kind.WORD) && lexer.take(Kind.EQUALS);
        Formula formula = new Formula(source, named ? lexer.previousEnd() : span.from(), span.to(), scientific, notes);
        return new Plan(
                source,
                List.of(formula),
                Plan.Model.NONE,
                field,
                variables,
                List.of(),
                named ? left : -1,
                Plan.Setting.PLANE,
                (variable, place) -> {});
    }

    private Plan definition(Script script, Definition chosen, boolean byName) {
        Scope scope = script.scope();
        boolean scientific = isScientific(List.of())
                && !scope.is("e", chosen.index, Definition.Kind.GENERATOR)
                && !chosen.parameters.contains("e");
        Dependencies dependencies = new Dependencies(scope, script.structures(), scientific, notes);
        Set<String> absent = new HashSet<>();
        Definition definition = chosen;
        Subject first = null;
        Subject subject = null;
        boolean formula = true;
        for (Definition next = chosen; next != null; next = subject.named()) {
            definition = next;
            if (next.kind != Definition.Kind.VALUE) {
                throw next.kind == Definition.Kind.UNKNOWN
                        ? Dependencies.unknown(next)
                        : chosen.body.error(next.name + " is a ring or a field, and no curve");
            }
            subject = new Subject(next, scope, script.structures());
            first = first == null ? subject : first;
            formula &= subject.rearranged
                    && !subject.declared
                    && subject.ambient.isEmpty()
                    && subject.form == Subject.Form.FORMULA;
            subject.ambient.forEach(dependencies::add);
            absent.addAll(subject.absent);
            if (next.structure != null) {
                dependencies.add(next.structure);
            }
        }
        // In y = p, the left side may be part of the curve, which the variables decide.
        boolean equation = chosen.left >= 0
                && (chosen.isEquation()
                        ? !Objects.requireNonNull(first).declared
                        : formula && !(byName && chosen.parameters.isEmpty()));
        definition = equation ? chosen : definition;
        Objects.requireNonNull(subject);
        boolean whole = equation
                || (subject.form == Subject.Form.FORMULA && subject.parts.get(0).equals(definition.body));
        int left = equation ? definition.left : -1;
        List<String> variables = definition.parameters.size() > 1 ? definition.parameters : List.of();
        Plan.Model model = Plan.Model.NONE;
        if (!whole) {
            model = Constructors.build(subject, definition, dependencies);
        } else if (left >= 0 && !definition.parameters.isEmpty()) {
            dependencies.of(definition.part(new Span(source, left, definition.body.to())));
            left = -1;
        } else if (definition.operator.isEmpty() && definition.parameters.isEmpty()) {
            Heading heading = Heading.of(definition.body);
            variables = heading.variables();
            Lexer lexer = new Lexer(source, heading.end(), definition.body.to(), scientific);
            checkRaisedExponents(new Lexer(source, heading.end(), definition.body.to(), scientific));
            int start = lexer.start();
            boolean named = left < 0
                    && lexer.kind() == Kind.WORD
                    && !scope.is(lexer.word(), definition.index, Definition.Kind.VALUE)
                    && lexer.take(Kind.WORD)
                    && lexer.take(Kind.EQUALS);
            left = named ? start : left;
            dependencies.of(definition.part(definition.body.after(named ? lexer.previousEnd() : heading.end())));
        } else {
            dependencies.of(definition);
        }
        List<Formula> formulas = dependencies.ordered();
        dependencies.assumeRing(definition.index, left >= 0);
        List<String> declared = variables.isEmpty() ? dependencies.variables() : variables;
        boolean weighted = source.text().contains("Weierstrass model")
                || source.text().contains("WeightedProjective")
                || Pattern.compile(WEIGHTS).matcher(source.text()).find();
        int rank = model == Plan.Model.ALWAYS ? 1 : 2;
        Plan.Setting setting = subject.functionField
                        && (declared.size() == 2
                                || !dependencies.parameters(rank).isEmpty())
                ? Plan.Setting.FUNCTION_FIELD
                : weighted ? Plan.Setting.WEIGHTED : Plan.Setting.PLANE;
        Definition target = definition;
        return new Plan(
                source,
                formulas,
                model,
                dependencies.declaresField() ? () -> dependencies.field(rank) : null,
                declared,
                Objects.requireNonNull(first).asked,
                left,
                setting,
                (variable, place) -> {
                    if (absent.contains(variable)) {
                        throw source.error(
                                place,
                                "the polynomial is homogenised by " + variable
                                        + ", which it holds already; that is not evaluated");
                    } else if (!declared.contains(variable) && !variable.equals(target.name) && place >= 0) {
                        checkUndefined(scope, variable, target, byName, place);
                    }
                });
    }

    /** Maple and Mathematica put a later value into an earlier formula, and other systems do not. */
    private void checkUndefined(Scope scope, String variable, Definition target, boolean byName, int place) {
        Definition value = scope.at(variable, Integer.MAX_VALUE);
        if (value == null
                || value.kind != Definition.Kind.VALUE
                || scope.is(variable, target.index, Definition.Kind.GENERATOR)) {
            return;
        } else if (!byName || value.index < target.index) {
            throw source.error(
                    place,
                    "ambiguous: " + variable + " is a variable here, but is given a value in line " + value.line()
                            + "; define it first, and write * in its products");
        }
        notes.accept(variable + " is a variable, whatever value line " + value.line() + " gives it later");
    }

    /** Maple and Mathematica print exponents on a line above the formula, where one alone would pass for a term. */
    private static void checkRaisedExponents(Lexer lexer) {
        Source source = lexer.source();
        int first = lexer.start();
        if (lexer.kind() != Kind.NUMBER || first == 0 || source.at(first - 1) != ' ') {
            return;
        }
        while (lexer.kind() == Kind.NUMBER && (lexer.start() == first || !lexer.startsLine())) {
            lexer.next();
        }
        int below = lexer.start() - source.column(lexer.start()) + source.column(first);
        if (lexer.kind() != Kind.END
                && lexer.startsLine()
                && lexer.start() < below
                && below <= source.endOfLine(lexer.start())
                && (source.at(below - 1) == ')' || Character.isLetterOrDigit(source.at(below - 1)))
                && source.at(below) <= ' ') {
            throw source.error(
                    first,
                    "ambiguous: this looks like an exponent above its line; write powers with ^,"
                            + " as lprint does in Maple and InputForm in Mathematica");
        }
    }
}
