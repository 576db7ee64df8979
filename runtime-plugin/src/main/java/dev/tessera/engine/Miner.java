package dev.tessera.engine;

import dev.tessera.config.Mode;
import dev.tessera.engine.Admission.Admitted;
import dev.tessera.engine.Journal.Transition;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.show.Show;
import dev.tessera.engine.show.Viewer;
import org.jspecify.annotations.Nullable;

/** One player's mining, event by event. Only the player's thread uses it. */
final class Miner {
    final Viewer viewer;
    final Pause pause;
    private final Director director;
    private @Nullable Dig dig;
    // Whether the last dig has had its animation or its refusal. If not, its block crumbles when it breaks.
    private boolean decided;
    private boolean instant;

    Miner(Director director, GamePlayer player) {
        this.director = director;
        this.viewer = new Viewer(player);
        this.pause = new Pause(director.stage.now());
    }

    void started(BlockPos block, boolean instantly) {
        abandon();
        float speed = viewer.player().breakSpeed(block);
        // A client keeps its old target through a block that it breaks at once, and may resume that.
        if (!instantly || speed < 1) {
            viewer.digs(block);
        }
        instant = instantly;
        if (instantly) {
            return;
        }
        long origin = pause.start(director.stage.now());
        Admitted admitted = null;
        if (speed > 0 && director.admission.settings(block.world()).animation().mode() == Mode.PROGRESS) {
            admitted = director.admit(viewer, block, speed);
            decided = admitted == null || Director.followsProgress(admitted.piece());
        }
        boolean animated = admitted != null && decided;
        Dig next = animated || seesBarrier(block)
                ? new Dig(director, this, block, new DigProgress(origin, speed), animated ? admitted : null)
                : null;
        Show there = viewer.showAt(block);
        if (there != null && !(animated && there.awaits(viewer))) {
            Director.withdraw(viewer, block);
        }
        dig = next;
        if (next != null) {
            next.begin();
        }
    }

    void progressed(BlockPos block) {
        if (dig != null && dig.isAt(block)) {
            dig.confirm();
        }
    }

    /** Whatever block an abort names, the server ends the dig that it has. */
    void abandon() {
        Dig open = dig;
        dig = null;
        decided = false;
        if (open != null) {
            open.abandon();
        }
    }

    void interrupt() {
        viewer.interrupt();
        dig = null;
        decided = false;
    }

    void swung() {
        if (dig != null) {
            dig.swung();
            return;
        }
        // With no dig open this may be a resumed one, which a barrier would stall.
        BlockPos last = viewer.lastDig();
        Show show = last == null ? null : viewer.showAt(last);
        if (show != null && show.pos().isOwned()) {
            show.revealIf(viewer::equals);
        }
    }

    void breaking(BlockPos block, boolean cancelled) {
        if (dig != null && dig.isOwned() && dig.isForcing()) {
            return;
        }
        boolean undecided = false;
        if (block.equals(viewer.lastDig())) {
            undecided = !decided;
            decided = false;
            if (!instant) {
                pause.finishedByClient(director.stage.now());
            }
        }
        if (dig != null && dig.isAt(block)) {
            if (!cancelled) {
                director.journal.note(Transition.BREAK, viewer, block);
            }
            dig.endSoon();
            dig = null;
        }
        if (!cancelled) {
            crumbleAfterBreak(block, undecided);
        }
        instant = false;
    }

    /** Whether a dig of this player's is being followed right now. */
    boolean isDigging() {
        return dig != null && dig.isOwned() && !dig.isFinished();
    }

    boolean seesBarrier(BlockPos block) {
        Show show = viewer.showAt(block);
        return show != null && show.hidesBlockFrom(viewer);
    }

    private void crumbleAfterBreak(BlockPos block, boolean undecided) {
        // A plugin may break any block in a player's name.
        if (!block.isOwned() || !viewer.isOwnedIn(block.world())) {
            return;
        }
        float speed = viewer.player().breakSpeed(block);
        // Creative mode breaks a block with no dig at all.
        if (undecided
                || speed >= 1
                || director.admission.settings(block.world()).animation().mode() == Mode.POST_BREAK) {
            Admitted admitted = director.admit(viewer, block, instant && undecided ? 1 : speed);
            if (admitted != null) {
                director.crumbleAfterBreak(admitted);
            }
        }
    }
}
