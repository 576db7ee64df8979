package dev.tessera.manifest;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The baked tints that stand for a biome's colours.
 *
 * @param grassPatches the second grass colour of a swamp, which a noise map lays over the first
 */
public record BiomeTints(
        Map<TintSource, Tint> tints, @Nullable Tint grassPatches) {
    public BiomeTints {
        tints = Collections.unmodifiableMap(new TreeMap<>(tints));
    }

    /** A custom biome known only by one colour. */
    public static BiomeTints uniform(Tint tint) {
        return new BiomeTints(
                Map.of(
                        TintSource.GRASS, tint,
                        TintSource.FOLIAGE, tint,
                        TintSource.DRY_FOLIAGE, tint,
                        TintSource.WATER, tint),
                null);
    }
}
