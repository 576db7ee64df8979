package dev.tessera.engine;

import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.GameWorld;
import dev.tessera.geometry.Vec;
import dev.tessera.piece.Lattice;
import dev.tessera.piece.Route;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a server tells the engine. Each event comes on its player's thread, after every plugin has had its say.
 *
 * <p>Pistons, unloading, game modes and reloads need no call: each animation looks at its block and its
 * players once a tick. Events never throw; an error is logged and ends the animation concerned.
 */
public interface Engine {
    /** Once a connection, from any thread, before that player's other events; also for those online at start-up. */
    void joined(GamePlayer player);

    void quit(GamePlayer player);

    /** The player died, respawned, changed world or is teleported by more than a block. */
    void interrupted(GamePlayer player);

    /** The server accepted the start of a dig: an uncancelled {@code BlockDamageEvent}. */
    void started(GamePlayer player, BlockPos block, boolean instant);

    /**
     * The server reported a crack stage for the player, whatever its value. One must follow {@link #started} in the same
     * tick or soon after, or the watchdog reverses the animation.
     */
    void progressed(UUID player, BlockPos block);

    /** The client gave up its dig. */
    void aborted(GamePlayer player, BlockPos block);

    /** The player has opened a menu or clicked in one. Their client sends no abort, and swings for each item thrown. */
    void usedMenu(GamePlayer player);

    /**
     * The player swung their main arm, as a client does on every tick that it mines. Nothing else counts as mining.
     * This and {@link #progressed} come so often that they take an id, which spares the caller a look-up. The id of
     * anything that never joined is ignored.
     */
    void swung(UUID player);

    /** The player is about to break a block, which is still there, or was refused: {@code BlockBreakEvent}. */
    void breaking(GamePlayer player, BlockPos block, boolean cancelled);

    /** An explosion is about to destroy these blocks, which are still there. Call it on the thread that owns them. */
    void exploding(GameWorld world, Vec centre, List<BlockPos> blocks);

    /** Plays an effect on a block state, and changes no block. Call it on the thread that owns the cell. */
    PlayResult play(BlockPos at, String state, List<? extends GamePlayer> viewers, PlayRequest request);

    /** Plays the configured wave over {@code animation.durationMs}, along the first viewer's line of sight. */
    default PlayResult play(BlockPos at, String state, List<? extends GamePlayer> viewers) {
        return play(at, state, viewers, PlayRequest.AS_CONFIGURED);
    }

    /** As {@link #play}, but the lattice stands still for some ticks. */
    default PlayResult display(BlockPos at, String state, List<? extends GamePlayer> viewers, int ticks) {
        return play(at, state, viewers, new PlayRequest.Stand(ticks));
    }

    /** What each route that is in use draws for a state in this cell. Call it on the thread that owns the cell. */
    Map<Route, Lattice> lattices(BlockPos at, String state);

    /** Null if the player aims at no block. Call it on their thread. */
    @Nullable
    Explanation explain(GamePlayer player);

    /** The digs that the cap has cost their animation since the start. Any thread may ask. */
    long turnedAway();

    /** The errors since the start, whether they were logged or not. Any thread may ask. */
    long errors();

    /** The lattices that count against the cap right now. Any thread may ask. */
    int animations();

    /** The display entities alive right now, those for warm-up included. Any thread may ask. */
    int entities();

    /**
     * Restores every block, removes every entity and ignores all later events. Call it on the only tick thread, or once
     * the regions have stopped running this engine's tasks.
     */
    void stop();
}
