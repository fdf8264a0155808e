package org.puiseux.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.syntax.Phrase.Call;
import org.puiseux.internal.syntax.Tokens.Kind;

/** The curve that an expression is about: what is left of it without its constructors and the questions asked of it. */
final class Subject {
    enum Form {
        /** One formula, or the name of one. */
        FORMULA,
        /** Several generators of an ideal. */
        SEVERAL,
        /** Left and right side. */
        EQUATION,
        /** y^2 + h y = f, by f and perhaps h. */
        HYPERELLIPTIC,
        /** A list of coefficients, a cubic, or an equation. */
        ELLIPTIC,
        /** y^m = f by f and m, if f is in one variable. */
        CYCLIC,
        /** A call that is not evaluated. */
        UNKNOWN
    }

    private static final Set<String> CURVES =
            Source.words("curve planecurve affineplanecurve projectiveplanecurve affinecurve projectivecurve"
                    + " conic scheme subscheme ideal variety spec proj functionfield algorithmicfunctionfield riemannsurface projectiveclosure quo quotient"
                    + " quotientring ext extension");

    /** These leave the curve of their first argument as it is; the others are variables. */
    private static final Set<String> WRAPPERS = Source.words(
            "poly asexpr numer numerator definingpolynomial definingequation homogenize homogenization print expand factor simplify collect sort");

    private static final Set<String> QUESTIONS = Source.words(
            "genus geometricgenus arithmeticgenus puiseux puiseuxexpansion singularities singularpoints"
                    + " hnexpansion develop monodromy periodmatrix integralbasis differentials parametrization parametrize homology paraplanecurve");

    /** These make another curve of a curve, which must not be taken for the first. */
    private static final Set<String> CHANGES_OF_RING =
            Source.words("changering basechange baseextend changebasering imap fetch mapcoefficients");

    private static final Set<String> SUBSTITUTIONS = Source.words(
            "subs subst substitute sub evaluate eval algsubs xreplace replaceall specialization resultant");

    private static final Set<String> HARMLESS = Source.words(
            "prec precision certification differentials integrationmethod intmethod check checksquarefree cached names name var evaluate");

    Form form = Form.FORMULA;
    List<Span> parts;

    /** The rings and fields that are named beside the formula. */
    final List<Structure> ambient = new ArrayList<>();

    /** The variables by which it is homogenised, and which it must therefore not hold. */
    final List<String> absent = new ArrayList<>();

    /** The two variables that a question names after the curve, as Maple's do; otherwise none. */
    List<String> asked = List.of();

    /** Whether the text calls it a curve, or asks about it as one. */
    boolean declared;

    /** Whether it is put into a constructor that makes nothing but curves. */
    boolean constructed;

    boolean functionField;

    /** Whether all that was taken off could stand within a formula too, as brackets and expand can. */
    boolean rearranged = true;

    /** The error for an unknown form. */
    String problem = "";

    /** Whether it is a call that is known to make another curve of one. */
    boolean changesRing;

    boolean substitutes;

    private final Scope scope;
    private final Structures structures;
    private final int index;

    Subject(Definition definition, Scope scope, Structures structures) {
        this.scope = scope;
        this.structures = structures;
        this.index = definition.index;
        this.parts = List.of(definition.body);
        this.declared = definition.ideal;
        for (int depth = 0;
                definition.operator.isEmpty() && form == Form.FORMULA && peel(parts.get(0), definition.singular);
                depth++) {
            if (depth == Limits.DECLARATIONS) {
                unknown("constructors nest past the limit of " + Limits.DECLARATIONS);
            }
        }
    }

    /** The definition whose name this is, if it is one. */
    @Nullable
    Definition named() {
        Definition named =
                form == Form.FORMULA ? scope.at(Phrase.of(parts.get(0)).word(), index) : null;
        return named == null || named.kind == Definition.Kind.GENERATOR ? null : named;
    }

    private boolean unknown(String message) {
        form = Form.UNKNOWN;
        problem = message;
        return false;
    }

