package dev.tessera.engine.dig;

import dev.tessera.engine.admission.DigLog.Transition;
import dev.tessera.engine.admission.Spawner;
import dev.tessera.engine.admission.Timing;
import dev.tessera.engine.admission.Verdict.Admitted;
import dev.tessera.engine.animation.BlockAnimation;
import dev.tessera.engine.animation.Viewer;
import dev.tessera.engine.debris.BrokenBlocks;
import dev.tessera.engine.debris.DebrisSpawner;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import org.jspecify.annotations.Nullable;

/** One player's mining, event by event. Only the player's thread uses it. */
public final class Miner {
    private final Spawner spawner;
    private final Viewer viewer;
    private final BreakDelay delay;
    private final BrokenBlocks broken;
    private @Nullable Dig dig;
    // Whether the dig that the client last began was refused its animation, for a reason that is on record.
    private boolean refused;
    private boolean instant;
    // Whether the effect was off when the last dig began.
    private boolean idle;
    // Proven by swings, and not yet handed to the dig.
    private int ticksMined;

    public Miner(Spawner spawner, DebrisSpawner debris, GamePlayer player) {
        this.spawner = spawner;
        this.viewer = new Viewer(player);
        this.delay = new BreakDelay(spawner.context().now());
        this.broken = new BrokenBlocks(spawner, debris, viewer);
    }

    public Viewer viewer() {
        return viewer;
    }

    /** How long the block would take this player now; 0 if it would break at once, and -1 if never. */
    public int millisFor(BlockPos block) {
        float speed = viewer.player().breakSpeed(block);
        return speed > 0 ? DigProgress.millisAt(speed) : -1;
    }

    public void started(BlockPos block, boolean instantly) {
        abandon();
        BlockAnimation there = viewer.standInAt(block);
        idle = there == null && isIdle();

        int credit = delay.start(spawner.context().now());
        instant = instantly;
        ticksMined = 0;
        // A client keeps its old target through a block that it breaks at once, and may resume that.
        if (!instantly || viewer.player().breakSpeed(block) < 1) {
            viewer.digs(block);
        }
        if (instantly || idle) {
            return;
        }
        float speed = viewer.player().breakSpeed(block);
        Admitted admitted = speed > 0 ? spawner.admit(viewer, block, DigProgress.millisAt(speed)) : null;
        refused = speed > 0 && admitted == null;
        boolean animated = admitted != null && admitted.timing() == Timing.WHILE_MINED;
        boolean onBarrier = there != null && there.hidesBlockFrom(viewer);
        if (there != null && !(animated && there.awaits(viewer))) {
            Spawner.withdraw(viewer, block);
        }
        if (animated || onBarrier) {
            dig = new Dig(spawner, viewer, delay, block, new DigProgress(speed, credit), onBarrier);
            dig.begin(admitted);
        }
    }

    public void progressed(BlockPos block) {
        if (dig != null && dig.isAt(block)) {
            dig.confirm();
        }
    }

    /** Whatever block an abort names, the server ends the dig that it has. */
    public void abandon() {
        Dig open = dig;
        dig = null;
        refused = false;
        delay.aborted();
        if (open != null) {
            open.abandon();
        }
    }

    public void interrupt() {
        viewer.interrupt();
        delay.forfeitCredit();
        dig = null;
        refused = false;
    }

    public void swung() {
        long now = spawner.context().now();
        ticksMined += delay.swung(now);
        if (dig != null && !dig.isFinished()) {
            if (dig.isOnThisThread()) {
                int ticks = ticksMined;
                ticksMined = 0;
                dig.swung(now, ticks);
            }
            return;
        }
        // With no dig open this may be a resumed one, which a barrier would stall.
        BlockPos last = viewer.lastDig();
        BlockAnimation there = last == null ? null : viewer.standInAt(last);
        if (there != null && there.target().pos().isOwned()) {
            there.revealTo(viewer);
        }
    }

    public void breaking(BlockPos block, boolean cancelled) {
        Dig own = dig != null && dig.isAt(block) ? dig : null;
        boolean forced = own != null && own.isForcing();
        if (own != null && !forced) {
            if (own.isOwned() && own.isBeyondTheClient()) {
                // A plugin may only be asking. If the block does go, the dig sees that on its next tick.
                return;
            }
            own.endSoon();
            dig = null;
            if (!cancelled && !own.isFinished()) {
                spawner.log().note(Transition.BREAK, viewer, block);
            }
        }
        if (block.equals(viewer.lastDig())) {
            breakingMinedBlock(block, own, forced, cancelled);
        } else if (!cancelled && !isIdle() && isHere(block)) {
            // A plugin may break any block in a player's name, and creative mode breaks one with no dig at all.
            broken.note(block, false, millisFor(block));
        }
    }

    private void breakingMinedBlock(BlockPos block, @Nullable Dig own, boolean forced, boolean cancelled) {
        boolean settled = refused || (own != null && own.isOnThisThread() && own.isSettled());
        boolean atOnce = instant;
        if (!forced && !instant && !broken.wasJustNoted(block)) {
            delay.finishedByClient();
        }
        refused = false;
        instant = false;
        if (cancelled) {
            return;
        }
        if (settled) {
            broken.noteAsShown(block);
        } else if (!isIdle() && isHere(block)) {
            broken.note(block, true, atOnce ? 0 : millisFor(block));
        }
    }

    private boolean isHere(BlockPos block) {
        return block.isOwned() && viewer.isOwnedIn(block.world());
    }

    /** Whether their swings mean nothing, as the effect is off for them. */
    public boolean ignoresSwings() {
        return idle && delay.restLeft() == 0;
    }

    /** Whether a dig of this player's is being followed right now. */
    boolean isDigging() {
        return dig != null && !dig.isFinished();
    }

    /** Someone who has the effect off costs nothing, unless an operator is asking why their blocks do not crumble. */
    private boolean isIdle() {
        return !spawner.admission().isSwitchedOn(viewer.player())
                && !spawner.context().profiler().isOn()
                && !spawner.admission().snapshot().settings().debug();
    }
}
