package org.puiseux.internal.formats.results;

import java.util.List;
import org.puiseux.Polynomial;
import org.puiseux.Variable;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.notation.Sum;
import org.puiseux.internal.formats.notation.Symbols;

/** Names for the coefficient a(n) of x^n and what goes with it, which make way for the names of the user. */
record SequenceNotation(Notation notation) {
    /** The first of some names that is free, or else the last with a digit. */
    String free(String... names) {
        Symbols symbols = notation.symbols();
        List<String> taken = List.of(symbols.x(), symbols.y(), notation.field().degree() > 1 ? symbols.a() : "");
        for (String name : names) {
            if (!taken.contains(name)) {
                return name;
            }
        }
        return free(names[names.length - 1] + 0);
    }

    String n() {
        return free("n", "k", "m", "j");
    }

    String term(String index) {
        String a = free("a", "c", "u", "b");
        return notation.style().choose(a + "(" + index + ")", a + "_{" + index + "}");
    }

    /** As in "The coefficient a(n) of x^n in y". */
    String subject() {
        return "The coefficient " + notation.style().inline(term(n())) + " of "
                + notation.style().inline(notation.x() + "^" + n()) + " in "
                + notation.style().inline(notation.y());
    }

    /** A polynomial in t, which stands for the index. */
    Sum inN(Polynomial p) {
        return notation.with(notation.symbols().withX(n()))
                .polynomial(p.substitute(Variable.T, Polynomial.variable(Variable.X)));
    }
}
