package org.puiseux.internal.formats.results;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.Asymptotics;
import org.puiseux.Polynomial;
import org.puiseux.Variable;
import org.puiseux.arith.Rational;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Style;
import org.puiseux.internal.formats.notation.Sum;
import org.puiseux.internal.formats.prose.Page.Row;
import org.puiseux.internal.formats.prose.Prose;

/** An asymptotic expansion as one formula, with a line for each singularity, and then the numbers that it names. */
final class AsymptoticsProse {
    private final Asymptotics asymptotics;
    private final Prose prose;
    private final Notation notation;
    private final Style style;
    private final SequenceNotation names;
    private final List<Row> constants = new ArrayList<>();

    AsymptoticsProse(Asymptotics asymptotics, Prose prose) {
        this.asymptotics = asymptotics;
        this.prose = prose;
        this.notation = prose.notation();
        this.style = notation.style();
        this.names = new SequenceNotation(notation);
    }

    void write() {
        BigDecimal radius = asymptotics.radius().orElse(null);
        if (radius == null) {
            prose.say(names.subject() + " is 0 for large " + prose.math(names.n()) + ": the series is a polynomial.");
            return;
        }
        String heading = names.subject() + ", over "
                + Embedding.words(asymptotics.generator().orElse(null), asymptotics.digits(), prose);
        prose.page().paragraph(heading, formula());
        if (!constants.isEmpty()) {
            prose.page().paragraph("where", prose.shortened(constants, "number"));
        }
        Polynomial minimal = asymptotics.radiusPolynomial().orElse(null);
        Rational exact = minimal == null ? null : root(minimal);
        List<Row> rows = new ArrayList<>();
        String digits = style.real(radius);
        String fraction = exact == null
                ? digits
                : notation.element(Polynomial.constant(exact)).toString();
        rows.add(Row.of("radius", radius() + " = " + (fraction.equals(digits) ? "" : fraction + " = ") + digits));
        rows.add(
                minimal == null
                        ? Row.of("minimal polynomial", style.words("past the limit of its degree"))
                        : new Row(
                                "minimal polynomial",
                                notation.polynomial(minimal).pieces()));
        int count = asymptotics.singularities().size();
        prose.page()
                .paragraph(
                        "The circle of convergence has " + count + (count == 1 ? " singularity" : " singularities"),
                        rows);
    }

    private String radius() {
        return style.name(names.free("R"));
    }

    private List<Row> formula() {
        List<Asymptotics.Singularity> shown = asymptotics.singularities().stream()
                .filter(singularity -> !singularity.terms().isEmpty())
                .toList();
        Rational error = asymptotics.errorExponent().orElse(null);
        boolean inside = shown.size() == 1 && error != null;
        String left = names.term(names.n());
        String indent = style.choose(" ".repeat(left.length()), "\\qquad {}");
        List<Row> rows = new ArrayList<>();
        for (Asymptotics.Singularity singularity : shown) {
            String index = shown.size() == 1 ? "" : String.valueOf(rows.size() + 1);
            List<String> pieces = new ArrayList<>(share(singularity, index, inside ? error : null));
            String first = pieces.get(0);
            pieces.set(
                    0,
                    rows.isEmpty()
                            ? left + " = " + first
                            : indent + (first.startsWith("-") ? " - " + first.substring(1) : " + " + first));
            rows.add(new Row("", pieces));
        }
        rows = prose.shortened(rows, "line");
        if (error == null) {
            String r = style.name(names.free("r"));
            rows.add(Row.of("", indent + " + O(" + decay(r) + ")," + style.words(" for some ") + r + " > " + radius()));
        } else if (!inside) {
            rows.add(Row.of("", indent + " + O(" + style.times(decay(radius()), style.power(names.n(), error)) + ")"));
        }
        return rows;
    }

