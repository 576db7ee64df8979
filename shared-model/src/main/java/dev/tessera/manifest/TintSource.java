package dev.tessera.manifest;

import java.util.Locale;

/** Where a block's tint comes from. */
public enum TintSource {
    NONE,
    /** One colour everywhere, as on birch and spruce leaves. */
    CONSTANT,
    GRASS,
    FOLIAGE,
    DRY_FOLIAGE,
    WATER;

    /** Its name in {@code heads.json}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    static TintSource ofKey(String key) {
        for (TintSource source : values()) {
            if (source.key().equals(key)) {
                return source;
            }
        }
        throw new IllegalArgumentException("\"" + key + "\" is not a source of tints");
    }
}
