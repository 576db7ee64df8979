package dev.tessera.engine;

import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import java.util.List;

/**
 * What a server tells the engine. Each event comes on its player's thread, after every plugin has had its say.
 *
 * <p>Pistons, explosions, unloading, game modes and reloads need no call: each animation looks at its block and its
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
    void progressed(GamePlayer player, BlockPos block);

    /** The client gave up its dig. */
    void aborted(GamePlayer player, BlockPos block);

    /** The player swung an arm. It shows that a dig goes on, or was resumed without a start. */
    void swung(GamePlayer player);

    /** The player is about to break a block, which is still there, or was refused: {@code BlockBreakEvent}. */
    void breaking(GamePlayer player, BlockPos block, boolean cancelled);

    /**
     * Plays the wave of a block state over {@code animation.durationMs}, along the first viewer's line of sight, and
     * changes no block. Call it on the thread that owns the cell.
     */
    PlayResult play(BlockPos at, String state, List<? extends GamePlayer> viewers);

    /** As {@link #play}, but the lattice stands still for some ticks. */
    PlayResult display(BlockPos at, String state, List<? extends GamePlayer> viewers, int ticks);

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
