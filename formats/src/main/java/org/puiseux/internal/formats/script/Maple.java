package org.puiseux.internal.formats.script;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.puiseux.Curve;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Sum;
import org.puiseux.internal.formats.notation.Symbols;
import org.puiseux.internal.formats.notation.Tower;

/** Maple, where algebraic numbers are nested RootOfs and the characteristic is no part of a value. */
public final class Maple extends Dialect {
    private final Notation inZ1 = renaming("_Z", symbols.z2(), symbols.a());
    private final Notation inZ2 = renaming(symbols.z1(), "_Z", symbols.a());
    private final String fieldModulus = renaming(symbols.z1(), symbols.z2(), "_Z")
            .element(notation.field().modulus())
            .toString();

    public Maple(Curve curve) {
        super(curve);
    }

    private Notation renaming(String z1, String z2, String a) {
        return notation.with(
                new Symbols(symbols.x(), symbols.y(), a, symbols.t(), z1, z2, symbols.local(), symbols.parameters()));
    }

    @Override
    void comment(String words) {
        line("# " + words);
    }

    @Override
    void curve(Sum polynomial) {
        line("unassign('" + String.join("', '", withParameters(symbols.x(), symbols.y(), symbols.t(), symbols.local()))
                + "'):");
        if (finite) {
            comment("all values are residues: compute with Normal(...) mod characteristic");
            line("characteristic := " + notation.field().characteristic() + ":");
        }
        if (extension) {
            assign(symbols.a(), "RootOf(" + fieldModulus + ")");
        }
        line(symbols.object("F") + " := " + polynomial + ":");
    }

    @Override
    void tower(Tower tower) {
        Set<String> moduli = new HashSet<>(Set.of(fieldModulus));
        if (tower.q() != null) {
            root(symbols.z1(), inZ1.element(tower.q()).toString(), 1, moduli);
        }
        if (tower.p() != null) {
            root(symbols.z2(), inZ2.element(tower.p()).toString(), 2, moduli);
        }
    }

    /** RootOfs that read alike are one number, so a root whose modulus is that of a lower level gets a label. */
    private void root(String name, String modulus, int level, Set<String> lower) {
        if (lower.add(modulus)) {
            assign(name, "RootOf(" + modulus + ")");
        } else {
            comment("the label keeps " + name + " apart from the other root of its modulus: allvalues gives each pair");
            assign(name, "RootOf(" + modulus + ", _Z, label = " + level + ")");
        }
    }

    @Override
    void complexRing() {
        line("Digits := max(Digits, " + digits + "):");
    }

    @Override
    void assign(String name, String value) {
        line(name + " := " + value + ":");
    }

    @Override
    void append(String name, String value) {
        line(name + " := " + list(List.of("op(" + name + ")", value)) + ":");
    }
}
