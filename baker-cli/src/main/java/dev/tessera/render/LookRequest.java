package dev.tessera.render;

import dev.tessera.io.InputException;
import dev.tessera.io.Spelling;
import dev.tessera.lattice.BlockState;
import dev.tessera.lattice.Lattice;
import dev.tessera.manifest.BakedBlock;
import dev.tessera.manifest.BakedState;
import dev.tessera.manifest.BiomeTints;
import dev.tessera.manifest.Look;
import dev.tessera.manifest.Manifest;
import dev.tessera.manifest.Tint;
import dev.tessera.manifest.TintSource;
import dev.tessera.manifest.Variant;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The picture of a block that a user asks for. Whatever is null, or not named in the state, takes a default. */
public record LookRequest(
        BlockState state,
        @Nullable Integer grid,
        int variant,
        @Nullable Tint tint,
        @Nullable String biome) {
    private static final String VANILLA = "minecraft:";
    private static final int USUAL_GRID = 4;
    private static final int CHOICES_SHOWN = 8;

    /** @throws InputException if the manifest lacks it, naming the manifest's file and what it has instead */
    public Lattice findIn(Manifest manifest, Path file) {
        try {
            return lattice(manifest);
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    private Lattice lattice(Manifest manifest) {
        BakedBlock block = block(manifest);
        List<Variant> variants = state(block).variants();
        if (variant < 0 || variant >= variants.size()) {
            throw new InputException(
                    block.id() + " has no variant " + variant + ". Give 0 to " + (variants.size() - 1) + ".");
        }
        return Lattice.of(manifest, block, look(manifest, block, variants.get(variant)));
    }

    private BakedBlock block(Manifest manifest) {
        List<BakedBlock> bakes = manifest.blocks().stream()
                .filter(block -> block.id().equals(state.id()))
                .toList();
        if (bakes.isEmpty()) {
            List<String> ids =
                    manifest.blocks().stream().map(BakedBlock::id).distinct().toList();
            throw new InputException(state.id() + " is not baked. " + hint(state.id(), ids));
        }
        return bakes.stream()
                .filter(block -> grid == null || block.grid() == grid)
                .min(Comparator.comparingInt(block -> Math.abs(block.grid() - USUAL_GRID)))
                .orElseThrow(() -> new InputException(state.id() + " is not baked at grid " + grid + ". "
                        + choices(bakes.stream().map(BakedBlock::grid).toList())));
    }

    private BakedState state(BakedBlock block) {
        List<BakedState> fitting = block.states();
        List<String> names = fitting.stream()
                .flatMap(baked -> BlockState.propertiesOf(baked).keySet().stream())
                .distinct()
                .sorted()
                .toList();
        for (Map.Entry<String, String> wanted : new TreeMap<>(state.properties()).entrySet()) {
            String name = wanted.getKey();
            if (!names.contains(name)) {
                throw new InputException("no property \"" + name + "\" changes the look of " + block.id() + ". "
                        + (names.isEmpty() ? "Leave the state out." : hint(name, names)));
            }
            fitting = fitting.stream()
                    .filter(baked -> BlockState.propertiesOf(baked)
                            .getOrDefault(name, wanted.getValue())
                            .equals(wanted.getValue()))
                    .toList();
            if (fitting.isEmpty()) {
                throw new InputException(block.id() + " has no such baked state with " + wanted + ". "
                        + choices(block.states().stream()
                                .map(baked -> "[" + baked.key() + "]")
                                .toList()));
            }
        }
        return fitting.stream().filter(LookRequest::isUsual).findFirst().orElse(fitting.get(0));
    }

    /** Upright, or with its front to the default camera. */
    private static boolean isUsual(BakedState baked) {
        Map<String, String> properties = BlockState.propertiesOf(baked);
        return "y".equals(properties.get("axis")) || "north".equals(properties.get("facing"));
    }

    private Look look(Manifest manifest, BakedBlock block, Variant chosen) {
        String biomeId =
                biome == null ? VANILLA + "plains" : BlockState.parse(biome).id();
        BiomeTints colours = manifest.biomes().get(biomeId);
        if (biome != null && colours == null) {
            throw new InputException("the biome " + biomeId + " is not baked. "
                    + hint(biomeId, manifest.biomes().keySet()));
        }
        if (!chosen.tinted() || block.tintSource() == TintSource.CONSTANT) {
            return chosen.looks().get(0);
        }
        Tint wanted = tint != null || colours == null ? tint : colours.tints().get(block.tintSource());
        Look look = wanted == null ? null : chosen.look(wanted);
        if (look == null && (tint != null || biome != null)) {
            throw new InputException(block.id() + " is not baked in the tint " + (tint != null ? tint : "of " + biomeId)
                    + ". " + choices(chosen.looks().stream().map(Look::tint).toList()));
        }
        return look != null ? look : chosen.looks().get(0);
    }

    /** Compares without the namespace, whose length would make any two short ids look alike. */
    private static String hint(String typed, Collection<String> known) {
        List<String> names = known.stream().map(id -> id.replace(VANILLA, "")).toList();
        return Spelling.nearest(typed.replace(VANILLA, ""), names)
                .map(name -> "Did you mean " + name + "?")
                .orElseGet(() -> choices(names));
    }

    private static String choices(List<?> all) {
        String more = all.size() > CHOICES_SHOWN ? " and " + (all.size() - CHOICES_SHOWN) + " more" : "";
        String some = all.stream().limit(CHOICES_SHOWN).map(String::valueOf).collect(Collectors.joining(", "));
        return all.isEmpty() ? "There are none." : "Choose from " + some + more + ".";
    }
}
