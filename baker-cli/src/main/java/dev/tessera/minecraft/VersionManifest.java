package dev.tessera.minecraft;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Mojang's list of versions.
 *
 * @param versions each version's own JSON file, newest first
 */
record VersionManifest(String latestRelease, Map<String, Download> versions) {
    /** Ids become part of a file name. */
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._ +-]{0,63}");

    static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    static Optional<VersionManifest> parse(JsonObject root) {
        if (!(root.get("latest") instanceof JsonObject latest
                && latest.get("release") instanceof JsonPrimitive release
                && root.get("versions") instanceof JsonArray entries)) {
            return Optional.empty();
        }
        Map<String, Download> versions = new LinkedHashMap<>();
        for (JsonElement element : entries) {
            if (element instanceof JsonObject entry
                    && entry.get("id") instanceof JsonPrimitive id
                    && isId(id.getAsString())) {
                Download.parse(entry).ifPresent(download -> versions.putIfAbsent(id.getAsString(), download));
            }
        }
        return Optional.of(new VersionManifest(release.getAsString(), versions))
                .filter(manifest -> versions.containsKey(manifest.latestRelease()));
    }
}
