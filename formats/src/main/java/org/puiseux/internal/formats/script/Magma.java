package org.puiseux.internal.formats.script;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.formats.notation.Sum;
import org.puiseux.internal.formats.notation.Tower;
import org.puiseux.internal.formats.tree.Domain;

/** Magma. A tower is an affine algebra, because univariate quotients need a field below them. */
public final class Magma extends Dialect {
    private final String field = symbols.object("K");

    public Magma(Curve curve) {
        super(curve);
    }

    @Override
    void comment(String words) {
        line("// " + words);
    }

    @Override
    void curve(Sum polynomial) {
        line(field + " := " + (finite ? "GF(" + notation.field().characteristic() + ");" : "Rationals();"));
        if (extension) {
            line("cover<" + symbols.a() + "> := PolynomialRing(" + field + ");");
            line(field + "<" + symbols.a() + "> := "
                    + (finite ? "ext<" + field + " | " + modulus() + ">;" : "NumberField(" + modulus() + ");"));
        }
        List<String> parameters = symbols.parameters();
        if (!parameters.isEmpty()) {
            line(field + "<" + String.join(", ", parameters) + "> := RationalFunctionField(" + field
                    + (parameters.size() == 1 ? "" : ", " + parameters.size()) + ");");
        }
        line(name(Domain.CURVE) + "<" + symbols.x() + ", " + symbols.y() + "> := PolynomialRing(" + field + ", 2);");
        line(symbols.object("F") + " := " + in(Domain.CURVE, polynomial.toString()) + ";");
    }

    @Override
    void tower(Tower tower) {
        if (tower.moduli().isEmpty()) {
            line(name(Domain.TOWER) + " := " + field + ";");
            return;
        }
        // In the lexicographic order with z2 first, the moduli are a Groebner basis.
        List<String> names = new ArrayList<>(tower.names(symbols));
        Collections.reverse(names);
        String roots = String.join(", ", names);
        String moduli =
                String.join(", ", tower.moduli().stream().map(this::element).toList());
        line("cover<" + roots + "> := PolynomialRing(" + field + ", " + names.size() + ");");
        line(name(Domain.TOWER) + "<" + roots + "> := quo<cover | " + moduli + ">;");
    }

    @Override
    void seriesRing() {
        line(name(Domain.SERIES) + "<" + symbols.t() + "> := LaurentSeriesRing(" + name(Domain.TOWER) + ");");
    }

    @Override
    void polynomialRing(Domain domain, List<String> variables) {
        String rank = variables.size() == 1 ? "" : ", " + variables.size();
        line(name(domain) + "<" + String.join(", ", variables) + "> := PolynomialRing(" + name(Domain.TOWER) + rank
                + ");");
    }

    @Override
    void complexRing() {
        line(name(Domain.TOWER) + "<I> := ComplexField(" + precision() + ");");
    }

    private int precision() {
        return Math.max(digits, 10);
    }

    @Override
    void assign(String name, String value) {
        line(name + " := " + value + ";");
    }

    @Override
    void append(String name, String value) {
        line("Append(~" + name + ", " + value + ");");
    }

    @Override
    String in(Domain domain, String expression) {
        return name(domain) + "!(" + expression + ")";
    }

    @Override
    String list(List<String> values) {
        return values.isEmpty() ? "[* *]" : "[* " + String.join(", ", values) + " *]";
    }

    /** A literal carries its precision after a p. */
    @Override
    String real(BigDecimal value) {
        return super.real(value).replace("+", "") + "p" + precision();
    }
}
