package org.puiseux.internal.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.generic.Work;

/**
 * The standard output of a command. It is held back until {@link #flush}, so that a command that fails prints nothing.
 * Only an output too long to hold goes out as it comes.
 */
final class Spool extends Writer {
    private static final int HELD = 1 << 24;

    private final Terminal terminal;
    private final List<String> held = new ArrayList<>();
    private long length;

    Spool(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void write(String text) throws IOException {
        // Work that has been given up must not go on printing.
        Work.checkpoint();
        held.add(text);
        length += text.length();
        if (length > HELD) {
            flush();
        }
    }

    @Override
    public void write(char[] characters, int from, int count) throws IOException {
        write(new String(characters, from, count));
    }

    @Override
    public void flush() throws IOException {
        for (String text : held) {
            terminal.print(text);
        }
        held.clear();
    }

    @Override
    public void close() throws IOException {
        flush();
    }
}
