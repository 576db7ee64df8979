package dev.tessera.face;

import java.util.List;

/** A state that can be baked. The components mean what they do in {@link dev.tessera.manifest.BakedState}. */
public record DrawnState(String key, List<List<Integer>> weights, List<Drawing> variants) {
    public boolean tinted() {
        return variants.stream().anyMatch(Drawing::tinted);
    }
}
