package dev.tessera.paper.transport;

import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.transport.Anchor;
import dev.tessera.engine.transport.Scene;
import dev.tessera.piece.Display;
import dev.tessera.piece.Pose;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/** Displays that are real entities. */
final class BukkitScene implements Scene {
    private final SceneEntities entities;
    private final BlockPos at;
    private final Anchor anchor;
    private final List<GamePlayer> viewers;
    private final LongSupplier nanos;
    private final List<BukkitDisplay> displays = new ArrayList<>();
    private boolean ticking;

    BukkitScene(SceneEntities entities, BlockPos at, Anchor anchor, List<GamePlayer> viewers, LongSupplier nanos) {
        this.entities = entities;
        this.at = at;
        this.anchor = anchor;
        this.viewers = new ArrayList<>(viewers);
        this.nanos = nanos;
    }

    void add(Display display) {
        BukkitDisplay added =
                new BukkitDisplay(entities, display.content(), EntityPose.of(anchor, display.pose()), viewers);
        displays.add(added);
        added.spawn();
        // Going on would hide the block behind a barrier with nothing in its place.
        if (!added.isIntact()) {
            throw new IllegalStateException("Another plugin stopped a display from spawning at " + at
                    + ". Allow them there, or set transport: packet.");
        }
    }

    @Override
    public void move(int display, Pose pose, int delay, int duration) {
        if (displays.isEmpty()) {
            return;
        }
        BukkitDisplay moved = displays.get(display);
        moved.move(EntityPose.of(anchor, pose), delay, duration);
        if (!ticking && moved.needsTicks()) {
            ticking = true;
            at.world().repeat(at.x(), at.y(), at.z(), this::tick);
        }
    }

    @Override
    public void flush() {
        // The server's entity tracker sends the changes later in this tick.
    }

    @Override
    public boolean isIntact() {
        for (int i = 0; i < displays.size(); i++) {
            if (!displays.get(i).isIntact()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void remove(GamePlayer viewer) {
        viewers.remove(viewer);
        if (viewers.isEmpty()) {
            close();
        }
        displays.forEach(display -> display.hideFrom(viewer));
    }

    @Override
    public void close() {
        displays.forEach(BukkitDisplay::remove);
        displays.clear();
    }

    private boolean tick() {
        long now = nanos.getAsLong();
        ticking = false;
        for (int i = 0; i < displays.size(); i++) {
            displays.get(i).tick(now);
            ticking |= displays.get(i).needsTicks();
        }
        return ticking;
    }
}
