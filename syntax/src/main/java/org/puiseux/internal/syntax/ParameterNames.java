package org.puiseux.internal.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.InputException;

/** The names of parameters: those in the spelling of a field, and those that a text seems to mean. */
final class ParameterNames {
    private ParameterNames() {}

    /** The name of a parameter that a text is; null for a number, or for anything else. */
    static @Nullable String of(String text) {
        String name = text.replaceAll("['\"]", "");
        if (!name.matches("\\\\?\\p{L}[\\p{L}\\d_{}]*+")
                || name.matches("(?i)\\\\?(?:i|(?:zeta|ζ)_?\\{?\\d+\\}?|(?:sqrt|cbrt).*)")) {
            return null;
        }
        Lexer lexer = new Lexer(name);
        String word = lexer.word();
        return lexer.take(Lexer.Kind.WORD) && lexer.kind() == Lexer.Kind.END && !Spelling.isTranscendental(word)
                ? word
                : null;
    }

    static void check(List<String> names) {
        if (names.size() > Limits.PARAMETERS) {
            throw new InputException("the number of parameters is past the limit of " + Limits.PARAMETERS);
        }
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            if (!name.matches("\\p{L}[\\p{L}\\p{N}_']*+")) {
                throw new InputException("'" + Source.excerpt(name) + "' is no name for a parameter");
            } else if (names.indexOf(name) < i) {
                throw new InputException("the parameter " + Source.excerpt(name) + " is named twice");
            }
        }
    }

    /** The options that make two of some names the variables, and the others further parameters of a field. */
    static String advice(Collection<String> names, List<String> preferred, NamedField field) {
        List<String> spare = new ArrayList<>(names);
        spare.sort(Comparator.comparing(name -> !preferred.contains(name)));
        String small = spare.stream().filter(Roles::isSmall).findFirst().orElse(null);
        List<String> pair = preferred.size() == 2
                ? preferred
                : small != null && spare.contains("x") && !spare.contains("y")
                        ? List.of(small, "x")
                        : Roles.assign(lastLetters(spare), List.of());
        spare.removeAll(pair);
        Collections.sort(spare);
        List<String> all = new ArrayList<>(field.parameters());
        all.addAll(spare);
        return "if " + Source.excerpt(String.join(", ", spare))
                + (spare.size() == 1 ? " is a parameter" : " are parameters") + ", give --field '"
                + field.withParameters(all) + "' --vars " + String.join(",", pair);
    }

    /** The likeliest two variables: x and y, and otherwise those from the end of the alphabet. */
    private static List<String> lastLetters(List<String> names) {
        return names.stream()
                .sorted(Comparator.<String, Boolean>comparing(name -> !name.matches("[xyXY]"))
                        .thenComparing(name -> Roles.stem(name).length() > 1)
                        .thenComparing(String.CASE_INSENSITIVE_ORDER.reversed()))
                .limit(2)
                .toList();
    }
}