    /** Takes off one layer, and says whether there may be another. */
    private boolean peel(Span span, boolean singular) {
        Phrase phrase = Phrase.of(span);
        List<Phrase.Item> items = phrase.items();
        Span list = phrase.list();
        if (list != null || (singular && span.split(",").size() > 1)) {
            List<Span> sides = list == null ? List.of(span) : list.split("|");
            return !sides.isEmpty()
                    && generators(sides.get(sides.size() - 1).split(","), sides.subList(0, sides.size() - 1));
        }
        for (int i = items.size() - 2; i > 0 && i >= items.size() - 3; i--) {
            // Macaulay2 writes R/(f) and R/ideal(f).
            Structure ring = items.get(i).is("/")
                    ? structures.parse(span.before(items.get(i).span().from()), index)
                    : null;
            if (ring != null && ring.isRing()) {
                declared = true;
                ambient.add(ring);
                Phrase ideal = Phrase.of(span.after(items.get(i).span().to()));
                return generators(
                        ideal.is(Kind.OPEN) ? ideal.items().get(0).inside().split(",") : List.of(ideal.span()),
                        List.of());
            }
        }
        Call call = scope.call(phrase, index);
        return call != null && call(span, call);
    }

    private boolean generators(List<Span> polynomials, List<Span> rings) {
        for (Span ring : rings) {
            Structure structure = structures.parse(ring, index);
            ambient.add(structure == null ? Structures.unsupported(ring) : structure);
        }
        if (polynomials.isEmpty()) {
            return unknown("this holds no polynomial");
        }
        parts = polynomials;
        form = polynomials.size() > 1 ? Form.SEVERAL : Form.FORMULA;
        return true;
    }

    private boolean call(Span span, Call call) {
        String key = call.key();
        Definition own = call.method() ? null : scope.at(call.name(), index);
        if (own != null && own.kind == Definition.Kind.VALUE) {
            substitutes = own.parameters.isEmpty()
                    && call.arguments().stream()
                            .anyMatch(argument -> !argument.names().isEmpty());
            return false;
        }
        Structure ring = call.method() ? null : structures.parse(call.callee(), index);
        if (ring != null
                && ring.isRing()
                && call.arguments().size() == 1
                && Phrase.of(call.arguments().get(0)).list() == null) {
            ambient.add(ring);
            return generators(call.arguments(), List.of());
        }
        boolean twoArguments =
                key.equals("homogenize") && !call.method() && call.arguments().size() == 2;
        boolean model = key.equals("hyperellipticcurve")
                || key.equals("ellipticcurve")
                || key.equals("ellinit")
                || key.equals("cycliccover");
        if (!(model
                        || CURVES.contains(key)
                        || QUESTIONS.contains(key)
                        || WRAPPERS.contains(key)
                        || call.name().equals("Eq"))
                || twoArguments
                || own != null) {
            changesRing = CHANGES_OF_RING.contains(key);
            substitutes = SUBSTITUTIONS.contains(key) || (own != null && own.reason.equals("is a map"));
            boolean formula = ring != null
                    || Functions.isKnown(call.name())
                    || Dependencies.isCoefficientList(call)
                    || (!call.method() && own == null && !call.name().isEmpty() && !isLong(call.name()))
                    || (call.name().isEmpty() && Phrase.of(call.callee()).word().isEmpty());
            return !formula
                    && unknown(
                            call.name().isEmpty()
                                    ? "this is not evaluated"
                                    : "unknown " + (call.method() ? "method " : "function ")
                                            + Source.excerpt(call.name()) + ": it is not evaluated");
        }
        rearranged &= Functions.isKnown(call.name());
        functionField |= key.endsWith("functionfield") || key.startsWith("ext");
        declared |= !WRAPPERS.contains(key) && !key.equals("eq");
        List<Span> values = values(call);
        constructed |= model
                || (!values.isEmpty()
                        && CURVES.contains(key)
                        && (functionField || key.contains("curve") || key.equals("riemannsurface")));
        if (form == Form.UNKNOWN || values.isEmpty()) {
            return form != Form.UNKNOWN
                    && unknown(
                            model
                                    ? "a curve is not looked up by its label: paste its equation or its coefficients"
                                    : call.name() + " holds no polynomial");
        }
        parts = values;
        return model ? model(span, key, values) : plane(call, values);
    }

