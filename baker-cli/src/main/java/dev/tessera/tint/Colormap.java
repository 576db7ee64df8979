package dev.tessera.tint;

import dev.tessera.manifest.Tint;
import dev.tessera.pack.png.Image;

/** Finds a climate's colour in one of {@code textures/colormap}. */
record Colormap(Image image) {
    private static final int SIDE = 256;

    /** Whether it has a texel for every climate. The client reads it as one run of texels, whatever its width. */
    boolean isComplete() {
        return image.width() * image.height() >= SIDE * SIDE;
    }

    Tint at(float temperature, float downfall) {
        // The float is widened before the arithmetic, as in the game; read as a double, some climates land a texel off.
        double warmth = Math.max(0, Math.min(1, temperature));
        double rain = Math.max(0, Math.min(1, downfall)) * warmth;
        int column = (int) ((1 - warmth) * 255);
        int row = (int) ((1 - rain) * 255);
        int index = row * SIDE + column;
        return new Tint(image.argb(index % image.width(), index / image.width()));
    }
}
