package dev.tessera.upload;

import dev.tessera.manifest.BakedBlock;
import dev.tessera.manifest.Manifest;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts first the blocks that players mine most, so that a run that is cut short is already of use. */
final class UploadOrder {
    /** From the commonest down, by judgement of survival play. */
    private static final List<Pattern> RANKS = Stream.of(
                    "stone",
                    "dirt",
                    "deepslate",
                    "cobblestone|oak_log|sand|gravel|netherrack",
                    "grass_block",
                    "andesite|diorite|granite|tuff|cobbled_deepslate",
                    "(deepslate_)?(coal|iron|copper)_ore",
                    "(birch|spruce)_log|(oak|birch|spruce)_planks|crafting_table|furnace",
                    ".*_ore|ancient_debris|obsidian",
                    "sandstone|end_stone|basalt|blackstone|soul_soil|clay|snow_block|terracotta|stone_bricks",
                    "(?!stripped_).*_(log|stem)|.*_planks",
                    ".*_leaves",
                    "calcite|dripstone_block|smooth_basalt|moss_block|magma_block|glowstone|red_sand|packed_ice"
                            + "|.*_dirt|podzol|mycelium|.*_nylium|.*_wart_block|mossy_cobblestone|melon|pumpkin",
                    "(?!.*glazed).*(bricks|_wool|_concrete|terracotta)|stripped_.*_log|smooth_stone|bookshelf")
            .map(names -> Pattern.compile("minecraft:(?:" + names + ")"))
            .toList();

    private UploadOrder() {}

    /** Among equally common blocks the cheaper come first, as that finishes the most. */
    static List<BakedBlock> of(Manifest manifest) {
        Map<String, Integer> ranks = new HashMap<>();
        return manifest.blocks().stream()
                .sorted(Comparator.comparingInt(
                                (BakedBlock block) -> ranks.computeIfAbsent(block.id(), UploadOrder::rank))
                        .thenComparingInt(block -> block.skins().size()))
                .toList();
    }

    private static int rank(String id) {
        int rank = 0;
        while (rank < RANKS.size() && !RANKS.get(rank).matcher(id).matches()) {
            rank++;
        }
        return rank;
    }
}
