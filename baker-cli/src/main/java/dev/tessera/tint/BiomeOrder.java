package dev.tessera.tint;

import dev.tessera.pack.ResourceId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The order in which biomes get to keep their exact colour. It decides which tints are uploaded, so it is frozen: a
 * change would cost every user their grass and leaves again.
 */
final class BiomeOrder {
    /** The biomes of 1.21.4, roughly by how much grass players dig in them. */
    private static final List<String> KNOWN = List.of("""
            plains forest taiga savanna birch_forest dark_forest jungle snowy_plains swamp river meadow snowy_taiga \
            old_growth_pine_taiga old_growth_spruce_taiga old_growth_birch_forest sunflower_plains flower_forest \
            sparse_jungle bamboo_jungle mangrove_swamp cherry_grove pale_garden windswept_hills windswept_forest \
            windswept_gravelly_hills windswept_savanna savanna_plateau wooded_badlands badlands eroded_badlands desert \
            beach snowy_beach stony_shore grove snowy_slopes jagged_peaks frozen_peaks stony_peaks ice_spikes \
            frozen_river mushroom_fields ocean deep_ocean warm_ocean lukewarm_ocean deep_lukewarm_ocean cold_ocean \
            deep_cold_ocean frozen_ocean deep_frozen_ocean lush_caves dripstone_caves deep_dark nether_wastes \
            crimson_forest warped_forest soul_sand_valley basalt_deltas the_end end_highlands end_midlands \
            end_barrens small_end_islands the_void""".split(" ", -1));

    private BiomeOrder() {}

    /** The known biomes, then the game's newer ones, then those of data packs; by name among equals. */
    static List<ResourceId> sorted(List<ResourceId> biomes) {
        List<ResourceId> sorted = new ArrayList<>(biomes);
        sorted.sort(Comparator.comparingInt(BiomeOrder::rank).thenComparing(Comparator.naturalOrder()));
        return sorted;
    }

    static boolean isKnown(String biome) {
        return rank(ResourceId.of(biome)) < KNOWN.size();
    }

    private static int rank(ResourceId biome) {
        if (!biome.namespace().equals(ResourceId.DEFAULT_NAMESPACE)) {
            return KNOWN.size() + 1;
        }
        int rank = KNOWN.indexOf(biome.path());
        return rank >= 0 ? rank : KNOWN.size();
    }
}
