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

    Heartbeat(long now) {
        startedAt = now;
        lastSwing = now;
    }

    void beat(long now) {
        lastSwing = now;
        swings++;
    }

    boolean isSilent(long now) {
        boolean steady = swings > 2 && 2 * swings > Ticks.between(startedAt, lastSwing);
        return steady && Ticks.between(lastSwing, now) >= SILENT_TICKS;
    }
}
