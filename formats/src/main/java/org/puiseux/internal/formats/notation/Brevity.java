package org.puiseux.internal.formats.notation;

import java.math.BigInteger;
import org.puiseux.internal.generic.Decimal;

/** Decides what one piece of output leaves out, and remembers whether it left out anything. */
public final class Brevity {
    /** Characters in a sum; a coefficient within it gets half as many. */
    private final int sum;

    private final int digits;
    private final int items;
    private boolean used;

    private Brevity(int sum, int digits, int items) {
        this.sum = sum;
        this.digits = digits;
        this.items = items;
    }

    public static Brevity none() {
        return new Brevity(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    public static Brevity terminal() {
        return new Brevity(360, 60, 16);
    }

    public static Brevity label() {
        return new Brevity(44, 16, 8);
    }

    public boolean isNone() {
        return sum == Integer.MAX_VALUE;
    }

    /** Whether a sum stops after so many characters, with so many terms to go. */
    public boolean cuts(long characters, int remaining, boolean coefficient) {
        return note(sum < Integer.MAX_VALUE && remaining > 1 && characters > (coefficient ? sum / 2 : sum));
    }

    /** How many items of a list are shown. */
    public int shown(int size) {
        return note(size - 1 > items) ? items : size;
    }

    public String integer(BigInteger magnitude) {
        String text = Decimal.of(magnitude);
        int end = digits / 5;
        return note(text.length() > digits)
                ? text.substring(0, end) + "[" + (text.length() - 2 * end) + " digits]"
                        + text.substring(text.length() - end)
                : text;
    }

    public boolean wasUsed() {
        return used;
    }

    private boolean note(boolean cut) {
        used |= cut;
        return cut;
    }
}
