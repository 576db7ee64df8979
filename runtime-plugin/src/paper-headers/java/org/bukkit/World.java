package org.bukkit;

import java.util.Collection;
import java.util.function.Consumer;
import org.bukkit.block.Biome;
import org.bukkit.block.Block;
import org.bukkit.block.data.BlockData;
import org.bukkit.entity.Entity;
import org.bukkit.entity.Player;

public interface World {
    String getName();

    boolean isChunkLoaded(int chunkX, int chunkZ);

    Block getBlockAt(int x, int y, int z);

    BlockData getBlockData(int x, int y, int z);

    Biome getComputedBiome(int x, int y, int z);

    Collection<Player> getPlayersSeeingChunk(int chunkX, int chunkZ);

    Location getSpawnLocation();

    WorldBorder getWorldBorder();

    <T extends Entity> T spawn(Location at, Class<T> type, Consumer<? super T> beforeSpawning);
}