    /** Whether a name before a bracket is surely no factor. Shorter ones are left to the {@link Applications}. */
    private static boolean isLong(String name) {
        return Roles.stem(name).length() > 3
                && !name.startsWith("\\")
                && !Vocabulary.isGreek(name)
                && !Spelling.isTranscendental(name)
                && !name.equals("RootOf");
    }

    /** The arguments that are neither rings nor names in quotes. */
    private List<Span> values(Call call) {
        List<Span> values = new ArrayList<>();
        for (Span argument : call.arguments()) {
            Structure structure = structures.parse(argument, index);
            if (structure != null) {
                ambient.add(structure);
            } else if (!Phrase.of(argument).isQuoted()) {
                values.add(argument);
            } else if (call.key().startsWith("homogeniz")) {
                absent.addAll(argument.names());
            }
        }
        call.keywords().forEach((keyword, value) -> {
            if (keyword.equals("modulus")) {
                ambient.add(structures.residues(value, value, index));
            } else if (keyword.equals("domain")) {
                Phrase phrase = Phrase.of(value);
                Structure domain = structures.parse(
                        phrase.is(Kind.STRING) ? phrase.items().get(0).inside() : value, index);
                boolean parameters = domain != null && domain.isRing();
                ambient.add(
                        domain == null
                                ? Structures.unsupported(value)
                                : parameters ? Structure.ring(value, domain, 2) : domain);
            } else if (!HARMLESS.contains(keyword) && !QUESTIONS.contains(call.key())) {
                unknown("the argument " + Source.excerpt(keyword) + " of " + call.name() + " is not evaluated");
            }
        });
        return values;
    }

    private boolean model(Span span, String key, List<Span> values) {
        if (values.size() > 2
                || (key.equals("ellinit") && values.size() > 1)
                || (key.equals("cycliccover") && values.size() < 2)) {
            parts = List.of(span);
            return unknown("the arguments of this constructor are not evaluated");
        } else if (key.equals("cycliccover")) {
            parts = List.of(values.get(1), values.get(0));
        }
        form = key.equals("cycliccover")
                ? Form.CYCLIC
                : key.startsWith("hyper") || values.size() == 2 ? Form.HYPERELLIPTIC : Form.ELLIPTIC;
        return false;
    }

    private boolean plane(Call call, List<Span> values) {
        String key = call.key();
        if (key.equals("eq") && values.size() == 2) {
            form = Form.EQUATION;
            return false;
        } else if (key.equals("riemannsurface") && values.size() == 2 && isNumber(values.get(1))) {
            form = Form.CYCLIC;
            return false;
        } else if (CURVES.contains(key) && !key.equals("riemannsurface")) {
            return generators(values, List.of());
        }
        for (Span other : WRAPPERS.contains(key) ? values.subList(1, values.size()) : List.<Span>of()) {
            if (!other.excerpt().matches("[\\p{L}\\d_\\s,()\\[\\]{}]*")) {
                return unknown("the argument " + other.excerpt() + " of " + call.name() + " is not evaluated");
            }
            absent.addAll(key.startsWith("homogeniz") ? other.names() : List.of());
        }
        if (QUESTIONS.contains(key) && values.size() > 2) {
            List<String> names = values.subList(1, 3).stream()
                    .flatMap(value -> value.names().stream().limit(1))
                    .toList();
            asked = names.size() == 2 && !names.get(0).equals(names.get(1)) ? names : asked;
        }
        parts = values.subList(0, 1);
        return true;
    }

    private boolean isNumber(Span span) {
        Phrase phrase = Phrase.of(span);
        return phrase.is(Kind.NUMBER) || scope.is(phrase.word(), index, Definition.Kind.VALUE);
    }
}
