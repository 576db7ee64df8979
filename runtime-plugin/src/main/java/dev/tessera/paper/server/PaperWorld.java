package dev.tessera.paper.server;

import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.GameWorld;
import dev.tessera.engine.server.Ticker;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.bukkit.Location;
import org.bukkit.ServerTickManager;
import org.bukkit.World;
import org.bukkit.block.Block;
import org.bukkit.block.TileState;
import org.bukkit.block.data.BlockData;
import org.bukkit.entity.Player;
import org.jspecify.annotations.Nullable;

public final class PaperWorld implements GameWorld {
    // A client follows a lower rate, but never a higher one.
    private static final float CLIENT_TICK_RATE = 20;
    private static final int SLOT_BITS = 12;

    private final PaperServer server;
    private final World world;
    private final BlockData barrier;
    // A Block is only an address. Keeping those being mined saves making new ones on every tick.
    private final AtomicReferenceArray<@Nullable Block> recent = new AtomicReferenceArray<>(1 << SLOT_BITS);
    private volatile boolean loaded = true;

    PaperWorld(PaperServer server, World world) {
        this.server = server;
        this.world = world;
        this.barrier = server.bukkit.createBlockData("minecraft:barrier");
    }

    public static World bukkit(GameWorld world) {
        return ((PaperWorld) world).world;
    }

    public static Block block(BlockPos at) {
        return ((PaperWorld) at.world()).block(at.x(), at.y(), at.z());
    }

    private Block block(int x, int y, int z) {
        int slot = (((x * 8191 + z) * 521 + y) * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
        Block block = recent.get(slot);
        if (block == null || block.getX() != x || block.getY() != y || block.getZ() != z) {
            block = world.getBlockAt(x, y, z);
            recent.set(slot, block);
        }
        return block;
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
        return loaded
                && server.bukkit.isOwnedByCurrentRegion(world, x >> 4, z >> 4)
                && world.isChunkLoaded(x >> 4, z >> 4);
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
        return server.states.text(block(x, y, z).getBlockData());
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
        return server.states.occludes(world, x, y, z);
    }

    @Override
    public boolean collidesAsCube(int x, int y, int z) {
        return BlockStates.collisionVolume(world.getBlockAt(x, y, z)) == 1;
    }

    @Override
    public List<PaperPlayer> playersNear(int x, int y, int z, double radius) {
        // Unlike a search by radius, this never reaches into another Folia region.
        return server.players(world.getPlayersSeeingChunk(x >> 4, z >> 4));
    }

    @Override
    public void sendBarrier(GamePlayer viewer, int x, int y, int z) {
        PaperPlayer.bukkit(viewer).sendBlockChange(block(x, y, z).getLocation(), barrier);
    }

    @Override
    public void sendState(GamePlayer viewer, int x, int y, int z, String state) {
        PaperPlayer.bukkit(viewer)
                .sendBlockChange(world.getBlockAt(x, y, z).getLocation(), server.bukkit.createBlockData(state));
    }

    @Override
    public void sendTrueBlock(GamePlayer viewer, int x, int y, int z) {
        Player player = PaperPlayer.bukkit(viewer);
        Block block = world.getBlockAt(x, y, z);
        Location at = block.getLocation();
        player.sendBlockChange(at, block.getBlockData());
        // The client threw the block entity away when the barrier came.
        if (block.getState() instanceof TileState blockEntity) {
            player.sendBlockUpdate(at, blockEntity);
        }
    }
}
