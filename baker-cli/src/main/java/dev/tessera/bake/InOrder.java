package dev.tessera.bake;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Works on a list in parallel and hands over the results in its order, with only a few in memory at a time. */
public final class InOrder {
    private static final int AHEAD_PER_THREAD = 4;

    /** Runs on a worker. */
    public interface Work<T, R> {
        R apply(T item) throws IOException;
    }

    /** Runs on the calling thread. */
    public interface Sink<R> {
        void accept(R result) throws IOException;
    }

    private InOrder() {}

    /** One for each core, but no more than the heap can feed with the largest textures. */
    public static int defaultThreads() {
        Runtime runtime = Runtime.getRuntime();
        return (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / (100L << 20)));
    }

    public static <T, R> void run(List<T> items, int threads, Work<T, R> work, Sink<R> sink) throws IOException {
        ExecutorService workers = Executors.newFixedThreadPool(threads);
        Queue<Future<R>> pending = new ArrayDeque<>();
        Iterator<T> rest = items.iterator();
        try {
            while (rest.hasNext() || !pending.isEmpty()) {
                while (rest.hasNext() && pending.size() < AHEAD_PER_THREAD * threads) {
                    T item = rest.next();
                    pending.add(workers.submit(() -> work.apply(item)));
                }
                sink.accept(pending.remove().get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            } else if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            } else if (e.getCause() instanceof Error failure) {
                throw failure;
            }
            throw new IllegalStateException(e);
        } finally {
            // An interrupt would close the file channels that the workers share.
            pending.forEach(future -> future.cancel(false));
            workers.shutdown();
        }
    }
}
