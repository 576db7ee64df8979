package dev.tessera.paper.server;

import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.BlockShape;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.GameWorld;
import dev.tessera.engine.server.Ticker;
import java.util.List;
import org.bukkit.Location;
import org.bukkit.ServerTickManager;
import org.bukkit.World;
import org.bukkit.block.Block;
import org.bukkit.block.TileState;
import org.bukkit.block.data.BlockData;
import org.bukkit.entity.Player;

public final class PaperWorld implements GameWorld {
    // A client follows a lower rate, but never a higher one.
    private static final float CLIENT_TICK_RATE = 20;

    private final PaperServer server;
    private final World world;

    private volatile boolean loaded = true;

    PaperWorld(PaperServer server, World world) {
        this.server = server;
        this.world = world;
    }

    public static World bukkit(GameWorld world) {
        return ((PaperWorld) world).world;
    }

    public static Block block(BlockPos at) {
        return bukkit(at.world()).getBlockAt(at.x(), at.y(), at.z());
    }

    void unload() {
        loaded = false;
    }

    @Override
    public String name() {
        return world.getName();
    }

    @Override
    public boolean owns(int x, int y, int z) {
        return isOnThisThread(x, z) && world.isChunkLoaded(x >> 4, z >> 4);
    }

    @Override
    public boolean isOnThisThread(int x, int z) {
        return loaded && server.bukkit.isOwnedByCurrentRegion(world, x >> 4, z >> 4);
    }

    @Override
    public void repeat(int x, int y, int z, Ticker ticker) {
        server.schedulers.repeat(world, x >> 4, z >> 4, ticker);
    }

    @Override
    public boolean runsNormally() {
        ServerTickManager ticks = server.bukkit.getServerTickManager();
        return ticks.getTickRate() >= CLIENT_TICK_RATE && !ticks.isFrozen();
    }

    @Override
    public String state(int x, int y, int z) {
        return server.states.text(world.getBlockData(x, y, z));
    }

    @Override
    public String biome(int x, int y, int z) {
        // The plain biome is that of a 4x4x4 cell; the client draws the jittered borders of the computed one.
        return world.getComputedBiome(x, y, z).getKey().toString();
    }

    @Override
    public int blockLight(int x, int y, int z) {
        return world.getBlockAt(x, y, z).getLightFromBlocks();
    }

    @Override
    public int skyLight(int x, int y, int z) {
        return world.getBlockAt(x, y, z).getLightFromSky();
    }

    @Override
    public boolean occludes(int x, int y, int z) {
        return shape(state(x, y, z), x, y, z).opaque();
    }

    @Override
    public BlockShape shape(String state, int x, int y, int z) {
        return server.states.shape(state, world, x, y, z);
    }

    @Override
    public List<PaperPlayer> playersNear(int x, int y, int z, double radius) {
        // Unlike a search by radius, this never reaches into another Folia region.
        return server.players(world.getPlayersSeeingChunk(x >> 4, z >> 4));
    }

    @Override
    public void sendState(GamePlayer viewer, int x, int y, int z, String state) {
        PaperPlayer.bukkit(viewer).sendBlockChange(world.getBlockAt(x, y, z).getLocation(), server.states.data(state));
    }

    @Override
    public void sendTrueBlock(GamePlayer viewer, int x, int y, int z) {
        Player player = PaperPlayer.bukkit(viewer);
        Block block = world.getBlockAt(x, y, z);
        Location at = block.getLocation();
        BlockData state = block.getBlockData();
        player.sendBlockChange(at, state);
        // The client threw the block entity away when the barrier came.
        if (!server.states.text(state).equals("minecraft:air") && block.getState() instanceof TileState blockEntity) {
            player.sendBlockUpdate(at, blockEntity);
        }
    }
}
