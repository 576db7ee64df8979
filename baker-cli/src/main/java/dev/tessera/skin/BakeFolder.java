package dev.tessera.skin;

import dev.tessera.manifest.Skin;
import java.nio.file.Path;

/** Where a bake keeps its files. */
public record BakeFolder(Path root) {
    /** The folder that holds a manifest. */
    public static BakeFolder around(Path manifest) {
        return new BakeFolder(manifest.resolveSibling(""));
    }

    public Path manifest() {
        return root.resolve("heads.json");
    }

    public Path skins() {
        return root.resolve("skins");
    }

    public Path skin(Skin skin) {
        return skins().resolve(skin.texture() + ".png");
    }

    public Path skipped() {
        return root.resolve("skipped.txt");
    }

    public Path preview() {
        return root.resolve("preview.html");
    }

    public Path resourcePack() {
        return root.resolve("resource-pack.zip");
    }
}
