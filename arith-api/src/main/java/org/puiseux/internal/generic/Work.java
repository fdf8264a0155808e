package org.puiseux.internal.generic;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.ArithmeticTime;
import org.puiseux.arith.Observer;

/**
 * The threads, the observer, the D5 backend and the cancellation of one computation. They belong to the running thread, so that a
 * backend reaches them without a parameter in every signature. Outside {@link #run} all work is sequential.
 */
public final class Work {
    private static final ThreadLocal<@Nullable Work> CURRENT = new ThreadLocal<>();

    private final Shared shared;
    private final String stage;
    private final @Nullable ArithmeticTime d5;

    private static final class Shared {
        private final Thread owner = Thread.currentThread();
        private final Semaphore spareThreads;
        private final Observer observer;
        private volatile boolean cancelled;

        Shared(int threads, Observer observer) {
            this.spareThreads = new Semaphore(threads - 1);
            this.observer = observer;
        }
    }

    private static final class Pool {
        static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(null, task, "puiseux-worker", 256L << 20);
            thread.setDaemon(true);
            return thread;
        });

        private Pool() {}
    }

    private Work(Shared shared, String stage, @Nullable ArithmeticTime d5) {
        this.d5 = d5;
        this.shared = shared;
        this.stage = stage;
    }

    /** Runs a computation on the calling thread and at most {@code threads - 1} others. */
    public static <T> T run(int threads, Observer observer, Supplier<T> computation) {
        return new Work(new Shared(threads, observer), "other", null).within(computation);
    }

    /** Runs part of a computation with the D5 backend that {@link Extensions} asks for its rings. */
    public static <T> T with(ArithmeticTime d5, Supplier<T> computation) {
        Work work = CURRENT.get();
        return work == null
                ? run(1, Observer.NONE, () -> with(d5, computation))
                : new Work(work.shared, work.stage, d5).within(computation);
    }

    static @Nullable ArithmeticTime d5() {
        Work work = CURRENT.get();
        return work == null ? null : work.d5;
    }

    private <T> T within(Supplier<T> computation) {
        Work outer = CURRENT.get();
        CURRENT.set(this);
        shared.observer.enter(stage);
        try {
            return computation.get();
        } finally {
            shared.observer.leave(stage);
            CURRENT.set(outer);
        }
    }

    /** Runs a named stage of the computation. */
    public static <T> T stage(String name, Supplier<T> computation) {
        checkpoint();
        Work work = CURRENT.get();
        return work == null ? computation.get() : new Work(work.shared, name, work.d5).within(computation);
    }

    /** Of the pieces of work in the current stage, so many are finished. */
    public static void progress(int done, int total) {
        Work work = CURRENT.get();
        if (work != null) {
            work.shared.observer.progress(work.stage, done, total);
        }
    }

    /** See {@link Observer#event}. */
    public static void event(String name, long value) {
        Work work = CURRENT.get();
        if (work != null) {
            work.shared.observer.event(name, value);
        }
    }

    /**
     * Stops the computation if the thread that started it was interrupted, whose flag stays set. Costs a few nanoseconds.
     *
     * @throws CancellationException in that case
     */
    public static void checkpoint() {
        Work work = CURRENT.get();
        if (work == null
                ? Thread.currentThread().isInterrupted()
                : work.shared.cancelled || work.shared.owner.isInterrupted()) {
            throw new CancellationException("the computation was interrupted");
        }
    }

    /** Applies a function to each item on the spare threads. Results, and the failure thrown, do not depend on those. */
    public static <S, T> List<T> map(List<S> items, Function<S, T> function) {
        Work work = CURRENT.get();
        if (work == null || items.size() <= 1) {
            return items.stream().map(function).toList();
        }
        return work.new Loop<>(items, function).run();
    }

    /** Like {@link #map}, with the results joined. */
    public static <S, T> List<T> flatMap(List<S> items, Function<S, List<T>> function) {
        List<T> results = new ArrayList<>();
        map(items, function).forEach(results::addAll);
        return results;
    }

    private final class Loop<S, T> {
        private final List<S> items;
        private final Function<S, T> function;
        private final AtomicReferenceArray<T> results;
        private final AtomicReferenceArray<@Nullable Throwable> failures;
        private final AtomicInteger next = new AtomicInteger();
        private final CountDownLatch unfinished;

        /** Threads in the loop. The last to leave hands its place to the caller; the others free theirs. */
        private final AtomicInteger working = new AtomicInteger(1);

        private volatile boolean failed;

        Loop(List<S> items, Function<S, T> function) {
            this.items = items;
            this.function = function;
            this.results = new AtomicReferenceArray<>(items.size());
            this.failures = new AtomicReferenceArray<>(items.size());
            this.unfinished = new CountDownLatch(1);
        }

        List<T> run() {
            drain();
            boolean interrupted = false;
            while (unfinished.getCount() > 0) {
                try {
                    unfinished.await();
                } catch (InterruptedException e) {
                    shared.cancelled = true;
                    interrupted = true;
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            List<T> list = new ArrayList<>();
            for (int i = 0; i < items.size(); i++) {
                Throwable failure = failures.get(i);
                if (failure instanceof Error error) {
                    throw error;
                } else if (failure instanceof RuntimeException exception) {
                    throw exception;
                }
                list.add(results.get(i));
            }
            return list;
        }

        private int drain() {
            int count = 0;
            for (int i; !failed && (i = next.getAndIncrement()) < items.size(); count++) {
                if (i + 1 < items.size() && shared.spareThreads.tryAcquire()) {
                    working.incrementAndGet();
                    Pool.THREADS.execute(() -> within(this::drain));
                }
                try {
                    checkpoint();
                    shared.observer.progress(stage, i, items.size());
                    results.set(i, function.apply(items.get(i)));
                } catch (RuntimeException | Error e) {
                    failures.set(i, e);
                    failed = true;
                }
            }
            if (working.decrementAndGet() == 0) {
                unfinished.countDown();
            } else {
                shared.spareThreads.release();
            }
            return count;
        }
    }
}
