package dev.tessera.profile;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Where the engine and the transports report their work, from any thread and without a lock. While no {@link Watch}
 * is open, each call reads one field and returns.
 */
public final class Profiler {
    static final String BYTES = "Bytes sent";
    static final String PACKETS = "Packets sent";

    private final Timer off = () -> {};
    private final LongSupplier clock;
    private volatile @Nullable Recording recording;
    private int watches;

    public Profiler() {
        this(System::nanoTime);
    }

    /** @param clock in nanoseconds */
    public Profiler(LongSupplier clock) {
        this.clock = clock;
    }

    /** Starts a timer inside the one that this thread has open. The name is a constant. */
    public Timer time(String name) {
        Recording now = recording;
        return now == null ? off : now.tree().start(name);
    }

    /** Adds to a counter inside the timer that this thread has open. */
    public void count(String name, long amount) {
        Recording now = recording;
        if (now != null) {
            now.tree().count(name, amount);
        }
    }

    /** Traffic before compression, for every viewer that it went to. */
    public void sent(long bytes, int packets) {
        count(BYTES, bytes);
        count(PACKETS, packets);
    }

    public void fallback(Fallback reason) {
        Recording now = recording;
        if (now != null) {
            now.fallback(reason);
        }
    }

    public boolean isOn() {
        return recording != null;
    }

    /** Records until the watch is closed. Watches may overlap. */
    public synchronized Watch watch() {
        Recording now = recording;
        if (now == null) {
            now = new Recording(clock);
            recording = now;
        }
        watches++;
        return new Watch(now);
    }

    /** Someone's view of the recording. */
    public final class Watch implements AutoCloseable {
        private final Recording source;
        private Profile last;
        private boolean closed;

        private Watch(Recording source) {
            this.source = source;
            this.last = source.sample();
        }

        /** What has happened since the last lap, or since the start. */
        public synchronized Profile lap() {
            Profile before = last;
            last = source.sample();
            return last.since(before);
        }

        @Override
        public void close() {
            synchronized (Profiler.this) {
                if (!closed && --watches == 0) {
                    recording = null;
                }
                closed = true;
            }
        }
    }
}
