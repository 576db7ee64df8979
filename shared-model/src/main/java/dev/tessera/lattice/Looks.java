package dev.tessera.lattice;

import dev.tessera.manifest.BakedBlock;
import dev.tessera.manifest.BakedState;
import dev.tessera.manifest.BiomeTints;
import dev.tessera.manifest.Look;
import dev.tessera.manifest.Tint;
import dev.tessera.manifest.TintSource;
import dev.tessera.manifest.Variant;
import org.jspecify.annotations.Nullable;

/** Finds the picture that the client shows for a block at a place. */
public final class Looks {
    private Looks() {}

    /** Null when the block takes its colour from the biome and that biome is unknown or its tint is not baked. */
    public static @Nullable Look at(
            BakedBlock block, BakedState state, int x, int y, int z, @Nullable BiomeTints biome) {
        Variant variant = state.variants().get(RandomVariants.pick(state, block.multipart(), x, y, z));
        TintSource source = block.tintSource();
        if (!variant.tinted() || source == TintSource.CONSTANT) {
            return variant.looks().get(0);
        }
        if (biome == null) {
            return null;
        }
        boolean patch = source == TintSource.GRASS && biome.grassPatches() != null && SwampNoise.isPatch(x, z);
        Tint tint = patch ? biome.grassPatches() : biome.tints().get(source);
        return tint == null ? null : variant.look(tint);
    }
}
