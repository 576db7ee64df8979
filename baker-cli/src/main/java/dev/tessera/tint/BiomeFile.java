package dev.tessera.tint;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.tessera.manifest.BiomeTints;
import dev.tessera.manifest.Tint;
import dev.tessera.manifest.TintSource;
import dev.tessera.pack.JsonFile;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out a biome's colours from its file in {@code worldgen/biome}. */
final class BiomeFile {
    static final List<TintSource> SOURCES =
            List.of(TintSource.GRASS, TintSource.FOLIAGE, TintSource.DRY_FOLIAGE, TintSource.WATER);

    private static final Tint SWAMP_GRASS = new Tint(0x6A7039);
    private static final Tint SWAMP_PATCHES = new Tint(0x4C763C);

    private BiomeFile() {}

    /** A source with neither an override nor a colormap is left out. */
    static BiomeTints colours(JsonFile file, Map<TintSource, Colormap> colormaps) {
        float temperature = climate(file, "temperature");
        float downfall = climate(file, "downfall");
        JsonObject effects = file.root().get("effects") instanceof JsonObject object ? object : new JsonObject();
        Map<TintSource, Tint> tints = new EnumMap<>(TintSource.class);
        for (TintSource source : SOURCES) {
            String name = source.key() + "_color";
            Colormap colormap = colormaps.get(source);
            if (effects.has(name)) {
                tints.put(source, colour(file, name, effects.get(name)));
            } else if (colormap != null) {
                tints.put(source, colormap.at(temperature, downfall));
            }
        }
        String modifier =
                effects.get("grass_color_modifier") instanceof JsonPrimitive text ? text.getAsString() : "none";
        switch (modifier) {
            case "none" -> {}
            case "swamp" -> tints.put(TintSource.GRASS, SWAMP_GRASS);
            case "dark_forest" ->
                tints.computeIfPresent(
                        TintSource.GRASS, (source, tint) -> new Tint(((tint.rgb() & 0xFEFEFE) + 0x28340A) >> 1));
            default -> throw file.broken("\"grass_color_modifier\" must be none, dark_forest or swamp");
        }
        return new BiomeTints(tints, modifier.equals("swamp") ? SWAMP_PATCHES : null);
    }

    private static float climate(JsonFile file, String name) {
        JsonElement value = file.root().get(name);
        if (!isNumber(value)) {
            throw file.broken("\"" + name + "\" must be a number");
        }
        return value.getAsFloat();
    }

    /** A number in 1.21.4; later also {@code "#rrggbb"} or three fractions. */
    private static Tint colour(JsonFile file, String name, JsonElement value) {
        if (isNumber(value)) {
            return new Tint((int) (long) value.getAsDouble());
        } else if (value instanceof JsonPrimitive text && text.getAsString().matches("#[0-9a-fA-F]{6}")) {
            return Tint.parse(text.getAsString());
        } else if (value instanceof JsonArray array
                && array.size() == 3
                && array.asList().stream().allMatch(BiomeFile::isNumber)) {
            int rgb = 0;
            for (JsonElement channel : array) {
                rgb = (rgb << 8) | ((int) (channel.getAsFloat() * 255) & 255);
            }
            return new Tint(rgb);
        }
        throw file.broken("\"" + name + "\" must be a number or \"#rrggbb\"");
    }

    private static boolean isNumber(@Nullable JsonElement value) {
        return value instanceof JsonPrimitive primitive && primitive.isNumber();
    }
}
