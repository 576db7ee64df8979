package dev.tessera.bake;

import dev.tessera.io.AtomicFiles;
import dev.tessera.io.InputException;
import dev.tessera.manifest.Manifest;
import dev.tessera.manifest.ManifestReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * The {@code heads.json} that a bake is about to replace.
 *
 * @param hosted what it knows about uploads, which outlives a lost cache
 * @param irreplaceable whether no bake could write it again: it was imported, or cannot be read
 */
record EarlierManifest(Path file, Map<String, String> hosted, boolean irreplaceable) {
    static EarlierManifest at(Path file) {
        if (!Files.isRegularFile(file)) {
            return new EarlierManifest(file, Map.of(), false);
        }
        try {
            Manifest manifest = ManifestReader.read(file);
            return new EarlierManifest(file, manifest.hosted(), manifest.resourcePackSha1() == null);
        } catch (InputException e) {
            return new EarlierManifest(file, Map.of(), true);
        }
    }

    /** Copies an irreplaceable file to a name that is free, and returns that name. */
    Optional<Path> keep() throws IOException {
        if (!irreplaceable) {
            return Optional.empty();
        }
        Path copy = file.resolveSibling(file.getFileName() + ".bak");
        for (int n = 2; Files.exists(copy); n++) {
            copy = file.resolveSibling(file.getFileName() + ".bak" + n);
        }
        AtomicFiles.write(copy, out -> Files.copy(file, out));
        return Optional.of(copy);
    }
}
