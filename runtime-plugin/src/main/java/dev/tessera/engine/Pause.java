package dev.tessera.engine;

import dev.tessera.engine.show.Ticks;

/**
 * Keeps one player's mining on vanilla's timetable. A client rests for five ticks after a block that it finishes itself,
 * but not after a forced break. An animated block serves that pause before its progress counts. A vanilla block cannot be
 * held back, so its head start is carried over until an animated block or idle time has paid for it.
 */
final class Pause {
    // Five ticks of rest; the next dig starts on the sixth.
    private static final long NANOS = 6 * Ticks.NANOS;

    private long vanillaReady;
    private long clientReady;
    private long headStart;

    Pause(long now) {
        vanillaReady = now;
        clientReady = now;
    }

    /** Notes that a dig starts now, and returns when it would have started in vanilla. */
    long start(long now) {
        headStart = Math.max(0, vanillaReady - later(now, clientReady));
        return later(now, vanillaReady);
    }

    /** @param due the moment at which the dig was complete, a little before the tick that broke the block */
    void forced(long due, long now) {
        vanillaReady = later(due, now - Ticks.NANOS + Ticks.SLACK) + NANOS;
        headStart = 0;
    }

    void finishedByClient(long now) {
        clientReady = now + NANOS;
        vanillaReady = clientReady + headStart;
        headStart = 0;
    }

    private static long later(long a, long b) {
        return a - b > 0 ? a : b;
    }
}
