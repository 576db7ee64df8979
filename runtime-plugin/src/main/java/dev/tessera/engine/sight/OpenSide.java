package dev.tessera.engine.sight;

import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GameWorld;
import dev.tessera.engine.server.Gaze;
import dev.tessera.geometry.Direction;

/** The client lights an entity from the cell that it is in, which inside a solid block is dark. */
public final class OpenSide {
    private OpenSide() {}

    /** The packed light of the open neighbour that faces these eyes most squarely, or the block's own if brighter. */
    public static int brightness(BlockPos block, Gaze eyes) {
        GameWorld world = block.world();
        int litX = block.x();
        int litY = block.y();
        int litZ = block.z();
        double best = Double.NEGATIVE_INFINITY;
        for (Direction side : Direction.ALL) {
            int x = block.x() + side.x();
            int y = block.y() + side.y();
            int z = block.z() + side.z();
            double facing = side.x() * (eyes.x - block.x() - 0.5)
                    + side.y() * (eyes.y - block.y() - 0.5)
                    + side.z() * (eyes.z - block.z() - 0.5);
            if (facing > best && world.owns(x, y, z) && !world.occludes(x, y, z)) {
                best = facing;
                litX = x;
                litY = y;
                litZ = z;
            }
        }
        int glow = world.blockLight(block.x(), block.y(), block.z());
        return Math.max(glow, world.blockLight(litX, litY, litZ)) << 4 | world.skyLight(litX, litY, litZ) << 20;
    }
}
