package org.puiseux.internal.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.puiseux.arith.InputException;

/** Cuts the text of a divisor into its terms. Their points and functions stay text, since those need the curve. */
public final class DivisorText {
    private static final int NESTING = 100;
    private static final String LABEL = "P[0-9a-z]+_[0-9]+";
    private static final String TERMS =
            "a term is a point such as (2,-1) or (0:1:0), a label such as P0_1, zeros(h), poles(h) or K";

    public enum Kind {
        CANONICAL,
        LABEL,
        POINT,
        ZEROS,
        POLES
    }

    /**
     * A multiple of something.
     *
     * @param text the label, the point, or the function
     */
    public record Term(int coefficient, Kind kind, String text) {
        /** The same refusal, saying that it is about this term. */
        public InputException within(InputException refusal) {
            return Source.within("in " + this, refusal);
        }

        @Override
        public String toString() {
            return kind == Kind.ZEROS || kind == Kind.POLES
                    ? kind.name().toLowerCase(Locale.ROOT) + "(" + Source.excerpt(text) + ")"
                    : Source.excerpt(text);
        }
    }

    private final String text;
    private int at;

    private DivisorText(String text) {
        this.text = text;
    }

    /** The terms of a sum such as {@code 3*poles(x) - 2*((0,1) + K)}; none for {@code 0}. */
    public static List<Term> terms(String text) {
        Decoding.checkSize(text.length());
        if (text.isBlank()) {
            throw new InputException("the divisor is empty: write 0 for the zero divisor");
        }
        DivisorText reader = new DivisorText(text.replace('\u2212', '-'));
        List<Term> terms = reader.sum(0);
        if (reader.peek() != 0 || reader.at < text.length()) {
            throw reader.error("expected + or -");
        }
        return terms;
    }

    /** A label, or a point with or without its brackets. */
    public static Term place(String text) {
        String plain = text.strip();
        if (plain.matches(LABEL)) {
            return new Term(1, Kind.LABEL, plain);
        } else if (plain.indexOf(',') < 0 && plain.indexOf(':') < 0) {
            throw new InputException("a place is a point such as (2,-1) or (0:1:0), or a label such as P0_1, not '"
                    + Source.excerpt(plain) + "'");
        }
        return new Term(1, Kind.POINT, plain);
    }

    private List<Term> sum(int depth) {
        if (depth > NESTING) {
            throw error("brackets are nested past the limit of " + NESTING);
        }
        List<Term> terms = new ArrayList<>();
        do {
            terms.addAll(product(depth));
        } while (peek() == '+' || peek() == '-');
        return terms;
    }

    /** Signs and whole numbers, with one divisor among them unless their product is 0. */
    private List<Term> product(int depth) {
        BigInteger factor = BigInteger.ONE;
        List<Term> terms = null;
        boolean more = true;
        while (more) {
            while (peek() == '+' || peek() == '-') {
                factor = text.charAt(at++) == '-' ? factor.negate() : factor;
            }
            boolean isNumber = isDigit(peek()) || isBracketedNumber();
            if (isNumber) {
                factor = checked(factor.multiply(number()));
            } else if (terms == null) {
                terms = atom(depth);
            } else {
                throw error("a divisor is multiplied by whole numbers only");
            }
            // As in 3K and 2(0,1).
            more = accept('*') || (isNumber && terms == null && (isOpening(peek()) || Character.isLetter(peek())));
        }
        if (terms == null && factor.signum() != 0) {
            throw error(
                    peek() == ',' || peek() == ':'
                            ? "a point stands in brackets"
                            : "a number alone is no divisor: " + TERMS);
        }
        List<Term> scaled = new ArrayList<>();
        for (Term term : terms == null ? List.<Term>of() : terms) {
            BigInteger coefficient = checked(factor.multiply(BigInteger.valueOf(term.coefficient)));
            scaled.add(new Term(coefficient.intValue(), term.kind, term.text));
        }
        return scaled;
    }

    private boolean isBracketedNumber() {
        return peek() == '(' && text.substring(at + 1, closing()).matches("\\s*[-+]?\\s*[0-9]+\\s*");
    }

    private BigInteger number() {
        boolean bracketed = accept('(');
        boolean negative = !accept('+') && accept('-');
        peek();
        int start = at;
        while (at < text.length() && isDigit(text.charAt(at))) {
            at++;
        }
        String digits = text.substring(start, at).replaceFirst("^0+(?=.)", "");
        if (peek() == '/' || peek() == '.' || peek() == '^') {
            throw error("a coefficient is a whole number, written out");
        }
        if (bracketed) {
            accept(')');
        }
        // More digits are as far past the limit.
        BigInteger value = new BigInteger(digits.substring(0, Math.min(digits.length(), 12)));
        return negative ? value.negate() : value;
    }

    private static BigInteger checked(BigInteger coefficient) {
        if (coefficient.abs().bitLength() >= Integer.SIZE) {
            throw new InputException("a coefficient of the divisor is past the limit of " + Integer.MAX_VALUE);
        }
        return coefficient;
    }

    private List<Term> atom(int depth) {
        if (isOpening(peek())) {
            int end = closing();
            if (PointReader.parts(text.substring(at + 1, end), false).size() > 1) {
                String point = text.substring(at, end + 1);
                at = end + 1;
                return List.of(new Term(1, Kind.POINT, point));
            }
            at++;
            List<Term> terms = sum(depth + 1);
            peek();
            if (at != end) {
                throw error("expected + or -");
            }
            at++;
            return terms;
        }
        int start = at;
        while (at < text.length() && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_')) {
            at++;
        }
        String word = text.substring(start, at);
        if (word.equals("K") || word.matches(LABEL)) {
            return List.of(new Term(1, word.equals("K") ? Kind.CANONICAL : Kind.LABEL, word));
        } else if (!word.equals("zeros") && !word.equals("poles")) {
            at = start;
            throw error((word.isEmpty() ? "a term is missing" : "unknown name " + Source.excerpt(word)) + ": " + TERMS);
        } else if (peek() != '(' || text.substring(at + 1, closing()).isBlank()) {
            throw error(word + " takes a function in brackets, as in " + word + "(x)");
        }
        int end = closing();
        String function = text.substring(at + 1, end);
        at = end + 1;
        return List.of(new Term(1, word.equals("zeros") ? Kind.ZEROS : Kind.POLES, function));
    }

    /** Where the bracket that opens here is closed. */
    private int closing() {
        for (int i = at, depth = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += isOpening(c) ? 1 : c == ')' || c == ']' ? -1 : 0;
            if (depth == 0 && (c == ')') == (text.charAt(at) == '(')) {
                return i;
            } else if (depth == 0) {
                break;
            }
        }
        throw error("this bracket is not closed");
    }

    private static boolean isOpening(char c) {
        return c == '(' || c == '[';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** The next character that is no blank; 0 at the end. */
    private char peek() {
        while (at < text.length() && (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == '\u00a0')) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private boolean accept(char c) {
        boolean found = peek() == c;
        at += found ? 1 : 0;
        return found;
    }

    private InputException error(String cause) {
        String place = at < text.length() ? "at '" + Source.excerpt(text.substring(at)) + "'" : "at its end";
        return new InputException("in the divisor, " + place + ": " + cause);
    }
}
