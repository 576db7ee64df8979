package dev.tessera.tint;

/** How many of the biomes' colours are baked. Each one costs a tinted block its skins again. */
public enum TintMode {
    /** Colours that the eye can hardly tell apart share one bake. */
    MERGED,
    EXACT,
    /** Tinted states are left out. */
    NONE
}
