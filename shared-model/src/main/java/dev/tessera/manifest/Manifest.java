package dev.tessera.manifest;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code heads.json}.
 *
 * @param blocks ordered by grid size, then id
 * @param biomes by biome id, with its namespace
 * @param hosted for each skin that Mojang's host has, the hash that it has it under
 * @param resourcePackSha1 the digest of the resource pack that holds these skins' item models
 */
public record Manifest(
        List<BakedBlock> blocks,
        Map<String, BiomeTints> biomes,
        Map<String, String> hosted,
        @Nullable String resourcePackSha1) {
    public static final int FORMAT_VERSION = 1;

    public Manifest {
        blocks = blocks.stream()
                .sorted(Comparator.comparingInt(BakedBlock::grid).thenComparing(BakedBlock::id))
                .toList();
        biomes = Collections.unmodifiableMap(new TreeMap<>(biomes));
        hosted = Map.copyOf(hosted);
    }

    public List<Integer> grids() {
        return blocks.stream().map(BakedBlock::grid).distinct().toList();
    }

    public List<BakedBlock> blocks(int grid) {
        return blocks.stream().filter(block -> block.grid() == grid).toList();
    }

    /** Scans every block; index them where look-ups are frequent. */
    public Optional<BakedBlock> block(String id, int grid) {
        return blocks.stream()
                .filter(block -> block.grid() == grid && block.id().equals(id))
                .findFirst();
    }

    public Skin skin(String hash) {
        return new Skin(hash, hosted.get(hash));
    }

    /** Every skin once, in the order of the blocks. */
    public List<Skin> skins() {
        return blocks.stream()
                .flatMap(block -> block.skins().stream())
                .distinct()
                .map(this::skin)
                .toList();
    }

    public boolean isHosted(BakedBlock block) {
        return hosted.keySet().containsAll(block.skins());
    }

    /** This manifest with more skins known to be hosted. Hashes that it does not use are ignored. */
    public Manifest withHosted(Map<String, String> more) {
        Map<String, String> all = new HashMap<>(hosted);
        for (BakedBlock block : blocks) {
            for (String hash : block.skins()) {
                String hostedAs = more.get(hash);
                if (hostedAs != null) {
                    all.put(hash, hostedAs);
                }
            }
        }
        return new Manifest(blocks, biomes, all, resourcePackSha1);
    }

    public Manifest withResourcePack(String sha1) {
        return new Manifest(blocks, biomes, hosted, sha1);
    }
}
