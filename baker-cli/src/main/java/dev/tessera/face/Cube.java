package dev.tessera.face;

import dev.tessera.geometry.Direction;
import java.util.List;
import java.util.function.Function;

/** Six faces in the order of {@link Direction}. Their sizes may differ. */
public record Cube(List<FaceImage> faces) {
    public Cube {
        faces = List.copyOf(faces);
        if (faces.size() != Direction.ALL.size()) {
            throw new IllegalArgumentException("a cube has six faces, not " + faces.size());
        }
    }

    public static Cube of(Function<Direction, FaceImage> face) {
        return new Cube(Direction.ALL.stream().map(face).toList());
    }

    public FaceImage face(Direction direction) {
        return faces.get(direction.ordinal());
    }
}