    /** C rho^-n n^exponent (1 + ...) where the ratios are fractions, and else the same with C in the brackets. */
    private List<String> share(Asymptotics.Singularity singularity, String index, @Nullable Rational error) {
        List<Asymptotics.Term> terms = singularity.terms();
        Rational top = terms.get(0).exponent();
        boolean fractions = terms.stream().allMatch(term -> term.ratio().isPresent());
        String factor = "";
        if (fractions) {
            factor = style.name(names.free("C", "K") + index);
            constants.add(Row.equation("", factor, notation.complex(terms.get(0).constant())));
        }
        factor = style.times(style.times(factor, growth(singularity, index)), style.power(names.n(), top));
        List<String> sum = new ArrayList<>();
        for (Asymptotics.Term term : terms) {
            String power = style.power(names.n(), top.subtract(term.exponent()));
            sum.addAll(
                    fractions
                            ? List.of(over(term.ratio().orElseThrow(), power))
                            : over(notation.complex(term.constant()), power));
        }
        if (error != null) {
            sum.add("O(" + over(Rational.ONE, style.power(names.n(), top.subtract(error))) + ")");
        }
        if (sum.size() == 1) {
            return List.of(factor);
        }
        List<String> pieces = new ArrayList<>(new Sum(sum).pieces());
        pieces.set(0, style.times(factor, style.choose("(", "\\Bigl(") + pieces.get(0)));
        pieces.set(pieces.size() - 1, pieces.get(pieces.size() - 1) + style.choose(")", "\\Bigr)"));
        return pieces;
    }

    /** As 4^n or (-27/4)^n for a rational singularity, R^(-n) or (-R)^(-n) for a real one, and else rho^(-n). */
    private String growth(Asymptotics.Singularity singularity, String index) {
        Rational exact = root(singularity.polynomial());
        if (exact != null) {
            Rational base = Rational.ONE.divide(exact);
            String text = notation.element(Polynomial.constant(base)).toString();
            boolean bare = base.isInteger() && base.signum() > 0;
            return base.equals(Rational.ONE) ? "" : (bare ? text : "(" + text + ")") + "^" + names.n();
        }
        if (singularity.value().im().signum() == 0) {
            return decay(singularity.value().re().signum() > 0 ? radius() : "(-" + radius() + ")");
        }
        String rho = style.name(names.free("rho", "xi") + index);
        List<String> pieces = new ArrayList<>(
                Row.equation("", rho, notation.complex(singularity.value())).pieces());
        pieces.add("," + style.words(" a root of "));
        pieces.addAll(notation.polynomial(singularity.polynomial()).pieces());
        constants.add(new Row("", pieces));
        return decay(rho);
    }

    private String decay(String base) {
        return base + style.choose("^(-" + names.n() + ")", "^{-" + names.n() + "}");
    }

    /** That of a linear polynomial over Q; otherwise null. */
    private static @Nullable Rational root(Polynomial f) {
        return f.degree(Variable.X) == 1 && f.degree(Variable.A) == 0
                ? f.constantTerm().negate().divide(f.coefficient(Variable.X, 1).constantTerm())
                : null;
    }

    private String over(Rational value, String power) {
        String top = notation.brevity().integer(value.numerator().abs());
        boolean whole = value.denominator().equals(BigInteger.ONE);
        String bottom = style.times(whole ? "" : notation.brevity().integer(value.denominator()), power);
        return (value.signum() < 0 ? "-" : "") + quotient(top, bottom, !whole && !power.isEmpty());
    }

    private List<String> over(Sum value, String power) {
        if (power.isEmpty()) {
            return value.terms();
        }
        String top = value.factor();
        return List.of(
                top.startsWith("-") ? "-" + quotient(top.substring(1), power, false) : quotient(top, power, false));
    }

    private String quotient(String top, String bottom, boolean product) {
        return bottom.isEmpty()
                ? top
                : style.choose(
                        top + "/" + (product ? "(" + bottom + ")" : bottom), "\\frac{" + top + "}{" + bottom + "}");
    }
}
