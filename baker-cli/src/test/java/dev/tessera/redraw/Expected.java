package dev.tessera.redraw;

import java.util.function.IntBinaryOperator;

/** What a row of heads should show of a square texture. */
final class Expected {
    private Expected() {}

    /** Opaque texels at the given size: the nearest where the texture is coarser, else the mean of those covered. */
    static int[] at(int size, int textureSize, IntBinaryOperator texture) {
        int[] picture = new int[size * size];
        for (int i = 0; i < picture.length; i++) {
            int u = i % size;
            int v = i / size;
            picture[i] = 0xFF000000
                    | (textureSize <= size
                            ? texture.applyAsInt(
                                    (int) ((u + 0.5) * textureSize / size), (int) ((v + 0.5) * textureSize / size))
                            : mean(textureSize / size, u, v, texture));
        }
        return picture;
    }

    private static int mean(int box, int u, int v, IntBinaryOperator texture) {
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            double sum = 0;
            for (int i = 0; i < box * box; i++) {
                sum += (texture.applyAsInt(u * box + i % box, v * box + i / box) >> shift) & 0xFF;
            }
            rgb |= (int) Math.round(sum / (box * box)) << shift;
        }
        return rgb;
    }
}
