package dev.tessera.profile;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;

/** All that has been gathered since the profiler was last switched on. */
final class Recording {
    private final LongSupplier clock;
    private final Queue<ThreadTree> trees = new ConcurrentLinkedQueue<>();
    private final AtomicLongArray fallbacks = new AtomicLongArray(Fallback.values().length);

    @SuppressWarnings("ThreadLocalUsage") // Not static, so that the trees go when the recording does.
    private final ThreadLocal<ThreadTree> tree;

    Recording(LongSupplier clock) {
        this.clock = clock;
        this.tree = ThreadLocal.withInitial(() -> {
            ThreadTree created = new ThreadTree(clock);
            trees.add(created);
            return created;
        });
    }

    ThreadTree tree() {
        return tree.get();
    }

    void fallback(Fallback reason) {
        fallbacks.incrementAndGet(reason.ordinal());
    }

    /** Everything so far, with the clock's reading in place of a length. */
    Profile sample() {
        Tally sum = Tally.empty();
        for (ThreadTree each : trees) {
            sum = sum.plus(each.tally(), 1);
        }
        return new Profile(
                clock.getAsLong(),
                sum,
                IntStream.range(0, fallbacks.length()).mapToLong(fallbacks::get).toArray());
    }
}
