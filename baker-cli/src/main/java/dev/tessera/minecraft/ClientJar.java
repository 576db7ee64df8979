package dev.tessera.minecraft;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.tessera.pack.LenientJson;
import dev.tessera.pack.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A client jar as its own {@code version.json} describes it; file names are not to be trusted.
 *
 * @param release whether it is neither a snapshot nor a pre-release
 * @param worldVersion rises with every version
 */
record ClientJar(Path file, String id, boolean release, int worldVersion) {
    /** Empty for anything else, such as a mod loader's stub or a launcher's unfinished download. */
    static Optional<ClientJar> read(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (Source jar = Source.open(file, warning -> {});
                InputStream in = jar.read("version.json")) {
            JsonObject version = LenientJson.read(in);
            if (version.get("id") instanceof JsonPrimitive id
                    && version.get("world_version") instanceof JsonPrimitive world
                    && world.isNumber()) {
                boolean release = new JsonPrimitive(true).equals(version.get("stable"));
                return Optional.of(new ClientJar(file, id.getAsString(), release, world.getAsInt()));
            }
            return Optional.empty();
        } catch (IOException | NumberFormatException e) {
            return Optional.empty();
        }
    }
}
