package dev.tessera.face;

import java.util.Arrays;

/** An opaque square picture, seen from outside with the default UVs of the face that it is on. */
public final class FaceImage {
    private final int size;
    private final int[] rgb;

    /** Takes over the array: rows from the top, each texel {@code 0x00RRGGBB}. */
    public FaceImage(int size, int[] rgb) {
        if (size < 1 || rgb.length != size * size) {
            throw new IllegalArgumentException(rgb.length + " texels do not make a square of side " + size);
        }
        this.size = size;
        this.rgb = rgb;
    }

    public int size() {
        return size;
    }

    public int rgb(int u, int v) {
        return rgb[v * size + u];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FaceImage image && Arrays.equals(rgb, image.rgb);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(rgb);
    }
}
