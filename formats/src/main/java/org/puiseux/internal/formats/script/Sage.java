package org.puiseux.internal.formats.script;

import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Sum;
import org.puiseux.internal.formats.notation.Tower;
import org.puiseux.internal.formats.tree.Domain;
import org.puiseux.internal.functionfields.Laurent;
import org.puiseux.numeric.ComplexDecimal;

/** SageMath, with its preparser. A tower is an iterated quotient, which may have zero divisors. */
public final class Sage extends Dialect {
    private final String field = symbols.object("K");

    public Sage(Curve curve) {
        super(curve);
    }

    @Override
    void comment(String words) {
        line("# " + words);
    }

    @Override
    void curve(Sum polynomial) {
        String prime = finite ? "GF(" + notation.field().characteristic() + ")" : "QQ";
        if (extension) {
            String size =
                    notation.field().characteristic() + "^" + notation.field().degree();
            line(symbols.a() + " = polygen(" + prime + ")");
            line(field + ".<" + symbols.a() + "> = " + (finite ? "GF(" + size + ", modulus=" : "NumberField(")
                    + modulus() + ")");
        } else {
            line(field + " = " + prime);
        }
        if (!symbols.parameters().isEmpty()) {
            String names = String.join(", ", symbols.parameters());
            line(field + ".<" + names + "> = FractionField(PolynomialRing(" + field + ", '" + names + "'))");
        }
        line(name(Domain.CURVE) + ".<" + symbols.x() + ", " + symbols.y() + "> = PolynomialRing(" + field + ")");
        line(symbols.object("F") + " = " + in(Domain.CURVE, polynomial.toString()));
    }

    @Override
    void tower(Tower tower) {
        String algebra = name(Domain.TOWER);
        line(algebra + " = " + field);
        List<String> names = tower.names(symbols);
        for (int i = 0; i < names.size(); i++) {
            line("cover.<" + names.get(i) + "> = PolynomialRing(" + algebra + "); " + algebra + ".<" + names.get(i)
                    + "> = cover.quotient(" + element(tower.moduli().get(i)) + ")");
        }
    }

    @Override
    void seriesRing() {
        line(name(Domain.SERIES) + ".<" + symbols.t() + "> = LaurentSeriesRing(" + name(Domain.TOWER) + ")");
    }

    @Override
    void polynomialRing(Domain domain, List<String> variables) {
        line(name(domain) + ".<" + String.join(", ", variables) + "> = PolynomialRing(" + name(Domain.TOWER) + ")");
    }

    @Override
    void complexRing() {
        line(name(Domain.TOWER) + " = ComplexField(" + (digits * 10 / 3 + 8) + ")");
    }

    @Override
    void assign(String name, String value) {
        line(name + " = " + value);
    }

    @Override
    void append(String name, String value) {
        line(name + ".append(" + value + ")");
    }

    @Override
    String in(Domain domain, String expression) {
        return name(domain) + "(" + expression + ")";
    }

    @Override
    List<String> series(Laurent series) {
        return List.of(known(series) + ".add_bigoh(" + series.order() + ")");
    }

    @Override
    Sum complex(ComplexDecimal value) {
        return Sum.of(
                in(Domain.TOWER, "'" + Notation.decimal(value.re()) + "', '" + Notation.decimal(value.im()) + "'"));
    }
}
