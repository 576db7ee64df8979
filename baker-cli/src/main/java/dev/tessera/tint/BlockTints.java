package dev.tessera.tint;

import dev.tessera.manifest.Tint;
import dev.tessera.manifest.TintSource;
import dev.tessera.pack.ResourceId;
import java.util.Map;
import java.util.Optional;

/** Which blocks the game tints. The list is in its code, so no pack can change it. */
public final class BlockTints {
    private static final Map<String, Integer> CONSTANTS = Map.of(
            "minecraft:spruce_leaves", 0x619961,
            "minecraft:birch_leaves", 0x80A755,
            "minecraft:lily_pad", 0x208030,
            "minecraft:attached_melon_stem", 0xE0C71C,
            "minecraft:attached_pumpkin_stem", 0xE0C71C);

    private BlockTints() {}

    public static TintSource source(ResourceId block) {
        return switch (name(block)) {
            case "grass_block",
                    "short_grass",
                    "tall_grass",
                    "fern",
                    "large_fern",
                    "potted_fern",
                    "bush",
                    "sugar_cane" -> TintSource.GRASS;
            case "oak_leaves", "jungle_leaves", "acacia_leaves", "dark_oak_leaves", "mangrove_leaves", "vine" ->
                TintSource.FOLIAGE;
            case "leaf_litter" -> TintSource.DRY_FOLIAGE;
            case "water", "bubble_column", "water_cauldron" -> TintSource.WATER;
            default -> CONSTANTS.containsKey(block.toString()) ? TintSource.CONSTANT : TintSource.NONE;
        };
    }

    /** Whether its tint follows a rule of its own, by state or by tint index, which no manifest can express. */
    public static boolean hasOwnRule(ResourceId block) {
        return switch (name(block)) {
            case "redstone_wire", "melon_stem", "pumpkin_stem", "pink_petals", "wildflowers" -> true;
            default -> false;
        };
    }

    static Optional<Tint> constant(String block) {
        return Optional.ofNullable(CONSTANTS.get(block)).map(Tint::new);
    }

    private static String name(ResourceId block) {
        return block.namespace().equals(ResourceId.DEFAULT_NAMESPACE) ? block.path() : "";
    }
}
