package dev.tessera.face;

import dev.tessera.manifest.Tint;

/** One random variant of one state, known to fill its cell. It is drawn on demand, as a large one takes megabytes. */
public interface Drawing {
    Tint WHITE = new Tint(0xFFFFFF);

    /** Whether the tint changes any texel. */
    boolean tinted();

    /** The faces as the world shows them, at the textures' own resolution. */
    Cube draw(Tint tint);
}
