package dev.tessera.pack;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Optional;

/** The formats of the game being baked for, which decide the overlays. Data packs are numbered apart. */
record GameFormats(PackFormat resource, PackFormat data) {
    /** The data formats of 1.21.4 to 26.2 by resource format, for vanilla assets that come without version.json. */
    private static final int[][] DATA_BY_RESOURCE = {
        {46, 61, 0}, {55, 71, 0}, {63, 80, 0}, {64, 81, 0}, {69, 88, 0}, {75, 94, 1}, {84, 101, 1}, {88, 107, 1}
    };

    /** From a client jar's {@code version.json}, in any of the three forms that {@code pack_version} has had. */
    static Optional<GameFormats> ofVersion(JsonObject version) {
        JsonElement value = version.get("pack_version");
        PackFormat resource = format(value, "resource");
        return resource.major() < 0 ? Optional.empty() : Optional.of(new GameFormats(resource, format(value, "data")));
    }

    private static PackFormat format(JsonElement value, String key) {
        if (value instanceof JsonObject all) {
            int major = JsonValues.integer(all.get(all.has(key) ? key : key + "_major"), -1);
            return new PackFormat(major, JsonValues.integer(all.get(key + "_minor"), 0));
        }
        return new PackFormat(JsonValues.integer(value, -1), 0);
    }

    static GameFormats ofResource(PackFormat resource) {
        PackFormat data = resource;
        for (int[] row : DATA_BY_RESOURCE) {
            if (resource.major() >= row[0]) {
                data = new PackFormat(row[1], row[2]);
            }
        }
        return new GameFormats(resource, data);
    }
}
