package dev.tessera.model;

import dev.tessera.face.FaceImage;
import dev.tessera.pack.PackInfo;
import dev.tessera.pack.PackStack;

/**
 * What all blocks share. Thread-safe.
 *
 * @param basePack the name of the lowest pack, which is usually the game
 */
record Assets(
        Client client,
        String basePack,
        Models models,
        Atlas atlas,
        Sprites sprites,
        BoundedCache<Painted, FaceImage> painted) {
    private static final long PAINTED_BYTES = 16 << 20;

    /** Names a face in one tint without keeping its layers alive. */
    record Painted(Object face, int tint) {
        // Written out because a record's own are linked at first use, which a cold JVM feels.
        @Override
        public boolean equals(Object other) {
            return other instanceof Painted painted && face.equals(painted.face) && tint == painted.tint;
        }

        @Override
        public int hashCode() {
            return face.hashCode() ^ tint;
        }
    }

    static Assets of(PackStack packs) {
        Client client = new Client(packs.resourceFormat());
        return new Assets(
                client,
                packs.packs().stream().map(PackInfo::name).findFirst().orElse(""),
                new Models(packs),
                new Atlas(packs),
                new Sprites(packs, client),
                new BoundedCache<>(PAINTED_BYTES, image -> 4L * image.size() * image.size()));
    }
}
