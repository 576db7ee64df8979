package dev.tessera.engine.dig;

import dev.tessera.config.WorldSettings;
import dev.tessera.engine.admission.Onlookers;
import dev.tessera.engine.admission.Spawner;
import dev.tessera.engine.admission.Timing;
import dev.tessera.engine.admission.Verdict.Admitted;
import dev.tessera.engine.animation.BlockAnimation;
import dev.tessera.engine.animation.Heal;
import dev.tessera.engine.animation.Task;
import dev.tessera.engine.animation.Viewer;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.Gaze;
import dev.tessera.engine.sight.Aim;
import dev.tessera.geometry.Box;
import dev.tessera.geometry.Vec;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Carries out the commands that concern a dig's picture. The picture may end early, and the dig goes on without it. */
final class DigAnimation {
    private static final int SHORTEST_WAVE = 3;
    private static final int REVIEW_PERIOD = 10;
    private static final int HIT_PERIOD = 4;
    private static final double OFF_FACE = 0.1;
    // A second look at a dig that was slow enough to be admitted.
    private static final int SLOW_ENOUGH = Integer.MAX_VALUE;

    private final Spawner spawner;
    private final Task dig;
    private final Viewer miner;
    private final BlockPos pos;
    private final DigProgress progress;
    private final BreakDelay delay;
    private @Nullable BlockAnimation animation;
    private @Nullable Admitted verdict;
    private @Nullable WavePacer pacer;
    private @Nullable Predicate<Viewer> unwanted;
    private float waveBegan = Float.NaN;
    private Vec hitPoint = Vec.CENTRE;
    private boolean refused;
    private int age;
    private int nextHit = 1 + HIT_PERIOD;

    DigAnimation(Spawner spawner, Task dig, Viewer miner, BlockPos pos, DigProgress progress, BreakDelay delay) {
        this.spawner = spawner;
        this.dig = dig;
        this.miner = miner;
        this.pos = pos;
        this.progress = progress;
        this.delay = delay;
    }

    /** Whether the block was denied its animation, for a reason that is on record. */
    boolean wasRefused() {
        return refused;
    }

    boolean isSeen() {
        return animation != null && animation.isSeenBy(miner);
    }

    boolean isPlaying() {
        return pacer != null && isSeen();
    }

    boolean isOutOfDate() {
        return animation != null && animation.target().otherHalf() != null && !animation.isUpToDate();
    }

    /** Spares the spawn that follows at once a second verdict. Null is a refusal. */
    void expect(@Nullable Admitted admitted) {
        verdict = admitted;
        refused = admitted == null;
    }

    void spawn() {
        Admitted admitted = verdict != null || refused ? verdict : spawner.admit(miner, pos, SLOW_ENOUGH);
        verdict = null;
        if (admitted == null || admitted.timing() != Timing.WHILE_MINED) {
            refused = admitted == null;
            Spawner.withdraw(miner, pos);
            return;
        }
        animation = spawner.forDig(admitted, Gaze.of(miner.player()));
        refused = animation == null;
        if (animation != null) {
            animation.handTo(dig, null);
            unwanted = Onlookers.noLongerEntitled(miner, admitted.target());
            // A listener of the event before the animation may have ended the dig, or changed the block.
            if (dig.isFinished() || !animation.isUpToDate()) {
                clear();
            }
        }
    }

    /** The event for a lattice that is ready for its wave, or null. */
    @Nullable
    DigEvent readiness(long now) {
        // A piece has one target at a time, so a lattice that was taken over heals first, if there is time.
        if (animation == null
                || pacer != null
                || !animation.isDrawn(now)
                || !(animation.pieces().isWhole(now) || progress.ticksLeft() <= SHORTEST_WAVE)) {
            return null;
        }
        boolean hide = animation.target().settings().progress().clientHideRealBlock();
        return hide ? DigEvent.READY_TO_HIDE : DigEvent.READY_TO_COVER;
    }

    void hide() {
        if (animation != null) {
            animation.hideBlock();
        }
    }

    void play(long now, long lastSwing) {
        if (animation == null || !isSeen()) {
            return;
        }
        Gaze eyes = Gaze.of(miner.player());
        animation.face(eyes);
        Box outline = animation.target().cell().shape().outline();
        // Just off the face, since a chip that starts inside a barrier is stuck there.
        hitPoint = Aim.hit(eyes, outline.moved(pos.centre()).grown(OFF_FACE));
        // After a pause, the wave picks up where the dig is.
        waveBegan = Float.isNaN(waveBegan) ? progress.share() : waveBegan;
        WorldSettings.ProgressSection settings = animation.target().settings().progress();
        pacer = new WavePacer(
                animation.pieces(),
                progress,
                delay,
                settings,
                waveBegan,
                spawner.context().profiler());
        pacer.update(now, lastSwing);
    }

    /** A barrier sounds like stone and sheds no chips, so the real block's are sent, as often as a client plays them. */
    private void hit(BlockAnimation shown) {
        if (progress.counted() >= nextHit && shown.hidesBlockFrom(miner)) {
            nextHit = progress.counted() + HIT_PERIOD;
            miner.player().playHit(pos, shown.target().state(), hitPoint);
        }
    }

    /** False if nobody sees a lattice. */
    boolean tick() {
        if (animation == null || !animation.tick()) {
            return false;
        }
        if (unwanted != null && ++age % REVIEW_PERIOD == 0) {
            animation.dismissIf(unwanted);
        }
        return true;
    }

    /** @param swung whether the dig has been counted since the last tick */
    void advance(long now, boolean swung, long lastSwing) {
        if (animation == null) {
            return;
        }
        if (pacer != null && swung) {
            pacer.update(now, lastSwing);
            hit(animation);
        }
        animation.pieces().advance(now);
    }

    /** Returns whether there were pieces to grow back. */
    boolean heal() {
        double waveProgress = pacer == null ? 0 : pacer.waveProgress();
        BlockAnimation healing = take();
        if (healing != null) {
            Heal.start(spawner.context(), healing, miner, waveProgress);
        }
        return healing != null;
    }

    void finish() {
        BlockAnimation ending = take();
        if (ending != null) {
            ending.finish();
        }
    }

    void clear() {
        BlockAnimation ending = take();
        if (ending != null) {
            ending.close();
        }
    }

    private @Nullable BlockAnimation take() {
        BlockAnimation taken = animation;
        animation = null;
        pacer = null;
        return taken != null && taken.isOwnedBy(dig) ? taken : null;
    }
}
