package dev.tessera.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.UUID;

/**
 * The resource pack that players are offered.
 *
 * @param sha1 40 hex digits; the client refuses a download that has another digest
 * @param prompt plain text, or empty
 */
public record PackOffer(String url, String sha1, boolean required, String prompt) {
    /** Follows the content, so that a client's answer about one pack is never taken for another. */
    public UUID id() {
        return UUID.nameUUIDFromBytes(("tessera:" + sha1).getBytes(UTF_8));
    }
}
