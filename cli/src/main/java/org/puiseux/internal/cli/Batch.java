package org.puiseux.internal.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.InputException;
import org.puiseux.arith.Observer;
import org.puiseux.internal.syntax.Decoding;

/** One run of a batch: a thread reads, workers answer, and the caller writes the records in the order of the input. */
final class Batch {
    /** How far the workers may run ahead of a slow line: so many lines for each, and so many characters in all. */
    private static final int LINES_AHEAD = 256;

    private static final int CHARACTERS_AHEAD = 1 << 26;
    private static final String ERROR = "\"error\":\"";

    /** The entries of a batch. */
    interface Source {
        /** The next one, or null at the end. It waits for no input past the end of an entry that is complete. */
        @Nullable
        BatchLine next() throws IOException;
    }

    /** A line that is being answered; a null opening marks the end of the input. */
    private record Pending(@Nullable String opening, Future<String> body, int weight) {}

    private final Request defaults;
    private final Terminal terminal;
    private final Progress progress;
    private final Engines engines = new Engines(Observer.NONE);
    private final ExecutorService workers;
    private final BlockingQueue<Pending> window;
    private final Semaphore room = new Semaphore(CHARACTERS_AHEAD);

    private long records;
    private long errors;
    private boolean fault;

    Batch(Request defaults, int threads, Terminal terminal, Progress progress) {
        this.defaults = defaults;
        this.terminal = terminal;
        this.progress = progress;
        this.workers = Executors.newFixedThreadPool(threads, Supervisor::thread);
        this.window = new ArrayBlockingQueue<>(LINES_AHEAD * threads);
    }

    /** Writes to the journal after what it holds, or without one to standard output. Returns the exit status. */
    int run(Source input, @Nullable Journal journal) throws IOException {
        engines.of(defaults.with(Option.THREADS, "1"));
        BatchLine first = journal != null && journal.resumes() ? resume(input, journal) : next(input);
        Thread reader = Supervisor.thread(() -> feed(first, input));
        reader.start();
        try {
            while (true) {
                Pending pending = window.take();
                String body = Supervisor.await(pending.body, null);
                if (pending.opening == null) {
                    break;
                } else if (journal == null) {
                    terminal.print(pending.opening + body);
                } else {
                    journal.append(pending.opening + body);
                }
                count(body);
                room.release(pending.weight);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            reader.interrupt();
            workers.shutdownNow();
        }
        if (records == 0) {
            terminal.note("the input holds no curve");
        } else if (errors > 0) {
            terminal.error(errors + " of " + records + " lines failed; their records say why");
        }
        return fault ? Failures.FAULT : errors > 0 ? Failures.BAD_INPUT : Failures.DONE;
    }

    private static @Nullable BatchLine next(Source input) {
        try {
            return input.next();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    static InputException unreadable(IOException failure) {
        return new InputException("cannot read the input: " + Decoding.cause(failure), failure);
    }

    /** The first line that the journal does not answer yet. */
    private @Nullable BatchLine resume(Source input, Journal journal) throws IOException {
        BatchLine line = next(input);
        for (String body; line != null && (body = journal.pass(line.opening(defaults))) != null; line = next(input)) {
            count(body);
        }
        if (line == null) {
            journal.expectEnd();
        }
        if (records > 0) {
            terminal.note("lines already done: " + records);
        }
        return line;
    }

    private void count(String body) {
        records++;
        errors += body.startsWith(ERROR) ? 1 : 0;
        fault |= body.startsWith(ERROR + Failures.FAULT_PREFIX);
        progress.summary(records + " lines done, " + errors + " failed");
    }

    private void feed(@Nullable BatchLine first, Source input) {
        try {
            CompletableFuture<String> end = new CompletableFuture<>();
            try {
                for (BatchLine line = first; line != null; line = next(input)) {
                    submit(line);
                }
                end.complete("");
            } catch (RuntimeException | Error failure) {
                end.completeExceptionally(failure);
            }
            window.put(new Pending(null, end, 0));
        } catch (InterruptedException e) {
            // The writer has given up, and says why.
            Thread.currentThread().interrupt();
        }
    }

    private void submit(BatchLine line) throws InterruptedException {
        int weight = Math.min(line.size(), CHARACTERS_AHEAD);
        room.acquire(weight);
        window.put(new Pending(line.opening(defaults), workers.submit(() -> body(line)), weight));
    }

    /** The record of a line after its opening. */
    private String body(BatchLine line) throws IOException {
        try {
            CurveCommand command = line.command(defaults);
            Request request = line.request(command, defaults);
            return Supervisor.within(() -> answer(line, command, request), request.timeout());
        } catch (IOException | RuntimeException | Error failure) {
            return body(json -> json.writeStringField("error", Failures.message(failure)));
        }
    }

    private String answer(BatchLine line, CurveCommand command, Request request) throws IOException {
        List<String> notes = new ArrayList<>(line.notes());
        Answer answer = command.answer(new Job(request, engines, null, notes::add));
        return body(json -> {
            answer.fields(json);
            notes(notes, json);
        });
    }

    static void notes(List<String> notes, JsonGenerator json) throws IOException {
        String[] all = notes.toArray(new String[0]);
        if (all.length > 0) {
            json.writeFieldName("notes");
            json.writeArray(all, 0, all.length);
        }
    }

    interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    /** An object and a line feed, without its opening brace. */
    static String body(Fields fields) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = BatchLine.JSON.createGenerator(text)) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        }
        return text.append('\n').getBuffer().substring(1);
    }
}
