package dev.tessera.bake;

import dev.tessera.io.InputException;
import dev.tessera.manifest.Manifest;
import dev.tessera.manifest.ManifestReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * The {@code heads.json} that a bake is about to replace.
 *
 * @param hosted what it knows about uploads, which outlives a lost cache
 * @param irreplaceable whether no bake could write it again: it was imported, or cannot be read
 */
record EarlierManifest(Map<String, String> hosted, boolean irreplaceable) {
    static EarlierManifest at(Path file) {
        if (!Files.isRegularFile(file)) {
            return new EarlierManifest(Map.of(), false);
        }
        try {
            Manifest manifest = ManifestReader.read(file);
            return new EarlierManifest(manifest.hosted(), manifest.resourcePackSha1() == null);
        } catch (InputException e) {
            return new EarlierManifest(Map.of(), true);
        }
    }
}
