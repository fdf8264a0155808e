package org.puiseux.internal.formats.notation;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.puiseux.Curve;

/**
 * Distinct ASCII names for all the variables of a report. The user's come first, and ours make way.
 *
 * @param local the local coordinate at a centre other than 0
 */
public record Symbols(
        String x, String y, String a, String t, String z1, String z2, String local, List<String> parameters) {
    public static Symbols of(Curve curve) {
        return of(curve, name -> true);
    }

    /** Replaces those of the user's names that are not allowed. */
    public static Symbols of(Curve curve, Predicate<String> allowed) {
        List<String> wanted = new ArrayList<>(
                List.of(ascii(curve.names().x()), ascii(curve.names().y())));
        wanted.add(curve.field().degree() > 1 ? ascii(curve.names().generator()) : "");
        curve.field().parameters().forEach(name -> wanted.add(ascii(name)));
        List<String> taken = new ArrayList<>(wanted);
        for (int i = 0; i < wanted.size(); i++) {
            String name = wanted.get(i);
            if (name.isEmpty() || !allowed.test(name) || wanted.indexOf(name) < i) {
                String numbered = "s" + (i - 2);
                boolean free = i > 2 && !taken.contains(numbered) && taken.add(numbered);
                wanted.set(
                        i,
                        free
                                ? numbered
                                : take(
                                        taken,
                                        i > 2
                                                ? "cs"
                                                : List.of("xuv", "yvu", "abc").get(i) + "gh"));
            }
        }
        String t = take(taken, "tsuv");
        String tower = "zwuv"
                .chars()
                .mapToObj(Character::toString)
                .filter(stem -> !taken.contains(stem + 1) && !taken.contains(stem + 2))
                .findFirst()
                .orElseThrow();
        // X would read as the user's x if that is written in capitals, or is not called x at all.
        String local = take(taken, wanted.get(0).equals("x") ? "Xuvh" : "uvhkm");
        return new Symbols(
                wanted.get(0),
                wanted.get(1),
                wanted.get(2),
                t,
                tower + 1,
                tower + 2,
                local,
                List.copyOf(wanted.subList(3, wanted.size())));
    }

    private static String take(List<String> taken, String letters) {
        for (int i = 0; ; i++) {
            String name = letters.charAt(i % letters.length()) + (i < letters.length() ? "" : "" + i);
            if (!taken.contains(name)) {
                taken.add(name);
                return name;
            }
        }
    }

    /** A capital letter for an object such as the curve F, doubled while it is the name of a variable. */
    public String object(String letter) {
        return List.of(x, y, a, local).contains(letter) || parameters.contains(letter)
                ? object(letter + letter)
                : letter;
    }

    public Symbols withX(String name) {
        return new Symbols(name, y, a, t, z1, z2, local, parameters);
    }

    /** Spells out Greek letters, lowers subscripts to the line and drops accents and all else. */
    private static String ascii(String name) {
        if (name.chars().allMatch(c -> c >= ' ' && c < 127)) {
            return name;
        }
        StringBuilder text = new StringBuilder();
        for (char c : Normalizer.normalize(name, Normalizer.Form.NFKD).toCharArray()) {
            if (c >= ' ' && c < 127) {
                text.append(c);
            } else if (Character.isLetter(c) && Character.UnicodeScript.of(c) == Character.UnicodeScript.GREEK) {
                String words = Character.getName(c).replace("LAMDA", "LAMBDA");
                String word = words.substring(words.lastIndexOf(' ') + 1);
                text.append(Character.isUpperCase(c) ? word.charAt(0) : Character.toLowerCase(word.charAt(0)));
                text.append(word.substring(1).toLowerCase(Locale.ROOT));
            }
        }
        return !text.isEmpty() && Character.isLetter(text.charAt(0)) ? text.toString() : "";
    }
}
