package org.puiseux.internal.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.Rational;
import org.puiseux.internal.syntax.Phrase.Call;
import org.puiseux.internal.syntax.Phrase.Item;
import org.puiseux.internal.syntax.Tokens.Kind;

/** Recognises the expressions for rings and fields in Magma, Sage, Oscar, Macaulay2 and SymPy. */
final class Structures {
    private static final Set<String> RATIONALS = Source.words("Q QQ ZZ Z Rationals");
    private static final Set<String> INEXACT =
            Source.words("RR CC RDF CDF QQbar AA SR RealField ComplexField AlgebraicClosure");
    private static final Set<String> RINGS =
            Source.words("polynomialring gradedpolynomialring localpolynomialring laurentpolynomialring"
                    + " rationalfunctionfield functionfield polygen polygens ring");
    private static final Set<String> SPACES =
            Source.words("affinespace projectivespace affineplane projectiveplane weightedprojectivespace");
    private static final Set<String> SAME_RING =
            Source.words("fractionfield fieldoffractions frac coordinatering spec proj objgens objgen grade");
    private static final Set<String> NAMING = Source.words("name names variable");
    private static final Set<String> HARMLESS =
            Source.words("impl implementation proof repr cached check embedding latexname");

    private final Scope scope;

    Structures(Scope scope) {
        this.scope = scope;
    }

    /** The ring or field that an expression in a statement is; null if it is none. */
    @Nullable
    Structure parse(Span span, int index) {
        return parse(span, index, 0);
    }

    private @Nullable Structure parse(Span span, int index, int depth) {
        Phrase phrase = Phrase.of(span);
        List<Item> items = phrase.items();
        String word = phrase.word();
        Definition named = scope.at(word, index);
        if (depth > Limits.DECLARATIONS) {
            return null;
        } else if (named != null) {
            return named.kind == Definition.Kind.STRUCTURE ? named.structure : null;
        } else if (!word.isEmpty()) {
            // Alone, Q and Z are more often variables.
            boolean rational = RATIONALS.contains(word) && (depth > 0 || word.length() > 1);
            return rational ? Structure.field(span, null, null) : INEXACT.contains(word) ? unsupported(span) : null;
        }
        Item last = items.isEmpty() ? null : items.get(items.size() - 1);
        if (last != null && last.is("(") && items.size() == 1) {
            return parse(last.inside(), index, depth + 1);
        } else if (last != null && last.is("[") && items.size() > 1) {
            Structure base = parse(span.before(last.span().from()), index, depth + 1);
            return base == null ? null : adjoined(span, base, last.inside());
        } else if (items.size() == 3 && items.get(0).is("ZZ") && items.get(1).is("/")) {
            return residues(span, items.get(2).span(), index);
        }
        Call call = scope.call(phrase, index);
        return call == null || (scope.at(call.name(), index) != null && !call.method())
                ? null
                : call(span, call, index, depth + 1);
    }

    static Structure unsupported(Span span) {
        return Structure.field(span, null, () -> {
            throw span.source()
                    .refusal(
                            new Tokens(span).start(),
                            "the field " + span.excerpt()
                                    + " is not evaluated: the coefficients must lie in Q, a number field or a finite field",
                            "name one with --field");
        });
    }

    /** A field that is no expression of the script, but may be a usual spelling such as F_7. */
    private Structure spelled(Span span, int index) {
        String text = span.excerpt();
        return scope.at(text, index) == null && text.matches("G?F_?\\d+|Z/\\d+Z")
                ? Structure.field(span, null, () -> FieldReader.read(text, note -> {}))
                : unsupported(span);
    }

    /** K[x, y], K['x,y'], K[:x, :y] or K[]. */
    private static Structure adjoined(Span span, Structure base, Span inside) {
        List<String> names = new ArrayList<>();
        for (Span part : inside.split(",")) {
            Phrase phrase = Phrase.of(part);
            Matcher range = Pattern.compile("(\\p{L})_?(\\d?)\\s*\\.\\.\\s*(\\p{L})_?(\\d?)\\s*")
                    .matcher(part.excerpt());
            if (range.matches()) {
                names.addAll(
                        range.group(2).isEmpty() || range.group(4).isEmpty()
                                ? range(range.group(1).charAt(0), range.group(3).charAt(0), "")
                                : range(range.group(2).charAt(0), range.group(4).charAt(0), range.group(1) + "_"));
            } else if (phrase.isQuoted()
                    || (phrase.is(Kind.WORD) && !phrase.word().equals("I"))) {
                names.addAll(part.names());
            } else if (!part.excerpt().contains("=>")) {
                return unsupported(span);
            }
        }
        return named(Structure.ring(span, base, Math.max(1, names.size())), names);
    }

