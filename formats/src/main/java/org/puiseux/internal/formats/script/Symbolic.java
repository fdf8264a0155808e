package org.puiseux.internal.formats.script;

import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.formats.notation.Style;
import org.puiseux.internal.formats.notation.Sum;
import org.puiseux.internal.formats.notation.Tower;
import org.puiseux.internal.formats.tree.Domain;

/**
 * A system of expressions without rings. Its algebraic numbers are single complex roots, and a modulus stands for all
 * of its roots. So a, z1 and z2 stay symbols, and an entry starts with their moduli.
 */
abstract class Symbolic extends Dialect {
    Symbolic(Curve curve, Style style, String reserved) {
        super(curve, style, reserved);
    }

    /** Makes each name stand for itself. */
    abstract void variables(List<String> names);

    @Override
    final void curve(Sum polynomial) {
        List<String> names =
                withParameters(symbols.x(), symbols.y(), symbols.local(), symbols.t(), symbols.z2(), symbols.z1());
        if (extension) {
            names.add(symbols.a());
        }
        variables(names);
        if (finite) {
            comment("all values are residues modulo the characteristic");
            assign("characteristic", notation.field().characteristic().toString());
        }
        if (extension) {
            comment(symbols.a() + " is a root of fieldModulus");
            assign("fieldModulus", modulus());
        }
        assign(symbols.object("F"), in(Domain.CURVE, polynomial.toString()));
    }

    @Override
    final String moduli(Tower tower) {
        List<String> moduli = falling(tower);
        if (extension) {
            moduli.add("fieldModulus");
        }
        return list(moduli);
    }
}
