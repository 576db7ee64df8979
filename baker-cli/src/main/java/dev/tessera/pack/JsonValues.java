package dev.tessera.pack;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Values from metadata, where one of the wrong type counts as absent. */
final class JsonValues {
    private JsonValues() {}

    /** Also takes {@code "46"} and {@code 46.0}. */
    static int integer(@Nullable JsonElement value, int absent) {
        try {
            return value instanceof JsonPrimitive number ? (int) number.getAsDouble() : absent;
        } catch (NumberFormatException e) {
            return absent;
        }
    }

    static String text(@Nullable JsonElement value) {
        return value instanceof JsonPrimitive text ? text.getAsString() : "";
    }

    static JsonObject object(@Nullable JsonElement value) {
        return value instanceof JsonObject object ? object : new JsonObject();
    }

    static List<JsonElement> list(@Nullable JsonElement value) {
        return value instanceof JsonArray array ? array.asList() : List.of();
    }
}
