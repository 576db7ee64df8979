package dev.tessera.engine.transport;

import dev.tessera.engine.server.GamePlayer;
import dev.tessera.geometry.Pose;

/**
 * Spawned displays and their viewers. Calls never overlap and come from the thread that owns the block, except that
 * {@link #close} also comes when the block's chunk has been unloaded.
 */
public interface Scene {
    /**
     * Gives a display a new translation and scale, which the client reaches by itself: it waits {@code delay} ticks,
     * then moves for {@code duration}, at least 1. Send all four values every time. The rotation never changes, and the
     * pose always differs from the display's last one, so a server that sends only changes will send it.
     *
     * @param display an index into the list that was spawned
     */
    void move(int display, Pose pose, int delay, int duration);

    /** Sends the moves since the last flush, if there are any, in one bundle that is encoded once. */
    void flush();

    /** Takes the displays from one viewer, who may have quit, changed world or moved to another thread. */
    void remove(GamePlayer viewer);

    /** Takes the displays from all remaining viewers, with one packet each, and frees them. It is the last call. */
    void close();
}
