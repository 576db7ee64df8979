package dev.tessera.engine.animation;

import dev.tessera.effect.Effect;
import dev.tessera.effect.Motion;
import dev.tessera.effect.View;
import dev.tessera.engine.block.Target;
import dev.tessera.engine.block.WorldGround;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.Gaze;
import dev.tessera.engine.sight.OpenSide;
import dev.tessera.piece.Lattice;
import dev.tessera.profile.Timer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One block's lattice in the world, holding one place under the cap. One task at a time owns it, and closes it unless
 * another has taken it over. Only the thread that owns the block may use it, except for {@link #covers}.
 */
public final class BlockAnimation {
    // About four degrees, or a small step: less than this changes no wave that anyone could tell apart.
    private static final double SAME_LOOK = 0.9975;
    private static final double SAME_PLACE = 0.25;

    private final EngineContext context;
    private final Target target;
    private final Effect effect;
    private final HiddenBlock block;
    private final MovingDisplays moving;
    private final Displays displays;
    private final Predicate<Viewer> tooNear;
    private View view;
    private @Nullable Task owner;
    private @Nullable Viewer nextMiner;
    private boolean underCap = true;
    private boolean closed;

    private BlockAnimation(EngineContext context, Target target, Effect effect, View view) {
        this.context = context;
        this.target = target;
        this.effect = effect;
        this.view = view;
        this.block = new HiddenBlock(context, target);
        this.moving = new MovingDisplays(context, target.pos(), this::left);
        this.displays = moving.displays;
        this.tooNear = viewer -> block.isHiddenFrom(viewer) && block.isTooNear(viewer);
    }

    /** Spawns the lattice, lit and crumbling as it is seen in this view. Null if as many as the cap are alive. */
    public static @Nullable BlockAnimation open(
            EngineContext context,
            Target target,
            Effect effect,
            View view,
            Fit fit,
            List<ShownLattice> lattices,
            int cap) {
        if (context.counters().lattices() >= cap) {
            return null;
        }
        BlockAnimation animation = new BlockAnimation(context, target, effect, view);
        List<SceneMotion> scenes = animation.scenes(lattices);
        int brightness = OpenSide.brightness(target.pos(), target.cell().shape().opaque(), view.open());
        if (!context.counters().admit(cap)) {
            return null;
        }
        try {
            animation.moving.spawn(scenes, fit, brightness);
        } catch (RuntimeException | LinkageError e) {
            animation.close();
            throw e;
        }
        return animation;
    }

    /** Notes that it stands in for the real block, so that its viewers are shown no second lattice there. */
    public void standIn() {
        for (int i = 0; i < displays.viewerCount(); i++) {
            displays.viewer(i).addStandIn(this);
        }
    }

    public Target target() {
        return target;
    }

    public MovingDisplays pieces() {
        return moving;
    }

    public boolean covers(BlockPos cell) {
        return block.covers(cell);
    }

    /** Whether the world still holds what is drawn. */
    public boolean isUpToDate() {
        return block.isUnchanged();
    }

    /** @param mayTakeOver the one player whose next dig may take it over, if any */
    public void handTo(Task task, @Nullable Viewer mayTakeOver) {
        owner = task;
        nextMiner = mayTakeOver;
    }

    public boolean isOwnedBy(Task task) {
        return owner == task && !closed;
    }

    public boolean awaits(Viewer miner) {
        return nextMiner == miner;
    }

    /** Turns the next wave to a new line of sight. */
    public void face(Gaze eyes) {
        BlockPos pos = target.pos();
        if (eyes.look().dot(view.look()) < SAME_LOOK
                || eyes.from(pos).minus(view.eye()).reach() > SAME_PLACE) {
            view = OpenSide.view(pos, eyes);
            moving.follow(this::motion);
        }
    }

    /** Once a tick. False when nobody is left to see it. */
    public boolean tick() {
        if (block.mayBeFelt()) {
            displays.dismissAbsent();
            displays.dismissIf(tooNear);
        }
        boolean seen = displays.tick();
        block.tick();
        return seen;
    }

    public boolean isDrawn(long now) {
        return displays.areDrawn(now);
    }

    public boolean isSeenBy(Viewer viewer) {
        return displays.isSeenBy(viewer);
    }

    /** Those whom a barrier could touch keep the real block, and lose the lattice. */
    public void hideBlock() {
        // This may come between two ticks, when viewers may have left.
        displays.dismissAbsent();
        if (block.mayBeFelt()) {
            displays.dismissIf(block::isTooNear);
        }
        for (int i = 0; i < displays.viewerCount(); i++) {
            block.hideFrom(displays.viewer(i));
        }
    }

    public boolean hidesBlockFrom(Viewer viewer) {
        return block.isHiddenFrom(viewer);
    }

    /** Gives a viewer the real block back, and leaves them the lattice. */
    public void revealTo(Viewer viewer) {
        block.revealTo(viewer);
    }

    void revealToAll() {
        block.revealToAll();
    }

    /** Gives some viewers the real block back, and takes the lattice. */
    public void dismissIf(Predicate<Viewer> unwanted) {
        displays.dismissIf(unwanted);
    }

    /** The block has broken. Pieces that are still to fall play on as debris, and all else ends. It never throws. */
    public void finish() {
        try {
            long now = context.now();
            if (!closed && !context.isStopped() && moving.hasDebris(now)) {
                for (int i = 0; i < displays.viewerCount(); i++) {
                    left(displays.viewer(i));
                }
                moving.plan(now, 1, 0, 1);
                Playback.playOut(context, moving);
                closed = true;
                leaveCap();
            }
        } catch (RuntimeException | LinkageError e) {
            context.faults().report(e);
        }
        close();
    }

    /** Restores the block and removes the entities. It never throws, and may be called again. */
    public void close() {
        if (!closed) {
            closed = true;
            displays.close();
            leaveCap();
        }
    }

    /** Debris takes no place under the cap. */
    void leaveCap() {
        if (underCap) {
            underCap = false;
            context.counters().leave();
        }
    }

    private List<SceneMotion> scenes(List<ShownLattice> lattices) {
        List<SceneMotion> scenes = new ArrayList<>(lattices.size());
        try (Timer unused = context.profiler().time("Plan motion")) {
            for (int i = 0; i < lattices.size(); i++) {
                scenes.add(SceneMotion.of(
                        motion(lattices.get(i).lattice()), lattices.get(i).viewers()));
            }
        }
        return scenes;
    }

    private Motion motion(Lattice lattice) {
        return effect.plan(
                lattice,
                view,
                new WorldGround(target.pos().world(), 1).around(target),
                target.pos().seed());
    }

    private void left(Viewer viewer) {
        block.revealTo(viewer);
        viewer.removeStandIn(this);
    }
}
