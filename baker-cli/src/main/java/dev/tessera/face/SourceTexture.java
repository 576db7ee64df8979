package dev.tessera.face;

import java.util.Arrays;

/** A texture's first frame for showing to people, reduced to at most {@link #MAX_SIDE} texels a side. */
public final class SourceTexture {
    public static final int MAX_SIDE = 64;

    private final String id;
    private final int width;
    private final int[] argb;

    /** Takes over the array: rows from the top. */
    public SourceTexture(String id, int width, int[] argb) {
        this.id = id;
        this.width = width;
        this.argb = argb;
    }

    public String id() {
        return id;
    }

    public int width() {
        return width;
    }

    public int height() {
        return argb.length / width;
    }

    public int[] argb() {
        return Arrays.copyOf(argb, argb.length);
    }
}
