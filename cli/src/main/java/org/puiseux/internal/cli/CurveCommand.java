package org.puiseux.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.arith.Observer;
import org.puiseux.internal.generic.Work;
import org.puiseux.validation.Statistics;

/** A command about one curve. It runs alone, or as a line of a batch. */
abstract class CurveCommand implements Command {
    /** The options beyond those of reading and of the engine. */
    abstract List<Option> ownOptions();

    abstract Answer answer(Job job) throws IOException;

    @Override
    public final List<Option> options() {
        List<Option> options = new ArrayList<>(ownOptions());
        options.addAll(Option.READING);
        options.addAll(Option.ENGINE);
        options.add(Option.STATS);
        return options;
    }

    @Override
    public final int run(Request request, Terminal terminal) throws IOException {
        boolean full = request.isOn(Option.FULL) || !terminal.outIsScreen();
        Statistics statistics = request.isOn(Option.STATS) ? Statistics.estimating() : null;
        Spool out = new Spool(terminal);
        try (Progress progress = Progress.start(terminal)) {
            Job job = new Job(
                    request,
                    new Engines(
                            statistics != null
                                    ? statistics.observer()
                                    : terminal.errIsScreen() ? progress : Observer.NONE),
                    terminal.in(),
                    terminal::note);
            Supervisor.call(
                    () -> {
                        // First, as another thread is still building the injector.
                        job.curve();
                        write(
                                answer(job),
                                full,
                                out,
                                request.threads(),
                                terminal.errIsScreen() ? progress : Observer.NONE);
                        return out;
                    },
                    request.timeout());
        }
        out.flush();
        if (statistics != null) {
            terminal.say(statistics.toString().stripTrailing());
        }
        return Failures.DONE;
    }

    /** Long lists are computed as they are written, so this too has threads and shows progress. */
    private static void write(Answer answer, boolean full, Spool out, int threads, Observer observer)
            throws IOException {
        Optional<IOException> failure = Work.run(
                threads,
                observer,
                () -> Work.stage("output", () -> {
                    try {
                        answer.write(full, out);
                        return Optional.empty();
                    } catch (IOException e) {
                        return Optional.of(e);
                    }
                }));
        if (failure.isPresent()) {
            throw failure.get();
        }
    }
}
