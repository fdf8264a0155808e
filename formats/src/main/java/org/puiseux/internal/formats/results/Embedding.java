package org.puiseux.internal.formats.results;

import org.jspecify.annotations.Nullable;
import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.formats.tree.Node;
import org.puiseux.internal.formats.tree.Struct;
import org.puiseux.numeric.ComplexDecimal;

/** How a numeric result says which complex number the generator of the field is, and how many digits it gives. */
final class Embedding {
    private Embedding() {}

    /** As in "Q[a]/(a^2 - 2) with a = 1.41, to 3 significant digits". */
    static String words(@Nullable ComplexDecimal generator, int digits, Prose prose) {
        return field(generator, prose) + ", to " + Prose.count(digits, "significant digit");
    }

    static String field(@Nullable ComplexDecimal generator, Prose prose) {
        return prose.field() + (generator == null ? "" : " with " + prose.math(equation(generator, prose.notation())));
    }

    static @Nullable String remark(@Nullable ComplexDecimal generator, Notation words) {
        return generator == null ? null : "with " + equation(generator, words);
    }

    static Struct describe(@Nullable ComplexDecimal generator, int digits) {
        return new Struct().put("digits", Node.of(digits)).put("a", Node.complex(generator));
    }

    private static String equation(ComplexDecimal generator, Notation notation) {
        return notation.a() + " = " + notation.complex(generator);
    }
}
