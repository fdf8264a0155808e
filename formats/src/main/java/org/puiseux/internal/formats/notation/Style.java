package org.puiseux.internal.formats.notation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puiseux.arith.Rational;

/** How the atoms of a formula are spelt. */
public enum Style {
    /** As in {@code 3/4*z2*t^(-1)}. */
    PLAIN,
    /** As in {@code Rational(3, 4)*z2*t**(-1)}. */
    PYTHON,
    LATEX;

    private static final List<String> GREEK = List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda"
                    + " mu nu xi pi rho sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi"
                    + " Omega")
            .split(" "));

    /** Python refuses a longer decimal literal, though not a hexadecimal one. */
    private static final int PYTHON_DIGITS = 4300;

    public String choose(String plain, String latex) {
        return this == LATEX ? latex : plain;
    }

    public String name(String name) {
        if (this != LATEX) {
            return name;
        }
        Matcher parts =
                Pattern.compile("([A-Za-z]+)(?:_([A-Za-z0-9]+)|([0-9]+))?").matcher(name);
        if (!parts.matches()) {
            return "\\mathit{" + name.replaceAll("[^A-Za-z0-9']", "\\\\_") + "}";
        }
        String stem = parts.group(1);
        String index = parts.group(2) != null ? parts.group(2) : parts.group(3);
        return (GREEK.contains(stem) ? "\\" + stem : stem.length() == 1 ? stem : "\\mathit{" + stem + "}")
                + (index == null ? "" : "_{" + index + "}");
    }

    /** Empty for the exponent 0. The base is a name or has its parentheses. */
    public String power(String base, Rational exponent) {
        if (exponent.signum() == 0) {
            return "";
        } else if (exponent.equals(Rational.ONE)) {
            return base;
        } else if (this == LATEX) {
            return base + "^{" + exponent + "}";
        }
        String raised = base + (this == PYTHON ? "**" : "^");
        return exponent.isInteger() && exponent.signum() > 0 ? raised + exponent : raised + "(" + exponent + ")";
    }

    public String power(String base, int exponent) {
        if (exponent > 1 && this == PLAIN) {
            return base + "^" + exponent;
        }
        return exponent == 0 ? "" : power(base, Rational.of(exponent));
    }

    /** A product, in which empty factors and a leading 1 are left out. */
    public String times(String left, String right) {
        if (left.isEmpty() || right.isEmpty()) {
            return left + right;
        } else if (left.equals("1") || left.equals("-1")) {
            return left.substring(0, left.length() - 1) + right;
        }
        return left + choose("*", " ") + right;
    }

    public String integer(String decimal) {
        return this == PYTHON && decimal.length() > PYTHON_DIGITS
                ? String.format("%#x", new BigInteger(decimal))
                : decimal;
    }

    public String real(BigDecimal value) {
        String text = Notation.decimal(value);
        return this == LATEX ? text.replaceFirst("e\\+?(.*)", " \\\\cdot 10^{$1}") : text;
    }

    /** Words within a formula. */
    public String words(String words) {
        return choose(words, "\\text{" + words + "}");
    }

    public String fraction(String numerator, String denominator) {
        return this == PYTHON
                ? "Rational(" + numerator + ", " + denominator + ")"
                : choose(numerator + "/" + denominator, "\\tfrac{" + numerator + "}{" + denominator + "}");
    }

    /** A formula within a sentence. */
    public String inline(String formula) {
        return choose(formula, "$" + formula + "$");
    }
}
