package org.puiseux.arith;

/**
 * Follows a computation, for statistics and progress. Calls come from any of its threads, and whatever they throw ends
 * it. The names of stages and events describe the algorithms of one release, and may change with them.
 */
public interface Observer {
    Observer NONE = new Observer() {};

    /** The calling thread enters a stage. Stages nest, and a helper thread enters the stage of the one that it helps. */
    default void enter(String stage) {}

    /** The calling thread leaves the stage that it entered last. */
    default void leave(String stage) {}

    /** Of the pieces of work in a stage, {@code done} are finished. */
    default void progress(String stage, int done, int total) {}

    /** Something happened, such as a "round" at a precision, or a "split" into so many components. */
    default void event(String name, long value) {}

    /** The field to compute in: this one, or one that notes each call and passes it on. A native
     * GF(p^k) is given up for the tower if the result does not have its {@link Field#degree}, and a field
     * with parameters goes unwatched if the result does not have its {@link Field#parameters}. */
    default <V> Field<V> watch(Field<V> field) {
        return field;
    }

    /** The same for the D5 backend. */
    default ArithmeticTime watch(ArithmeticTime d5) {
        return d5;
    }
}
