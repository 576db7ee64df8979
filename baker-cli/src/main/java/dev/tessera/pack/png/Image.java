package dev.tessera.pack.png;

/** An immutable picture of raw {@code 0xAARRGGBB} samples. A transparent pixel keeps its stored colour. */
public final class Image {
    private final int width;
    private final int[] argb;

    /** Takes over the array: rows from the top. */
    public Image(int width, int[] argb) {
        this.width = width;
        this.argb = argb;
    }

    public int width() {
        return width;
    }

    public int height() {
        return argb.length / width;
    }

    public int argb(int x, int y) {
        return argb[y * width + x];
    }

    /** A copy of the samples, rows from the top. */
    public int[] toArray() {
        return argb.clone();
    }
}
