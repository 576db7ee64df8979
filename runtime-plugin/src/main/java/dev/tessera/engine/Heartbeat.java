package dev.tessera.engine;

import dev.tessera.engine.show.Ticks;

/**
 * A vanilla client swings on every tick that it mines. If it falls silent, it has let go and the abort was lost, or its
 * connection is stuck. Bots and other clients that swing less often are never taken for silent.
 */
final class Heartbeat {
    private static final int SILENT_TICKS = 2;

    private final long startedAt;
    private long lastSwing;
    private int swings;
    private boolean heard;

    Heartbeat(long now) {
        startedAt = now;
        lastSwing = now;
    }

    void beat(long now) {
        lastSwing = now;
        swings++;
        heard = true;
    }

    /**
     * Asked once a server tick. A swing since the last tick counts however old it is: Folia handles packets after a
     * region's tasks, so in a slow region the newest swing is always a whole slow tick old.
     */
    boolean isMissed(long now) {
        if (heard) {
            heard = false;
            return false;
        }
        boolean steady = swings > 2 && 2 * swings > Ticks.between(startedAt, lastSwing);
        return steady && Ticks.between(lastSwing, now) >= SILENT_TICKS;
    }
}
