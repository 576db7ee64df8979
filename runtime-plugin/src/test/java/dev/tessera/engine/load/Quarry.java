package dev.tessera.engine.load;

import dev.tessera.engine.Blocks;
import dev.tessera.engine.Tickers;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.BlockShape;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.GameWorld;
import dev.tessera.engine.server.Ticker;
import java.util.List;

/** A world that costs next to nothing, so that the engine is what gets measured. Its blocks soon grow back. */
public class Quarry implements GameWorld {
    final Tickers tasks = new Tickers();
    String block = Blocks.DEEPSLATE;
    /** The last cell that was broken, until another dig starts. */
    BlockPos emptied;

    long blockChanges;

    @Override
    public String name() {
        return "world";
    }

    @Override
    public boolean isOnThisThread(int x, int z) {
        return true;
    }

    @Override
    public boolean owns(int x, int y, int z) {
        return true;
    }

    @Override
    public void repeat(int x, int y, int z, Ticker ticker) {
        tasks.add(ticker);
    }

    @Override
    public String state(int x, int y, int z) {
        return y > Digger.BLOCK_Y || (emptied != null && emptied.x() == x && emptied.y() == y && emptied.z() == z)
                ? Blocks.AIR
                : block;
    }

    @Override
    public String biome(int x, int y, int z) {
        return Blocks.PLAINS;
    }

    @Override
    public int blockLight(int x, int y, int z) {
        return 7;
    }

    @Override
    public int skyLight(int x, int y, int z) {
        return 15;
    }

    @Override
    public boolean occludes(int x, int y, int z) {
        return !state(x, y, z).equals(Blocks.AIR);
    }

    @Override
    public BlockShape shape(String state, int x, int y, int z) {
        return Blocks.shape(state);
    }

    @Override
    public List<? extends GamePlayer> playersNear(int x, int y, int z, double radius) {
        return List.of();
    }

    @Override
    public void sendState(GamePlayer viewer, int x, int y, int z, String state) {
        blockChanges++;
    }

    @Override
    public void sendTrueBlock(GamePlayer viewer, int x, int y, int z) {
        blockChanges++;
    }
}
