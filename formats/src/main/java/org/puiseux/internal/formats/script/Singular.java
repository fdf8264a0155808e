package org.puiseux.internal.formats.script;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Rational;
import org.puiseux.internal.formats.notation.Sum;
import org.puiseux.internal.formats.notation.Tower;
import org.puiseux.internal.formats.tree.Domain;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.functionfields.Laurent;

/**
 * Singular, which has neither towers nor Laurent series. All results lie in one polynomial ring: an entry starts with
 * the ideal of its tower, and a series is a numerator and a denominator.
 */
public final class Singular extends Dialect {
    /** Past these sizes Singular has no prime field, and no extension of one. */
    private static final int PRIME_BITS = 31;

    private static final int EXTENSION_BITS = 29;

    /** Without this, exponents overflow at 2^15. */
    private static final String ORDERING = "(lp, L(2147483647))";

    private final boolean generatorIsVariable;

    public Singular(Curve curve) {
        super(curve);
        boolean large = curve.field().characteristic().bitLength() > EXTENSION_BITS;
        if (large && !symbols.parameters().isEmpty()) {
            throw new InputException("Singular has no parameters in a characteristic above 2^" + EXTENSION_BITS);
        }
        // A ring with a minpoly has no other parameter.
        generatorIsVariable = extension && (large || !symbols.parameters().isEmpty());
    }

    @Override
    void comment(String words) {
        line("// " + words);
    }

    @Override
    void curve(Sum polynomial) {
        BigInteger p = notation.field().characteristic();
        String prime = !symbols.parameters().isEmpty()
                ? "(" + String.join(", ", withParameters(p.toString())) + ")"
                : p.bitLength() > PRIME_BITS ? "(integer, " + p + ")" : p.toString();
        String variables =
                String.join(", ", symbols.x(), symbols.y(), symbols.local(), symbols.t(), symbols.z2(), symbols.z1());
        String ring = name(Domain.CURVE);
        if (generatorIsVariable) {
            line("ring cover = " + prime + ", (" + variables + ", " + symbols.a() + "), " + ORDERING + ";");
            line("qring " + ring + " = std(ideal(" + modulus() + "));");
        } else if (extension) {
            line("ring " + ring + " = (" + p + ", " + symbols.a() + "), (" + variables + "), " + ORDERING + ";");
            line("minpoly = " + modulus() + ";");
        } else {
            line("ring " + ring + " = " + prime + ", (" + variables + "), " + ORDERING + ";");
        }
        line("short = 0;");
        line("poly " + symbols.object("F") + " = " + polynomial + ";");
    }

    @Override
    void complexRing() {
        line("ring " + name(Domain.SERIES) + " = (complex, " + Math.max(digits, 10) + ", I), (" + symbols.t()
                + "), ls;");
    }

    @Override
    void assign(String name, String value) {
        line("def " + name + " = " + value + ";");
    }

    @Override
    void emptyList(String name) {
        line("list " + name + ";");
    }

    @Override
    void append(String name, String value) {
        line(name + "[size(" + name + ") + 1] = " + value + ";");
    }

    @Override
    String in(Domain domain, String expression) {
        return "poly(" + expression + ")";
    }

    @Override
    String list(List<String> values) {
        return "list(" + String.join(", ", values) + ")";
    }

    @Override
    String moduli(Tower tower) {
        List<String> moduli = falling(tower);
        return "ideal(" + (moduli.isEmpty() ? "0" : String.join(", ", moduli)) + ")";
    }

    /** A number would be taken modulo the characteristic. */
    @Override
    String rational(Rational value) {
        return list(List.of(value.numerator().toString(), value.denominator().toString()));
    }

    @Override
    String legend(String label, Node value) {
        String fraction = "numerator and denominator of " + label;
        return value instanceof Node.Series
                ? fraction + ", n such that this is right mod " + symbols.t() + "^n"
                : value instanceof Node.Ratio ? fraction : label;
    }

    @Override
    List<String> function(Domain domain, Sum numerator, Sum denominator) {
        return List.of(in(domain, numerator.toString()), in(domain, denominator.toString()));
    }

    @Override
    List<String> pole(Sum gamma, int e) {
        return function(Domain.SERIES, Sum.of("1"), notation.times(gamma, notation.powerOfT(e)));
    }

    @Override
    List<String> series(Laurent series) {
        Sum denominator = notation.times(Sum.of("1"), notation.powerOfT(-series.shift()));
        List<String> parts = new ArrayList<>(function(Domain.SERIES, numerator(series), denominator));
        parts.add(Integer.toString(series.order()));
        return parts;
    }
}
