package org.puiseux.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.puiseux.formats.Report;

/** What a command has found out about one curve. */
interface Answer {
    /** Writes the standard output of the command; {@code full} is false where long text may be shortened. */
    void write(boolean full, Appendable out) throws IOException;

    /** Writes the keys of a batch record into the object that is open. */
    void fields(JsonGenerator json) throws IOException;

    /** Null where the answer is no report, as a picture is not. */
    default @Nullable Report report() {
        return null;
    }
}
