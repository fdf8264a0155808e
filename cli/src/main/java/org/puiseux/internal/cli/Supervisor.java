package org.puiseux.internal.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.puiseux.arith.InputException;

/** Runs work on a thread of its own, which has a deep stack and can be given up. */
final class Supervisor {
    /** Address space only: a page takes memory once it is touched. */
    private static final long STACK = 512L << 20;

    private Supervisor() {}

    static Thread thread(Runnable task) {
        Thread thread = new Thread(null, task, "puiseux", STACK);
        thread.setDaemon(true);
        return thread;
    }

    /** The result of the work. At the time limit this throws at once, and the work stops at its next checkpoint. */
    static <T> T call(Callable<T> work, @Nullable Duration limit) throws IOException {
        FutureTask<T> task = new FutureTask<>(work);
        thread(task).start();
        return await(task, limit);
    }

    /** The same for a caller that is on such a thread already, and needs another only to keep a time limit. */
    static String within(Writing work, @Nullable Duration limit) throws IOException {
        return limit == null ? work.call() : call(work, limit);
    }

    /** Work that gives text. */
    interface Writing extends Callable<String> {
        @Override
        String call() throws IOException;
    }

    /** Waits for a task, and throws what it threw. */
    static <T> T await(Future<T> task, @Nullable Duration limit) throws IOException {
        long nanoseconds = limit == null ? Long.MAX_VALUE : limit.toNanos();
        try {
            return task.get(nanoseconds, TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            String seconds =
                    BigDecimal.valueOf(nanoseconds, 9).stripTrailingZeros().toPlainString();
            throw new InputException("timeout: no answer within the time limit of " + seconds + " s", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            } else if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } finally {
            task.cancel(true);
        }
    }
}
