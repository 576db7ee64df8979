package dev.tessera.upload.mineskin;

import com.google.gson.Gson;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mockwebserver3.MockResponse;
import mockwebserver3.SocketEffect;

/** Responses in MineSkin's shapes. */
public final class Answers {
    private Answers() {}

    public static MockResponse.Builder error(int status, String code) {
        return error(status, code, "the double says " + code, Map.of());
    }

    public static MockResponse.Builder error(int status, String code, String message, Map<String, ?> more) {
        return json(status, Map.of("success", false, "errors", coded(code, message)), more);
    }

    /** What a content network answers in the service's place. */
    public static MockResponse.Builder html(int status) {
        return new MockResponse.Builder()
                .code(status)
                .setHeader("Content-Type", "text/html")
                .body("<!DOCTYPE html><html><body><h1>Error " + status + "</h1></body></html>");
    }

    public static MockResponse.Builder hangUp() {
        return new MockResponse.Builder().onResponseStart(new SocketEffect.CloseSocket());
    }

    public static MockResponse.Builder success(int status, String code, Map<String, ?> fields) {
        return json(status, Map.of("success", true, "messages", coded(code, code), "warnings", List.of()), fields);
    }

    static List<Map<String, String>> coded(String code, String message) {
        return List.of(Map.of("code", code, "message", message));
    }

    /** The address in it is one that does not serve the texture, since a client must not use it. */
    static Map<String, ?> skin(String hash, boolean duplicate, String root) {
        Map<String, ?> texture = Map.of(
                "data", Map.of("value", "e30=", "signature", "c2lnbmF0dXJl"),
                "hash", Map.of("skin", hash),
                "url", Map.of("skin", root + "elsewhere/" + hash));
        return Map.of(
                "uuid", hash.substring(0, 32), "visibility", "unlisted", "texture", texture, "duplicate", duplicate);
    }

    private static MockResponse.Builder json(int status, Map<String, ?> common, Map<String, ?> fields) {
        Map<String, Object> body = new TreeMap<>(common);
        body.putAll(fields);
        return new MockResponse.Builder()
                .code(status)
                .setHeader("Content-Type", "application/json")
                .setHeader("MineSkin-Breadcrumb", "0badf00d")
                .body(new Gson().toJson(body));
    }
}
