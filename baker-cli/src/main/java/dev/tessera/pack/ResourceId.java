package dev.tessera.pack;

import java.util.Optional;

/** A namespaced id such as {@code minecraft:block/stone}. None can name a file outside its pack. */
public record ResourceId(String namespace, String path) implements Comparable<ResourceId> {
    public static final String DEFAULT_NAMESPACE = "minecraft";

    public ResourceId {
        if (!isValid(namespace, path)) {
            throw new IllegalArgumentException("not a valid id: " + namespace + ":" + path);
        }
    }

    /** For ids written in code; throws if the text is not one. */
    public static ResourceId of(String text) {
        return parse(text).orElseThrow(() -> new IllegalArgumentException("not a valid id: " + text));
    }

    /** For ids read from a file: empty where the game would refuse the text. */
    public static Optional<ResourceId> parse(String text) {
        int colon = text.indexOf(':');
        String namespace = colon > 0 ? text.substring(0, colon) : DEFAULT_NAMESPACE;
        String path = text.substring(colon + 1);
        return isValid(namespace, path) ? Optional.of(new ResourceId(namespace, path)) : Optional.empty();
    }

    private static boolean isValid(String namespace, String path) {
        return namespace.indexOf('/') < 0 && isValidPath(namespace) && isValidPath(path);
    }

    /** Whether this is segments of {@code a-z 0-9 _ - .} between slashes, none of them empty or only dots. */
    static boolean isValidPath(String path) {
        boolean named = false;
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '_' || c == '-') {
                named = true;
            } else if (c == '/' && named) {
                named = false;
            } else if (c != '.') {
                return false;
            }
        }
        return named;
    }

    // Written out because a record's own are linked at first use, which a cold JVM feels.
    @Override
    public boolean equals(Object other) {
        return other instanceof ResourceId id && path.equals(id.path) && namespace.equals(id.namespace);
    }

    @Override
    public int hashCode() {
        return 31 * namespace.hashCode() + path.hashCode();
    }

    @Override
    public int compareTo(ResourceId other) {
        int order = namespace.compareTo(other.namespace);
        return order != 0 ? order : path.compareTo(other.path);
    }

    @Override
    public String toString() {
        return namespace + ":" + path;
    }
}
