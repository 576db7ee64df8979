package dev.tessera.upload;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The MineSkin key. It leaves this class only as a header, and has no text form. */
final class ApiKey {
    static final String VARIABLE = "MINESKIN_API_KEY";
    static final String ADVICE = "Create a key at https://account.mineskin.org/keys and put it in " + VARIABLE + ".";

    private final String secret;

    private ApiKey(String secret) {
        this.secret = secret;
    }

    /** Drops what pasting adds: white space, the quotes that cmd.exe keeps, and the header's own prefix. */
    static Optional<ApiKey> from(Map<String, String> environment) {
        String secret = environment
                .getOrDefault(VARIABLE, "")
                .strip()
                .replaceFirst("^([\"'])(.*)\\1$", "$2")
                .replaceFirst("^(?i)bearer +", "");
        return secret.isEmpty() ? Optional.empty() : Optional.of(new ApiKey(secret));
    }

    boolean fitsHeader() {
        return secret.chars().allMatch(c -> c > ' ' && c < 0x7F);
    }

    String header() {
        return "Bearer " + secret;
    }

    /** Takes the key out of the parts of a reply that are shown, which may quote the request. */
    void hideIn(JsonObject body) {
        for (String list : List.of("errors", "warnings")) {
            if (body.get(list) instanceof JsonArray items) {
                for (JsonElement item : items) {
                    if (item instanceof JsonObject entry && entry.get("message") instanceof JsonPrimitive message) {
                        entry.addProperty("message", message.getAsString().replace(secret, "<key>"));
                    }
                }
            }
        }
    }
}
