package dev.tessera.engine.admission;

import dev.tessera.config.WorldSettings;
import dev.tessera.effect.Effect;
import dev.tessera.effect.Effects;
import dev.tessera.effect.View;
import dev.tessera.engine.admission.DigLog.Transition;
import dev.tessera.engine.admission.Verdict.Admitted;
import dev.tessera.engine.admission.Verdict.Refused;
import dev.tessera.engine.animation.BlockAnimation;
import dev.tessera.engine.animation.EngineContext;
import dev.tessera.engine.animation.Fit;
import dev.tessera.engine.animation.Playback;
import dev.tessera.engine.animation.Preload;
import dev.tessera.engine.animation.RoutedViewer;
import dev.tessera.engine.animation.ShownLattice;
import dev.tessera.engine.animation.Viewer;
import dev.tessera.engine.block.Target;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.Gaze;
import dev.tessera.engine.sight.OpenSide;
import dev.tessera.profile.Fallback;
import dev.tessera.profile.Timer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens the animations that mining calls for. It has no state of its own, so every region shares it. */
public record Spawner(EngineContext context, Admission admission, Onlookers onlookers, DigLog log) {
    /** Null, with the reason on record, if the block is to break the vanilla way. */
    public @Nullable Admitted admit(Viewer miner, BlockPos block, int millis) {
        Verdict verdict = admission.judge(miner, block, millis);
        if (verdict instanceof Refused refused) {
            log.fellBack(refused.reason(), miner, block, refused.state());
            return null;
        }
        return (Admitted) verdict;
    }

    /** Raises the event by which other plugins may refuse. */
    public boolean isAllowed(Admitted admitted) {
        Target target = admitted.target();
        Viewer miner = admitted.miner().viewer();
        try (Timer unused = context.profiler().time("Other plugins")) {
            if (admission.gate().allows(miner.player(), target.pos(), target.state())) {
                return true;
            }
        }
        log.fellBack(Fallback.CANCELLED, miner, target.pos(), target.state());
        return false;
    }

    /** The lattice for a dig: the one that already waits there for this miner, or a new one. Null if there is none. */
    public @Nullable BlockAnimation forDig(Admitted admitted, Gaze eyes) {
        Target target = admitted.target();
        Viewer miner = admitted.miner().viewer();
        boolean allowed = isAllowed(admitted);
        BlockAnimation waiting = miner.standInAt(target.pos());
        // Finding onlookers casts rays, in vain if the cap is reached and no lattice of this miner's makes way.
        List<RoutedViewer> viewers = !allowed
                ? List.of()
                : waiting == null && isFull(target) ? List.of(admitted.miner()) : viewers(admitted, eyes);
        if (waiting != null && waiting.awaits(miner) && viewers.size() == 1 && isSame(waiting.target(), target)) {
            log.note(Transition.TRANSFER, miner, target.pos());
            return waiting;
        }
        withdraw(miner, target.pos());
        Target otherHalf = target.otherHalf();
        if (otherHalf != null) {
            withdraw(miner, otherHalf.pos());
        }
        if (!allowed) {
            return null;
        }
        Fit fit = target.settings().progress().clientHideRealBlock() ? Fit.INSIDE : Fit.OUTSIDE;
        BlockAnimation animation = open(admitted, eyes, fit, viewers);
        if (animation != null) {
            animation.standIn();
        }
        return animation;
    }

    /**
     * Plays the wave in the cell of a block that has broken.  Only the player's own block pushes others off their screen;
     * those that a plugin broke for them take what room is left.
     */
    public void crumbleOnceBroken(Admitted admitted, boolean mined) {
        Target target = admitted.target();
        Gaze eyes = eyesOf(admitted);
        if (!mined
                && (isFull(target)
                        || ShownLattice.of(target, OpenSide.view(target.pos(), eyes), List.of(admitted.miner()), 0)
                                .isEmpty())) {
            return;
        }
        BlockAnimation animation = open(admitted, eyes, Fit.INSIDE, viewers(admitted, eyes));
        if (animation != null) {
            Playback.crumble(context, animation, 1);
        }
    }

    /** Null once half of the cap is in use: a glance must not cost another player's dig its animation. */
    public @Nullable Preload preload(Admitted admitted) {
        Target target = admitted.target();
        View view = OpenSide.view(target.pos(), eyesOf(admitted));
        List<ShownLattice> miner = ShownLattice.of(target, view, List.of(admitted.miner()), 0);
        BlockAnimation animation = miner.isEmpty()
                ? null
                : BlockAnimation.open(context, target, effect(target), view, Fit.INSIDE, miner, cap(target) / 2);
        if (animation == null) {
            return null;
        }
        animation.standIn();
        return Preload.start(context, animation, admitted.miner().viewer());
    }

    /** Who would see the block crumble if the miner began now: the miner, followed by the onlookers. */
    public List<RoutedViewer> viewers(Admitted admitted) {
        return viewers(admitted, eyesOf(admitted));
    }

    /** Takes from a player whatever stands in for this block. Their own animation ends, and another miner's goes on. */
    public static void withdraw(Viewer viewer, BlockPos block) {
        BlockAnimation animation = viewer.standInAt(block);
        if (animation != null && animation.awaits(viewer)) {
            animation.close();
        } else if (animation != null) {
            animation.dismissIf(viewer::equals);
        }
    }

    public static int cap(Target target) {
        return target.snapshot().settings().maxConcurrentFakeBlocks();
    }

    public static int displayLimit(Target target) {
        return target.snapshot().settings().maxDisplaysPerViewer();
    }

    public static Effect effect(Target target) {
        WorldSettings.AnimationSection animation = target.settings().animation();
        return Effects.of(animation.style(), animation.waveWindow());
    }

    private @Nullable BlockAnimation open(Admitted admitted, Gaze eyes, Fit fit, List<RoutedViewer> viewers) {
        Target target = admitted.target();
        RoutedViewer miner = admitted.miner();
        BlockAnimation animation = null;
        if (!isFull(target)) {
            View view = OpenSide.view(target.pos(), eyes);
            // A player's own dig always wins.
            List<ShownLattice> shown = ShownLattice.of(target, view, viewers, 1);
            animation = BlockAnimation.open(context, target, effect(target), view, fit, shown, cap(target));
        }
        if (animation == null) {
            log.fellBack(Fallback.CAP_REACHED, miner.viewer(), target.pos(), target.state());
        } else {
            log.note(Transition.SPAWN, miner.viewer(), target.pos());
        }
        return animation;
    }

    private boolean isFull(Target target) {
        return context.counters().lattices() >= cap(target);
    }

    private List<RoutedViewer> viewers(Admitted admitted, Gaze eyes) {
        try (Timer unused = context.profiler().time("Find onlookers")) {
            return onlookers.gather(admitted, eyes);
        }
    }

    private static Gaze eyesOf(Admitted admitted) {
        return Gaze.of(admitted.miner().viewer().player());
    }

    @SuppressWarnings("ReferenceEquality") // A reload makes a new snapshot, and comparing two deeply is slow.
    private static boolean isSame(Target a, Target b) {
        return a.snapshot() == b.snapshot() && a.cells().equals(b.cells());
    }
}
