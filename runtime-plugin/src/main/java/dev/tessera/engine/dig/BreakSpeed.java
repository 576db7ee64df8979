package dev.tessera.engine.dig;

import dev.tessera.engine.animation.Faults;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;

/**
 * Keeps a dig's speed current. It is read on the server's tick, where all digs ask in a row, because the same question
 * costs several times as much from a lone packet between two ticks. A client moves after it swings, so the speed on a
 * tick is that of the next swing, unless the player has jumped or landed since. An effect that begins or ends in between
 * counts from the swing after.
 */
final class BreakSpeed {
    private final GamePlayer player;
    private final BlockPos block;
    private final DigProgress progress;
    private final Faults faults;
    private boolean onGround;

    BreakSpeed(GamePlayer player, BlockPos block, DigProgress progress, Faults faults) {
        this.player = player;
        this.block = block;
        this.progress = progress;
        this.faults = faults;
        this.onGround = player.isOnGround();
    }

    /** Before a swing counts. The speed of creative mode is asked for again, since that may already be over. */
    void confirm() {
        try {
            if ((player.isOnGround() != onGround || progress.speed() >= 1) && block.isOwned()) {
                read();
            }
        } catch (RuntimeException | LinkageError e) {
            faults.report(e);
        }
    }

    /** If the server cannot say, the last speed stands. */
    void read() {
        try {
            progress.setSpeed(player.breakSpeed(block));
            onGround = player.isOnGround();
        } catch (RuntimeException | LinkageError e) {
            faults.report(e);
        }
    }
}
