package dev.tessera.engine.sim;

import java.util.Arrays;

/** One dig as its client made it, and when it would have ended had the client seen the real block all along. */
final class Attempt {
    static final int NEVER = Integer.MAX_VALUE / 2;

    final int cell;
    final int startedAt;
    final boolean clicked;
    /** Taken up again without a START. */
    final boolean resumed;

    int endedAt = NEVER;
    int ticksOnBarrier;
    /** Whether something outside the engine's control may have held it up. */
    boolean excused;
    /** Whether the server has tried to break the block. */
    boolean settled;

    private float[] speeds = new float[32];
    private int restingUntil;

    Attempt(int cell, int startedAt, boolean clicked, boolean resumed) {
        this.cell = cell;
        this.startedAt = startedAt;
        this.clicked = clicked;
        this.resumed = resumed;
    }

    /** @param resting whether the client was serving a pause of its own */
    void mine(int tick, float speed, boolean resting) {
        if (tick - startedAt >= speeds.length) {
            speeds = Arrays.copyOf(speeds, 2 * (tick - startedAt));
        }
        speeds[tick - startedAt] = speed;
        if (resting) {
            restingUntil = tick + 1;
        }
    }

    /** The soonest tick on which a vanilla client could finish, having finished its last block on this one. */
    int soonest(int lastBreak) {
        return finish(Math.max(clicked ? startedAt : startedAt + 1, lastBreak + 6));
    }

    /** The tick on which it finishes if the button was held all along, which is one later. */
    int latest(int lastBreak) {
        return finish(Math.max(Math.max(startedAt + 1, lastBreak + 7), restingUntil));
    }

    private int finish(int firstTick) {
        float progress = 0;
        for (int i = firstTick - startedAt; i < speeds.length; i++) {
            progress += speeds[i];
            if (progress >= 1) {
                return startedAt + i;
            }
        }
        return NEVER;
    }
}
