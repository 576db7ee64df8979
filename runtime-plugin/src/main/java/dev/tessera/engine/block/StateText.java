package dev.tessera.engine.block;

import java.util.Set;

/** Reads the game's notation for a block state, {@code minecraft:oak_log[axis=x]}, without parsing all of it. */
public final class StateText {
    private static final Set<String> ALWAYS_WET = Set.of(
            "minecraft:water",
            "minecraft:bubble_column",
            "minecraft:kelp",
            "minecraft:kelp_plant",
            "minecraft:seagrass",
            "minecraft:tall_seagrass");

    private StateText() {}

    public static String blockId(String state) {
        int properties = state.indexOf('[');
        return properties < 0 ? state : state.substring(0, properties);
    }

    public static boolean isSameBlock(String state, String other) {
        return state.equals(other) || blockId(state).equals(blockId(other));
    }

    public static boolean holdsWater(String state) {
        String id = blockId(state);
        return ALWAYS_WET.contains(id) || (id.length() < state.length() && state.contains("waterlogged=true"));
    }
}
