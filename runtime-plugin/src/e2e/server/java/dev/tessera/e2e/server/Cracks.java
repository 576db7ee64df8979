package dev.tessera.e2e.server;

import dev.tessera.engine.Engine;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.Ticker;

/** Reports each new crack stage of one dig, which Paper does and Minestom does not. */
final class Cracks implements Ticker {
    private final GamePlayer miner;
    private final BlockPos block;
    private final Engine engine;
    private int ticks;
    private int stage = -1;
    private boolean stopped;

    Cracks(GamePlayer miner, BlockPos block, Engine engine) {
        this.miner = miner;
        this.block = block;
        this.engine = engine;
    }

    void stop() {
        stopped = true;
    }

    @Override
    public boolean tick() {
        int reached = (int) (10 * miner.breakSpeed(block) * ++ticks);
        if (!stopped && reached != stage) {
            stage = reached;
            engine.progressed(miner.id(), block);
        }
        return !stopped;
    }
}
