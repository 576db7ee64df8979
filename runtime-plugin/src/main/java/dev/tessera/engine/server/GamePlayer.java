package dev.tessera.engine.server;

import dev.tessera.geometry.Vec;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A player, from joining to quitting. The first five methods may be called from any thread; the rest are called only
 * while {@link #isOwned} holds, and with cells that the calling thread owns.
 */
public interface GamePlayer {
    UUID id();

    String name();

    GameWorld world();

    /** Whether the player is online and belongs to the calling thread. */
    boolean isOwned();

    /** Runs the ticker on the player's thread once in so many ticks, wherever they go, until they quit. */
    void repeat(int period, Ticker ticker);

    ClientKind client();

    /** Whether a permission exempts this player from all animations. */
    boolean bypasses();

    /** False if the other player is hidden from this one, as by a vanish plugin. */
    boolean canSee(GamePlayer other);

    void gaze(Gaze into);

    Hitbox hitbox();

    /** As the game takes it to be when it works out the break speed. */
    boolean isOnGround();

    /** The block interaction range: 4.5 unless an attribute changes it. */
    double reach();

    /** The block under the crosshair, within reach. No dig depends on it. */
    @Nullable
    BlockPos target();

    /** The share of the block that one tick of mining removes right now. At least 1 in creative mode. */
    float breakSpeed(BlockPos block);

    /**
     * Whether the server would accept a dig there now: the player is alive, in survival or adventure mode, inside the
     * world border, and clear of spawn protection and of WorldGuard's regions.
     */
    boolean mayMine(BlockPos block);

    /**
     * Breaks the block as this player, so that protection plugins may refuse, and on success plays its sound and
     * particles to the player, whom the server leaves out. It may call back into the engine.
     *
     * @return whether the block broke
     */
    boolean breakBlock(BlockPos block);

    /**
     * Gives the player the sound and the chips of a hit on this state, which their client does not make for a barrier.
     *
     * @param point where the hit lands, in the world's coordinates
     */
    void playHit(BlockPos block, String state, Vec point);
}
