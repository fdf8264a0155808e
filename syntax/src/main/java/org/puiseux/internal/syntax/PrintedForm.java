package org.puiseux.internal.syntax;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.generic.Refusal;

/**
 * A curve as Sage, Magma or Oscar describe it in words.
 *
 * @param field in their words; null if they leave it out
 * @param variables those that they list
 */
record PrintedForm(Span formula, @Nullable String field, List<String> variables) {
    /** No description is longer before its formula, or after it. */
    private static final int REACH = 600;

    private static final String NOUN =
            "(?=\\p{Lu})(?i:(?:[\\p{L}-]+\\s+){0,4}(?:curve|conic|scheme|subscheme|function\\s+field|surface|ideal))\\b";

    private static final Pattern DEFINED = Pattern.compile(
            NOUN + "(?<about>(?:[^;=]|= [-\\d])*?)\\s(?:(?:defined|generated)\\s+by:?|by(?=\\s)|[bB]asis:\\s*\\[)"
                    + "(?:\\s*(?:the algebraic curve|(?:polynomial )?f =))?");

    private static final Pattern SAGE_IDEAL = Pattern.compile("(?:Ideal|Principal ideal) \\(");
    private static final Pattern SAGE_RING = Pattern.compile(
            "\\)\\s+of\\s+(?:Multi|Uni)variate\\s+Polynomial\\s+Ring\\s+in\\s+(?<names>[\\w,\\s]+?)\\s+over\\s");
    private static final Pattern OVER = Pattern.compile(" over (\\S+)\\s*\\z");
    private static final Pattern TAIL = Pattern.compile("(?<over>\\sover\\s)|,\\s+with\\s+\\d+\\s+bits");

    /** The description that a text begins with; null if there is none. */
    static @Nullable PrintedForm of(Span span) {
        String text = span.source().text();
        int reach = Math.min(span.to(), span.from() + REACH);
        Matcher ideal = SAGE_IDEAL.matcher(text).region(span.from(), reach);
        Matcher ring = SAGE_RING.matcher(text).region(Math.max(span.from(), span.to() - REACH), span.to());
        if (ideal.lookingAt() && ring.find() && ring.start() >= ideal.end()) {
            return new PrintedForm(
                    new Span(span.source(), ideal.end(), ring.start()),
                    span.after(ring.end()).text(),
                    Script.names(ring.group("names")));
        }
        Matcher defined = DEFINED.matcher(text).region(span.from(), reach);
        if (!defined.lookingAt()) {
            // As a paper says it: y^2 = x^3 + 1 over GF(7).
            Matcher over = OVER.matcher(text).region(span.from(), span.to());
            boolean said = span.to() - span.from() < REACH
                    && over.find()
                    && text.substring(span.from(), over.start()).matches("[^#%;\\r\\n]*")
                    && !span.text().contains("//");
            Span formula = said ? span.before(over.start()) : null;
            return formula == null
                    ? null
                    : new PrintedForm(formula.after(Heading.of(formula).end()), over.group(1), List.of());
        }
        Span formula = span.after(defined.end());
        String about = defined.group("about").replaceAll("\\s+", " ");
        int over = about.indexOf(" over ");
        String field = over < 0
                ? null
                : about.substring(over + 6).replaceFirst(" (?:Order:|Graded|Lexicographical|Variables:).*", "");
        Matcher tail = TAIL.matcher(text).region(Math.max(formula.from(), span.to() - REACH), span.to());
        if (defined.group().endsWith("[")) {
            formula = formula.before(Math.max(formula.from(), text.lastIndexOf(']', span.to() - 1)));
        } else if (tail.find()) {
            field = tail.group("over") == null ? field : span.after(tail.end()).text();
            formula = formula.before(tail.start());
        }
        if (field != null && defined.group().startsWith("Algebraic function field")) {
            field = field.replaceFirst("^Univariate rational function field over ", "");
        }
        return new PrintedForm(formula, field, List.of());
    }

    /** The field that the words name. */
    static ChosenField field(String words) {
        String name = words.strip()
                .replaceAll("\\s+", " ")
                .replaceFirst("^the |\\.$", "")
                .replaceFirst("(?i) over (?:the )?Rational Field$", "");
        Matcher finite = Pattern.compile(
                        "(?i)Finite Field (?:in (\\S+) )?of size ([\\d^]+)|GF\\((\\d+(?:\\^\\d+)?)\\)|GF\\((\\d+), ?(\\d+)\\)")
                .matcher(name);
        Matcher number = Pattern.compile(
                        "(?i)(?:Number|Quadratic) Field (?:in (\\S+) )?with defining polynomial (.+?)(?: with \\S+ = .*)?")
                .matcher(name);
        if (finite.matches()) {
            String size = finite.group(2) != null
                    ? finite.group(2)
                    : finite.group(3) != null ? finite.group(3) : finite.group(4) + "^" + finite.group(5);
            BigInteger q = FieldReader.integer(FieldReader.number(List.of(Formula.of(size, false))));
            return ChosenField.finite(q, finite.group(1) == null ? "" : finite.group(1), ChosenField.Modulus.CONWAY);
        } else if (number.matches() && !name.contains(" over ")) {
            NamedField field = FieldReader.read("NumberField(" + number.group(2).replace("$.1", "x") + ")");
            return number.group(1) == null
                    ? new ChosenField(field, ChosenField.Modulus.STATED, true)
                    : ChosenField.stated(field.named(number.group(1)));
        } else if (name.matches("(?i).*(?:function field|Fraction Field|Polynomial Ring).*")) {
            Matcher functions = Pattern.compile(
                            "(?i)(?:Rational function field|(?:Fraction Field of )?\\w+variate Polynomial Ring) in ([\\w, ]+?)(?: over (.+?)(?: \\(using \\w+\\))?)?")
                    .matcher(name);
            if (!functions.matches()) {
                throw new Refusal(
                        "the curve lies over the " + Source.excerpt(name) + ", whose parameters are not named",
                        FieldReader.NAME_PARAMETERS);
            }
            return field(functions.group(2) == null ? "Q" : functions.group(2))
                    .adjoin(Script.names(functions.group(1)));
        }
        String spelled = name.replaceFirst("(?i)^Integer Ring$", "Q")
                .replaceFirst("(?i)^Ring of integers modulo (\\d+)$", "Z/$1")
                .replaceFirst("(?i)^Cyclotomic Field of order (\\d+) and degree \\d+$", "CyclotomicField($1)");
        NamedField field = FieldReader.read(spelled);
        return new ChosenField(field, ChosenField.Modulus.STATED, field.hasGenerator());
    }
}
