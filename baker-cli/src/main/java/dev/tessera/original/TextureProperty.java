package dev.tessera.original;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The signed profile property that the original keeps for each skin. */
final class TextureProperty {
    private static final Pattern URL = Pattern.compile("https?://textures\\.minecraft\\.net/texture/([0-9a-f]{32,64})");

    private TextureProperty() {}

    /** The texture hash in it, which is all that a head needs. */
    static String hash(String skinKey, String value) throws Damage {
        JsonElement at;
        try {
            at = JsonParser.parseString(new String(Base64.getDecoder().decode(value), UTF_8));
        } catch (IllegalArgumentException | JsonParseException e) {
            at = null;
        }
        for (String key : List.of("textures", "SKIN", "url")) {
            at = at instanceof JsonObject object ? object.get(key) : null;
        }
        Matcher url = URL.matcher(at != null && at.isJsonPrimitive() ? at.getAsString() : "");
        if (!url.matches()) {
            throw new Damage("skin " + skinKey + " names no texture on Mojang's host");
        }
        return url.group(1);
    }
}