    static List<String> range(char first, char last, String prefix) {
        List<String> names = new ArrayList<>();
        for (int c = first; c <= last && names.size() < 100; c++) {
            names.add(prefix + (char) c);
        }
        return names;
    }

    static Structure named(Structure structure, List<String> names) {
        for (int i = 0; i < names.size(); i++) {
            structure.name(i, names.get(i));
        }
        return structure;
    }

    private @Nullable Structure call(Span span, Call call, int index, int depth) {
        String key = call.key();
        List<String> names = new ArrayList<>();
        List<Span> values = new ArrayList<>();
        for (Span argument : call.arguments()) {
            if (Phrase.of(argument).isQuoted()) {
                names.addAll(argument.names());
            } else {
                values.add(argument);
            }
        }
        call.keywords().forEach((keyword, value) -> names.addAll(NAMING.contains(keyword) ? value.names() : List.of()));
        if (key.equals("var") || key.equals("symbols") || key.equals("symbol")) {
            return values.isEmpty() ? named(Structure.ring(span, null, 0), names) : null;
        } else if (RINGS.contains(key) || SPACES.contains(key)) {
            return ring(span, call, values, names, index, depth);
        } else if (SAME_RING.contains(key)) {
            Structure same = values.size() == 1 ? parse(values.get(0), index, depth) : null;
            if (same != null && key.contains("frac")) {
                same.hasFractions = true;
            }
            return same;
        } else if (INEXACT.contains(call.name())) {
            return unsupported(span);
        }
        Structure field = field(span, call, values, index, depth);
        for (String keyword : field == null ? Set.<String>of() : call.keywords().keySet()) {
            if (!NAMING.contains(keyword) && !HARMLESS.contains(keyword) && !keyword.equals("modulus")) {
                return unsupported(span);
            }
        }
        return field == null || names.isEmpty() ? field : named(field, names.subList(0, 1));
    }

    private @Nullable Structure ring(
            Span span, Call call, List<Span> values, List<String> names, int index, int depth) {
        String key = call.key();
        Structure base = null;
        int count = -1;
        for (Span value : values) {
            Phrase phrase = Phrase.of(value);
            base = base != null ? base : parse(value, index, depth);
            count = phrase.is(Kind.NUMBER) && value.excerpt().length() < 3
                    ? Integer.parseInt(phrase.items().get(0).text().replaceAll("\\D", "0"))
                    : count;
        }
        if (values.isEmpty() || (base == null && (key.equals("functionfield") || key.equals("ring")))) {
            return null;
        } else if (base != null
                && base.isRing()
                && values.size() == 1
                && (key.endsWith("space") || (key.equals("functionfield") && !base.hasFractions))) {
            return base;
        }
        int rank = (key.endsWith("plane") ? 2 : count < 0 ? Math.max(1, names.size()) : count)
                + (key.startsWith("projective") && (count >= 0 || key.endsWith("plane")) ? 1 : 0);
        // Sage numbers a single name, and the other strings of Magma are orders.
        List<String> variables = !call.name().equals("PolynomialRing") || names.size() == rank ? names : List.of();
        Structure ring = Structure.ring(span, base == null ? spelled(values.get(0), index) : base, rank);
        ring.hasFractions = key.endsWith("functionfield");
        return named(ring, variables);
    }

    private @Nullable Structure field(Span span, Call call, List<Span> values, int index, int depth) {
        Span first = values.isEmpty() ? span : values.get(0);
        return switch (call.key() + values.size()) {
            case "rationals0", "rationalfield0", "integers0", "integerring0", "rationalsasnumberfield0" ->
                Structure.field(span, null, null);
            case "integers1", "integerring1", "zmod1", "integermodring1", "residueclassring1" ->
                residues(span, first, index);
            case "gf1", "gf2", "finitefield1", "finitefield2", "galoisfield1", "galoisfield2", "ff1" ->
                Structure.field(span, null, () -> finite(call, values, index));
            case "quadraticfield1" ->
                Structure.field(span, null, () -> anonymous(FieldReader.quadratic(number(first, index), "a")));
            case "cyclotomicfield1" -> Structure.field(span, null, () -> cyclotomic(first, index));
            case "numberfield1" -> Structure.field(span, null, () -> extension(null, first, index));
            case "ext2", "extension2", "extensionfield2" -> {
                Structure base = parse(first, index, depth);
                yield base == null || base.isRing()
                        ? null
                        : Structure.field(
                                span, base, () -> extension(base.field().field(), values.get(1), index));
            }
            default -> null;
        };
    }

