package dev.tessera.manifest;

import dev.tessera.geometry.Rotation;
import java.util.Arrays;
import java.util.List;

/** The chunks that draw one picture of a block. Each takes one int, so that the whole game fits in a server's heap. */
public final class Shape {
    /** A cell counted from the block's lowest corner, an index into the block's skins, and how the head is turned. */
    public record Chunk(int x, int y, int z, int skin, Rotation rotation) {}

    /** The most skins that one block can index. */
    public static final int MAX_SKINS = 1 << 15;

    private final int[] packed;

    private Shape(int[] packed) {
        this.packed = packed;
    }

    public static Shape of(List<Chunk> chunks) {
        int[] packed = new int[chunks.size()];
        for (int i = 0; i < packed.length; i++) {
            Chunk c = chunks.get(i);
            if ((c.x | c.y | c.z) >>> 4 != 0 || c.skin < 0 || c.skin >= MAX_SKINS) {
                throw new IllegalArgumentException("a chunk is out of range: " + c);
            }
            packed[i] = c.x | c.y << 4 | c.z << 8 | c.rotation.index() << 12 | c.skin << 17;
        }
        return new Shape(packed);
    }

    public int size() {
        return packed.length;
    }

    public Chunk chunk(int index) {
        int c = packed[index];
        return new Chunk(c & 15, c >> 4 & 15, c >> 8 & 15, c >>> 17, Rotation.of(c >> 12 & 31));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Shape shape && Arrays.equals(packed, shape.packed);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(packed);
    }

    @Override
    public String toString() {
        return ShapeText.format(this);
    }
}
