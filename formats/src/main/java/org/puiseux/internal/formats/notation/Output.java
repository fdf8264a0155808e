package org.puiseux.internal.formats.notation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** Text on its way out, which is passed on in blocks. So a report need not fit in memory. */
public final class Output {
    private static final int BLOCK = 1 << 15;

    private final Appendable target;
    private final StringBuilder block = new StringBuilder();

    /** The last character that has left the block; 0 before the first. */
    private char passed;

    private Output(Appendable target) {
        this.target = target;
    }

    /** Sends all that a writer writes to a target. */
    public static void to(Appendable target, Consumer<Output> writer) throws IOException {
        Output output = new Output(target);
        try {
            writer.accept(output);
            output.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** All that a writer writes. */
    public static String text(Consumer<Output> writer) {
        StringBuilder text = new StringBuilder();
        Output output = new Output(text);
        writer.accept(output);
        output.flush();
        return text.toString();
    }

    public Output append(String text) {
        if (text.length() >= BLOCK) {
            flush();
            pass(text);
        } else if (block.append(text).length() >= BLOCK) {
            flush();
        }
        return this;
    }

    public Output append(char c) {
        block.append(c);
        return this;
    }

    public Output append(int n) {
        block.append(n);
        return this;
    }

    public boolean isEmpty() {
        return last() == 0;
    }

    /** The last character; 0 if there is none. */
    public char last() {
        return block.isEmpty() ? passed : block.charAt(block.length() - 1);
    }

    private void flush() {
        if (!block.isEmpty()) {
            pass(block.toString());
            block.setLength(0);
        }
    }

    private void pass(String text) {
        try {
            target.append(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        passed = text.charAt(text.length() - 1);
    }
}