    Structure residues(Span span, Span modulus, int index) {
        return Structure.field(
                span,
                null,
                () -> ChosenField.stated(FieldReader.residues(FieldReader.integer(number(modulus, index)))));
    }

    Rational number(Span span, int index) {
        return FieldReader.number(new Dependencies(scope, this, true, note -> {})
                .of(new Definition("", Definition.Kind.VALUE, index, span)));
    }

    private static ChosenField anonymous(NamedField field) {
        return new ChosenField(field, ChosenField.Modulus.STATED, true);
    }

    private ChosenField cyclotomic(Span order, int index) {
        BigInteger n = FieldReader.integer(number(order, index));
        return anonymous(Moduli.cyclotomic(
                        n.min(BigInteger.valueOf(99_991)).max(BigInteger.ZERO).intValue())
                .named("zeta" + n));
    }

    /** GF(q), GF(p, k), GF((p, k)), or Sage's GF(q, 'a', modulus). */
    private ChosenField finite(Call call, List<Span> values, int index) {
        Phrase first = Phrase.of(values.get(0));
        List<Span> size = new ArrayList<>(
                first.is(Kind.OPEN) ? first.items().get(0).inside().split(",") : values.subList(0, 1));
        Span modulus = call.keywords().get("modulus");
        if (values.size() == 2 && call.arguments().get(1).equals(values.get(1))) {
            size.add(values.get(1));
        } else if (values.size() == 2) {
            modulus = values.get(1);
        }
        if (size.isEmpty()
                || size.size() > 2
                || (modulus == null && call.arguments().size() > 2 && size.size() == 1)) {
            throw call.callee()
                    .error(
                            "the arguments of this field are not evaluated: give its size, or its modulus as a polynomial");
        }
        Rational q = number(size.get(0), index);
        if (size.size() == 2) {
            q = Scalars.RATIONALS.power(
                    Rational.of(FieldReader.integer(q).max(BigInteger.ONE)),
                    FieldReader.integer(number(size.get(1), index)).max(BigInteger.ZERO));
        }
        boolean conway = modulus == null
                || (Phrase.of(modulus).isQuoted() && modulus.names().equals(List.of("conway")));
        ChosenField field = ChosenField.finite(
                FieldReader.integer(q), "", conway ? ChosenField.Modulus.CONWAY : ChosenField.Modulus.FIRST);
        if (conway || modulus == null) {
            return field;
        }
        ChosenField stated = extension(NamedField.prime(field.field().characteristic()), modulus, index);
        if (stated.field().degree() != field.field().degree()) {
            throw modulus.error("the degree of this modulus does not fit the size of the field");
        }
        return stated;
    }

    /** The extension by a modulus; without a base, of the field of its ring. */
    ChosenField extension(@Nullable NamedField base, Span modulus, int index) {
        if (Phrase.of(modulus).isQuoted()) {
            throw modulus.error("this modulus is not evaluated: write it as a polynomial");
        }
        Dependencies dependencies = new Dependencies(scope, this, false, note -> {});
        List<Formula> formulas = dependencies.of(new Definition("", Definition.Kind.VALUE, index, modulus));
        NamedField own = dependencies.field().field();
        NamedField prime = base == null ? own : base;
        Map<String, Survey.Use> words = Formula.freeWords(formulas);
        Applications.check(modulus.source(), words, dependencies.variables(), note -> {});
        List<String> names =
                Spelling.of(modulus.source(), words, dependencies.variables()).names();
        if (prime.hasGenerator()
                || own.hasGenerator()
                || names.size() != 1
                || !(own.isRationals() || own.isSame(prime))) {
            throw modulus.error(
                    names.size() == 1 || own.hasGenerator()
                            ? FieldReader.NO_TOWERS
                            : "a modulus is a polynomial in one variable");
        }
        return anonymous(FieldReader.extension(prime.characteristic(), names.get(0), formulas)
                .named("a"));
    }
}
