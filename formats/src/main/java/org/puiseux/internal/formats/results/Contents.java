package org.puiseux.internal.formats.results;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.puiseux.formats.Report;

/** Opens a report to our other modules. A public method of {@link Report} would promise its result for ever. */
public abstract class Contents {
    private static volatile @Nullable Contents installed;

    /** {@link Report} calls this before there is any report. */
    public static void install(Contents contents) {
        installed = contents;
    }

    public static Result result(Report report) {
        return Objects.requireNonNull(installed).of(report);
    }

    protected abstract Result of(Report report);
}
