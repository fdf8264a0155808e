package org.puiseux.internal.formats.script;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.puiseux.Curve;
import org.puiseux.Polynomial;
import org.puiseux.arith.Rational;
import org.puiseux.internal.formats.notation.Brevity;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Output;
import org.puiseux.internal.formats.notation.Style;
import org.puiseux.internal.formats.notation.Sum;
import org.puiseux.internal.formats.notation.Symbols;
import org.puiseux.internal.formats.notation.Tower;
import org.puiseux.internal.formats.tree.Domain;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.numeric.ComplexDecimal;

/** The language of a computer algebra system. Methods that return nothing write statements; the others, expressions. */
public abstract class Dialect {
    /** A letter with an index, or a Greek letter, that the systems leave free. */
    private static final String FREE_NAME =
            "[A-CE-HJ-NP-Za-z](_?[0-9]+)?|alpha|beta|epsilon|iota|kappa|mu|nu|xi|rho|tau|upsilon|phi|chi";

    final Symbols symbols;
    final Notation notation;
    final boolean finite;
    final boolean extension;
    private @Nullable Output text;

    /** Of the complex numbers that are being written. */
    int digits;

    /**
     * The Laurent series t^shift (terms + O(t^(order - shift))).
     *
     * @param terms spells the known terms, given the spelling of t^k
     * @param shift at most 0, and such that the terms form a polynomial
     */
    record Laurent(Function<IntFunction<String>, Sum> terms, int shift, int order) {}

    Dialect(Curve curve) {
        this(curve, Style.PLAIN, "");
    }

    /** A dialect that also replaces the names that match a pattern. */
    Dialect(Curve curve, Style style, String reserved) {
        this.symbols = Symbols.of(curve, name -> name.matches(FREE_NAME) && !name.matches(reserved));
        this.notation = new Notation(curve.field(), symbols, style, Brevity.none(), Sum::balanced);
        this.finite = curve.field().characteristic().signum() != 0;
        this.extension = curve.field().degree() > 1;
    }

    /** The notation of comments. */
    public final Notation words() {
        return new Notation(notation.field(), symbols, Style.PLAIN, Brevity.none());
    }

    abstract void comment(String words);

    /** Declares the field, the variables and the curve F. */
    abstract void curve(Sum polynomial);

    /** Declares the roots of a tower, where the system has such numbers. No two of them may be identified. */
    void tower(Tower tower) {}

    /** Where the roots are only variables, their moduli; otherwise null. */
    @Nullable
    String moduli(Tower tower) {
        return null;
    }

    /** Declares the complex numbers, to {@link #digits}, in the place of a tower. */
    void complexRing() {}

    /** Declares {@link Domain#SERIES} over the current tower. */
    void seriesRing() {}

    /** Declares a ring of polynomials over the current tower. */
    void polynomialRing(Domain domain, List<String> variables) {}

    abstract void assign(String name, String value);

    void emptyList(String name) {
        assign(name, list(List.of()));
    }

    abstract void append(String name, String value);

    /** An expression as an element of a ring. */
    String in(Domain domain, String expression) {
        return expression;
    }

    String list(List<String> values) {
        return "[" + String.join(", ", values) + "]";
    }

    String rational(Rational value) {
        return value.toString();
    }

    Sum complex(ComplexDecimal value) {
        return Notation.complex(value, this::real, part -> part + "*I");
    }

    /** What the expressions for a member of a record mean. */
    String legend(String label, Node value) {
        return label;
    }

    List<String> function(Domain domain, Sum numerator, Sum denominator) {
        String above = in(domain, numerator.toString());
        return List.of(denominator.isOne() ? above : "(" + above + ")/(" + in(domain, denominator.toString()) + ")");
    }

    /** 1 / (gamma t^e), with no division of series, which a tower with zero divisors may not allow. */
    List<String> pole(Sum gamma, int e) {
        String inverse =
                gamma.isOne() ? "" : notation.style().power("(" + in(Domain.TOWER, gamma.toString()) + ")", -1);
        return List.of(in(Domain.SERIES, notation.style().times(inverse, notation.powerOfT(-e))));
    }

    List<String> series(Laurent series) {
        return List.of(known(series) + " + " + bigO(series.order()));
    }

    String bigO(int order) {
        return "O(" + symbols.t() + "^" + (order < 0 ? "(" + order + ")" : order) + ")";
    }

    /** A floating-point literal, always with a point. */
    String real(BigDecimal value) {
        return Notation.decimal(value).replaceFirst("^(-?[0-9]+)(?=e|$)", "$1.0");
    }

    final String known(Laurent series) {
        return in(Domain.SERIES, series.terms().apply(notation::powerOfT).toString());
    }

    /** The polynomial t^(-shift) times the known terms. */
    final Sum numerator(Laurent series) {
        return series.terms().apply(k -> notation.powerOfT(k - series.shift()));
    }

    final String name(Domain domain) {
        return symbols.object(
                switch (domain) {
                    case CURVE -> "R";
                    case TOWER -> "L";
                    case LOCAL, SHIFTED -> "P";
                    case UNIVARIATE -> "T";
                    case SERIES -> "S";
                });
    }

    /** Some names, and then those of the parameters. */
    final List<String> withParameters(String... names) {
        List<String> all = new ArrayList<>(List.of(names));
        all.addAll(symbols.parameters());
        return all;
    }

    final String modulus() {
        return element(notation.field().modulus());
    }

    final String element(Polynomial element) {
        return notation.element(element).toString();
    }

    /** The moduli from the top down, in which order they are a lexicographic Groebner basis. */
    final List<String> falling(Tower tower) {
        List<String> moduli = new ArrayList<>();
        for (Polynomial modulus : tower.moduli()) {
            moduli.add(0, element(modulus));
        }
        return moduli;
    }

    final void line(String statement) {
        Objects.requireNonNull(text).append(statement).append('\n');
    }

    final void writeTo(Output output) {
        text = output;
    }
}
