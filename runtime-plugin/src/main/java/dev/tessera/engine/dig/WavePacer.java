package dev.tessera.engine.dig;

import dev.tessera.config.WorldSettings;
import dev.tessera.engine.animation.MovingDisplays;
import dev.tessera.engine.animation.Ticks;
import dev.tessera.profile.Profiler;
import dev.tessera.profile.Timer;

/** Keeps a wave in step with a dig. It plans once, and again only when the dig leaves the plan. */
final class WavePacer {
    private static final int STAGES = 10;
    private static final int HOME_STRETCH = 4;
    // Swings arrive a tick or two early or late on any connection.
    private static final int JITTER_TICKS = 2;
    // Above the rounding of a float sum, so that a minDelta of 0 does not plan on every tick.
    private static final double ROUNDING = 2e-4;

    private final MovingDisplays pieces;
    private final DigProgress dig;
    private final BreakDelay delay;
    private final WorldSettings.ProgressSection settings;
    private final Profiler profiler;
    private final float offset;
    private boolean planned;
    private float plannedShare;
    private float plannedSpeed;
    private int plannedAt;
    private int plannedEnd;
    private long plannedEndTime;

    /** @param offset the share of the dig at which the wave begins, so that a late start skips none of it */
    WavePacer(
            MovingDisplays pieces,
            DigProgress dig,
            BreakDelay delay,
            WorldSettings.ProgressSection settings,
            float offset,
            Profiler profiler) {
        this.pieces = pieces;
        this.dig = dig;
        this.delay = delay;
        this.settings = settings;
        this.profiler = profiler;
        this.offset = offset;
        this.plannedShare = offset;
    }

    double waveProgress() {
        return waveProgress(dig.share());
    }

    /** @param lastSwing when the dig was last counted */
    void update(long now, long lastSwing) {
        if (!settings.smoothInterpolation()) {
            snapToStage(now);
        } else if (!planned || hasDrifted(lastSwing)) {
            plan(now, lastSwing);
        }
    }

    private boolean hasDrifted(long lastSwing) {
        int plannedLeft = plannedEnd - dig.counted();
        int ticksLeft = dig.ticksLeft();
        if (Math.abs(Ticks.nearest(lastSwing, plannedEndTime) - delay.restLeft() - plannedLeft) > JITTER_TICKS) {
            return true;
        }
        double expected = plannedShare + (double) plannedSpeed * (dig.counted() - plannedAt);
        if (Math.abs(dig.sum() - expected) > settings.minDelta() + ROUNDING) {
            return true;
        }
        // A drift below minDelta is many ticks of a slow block, and the last piece must still go with the block.
        return Math.min(plannedLeft, ticksLeft) <= HOME_STRETCH && Math.abs(plannedLeft - ticksLeft) > 1;
    }

    private void plan(long now, long lastSwing) {
        try (Timer unused = profiler.time(planned ? "Plan again" : "Plan")) {
            planned = true;
            plannedShare = dig.sum();
            plannedSpeed = dig.speed();
            plannedAt = dig.counted();
            plannedEnd = plannedAt + dig.ticksLeft();
            plannedEndTime = lastSwing + (delay.restLeft() + dig.ticksLeft()) * Ticks.NANOS;
            // The last swing is up to a tick old, and a whole one on Folia, which handles packets after its tasks.
            int ticksLeft = Math.max(1, dig.ticksLeft() - Ticks.between(lastSwing, now));
            pieces.plan(now, waveProgress(), delay.restLeft(), ticksLeft);
        }
    }

    private void snapToStage(long now) {
        float stage = (float) Math.floor(dig.share() * STAGES) / STAGES;
        if (stage > plannedShare && stage - plannedShare + ROUNDING >= settings.minDelta()) {
            try (Timer unused = profiler.time("Step")) {
                plannedShare = stage;
                pieces.snap(now, waveProgress(stage));
            }
        }
    }

    private double waveProgress(float share) {
        return offset >= 1 ? 1 : Math.max(0, Math.min(1, (share - offset) / (1.0 - offset)));
    }
}
