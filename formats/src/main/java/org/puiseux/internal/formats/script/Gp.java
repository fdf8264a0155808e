package org.puiseux.internal.formats.script;

import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.formats.notation.Sum;
import org.puiseux.internal.formats.notation.Tower;
import org.puiseux.internal.formats.tree.Domain;
import org.puiseux.internal.functionfields.Laurent;

/** PARI/GP, where the roots of a tower are polmods in variables of falling priority. */
public final class Gp extends Dialect {
    private boolean towerDeclared;

    public Gp(Curve curve) {
        super(curve);
    }

    @Override
    void comment(String words) {
        line("\\\\ " + words);
    }

    @Override
    void curve(Sum polynomial) {
        StringBuilder variables = new StringBuilder();
        for (String name : List.of(symbols.x(), symbols.y(), symbols.t(), symbols.local())) {
            variables.append(name).append(" = '").append(name).append("; ");
        }
        line(variables.toString().strip());
        for (String name : symbols.parameters()) {
            // A coefficient's variables must come after those of the towers.
            declareTower();
            line(name + " = varlower(\"" + name + "\");");
        }
        String a = symbols.a();
        String prime = "Mod(1, " + notation.field().characteristic() + ")";
        if (finite && extension) {
            line(a + " = '" + a + "; " + a + " = ffgen(" + prime + "*(" + modulus() + "), " + a + "); one = " + a
                    + "^0;");
        } else if (finite) {
            line("one = " + prime + ";");
        } else if (extension) {
            // The variable of the field must come after those of the towers.
            declareTower();
            line(a + " = varlower(\"" + a + "\"); " + a + " = Mod(" + a + ", " + modulus() + ");");
        }
        line(symbols.object("F") + " = " + in(Domain.CURVE, polynomial.toString()) + ";");
    }

    private void declareTower() {
        if (!towerDeclared) {
            line("upper = varlower(\"" + symbols.z2() + "\"); lower = varlower(\"" + symbols.z1() + "\");");
            towerDeclared = true;
        }
    }

    @Override
    void tower(Tower tower) {
        List<String> names = tower.names(symbols);
        for (int i = 0; i < names.size(); i++) {
            declareTower();
            String z = names.get(i);
            String modulus = in(Domain.TOWER, element(tower.moduli().get(i)));
            line(z + " = " + (z.equals(symbols.z1()) ? "lower" : "upper") + "; " + z + " = Mod(" + z + ", " + modulus
                    + ");");
        }
    }

    @Override
    void assign(String name, String value) {
        line(name + " = " + value + ";");
    }

    @Override
    void emptyList(String name) {
        line(name + " = List();");
    }

    @Override
    void append(String name, String value) {
        line("listput(" + name + ", " + value + ");");
    }

    @Override
    String in(Domain domain, String expression) {
        return finite ? "one*(" + expression + ")" : expression;
    }

    /** A sum of negative powers would be a rational function, whose gcds fail over a reducible modulus. */
    @Override
    List<String> series(Laurent series) {
        Sum numerator = numerator(series);
        if (numerator.terms().isEmpty()) {
            return List.of(bigO(series.order()));
        }
        String shifted = in(Domain.SERIES, numerator.toString()) + " + " + bigO(series.order() - series.shift());
        return List.of(series.shift() == 0 ? shifted : "(" + shifted + ")/" + notation.powerOfT(-series.shift()));
    }
}
