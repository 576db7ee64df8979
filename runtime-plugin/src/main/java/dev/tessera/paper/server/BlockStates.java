package dev.tessera.paper.server;

import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bukkit.World;
import org.bukkit.block.Block;
import org.bukkit.block.data.BlockData;
import org.bukkit.util.BoundingBox;

/** Remembers what is slow to ask about a block state. The game's number of states bounds the memory. */
final class BlockStates {
    /** Soul sand and mud look like full cubes, but one sinks into them by an eighth. */
    private static final double LEAST_OPAQUE_VOLUME = 0.875;

    private final Map<BlockData, String> texts = new ConcurrentHashMap<>();
    private final Map<BlockData, Boolean> opaque = new ConcurrentHashMap<>();

    String text(BlockData state) {
        String known = texts.get(state);
        return known != null ? known : texts.computeIfAbsent(state, BlockData::getAsString);
    }

    boolean occludes(World world, int x, int y, int z) {
        BlockData state = world.getBlockData(x, y, z);
        // This says only that the block is not see-through: slabs and stairs pass too.
        if (!state.isOccluding()) {
            return false;
        }
        Boolean known = opaque.get(state);
        if (known == null) {
            known = collisionVolume(world.getBlockAt(x, y, z)) >= LEAST_OPAQUE_VOLUME;
            opaque.put(state, known);
        }
        return known;
    }

    /** Zero unless the block collides as a single box. Not cached: a shulker box grows as it opens. */
    static double collisionVolume(Block block) {
        Collection<BoundingBox> boxes = block.getCollisionShape().getBoundingBoxes();
        return boxes.size() == 1 ? boxes.iterator().next().getVolume() : 0;
    }
}
