package org.puiseux.internal.numeric;

import java.util.function.IntFunction;
import org.puiseux.arith.InputException;
import org.puiseux.internal.generic.Work;

/** Raises the working precision until a computation can prove its digits. */
public final class Precision {
    private static final int MAX_BITS = 1 << 22;

    private Precision() {}

    /**
     * The result of the first attempt that is not {@link Imprecise}. Each is given twice the bits of the last.
     *
     * @throws InputException if none succeeds within 2^22 bits
     */
    public static <T> T enoughFor(int digits, IntFunction<T> attempt) {
        for (int bits = Ball.bitsFor(digits) + 64; bits <= MAX_BITS; bits *= 2) {
            try {
                return attempt.apply(bits);
            } catch (Imprecise tooFewBits) {
                Work.checkpoint();
            }
        }
        throw exhausted();
    }

    /**
     * A working precision that is within the limit.
     *
     * @throws InputException if it is above 2^22 bits
     */
    public static int checked(int bits) {
        if (bits > MAX_BITS) {
            throw exhausted();
        }
        return bits;
    }

    private static InputException exhausted() {
        return new InputException("the digits cannot be proved within the limit of " + MAX_BITS + " bits");
    }
}
