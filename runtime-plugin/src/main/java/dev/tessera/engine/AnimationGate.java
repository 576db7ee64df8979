package dev.tessera.engine;

import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;

/** The last word before a player's mining is animated. It is asked on the player's thread. */
@FunctionalInterface
public interface AnimationGate {
    AnimationGate OPEN = (miner, block, state) -> true;

    /** False makes this block break the vanilla way. */
    boolean allows(GamePlayer miner, BlockPos block, String state);
}
