package org.puiseux.internal.generic;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Lists that are too large to hold. */
public final class Views {
    private Views() {}

    /** An unmodifiable list that computes an item each time that it is asked for it. */
    public static <T> List<T> of(int size, IntFunction<T> item) {
        return new AbstractList<>() {
            @Override
            public T get(int i) {
                return item.apply(Objects.checkIndex(i, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
