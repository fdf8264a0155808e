package org.puiseux.internal.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.InputException;
import org.puiseux.internal.generic.Refusal;
import org.puiseux.internal.syntax.Lexer.Kind;

/** Decides which variable is x, which is y, and which is set to 1. Lists of roles are in that order. */
final class Roles {
    private static final Set<String> SMALL = Source.words("e ep eps epsilon varepsilon ε delta δ");

    private Roles() {}

    /** A list of variables, as the user gives it. */
    static List<String> parse(String text) {
        List<String> names = new ArrayList<>();
        Lexer lexer = new Lexer(text);
        for (; lexer.kind() != Kind.END; lexer.next()) {
            if (lexer.kind() == Kind.WORD) {
                names.add(lexer.word());
            } else if (!List.of(Kind.COMMA, Kind.OPEN, Kind.CLOSE, Kind.STOP).contains(lexer.kind())) {
                break;
            }
        }
        if (lexer.kind() != Kind.END
                || names.size() < 2
                || names.size() > 3
                || new HashSet<>(names).size() < names.size()) {
            throw new Refusal(
                    "the variables are two different names such as u,v, or three for a projective curve," + " not '"
                            + Source.excerpt(text) + "'",
                    "correct --vars");
        }
        return names;
    }

    /** The roles of at most three names: x and y keep theirs, and the rest follow the declared or the natural order. */
    static List<String> assign(List<String> names, List<String> declared) {
        List<String> rest = new ArrayList<>(names);
        for (String name : declared) {
            if (rest.size() < 2 && !rest.contains(name)) {
                rest.add(name);
            }
        }
        if (!isUsual(rest)) {
            rest.sort(
                    declared.containsAll(rest)
                            ? Comparator.comparingInt(declared::indexOf)
                            : Comparator.comparing(Roles::stem, String.CASE_INSENSITIVE_ORDER)
                                    .thenComparingInt(String::length)
                                    .thenComparing(Comparator.naturalOrder()));
        }
        String x = rest.remove("x") ? "x" : rest.remove("X") ? "X" : null;
        String y = rest.remove("y") ? "y" : rest.remove("Y") ? "Y" : null;
        if (x == null) {
            x = rest.size() > (y == null ? 1 : 0) ? rest.remove(0) : "x";
        }
        if (y == null) {
            y = rest.isEmpty() ? "y" : rest.remove(0);
        }
        rest.addAll(0, List.of(x, y));
        return rest;
    }

    /** The same roles, but with one of the variables as y. */
    static List<String> withUnknown(List<String> roles, String text) {
        Lexer lexer = new Lexer(text);
        String unknown = lexer.word();
        if (!lexer.take(Kind.WORD) || lexer.kind() != Kind.END || !roles.contains(unknown)) {
            throw new InputException("the unknown " + Source.excerpt(text) + " is none of the variables "
                    + Source.excerpt(String.join(", ", roles)));
        }
        List<String> changed = new ArrayList<>(roles);
        changed.remove(unknown);
        changed.add(1, unknown);
        return changed;
    }

    /**
     * The note on roles that were not given; null for x and y. It shows how to exchange them where y is a small
     * quantity, or x stands alone on the left.
     */
    static @Nullable String note(List<String> roles, String left) {
        String x = Source.excerpt(roles.get(0));
        String y = Source.excerpt(roles.get(1));
        if (x.equalsIgnoreCase("x") && y.equalsIgnoreCase("y")) {
            return null;
        }
        boolean doubtful = isSmall(y) || roles.get(0).equals(left);
        return "x is taken to be " + x + " and y to be " + y
                + (doubtful
                        ? " (for " + x + " as a series in " + y + ", give --for " + x + ")"
                        : " (--vars overrides this)");
    }

    /** Whether people give this name to a small quantity. */
    static boolean isSmall(String name) {
        return SMALL.contains(stem(name).toLowerCase(Locale.ROOT));
    }

    private static boolean isUsual(List<String> names) {
        return List.of("x", "y", "z").containsAll(names);
    }

    /** A name without its index. */
    static String stem(String name) {
        int end = name.length();
        while (end > 0 && (Source.isDigit(name.charAt(end - 1)) || name.charAt(end - 1) == '_')) {
            end--;
        }
        return name.substring(0, end);
    }
}
