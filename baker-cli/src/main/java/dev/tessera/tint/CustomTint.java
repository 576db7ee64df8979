package dev.tessera.tint;

import dev.tessera.manifest.Tint;
import dev.tessera.pack.ResourceId;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A colour to bake exactly, for a biome that the packs do not describe.
 *
 * @param biome with its namespace; null when the server's configuration says where the colour is used
 */
public record CustomTint(@Nullable String biome, Tint tint) {
    /**
     * Reads {@code #rrggbb} or {@code namespace:biome=#rrggbb}.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static CustomTint parse(String text) {
        int equals = text.indexOf('=');
        Tint tint = Tint.parse(text.substring(equals + 1).strip());
        if (equals < 0) {
            return new CustomTint(null, tint);
        }
        String name = text.substring(0, equals).strip();
        ResourceId biome = ResourceId.parse(name.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new IllegalArgumentException(
                        "\"" + name + "\" is not a biome id; write it like terralith:moonlight_grove=" + tint));
        return new CustomTint(biome.toString(), tint);
    }
}
