package dev.tessera.manifest;

import dev.tessera.geometry.Rotation;
import java.util.ArrayList;
import java.util.List;

/** A shape as one word a chunk: x, y and z as hex digits, the rotation as a letter from a, the skin in decimal. */
final class ShapeText {
    private ShapeText() {}

    static String format(Shape shape) {
        StringBuilder text = new StringBuilder(shape.size() * 7);
        for (int i = 0; i < shape.size(); i++) {
            Shape.Chunk chunk = shape.chunk(i);
            text.append(i == 0 ? "" : " ")
                    .append(Character.forDigit(chunk.x(), 16))
                    .append(Character.forDigit(chunk.y(), 16))
                    .append(Character.forDigit(chunk.z(), 16))
                    .append((char) ('a' + chunk.rotation().index()))
                    .append(chunk.skin());
        }
        return text.toString();
    }

    static Shape parse(String text, int grid) {
        List<Shape.Chunk> chunks = new ArrayList<>();
        boolean[] taken = new boolean[grid * grid * grid];
        int start = 0;
        while (start <= text.length()) {
            int space = text.indexOf(' ', start);
            int end = space < 0 ? text.length() : space;
            Shape.Chunk chunk = chunk(text, start, end, grid);
            int cell = (chunk.x() * grid + chunk.y()) * grid + chunk.z();
            if (taken[cell]) {
                throw new IllegalArgumentException("chunk " + (chunks.size() + 1) + " repeats a cell");
            }
            taken[cell] = true;
            chunks.add(chunk);
            start = end + 1;
        }
        return Shape.of(chunks);
    }

    private static Shape.Chunk chunk(String text, int start, int end, int grid) {
        if (end - start >= 5 && end - start <= 9) {
            int x = Character.digit(text.charAt(start), 16);
            int y = Character.digit(text.charAt(start + 1), 16);
            int z = Character.digit(text.charAt(start + 2), 16);
            int rotation = text.charAt(start + 3) - 'a';
            int skin = 0;
            for (int i = start + 4; i < end && skin >= 0; i++) {
                int digit = Character.digit(text.charAt(i), 10);
                skin = digit < 0 ? -1 : skin * 10 + digit;
            }
            if ((x | y | z | rotation | skin) >= 0 && (x | y | z) < grid && rotation < Rotation.COUNT) {
                return new Shape.Chunk(x, y, z, skin, Rotation.of(rotation));
            }
        }
        String word = text.substring(start, Math.min(end, start + 12));
        throw new IllegalArgumentException("\"" + word + "\" is not a chunk of grid " + grid);
    }
}
