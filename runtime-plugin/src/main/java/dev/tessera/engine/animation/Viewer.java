package dev.tessera.engine.animation;

import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.GameWorld;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What every region may know of a player, since their lattices stay behind when they leave. */
public final class Viewer {
    private final GamePlayer player;
    private final Queue<BlockAnimation> standIns = new ConcurrentLinkedQueue<>();
    // Oldest first.
    private final Queue<Displays> drawn = new ConcurrentLinkedQueue<>();
    private final AtomicInteger displays = new AtomicInteger();
    private final AtomicInteger interruptions = new AtomicInteger();
    private final WarmSkins warmSkins = new WarmSkins();
    private volatile boolean online = true;
    private volatile @Nullable BlockPos lastDig;

    public Viewer(GamePlayer player) {
        this.player = player;
    }

    public GamePlayer player() {
        return player;
    }

    /** Only for the player's thread. */
    public WarmSkins warmSkins() {
        return warmSkins;
    }

    /** A number that changes whenever the client may have lost its entities or its dig. */
    public int interruptions() {
        return interruptions.get();
    }

    public void interrupt() {
        interruptions.incrementAndGet();
    }

    public void quit() {
        online = false;
        interrupt();
    }

    public boolean isIn(GameWorld world) {
        return online && player.world().equals(world);
    }

    /** Whether the player is in this world and on this thread now. */
    public boolean isOwnedIn(GameWorld world) {
        return player.isOwned() && isIn(world);
    }

    /** Whether the player has stayed in this world and on this thread since {@link #interruptions} gave that number. */
    public boolean hasStayed(GameWorld world, int since) {
        return since == interruptions.get() && isOwnedIn(world);
    }

    /** The block of the client's last dig. It may take that dig up again without telling the server. */
    public @Nullable BlockPos lastDig() {
        return lastDig;
    }

    public void digs(BlockPos block) {
        lastDig = block;
    }

    /** The one animation that stands in for this block on the player's screen. */
    public @Nullable BlockAnimation standInAt(BlockPos block) {
        if (standIns.isEmpty()) {
            return null;
        }
        for (BlockAnimation animation : standIns) {
            if (animation.covers(block)) {
                return animation;
            }
        }
        return null;
    }

    /** How many more displays the client may be sent under this limit. */
    public int room(int limit) {
        return limit - displays.get();
    }

    /** Takes the oldest displays off the screen until so many new ones fit, or only the player's own dig is left. */
    public void makeRoom(int wanted, int limit) {
        if (room(limit) >= wanted) {
            return;
        }
        for (Displays old : drawn) {
            if (room(limit) >= wanted) {
                return;
            }
            if (old.pos().isOwned() && !isDigging(old.pos())) {
                old.dismissIf(this::equals);
            }
        }
    }

    private boolean isDigging(BlockPos block) {
        BlockAnimation there = block.equals(lastDig) ? standInAt(block) : null;
        return there != null && !there.awaits(this);
    }

    void add(Displays some, int count) {
        drawn.add(some);
        displays.addAndGet(count);
    }

    void remove(Displays some, int count) {
        drawn.remove(some);
        displays.addAndGet(-count);
    }

    void addStandIn(BlockAnimation animation) {
        standIns.add(animation);
    }

    void removeStandIn(BlockAnimation animation) {
        standIns.remove(animation);
    }
}
