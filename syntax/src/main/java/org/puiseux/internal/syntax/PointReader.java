package org.puiseux.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.InputException;

/** Reads centres and points, in the field and the variables of a curve. */
public record PointReader(NamedField field, String x, String y) {
    private static final Set<String> INFINITY = Set.of("infinity", "infty", "\\infty", "inf", "oo", "∞");

    /** The polynomial in x for an element of the field, a polynomial or an equation in x; null for infinity. */
    public @Nullable Terms centre(String text) {
        try {
            return centreOrMissing(text);
        } catch (AlgebraicNumbers.Missing e) {
            throw Source.within("in the centre", e.refusal());
        }
    }

    /** Two affine or three projective coordinates in the field, such as 0,0 or (1:0:0). */
    public List<Terms> point(String text) {
        try {
            return pointOrMissing(text);
        } catch (AlgebraicNumbers.Missing e) {
            throw Source.within("in the point", e.refusal());
        }
    }

    @Nullable
    Terms centreOrMissing(String text) {
        String plain = text.replace(" ", "");
        plain = plain.startsWith(x + "=") ? plain.substring(x.length() + 1) : plain;
        plain = plain.startsWith("+") || plain.startsWith("-") ? plain.substring(1) : plain;
        if (INFINITY.contains(plain.toLowerCase(Locale.ROOT))) {
            return null;
        }
        PolynomialRing ring = new PolynomialRing(field);
        Map<String, Integer> slots = constants();
        // The output calls it x or z1, and people paste from there.
        slots.putIfAbsent("x", Monomials.X);
        slots.putIfAbsent("z1", Monomials.X);
        slots.remove(y);
        slots.put(x, Monomials.X);
        Terms value = value(text, slots, "in the centre", "give a number, a polynomial in " + x + ", or infinity");
        if (ring.isConstant(value)) {
            if (text.contains("=") && !text.contains(Lexer.ROOT_OF)) {
                throw new InputException("the centre " + Source.excerpt(text) + " is no condition on " + x);
            }
            value = value.functions() == null
                    ? ring.variable(Monomials.X).plus(ring.negate(value))
                    : value(x + " - (" + text + ")", slots, "in the centre", "give a number");
        }
        return ring.collect(value);
    }

    List<Terms> pointOrMissing(String text) {
        String list = text.strip();
        List<String> parts = parts(list, false);
        if (parts.size() == 1 && list.matches("(?s)[(\\[].*[)\\]]")) {
            parts = parts(list.substring(1, list.length() - 1), false);
        }
        if (parts.size() != 3 && (parts.size() != 2 || list.contains(":"))) {
            throw new InputException("a point is written 0,0 or (0:0:1), not '" + Source.excerpt(text) + "'");
        }
        List<Terms> point = new ArrayList<>();
        boolean zero = parts.size() == 3;
        for (String part : parts) {
            if (part.contains("=")) {
                throw new InputException("a point is written by its coordinates alone, as in 0,0");
            }
            point.add(value(part, constants(), "in the point", "a coordinate is an element of the field"));
            zero &= point.get(point.size() - 1).size() == 0;
        }
        if (zero) {
            throw new InputException("(0:0:0) is no point of the projective plane");
        }
        return List.copyOf(point);
    }

    /** One element of the field. A refusal does not say where it stood. */
    public Terms constant(String text) {
        try {
            return Evaluation.polynomial(
                    List.of(Formula.of(text, true)), new PolynomialRing(field), constants(), "this is a constant");
        } catch (AlgebraicNumbers.Missing e) {
            throw e.refusal();
        }
    }

    private Terms value(String text, Map<String, Integer> slots, String what, String advice) {
        try {
            Formula formula = Formula.of(text, !slots.containsKey("e") && !slots.containsKey("E"));
            Applications.check(formula.source, Formula.freeWords(List.of(formula)), slots.keySet(), note -> {});
            return Evaluation.polynomial(List.of(formula), new PolynomialRing(field), slots, advice);
        } catch (InputException e) {
            throw Source.within(what, e);
        }
    }

    /** Cuts a list at the commas and colons outside its brackets, or else after each outermost pair of those. */
    static List<String> parts(String list, boolean pairs) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int i = 0, depth = 0; i < list.length(); i++) {
            char c = list.charAt(i);
            depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            if (depth == 0 && pairs && i == start) {
                throw new InputException(
                        "in the field: " + Source.excerpt(list) + " is no list of numbers in brackets");
            } else if (depth == 0 && (pairs ? i + 1 < list.length() : c == ',' || c == ':')) {
                parts.add(list.substring(start, pairs ? i + 1 : i));
                start = i + 1;
            }
        }
        parts.add(list.substring(start));
        return parts;
    }

    private Map<String, Integer> constants() {
        Map<String, Integer> slots = new HashMap<>(Map.of("I", Evaluation.ALGEBRAIC, "i", Evaluation.ALGEBRAIC));
        if (field.degree() > 1) {
            slots.put("a", Monomials.GENERATOR);
            slots.put(field.generator(), Monomials.GENERATOR);
        }
        for (int i = 0; i < field.parameters().size(); i++) {
            slots.putIfAbsent("s" + (i + 1), Evaluation.PARAMETERS + i);
            slots.put(field.parameters().get(i), Evaluation.PARAMETERS + i);
        }
        slots.remove(x);
        slots.remove(y);
        return slots;
    }

    /** The first terms of a series: elements of the field, such as 1,1,2 or [1, a, 1/2, ...]. */
    public List<Terms> start(String text) {
        String list = text.strip();
        if (list.matches("(?s)[\\[{].*[\\]}]|\\(.*,.*\\)") && parts(list, false).size() == 1) {
            list = list.substring(1, list.length() - 1);
        }
        list = list.replaceFirst(",\\s*(\\.\\.\\.|\u2026)?\\s*$", "");
        if (list.contains(":") || list.contains("=") || list.matches("(?s).*\\d\\s+\\d.*")) {
            throw new InputException("a start is written with commas, as in 1,1,2, not '" + Source.excerpt(text) + "'");
        }
        List<Terms> terms = new ArrayList<>();
        try {
            for (String part : list.isBlank() ? List.<String>of() : parts(list, false)) {
                terms.add(value(part, constants(), "in the start", "a term is an element of the field"));
            }
        } catch (AlgebraicNumbers.Missing e) {
            throw Source.within("in the start", e.refusal());
        }
        return List.copyOf(terms);
    }
}
