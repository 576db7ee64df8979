package dev.tessera.io;

import java.util.Locale;

/** Keeps text from packs, users and services from steering a terminal or forging a log line. */
public final class Printable {
    private Printable() {}

    /** The text on one line, with control and direction characters spelled out as escapes. */
    public static String line(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (Character.getType(c)) {
                case Character.CONTROL, Character.FORMAT, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                    out.append(String.format(Locale.ROOT, "\\u%04x", c));
                default -> out.appendCodePoint(c);
            }
        });
        return out.toString();
    }
}
