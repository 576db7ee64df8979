package dev.tessera.model;

import dev.tessera.face.Cube;
import dev.tessera.face.Drawing;
import dev.tessera.face.FaceImage;
import dev.tessera.manifest.Tint;
import dev.tessera.pack.ResourceId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Six opaque faces. States and tints share most of theirs, so recent pictures are kept and handed out again. */
record CubeDrawing(List<Face> faces, BoundedCache<Assets.Painted, FaceImage> painted) implements Drawing {
    @Override
    public boolean tinted() {
        for (Face face : faces) {
            if (face.tinted()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Cube draw(Tint tint) {
        List<FaceImage> images = new ArrayList<>();
        for (Face face : faces) {
            int rgb = face.tinted() ? tint.rgb() : WHITE.rgb();
            images.add(painted.get(new Assets.Painted(face.token(), rgb), key -> face.draw(rgb)));
        }
        return new Cube(images);
    }

    void addTexturesTo(Set<ResourceId> textures) {
        for (Face face : faces) {
            for (Layer layer : face.layers()) {
                textures.add(layer.sprite().id());
            }
        }
    }
}
