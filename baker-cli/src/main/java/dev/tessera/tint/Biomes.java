package dev.tessera.tint;

import dev.tessera.io.Printable;
import dev.tessera.manifest.BiomeTints;
import dev.tessera.manifest.TintSource;
import dev.tessera.pack.BrokenFileException;
import dev.tessera.pack.Kind;
import dev.tessera.pack.PackStack;
import dev.tessera.pack.ResourceId;
import dev.tessera.pack.VanillaAssets;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads the exact colours of every biome in a stack of packs. A broken file costs only what depends on it. */
final class Biomes {
    private Biomes() {}

    /** In the order of {@link BiomeOrder}. */
    static Map<String, BiomeTints> read(PackStack packs, Consumer<String> warnings) {
        List<ResourceId> ids = BiomeOrder.sorted(packs.list(Kind.BIOME));
        Map<TintSource, Colormap> colormaps = ids.isEmpty() ? Map.of() : colormaps(packs, warnings);
        Map<String, BiomeTints> biomes = new LinkedHashMap<>();
        for (ResourceId id : ids) {
            try {
                packs.json(Kind.BIOME, id)
                        .ifPresent(file -> biomes.put(id.toString(), BiomeFile.colours(file, colormaps)));
            } catch (BrokenFileException e) {
                warnings.accept(Printable.line("The biome " + id + " gets no tints. " + e.getMessage()));
            }
        }
        return biomes;
    }

    private static Map<TintSource, Colormap> colormaps(PackStack packs, Consumer<String> warnings) {
        Map<TintSource, Colormap> colormaps = new EnumMap<>(TintSource.class);
        for (TintSource source : List.of(TintSource.GRASS, TintSource.FOLIAGE, TintSource.DRY_FOLIAGE)) {
            ResourceId id = ResourceId.of("colormap/" + source.key());
            String loss = "Most biomes get no " + source.key() + " tint. ";
            try {
                Colormap colormap = packs.texture(id).map(Colormap::new).orElse(null);
                if (colormap != null && colormap.isComplete()) {
                    colormaps.put(source, colormap);
                } else if (colormap != null) {
                    warnings.accept(loss + packs.packOf(Kind.TEXTURE, id).orElseThrow() + ": " + Kind.TEXTURE.file(id)
                            + " is too small; make it 256 by 256 pixels.");
                } else if (source != TintSource.DRY_FOLIAGE) {
                    // 1.21.4 has no dry foliage.
                    String remedy =
                            VanillaAssets.areIn(packs) ? "a pack's filter may hide it." : "add --minecraft VERSION.";
                    warnings.accept(loss + "No pack has " + Kind.TEXTURE.file(id) + "; " + remedy);
                }
            } catch (BrokenFileException e) {
                warnings.accept(Printable.line(loss + e.getMessage()));
            }
        }
        return colormaps;
    }
}
