package dev.tessera.catalog;

import dev.tessera.io.Failures;
import dev.tessera.io.Sha1;
import dev.tessera.manifest.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides which resource pack is in use. One from another bake would show as missing textures, so it is refused. */
final class PackCheck {
    private static final String OFF = "The resource pack is off: ";

    private PackCheck() {}

    /** The digest that the first manifest with a pack names, or null and a warning. */
    static @Nullable String sha1(Map<Path, Manifest> manifests, List<String> warnings) {
        for (Map.Entry<Path, Manifest> entry : manifests.entrySet()) {
            String sha1 = entry.getValue().resourcePackSha1();
            if (sha1 != null) {
                return fits(entry.getKey(), sha1, warnings) ? sha1 : null;
            }
        }
        if (!manifests.isEmpty()) {
            warnings.add(OFF + "no manifest names one. Bake again, and use that bake's heads.json and"
                    + " resource-pack.zip together.");
        }
        return null;
    }

    private static boolean fits(Path manifest, String expected, List<String> warnings) {
        Path zip = manifest.resolveSibling("resource-pack.zip");
        if (!Files.exists(zip)) {
            return true;
        }
        try {
            String actual = Sha1.of(zip);
            if (actual.equals(expected)) {
                return true;
            }
            warnings.add(OFF + zip + " has the SHA-1 " + actual + ", but " + manifest.getFileName() + " was baked with "
                    + expected + ". Use both files from one bake.");
        } catch (IOException e) {
            warnings.add(OFF + "could not read " + zip + ": " + Failures.reason(e) + ".");
        }
        return false;
    }
}
