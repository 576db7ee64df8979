package dev.tessera.engine.server;

import java.util.List;

/**
 * A world. Two objects for the same world must be equal. The first four methods may be called from any
 * thread; the rest are called only for cells that {@link #owns} has just accepted.
 */
public interface GameWorld {
    String name();

    /** Whether the cell's chunk is loaded and belongs to the calling thread. It must not load anything. */
    boolean owns(int x, int y, int z);

    /** Whether the column belongs to the calling thread, loaded or not, which is cheaper to tell. */
    boolean isOnThisThread(int x, int z);

    /** Runs the ticker on the thread that owns the cell, from the next tick on, even if the chunk is unloaded. */
    void repeat(int x, int y, int z, Ticker ticker);

    /**
     * False while {@code /tick} slows the game, and the clients' mining with it, or freezes it, when clients draw no new
     * display. Lag does neither.
     */
    default boolean runsNormally() {
        return true;
    }

    /** The block state, as {@code minecraft:oak_log[axis=x]}. Each animation asks once a tick, so cache the text. */
    String state(int x, int y, int z);

    /** The biome that the client sees in this very cell, with its namespace. */
    String biome(int x, int y, int z);

    /** From 0 to 15. The cell may lie above or below the world, as for the next two methods. */
    int blockLight(int x, int y, int z);

    /** From 0 to 15, whatever the time of day. */
    int skyLight(int x, int y, int z);

    /** Whether the block is an opaque full cube. */
    boolean occludes(int x, int y, int z);

    /** The form that a state has or would have in this cell. Debris asks often, so cache it. */
    BlockShape shape(String state, int x, int y, int z);

    /** At least the players within the radius of the cell that belong to the calling thread; more does no harm. */
    List<? extends GamePlayer> playersNear(int x, int y, int z, double radius);

    /**
     * Shows the viewer what is really in the cell, with its block entity. The viewer is online and in this world, but
     * may by now belong to another thread.
     */
    void sendTrueBlock(GamePlayer viewer, int x, int y, int z);

    /** Shows the viewer this state in the cell. It changes and reads no block, so any thread may call it. */
    void sendState(GamePlayer viewer, int x, int y, int z, String state);
}
