package dev.tessera.engine;

import dev.tessera.config.WorldSettings;
import dev.tessera.engine.show.Motion;
import dev.tessera.profile.Profiler;
import dev.tessera.profile.Timer;

/** Keeps a wave in step with a dig. It plans once, and again only when the dig leaves the plan. */
final class Pacer {
    private static final int STAGES = 10;
    private static final int HOME_STRETCH = 4;
    // Above the rounding of a float sum, so that a minDelta of 0 does not plan on every tick.
    private static final double ROUNDING = 2e-4;

    private final Motion motion;
    private final DigProgress dig;
    private final WorldSettings.Progress settings;
    private final Profiler profiler;
    private final float offset;
    private boolean planned;
    private float plannedSum;
    private float plannedSpeed;
    private int plannedAt;
    private int plannedEnd;

    /** The whole wave is fitted into what is left of the dig, so a late start skips none of it. */
    Pacer(Motion motion, DigProgress dig, WorldSettings.Progress settings, Profiler profiler) {
        this.motion = motion;
        this.dig = dig;
        this.settings = settings;
        this.profiler = profiler;
        this.offset = dig.sum();
        this.plannedSum = offset;
    }

    double waveProgress() {
        return waveProgress(dig.sum());
    }

    void update(long now) {
        if (!settings.smoothInterpolation()) {
            snapToStage(now);
        } else if (!planned || hasDrifted()) {
            plan(now);
        }
    }

    private boolean hasDrifted() {
        double expected = plannedSum + (double) plannedSpeed * (dig.counted() - plannedAt);
        if (Math.abs(dig.sum() - expected) > settings.minDelta() + ROUNDING) {
            return true;
        }
        // A drift below minDelta is many ticks of a slow block, and the last chunk must still go with the block.
        int plannedLeft = plannedEnd - dig.counted();
        int ticksLeft = dig.ticksLeft();
        return Math.min(plannedLeft, ticksLeft) <= HOME_STRETCH && Math.abs(plannedLeft - ticksLeft) > 1;
    }

    private void plan(long now) {
        try (Timer unused = profiler.time(planned ? "Plan again" : "Plan")) {
            planned = true;
            plannedSum = dig.sum();
            plannedSpeed = dig.speed();
            plannedAt = dig.counted();
            plannedEnd = plannedAt + dig.ticksLeft();
            motion.plan(now, waveProgress(), dig.hold(now), dig.ticksLeft());
        }
    }

    private void snapToStage(long now) {
        float stage = (float) Math.floor(dig.sum() * STAGES) / STAGES;
        if (stage > plannedSum && stage - plannedSum + ROUNDING >= settings.minDelta()) {
            try (Timer unused = profiler.time("Step")) {
                plannedSum = stage;
                motion.snap(now, waveProgress(stage));
            }
        }
    }

    private double waveProgress(float sum) {
        return Math.min(1, (sum - offset) / (1.0 - offset));
    }
}
