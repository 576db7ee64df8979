package dev.tessera.engine.animation;

import dev.tessera.engine.block.Barriers;
import dev.tessera.engine.block.Cell;
import dev.tessera.engine.block.Target;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.Hitbox;
import dev.tessera.geometry.Box;
import dev.tessera.geometry.Vec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The barriers that hide one block from some viewers. */
final class HiddenBlock {
    private static final int RESEND_PERIOD = 10;

    private static final class Hidden {
        final Viewer viewer;

        @Nullable
        Vec lastPlace;

        Hidden(Viewer viewer) {
            this.viewer = viewer;
        }
    }

    private final EngineContext context;
    private final BlockPos pos;
    private final Target target;
    private final List<Cell> cells;
    private final String[] barriers;
    private final @Nullable Box feltIn;
    private final List<Hidden> hidden = new ArrayList<>(1);
    private int ticksUntilResend;
    private int digsNearby;
    private boolean disturbed;

    HiddenBlock(EngineContext context, Target target) {
        this.context = context;
        this.pos = target.pos();
        this.target = target;
        this.cells = target.cells();
        this.barriers = new String[cells.size()];
        for (int i = 0; i < barriers.length; i++) {
            barriers[i] = Barriers.inPlaceOf(cells.get(i).state());
        }
        this.feltIn = Barriers.feltIn(target);
        this.digsNearby = context.nearbyDigs().stamp(pos);
    }

    boolean covers(BlockPos block) {
        return pos.equals(block) || (cells.size() > 1 && cells.get(1).pos().equals(block));
    }

    boolean isUnchanged() {
        for (int i = 0; i < cells.size(); i++) {
            if (!cells.get(i).pos().isOwned() || !cells.get(i).isUnchanged()) {
                return false;
            }
        }
        return true;
    }

    boolean isHiddenFrom(Viewer viewer) {
        return find(viewer) != null;
    }

    /** Whether a barrier could change how some player moves. */
    boolean mayBeFelt() {
        return feltIn != null;
    }

    /** Whether this viewer could reach the barrier before it is lifted. Ask once a tick, as it measures their speed. */
    boolean isTooNear(Viewer viewer) {
        if (feltIn == null) {
            return false;
        }
        Hitbox hitbox = viewer.player().hitbox();
        Vec place = hitbox.box().min();
        Hidden known = find(viewer);
        Vec velocity = known == null || known.lastPlace == null ? Vec.ZERO : place.minus(known.lastPlace);
        if (known != null) {
            known.lastPlace = place;
        }
        return !Barriers.isClear(feltIn, hitbox, velocity)
                || Barriers.mayCatchAim(target, viewer.player(), pos.equals(viewer.lastDig()));
    }

    void hideFrom(Viewer viewer) {
        Hidden known = find(viewer);
        if (known == null) {
            known = new Hidden(viewer);
            known.lastPlace =
                    feltIn == null ? null : viewer.player().hitbox().box().min();
            hidden.add(known);
        }
        send(known);
        ticksUntilResend = RESEND_PERIOD;
    }

    /** Once a tick: the server may have sent the real block again, and does not say so. */
    void tick() {
        if (!hidden.isEmpty() && (--ticksUntilResend <= 0 || disturbed) && isUnchanged()) {
            for (int i = 0; i < hidden.size(); i++) {
                send(hidden.get(i));
            }
            ticksUntilResend = RESEND_PERIOD;
        }
        // Anti-Xray's blocks go out later in this tick, so the answer to them waits for the next.
        int stamp = context.nearbyDigs().stamp(pos);
        disturbed = stamp != digsNearby;
        digsNearby = stamp;
    }

    /** Never throws. */
    void revealTo(Viewer viewer) {
        if (hidden.remove(find(viewer))) {
            for (Cell cell : cells) {
                context.faults().insist(pos, () -> restore(viewer, cell));
            }
        }
    }

    void revealToAll() {
        while (!hidden.isEmpty()) {
            revealTo(hidden.get(0).viewer);
        }
    }

    private void send(Hidden to) {
        for (int i = 0; i < cells.size(); i++) {
            BlockPos at = cells.get(i).pos();
            at.world().sendState(to.viewer.player(), at.x(), at.y(), at.z(), barriers[i]);
        }
        context.profiler().count("Barriers sent", 1);
    }

    /** A client that has left the world or the chunk needs nothing: it gets the truth with the chunk, if it returns. */
    private void restore(Viewer viewer, Cell cell) {
        BlockPos at = cell.pos();
        if (!viewer.isIn(at.world())) {
            return;
        }
        if (at.isOwned()) {
            at.world().sendTrueBlock(viewer.player(), at.x(), at.y(), at.z());
        } else if (context.isStopped()) {
            // Folia runs no task of a disabled plugin and lets nobody read a block, so the last state seen must do.
            at.world().sendState(viewer.player(), at.x(), at.y(), at.z(), cell.state());
        }
    }

    private @Nullable Hidden find(Viewer viewer) {
        for (int i = 0; i < hidden.size(); i++) {
            if (hidden.get(i).viewer == viewer) {
                return hidden.get(i);
            }
        }
        return null;
    }
}
