package dev.tessera.bake;

import dev.tessera.chunk.Picture;
import dev.tessera.geometry.Rotation;
import dev.tessera.manifest.Look;
import dev.tessera.manifest.Tint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The pictures of one block that are not rotations of each other. */
final class Shapes {
    /** A picture, and the tint under which it was first drawn. */
    record Entry(Picture picture, @Nullable Tint tint) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Map<Long, List<Integer>> byFingerprint = new HashMap<>();

    Look add(Picture picture, @Nullable Tint tint) {
        List<Integer> alike = byFingerprint.computeIfAbsent(picture.fingerprint(), unused -> new ArrayList<>());
        for (int shape : alike) {
            Rotation turn = entries.get(shape).picture().turnTo(picture);
            if (turn != null) {
                return new Look(shape, turn, tint);
            }
        }
        alike.add(entries.size());
        entries.add(new Entry(picture, tint));
        return new Look(entries.size() - 1, Rotation.NONE, tint);
    }

    List<Entry> entries() {
        return entries;
    }
}
