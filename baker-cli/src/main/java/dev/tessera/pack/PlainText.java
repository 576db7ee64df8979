package dev.tessera.pack;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.jspecify.annotations.Nullable;

/** The words of a text component on one line, without colours or formatting codes. */
final class PlainText {
    private static final int MAX_LENGTH = 300;

    private PlainText() {}

    static String of(@Nullable JsonElement component) {
        StringBuilder text = new StringBuilder();
        append(component, text);
        return of(text.toString());
    }

    static String of(String text) {
        StringBuilder out = new StringBuilder();
        boolean code = false;
        for (int i = 0; i < text.length() && out.length() < MAX_LENGTH; i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            boolean gap = Character.isWhitespace(c) || Character.isISOControl(c);
            if (code || c == '\u00A7') {
                code = !code;
            } else if (!gap && Character.getType(c) != Character.FORMAT) {
                out.appendCodePoint(c);
            } else if (gap && !out.isEmpty() && out.charAt(out.length() - 1) != ' ') {
                out.append(' ');
            }
        }
        return out.toString().strip();
    }

    private static void append(@Nullable JsonElement component, StringBuilder text) {
        if (component instanceof JsonArray parts) {
            for (JsonElement part : parts) {
                append(part, text);
            }
        } else if (component instanceof JsonObject object) {
            String key = object.has("fallback") ? "fallback" : "translate";
            append(object.get(object.has("text") ? "text" : key), text);
            append(object.get("extra"), text);
        } else {
            text.append(JsonValues.text(component));
        }
    }
}
