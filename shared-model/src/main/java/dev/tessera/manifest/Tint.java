package dev.tessera.manifest;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** A colour that the game multiplies into a texture. */
public record Tint(int rgb) implements Comparable<Tint> {
    private static final Pattern TEXT = Pattern.compile("#?[0-9a-fA-F]{6}");

    public Tint {
        rgb &= 0xFFFFFF;
    }

    /** Reads {@code #rrggbb}. The sign is optional because shells and YAML take it for a comment. */
    public static Tint parse(String text) {
        if (!TEXT.matcher(text).matches()) {
            throw new IllegalArgumentException("\"" + text + "\" is not a colour of the form #rrggbb");
        }
        return new Tint(Integer.parseInt(text.substring(text.length() - 6), 16));
    }

    @Override
    public int compareTo(Tint other) {
        return Integer.compare(rgb, other.rgb);
    }

    @Override
    public String toString() {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}
