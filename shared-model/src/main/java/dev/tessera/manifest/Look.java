package dev.tessera.manifest;

import dev.tessera.geometry.Rotation;
import org.jspecify.annotations.Nullable;

/** One picture of a block: a shape of that block, turned about the block's centre, and the tint baked into it. */
public record Look(int shape, Rotation rotation, @Nullable Tint tint) {}
