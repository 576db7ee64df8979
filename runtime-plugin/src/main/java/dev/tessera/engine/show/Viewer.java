package dev.tessera.engine.show;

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
    private final Queue<Show> shows = new ConcurrentLinkedQueue<>();
    private final AtomicInteger journeys = new AtomicInteger();
    private final Warmth warmth = new Warmth();
    private volatile boolean online = true;
    private volatile @Nullable BlockPos lastDig;

    public Viewer(GamePlayer player) {
        this.player = player;
    }

    public GamePlayer player() {
        return player;
    }

    /** Only for the player's thread. */
    public Warmth warmth() {
        return warmth;
    }

    /** A number that changes whenever the client may have lost its entities or its dig. */
    public int journey() {
        return journeys.get();
    }

    public void interrupt() {
        journeys.incrementAndGet();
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

    /** Whether the player has stayed in this world and on this thread since that journey. */
    public boolean hasStayed(GameWorld world, int journey) {
        return journey == journeys.get() && isOwnedIn(world);
    }

    /** The block of the client's last dig. It may take that dig up again without telling the server. */
    public @Nullable BlockPos lastDig() {
        return lastDig;
    }

    public void digs(BlockPos block) {
        lastDig = block;
    }

    /** The one show that stands in for this block on the player's screen. */
    public @Nullable Show showAt(BlockPos block) {
        for (Show show : shows) {
            if (show.pos().equals(block)) {
                return show;
            }
        }
        return null;
    }

    void enter(Show show) {
        shows.add(show);
    }

    void leave(Show show) {
        shows.remove(show);
    }
}
