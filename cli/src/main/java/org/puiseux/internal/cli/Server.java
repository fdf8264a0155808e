package org.puiseux.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import org.puiseux.arith.Observer;
import org.puiseux.formats.Report;
import org.puiseux.internal.generic.Work;
import org.puiseux.validation.Statistics;

/**
 * Serves the Python package over the standard streams, until its input ends. Both come in one wheel, so the protocol is
 * no promise and the help does not list it.
 *
 * <p>A line is a number, and perhaps a space and JSON. With a list of arguments it starts a job: the number alone comes
 * back at once, and later with an object. The number alone cancels the job, which then gets no answer.
 */
public final class Server {
    /** A heap that has grown by this much is given back when no job is left. */
    private static final long IDLE_BYTES = 256L << 20;

    private final Terminal terminal;
    private final Engines engines = new Engines(Observer.NONE);
    private final ExecutorService workers = Executors.newCachedThreadPool(Supervisor::thread);
    private final Map<String, FutureTask<?>> running = new ConcurrentHashMap<>();
    private volatile long idleHeap = Runtime.getRuntime().totalMemory();

    Server(Terminal terminal) {
        this.terminal = terminal;
    }

    /** The argument is the id of the process to serve. */
    public static void main(String[] arguments) throws IOException {
        Main.configureGuice();
        Engines.prepare();
        // What a plug-in prints must not end up in an answer.
        System.setOut(System.err);
        // The end of the input is not enough: a process that was forked from C keeps the pipe open.
        ProcessHandle.of(Long.parseLong(arguments[0])).ifPresent(client -> {
            var unused = client.onExit().thenRun(() -> Runtime.getRuntime().halt(0));
        });
        new Server(Terminal.system()).run();
        Runtime.getRuntime().halt(0);
    }

    void run() throws IOException {
        BufferedReader input = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
        try {
            for (String line; (line = input.readLine()) != null; ) {
                int gap = line.indexOf(' ');
                if (gap >= 0) {
                    start(line.substring(0, gap), line.substring(gap + 1));
                } else {
                    cancel(line);
                }
            }
        } finally {
            workers.shutdownNow();
        }
    }

    private void start(String id, String arguments) throws IOException {
        send(id + "\n");
        FutureTask<?> job = new FutureTask<>(() -> {
            try {
                finish(id, reply(id, arguments));
            } catch (OutOfMemoryError e) {
                // Not even the error can be sent, and the caller must not wait for ever.
                Runtime.getRuntime().halt(Failures.BAD_INPUT);
            }
            shrink();
            return id;
        });
        running.put(id, job);
        workers.execute(job);
    }

    private void shrink() {
        if (running.isEmpty() && Runtime.getRuntime().totalMemory() > idleHeap + IDLE_BYTES) {
            System.gc();
            idleHeap = Runtime.getRuntime().totalMemory();
        }
    }

    private void cancel(String id) {
        FutureTask<?> job = running.remove(id);
        if (job != null) {
            job.cancel(true);
        }
    }

    private void finish(String id, String reply) throws IOException {
        if (running.remove(id) == null) {
            return;
        }
        try {
            send(reply);
        } catch (OutOfMemoryError e) {
            send(id + " {" + Batch.body(json -> failure(e, json)));
        }
    }

    private synchronized void send(String line) throws IOException {
        terminal.print(line);
    }

    private String reply(String id, String arguments) throws IOException {
        List<String> notes = new CopyOnWriteArrayList<>();
        try {
            List<String> words = words(arguments);
            Command command = Commands.named(words.get(0));
            Request request = Arguments.parse(command, words.subList(1, words.size()), terminal.folder());
            request.check();
            return id + " {"
                    + (command instanceof CurveCommand about
                            ? Supervisor.within(() -> answer(about, request, notes), request.timeout())
                            : Batch.body(json -> printed(command, request, json)));
        } catch (IOException | RuntimeException | Error failure) {
            return id + " {"
                    + Batch.body(json -> {
                        failure(failure, json);
                        Batch.notes(notes, json);
                    });
        }
    }

    private static List<String> words(String list) throws IOException {
        List<String> words = new ArrayList<>();
        try (JsonParser parser = BatchLine.JSON.createParser(list)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.VALUE_STRING) {
                words.add(parser.getText());
            }
        }
        return words;
    }

    /** A report comes as its tree, unless it is asked for as text. */
    private String answer(CurveCommand command, Request request, List<String> notes) throws IOException {
        Statistics statistics = request.isOn(Option.STATS) ? Statistics.estimating() : null;
        Job job = new Job(request, statistics == null ? engines : new Engines(statistics.observer()), null, notes::add);
        Answer answer = command.answer(job);
        Report report = request.has(Option.FORMAT) ? null : answer.report();
        Batch.Fields fields = json -> {
            if (report != null) {
                TypedTree.write(job.curve(), report, json);
            } else {
                StringBuilder text = new StringBuilder();
                answer.write(true, text);
                json.writeStringField("text", text.toString());
            }
            if (statistics != null) {
                json.writeStringField("messages", statistics.toString());
            }
            Batch.notes(notes, json);
        };
        // Long lists are computed as they are written.
        return Work.run(request.threads(), Observer.NONE, () -> {
            try {
                return Batch.body(fields);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** The two streams of a command that is not about one curve. */
    private static void printed(Command command, Request request, JsonGenerator json) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status =
                command.run(request, new Terminal(InputStream.nullInputStream(), out, err, Path.of(""), false, false));
        json.writeStringField(status == Failures.DONE ? "text" : "error", out.toString(UTF_8));
        json.writeStringField("messages", err.toString(UTF_8));
    }

    private static void failure(Throwable failure, JsonGenerator json) throws IOException {
        json.writeStringField("error", Failures.message(failure));
        if (failure.getCause() instanceof TimeoutException) {
            json.writeStringField("cause", "timeout");
        } else if (Failures.status(failure) == Failures.BAD_INPUT) {
            json.writeStringField("cause", "input");
        }
    }
}
