package dev.tessera.engine;

import dev.tessera.engine.show.Ticks;

/**
 * The progress that a client would have made. It adds its speed once a tick, whereas the server multiplies the current
 * speed by the whole time, which a jump or a splash throws far off.
 */
final class DigProgress {
    private static final int ONE_HOUR = 72_000;

    private final long origin;
    private int counted;
    // A float, so that it rounds as the client's does.
    private float sum;
    private float speed;

    /** @param origin when the dig began, or will once the pause between blocks is over */
    DigProgress(long origin, float speed) {
        this.origin = origin;
        this.speed = speed;
    }

    /** How many ticks so much of a block takes at this speed. */
    static int ticksFor(double share, float speed) {
        // A speed of one thirtieth means thirty ticks, though no float holds it.
        return (int) Math.max(1, Math.min(ONE_HOUR, Math.ceil(share / speed - 1e-3)));
    }

    void advance(long now, float speedNow) {
        // A client mines before it moves, so a tick has the speed of the report before it.
        float rate = speed;
        for (int due = Ticks.between(origin, now); counted < due && sum < 1; counted++) {
            sum += rate;
            // Nobody saw when the speed changed during a stall, so assume the slower.
            rate = Math.min(speed, speedNow);
        }
        speed = speedNow;
    }

    float sum() {
        return sum;
    }

    float speed() {
        return speed;
    }

    int counted() {
        return counted;
    }

    boolean isComplete() {
        return sum >= 1;
    }

    /** The moment of the last tick counted. */
    long countedUntil() {
        return origin + counted * Ticks.NANOS;
    }

    /** The ticks of the pause that are still to be served. */
    int hold(long now) {
        return Math.max(0, -Ticks.between(origin, now));
    }

    int ticksLeft() {
        return ticksFor(1.0 - sum, speed);
    }
}
