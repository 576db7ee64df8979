package dev.tessera.upload;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked of a run.
 *
 * @param environment holds the key and the proxy settings
 * @param maxUploads how many times a skin may be handed to MineSkin
 */
public record UploadSettings(
        Endpoints endpoints,
        Path cache,
        Map<String, String> environment,
        int maxUploads,
        @Nullable Duration maxTime) {
    /** Without the environment, which holds secrets. */
    @Override
    public String toString() {
        return "UploadSettings[" + endpoints + ", " + cache + "]";
    }
}
