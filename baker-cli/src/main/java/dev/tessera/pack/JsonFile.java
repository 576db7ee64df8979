package dev.tessera.pack;

import com.google.gson.JsonObject;

/**
 * A JSON file and where it came from. The tree belongs to the caller.
 *
 * @param pack the pack's name
 * @param file the path inside the pack
 */
public record JsonFile(JsonObject root, String pack, String file) {
    /** The exception to throw when the content makes no sense. */
    public BrokenFileException broken(String cause) {
        return new BrokenFileException(pack, file, cause);
    }
}
