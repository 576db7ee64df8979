package dev.tessera.engine;

import dev.tessera.engine.server.BlockPos;
import java.util.Set;

/** A client moves its own player, by the blocks that it sees. So a barrier may replace only a block that moves alike. */
final class Barriers {
    // Cubes that a player slides on, bounces off, sticks to or sinks into. Powder snow is a cube to leather boots.
    private static final Set<String> ODD_UNDERFOOT = Set.of(
            "minecraft:ice",
            "minecraft:packed_ice",
            "minecraft:blue_ice",
            "minecraft:frosted_ice",
            "minecraft:slime_block",
            "minecraft:honey_block",
            "minecraft:soul_sand",
            "minecraft:mud",
            "minecraft:powder_snow");

    private Barriers() {}

    static boolean canReplace(BlockPos block, String state) {
        return !ODD_UNDERFOOT.contains(blockId(state))
                && !state.contains("waterlogged=true")
                && block.world().collidesAsCube(block.x(), block.y(), block.z());
    }

    static String blockId(String state) {
        int properties = state.indexOf('[');
        return properties < 0 ? state : state.substring(0, properties);
    }
}
