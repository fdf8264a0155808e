package org.puiseux.internal.formats.results;

import org.puiseux.internal.formats.notation.Notation;
import org.puiseux.internal.formats.prose.Prose;
import org.puiseux.internal.formats.tree.Struct;

/** What a kind of result must supply to be printed in every format. */
public interface Result {
    /** Writes it for reading, as text or LaTeX. */
    void write(Prose prose);

    /** The same with a clause that says when it holds, such as "unless s = 0". */
    default void write(Prose prose, String condition) {
        write(prose);
        prose.say("This holds " + condition + ".");
    }

    /**
     * Describes it for JSON and the scripts. Users rely on the keys, the variables and the order of an entry.
     *
     * @param words spells the formulas in remarks and labels
     */
    Struct describe(Notation words);
}
