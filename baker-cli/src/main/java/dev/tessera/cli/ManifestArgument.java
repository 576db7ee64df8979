package dev.tessera.cli;

import dev.tessera.manifest.Manifest;
import dev.tessera.manifest.ManifestReader;
import dev.tessera.skin.BakeFolder;
import java.nio.file.Files;
import java.nio.file.Path;

/** Wherever a command wants a manifest, the folder that holds it does as well. */
final class ManifestArgument {
    private ManifestArgument() {}

    static Path file(Path given) {
        return Files.isDirectory(given) ? new BakeFolder(given).manifest() : given;
    }

    static Manifest read(Path given) {
        return ManifestReader.read(file(given));
    }
}
