package org.puiseux.internal.analytic.continuation;

/** A path has run into a critical value, or all but. Another path may serve. */
public final class Stalled extends RuntimeException {
    Stalled() {
        super("a path runs into a critical value");
    }
}
