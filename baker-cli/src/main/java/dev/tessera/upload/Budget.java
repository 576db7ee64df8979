package dev.tessera.upload;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * What a run may still spend, and why it is ending. A limit lets the uploads in flight finish; a halt does not. Every
 * wait goes through here, so that nothing sleeps past the end.
 */
final class Budget {
    /** How long uploads in flight may go on after the time is up. */
    private static final long GRACE = 5000;

    record Reason(Ending ending, String message) {}

    private final Clock clock;
    private final long deadline;
    private final AtomicInteger uploads;
    private final CountDownLatch halted = new CountDownLatch(1);
    private final Runnable hangUp;
    private volatile @Nullable Reason reason;

    Budget(Clock clock, int maxUploads, @Nullable Duration maxTime, Runnable hangUp) {
        this.clock = clock;
        this.deadline = maxTime == null ? Long.MAX_VALUE - GRACE : clock.now() + maxTime.toMillis();
        this.uploads = new AtomicInteger(maxUploads);
        this.hangUp = hangUp;
    }

    long now() {
        return clock.now();
    }

    @Nullable
    Reason reason() {
        return reason;
    }

    /** Stops unless there is an upload left, and time to start it. */
    void requireUpload() {
        waitToStart(0);
        if (uploads.get() <= 0) {
            throw limit(Ending.MAX_UPLOADS);
        }
    }

    void spendUpload() {
        if (uploads.getAndDecrement() <= 0) {
            throw limit(Ending.MAX_UPLOADS);
        }
    }

    /** Waits before new work, or stops at once if the wait would use up the time. */
    void waitToStart(long millis) {
        waitWithin(millis, deadline);
    }

    void waitToFinish(long millis) {
        waitWithin(millis, deadline + GRACE);
    }

    /** Cuts off calls that hang past the end. It must be called again and again, as a call may start at any moment. */
    void enforce() {
        if (now() >= deadline + GRACE) {
            halt(Ending.MAX_TIME, "");
        } else if (halted.getCount() == 0) {
            hangUp.run();
        }
    }

    /** Ends the run now. The first reason stands. */
    synchronized void halt(Ending ending, String message) {
        if (halted.getCount() > 0) {
            reason = new Reason(ending, message);
            halted.countDown();
        }
        hangUp.run();
    }

    /** Ends the run, and the caller's work with it. */
    void abort(Ending ending, String message) {
        halt(ending, message);
        throw new Stopped();
    }

    private void waitWithin(long millis, long end) {
        if (now() + millis >= end) {
            throw limit(Ending.MAX_TIME);
        }
        try {
            if (millis > 0) {
                clock.sleep(millis, halted);
            }
        } catch (InterruptedException e) {
            halt(Ending.INTERRUPTED, "");
        }
        if (halted.getCount() == 0) {
            throw new Stopped();
        }
    }

    private synchronized Stopped limit(Ending ending) {
        if (reason == null) {
            reason = new Reason(ending, "");
        }
        return new Stopped();
    }
}
