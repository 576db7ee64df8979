package dev.tessera.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** Decodes text however an editor saved it: UTF-8, UTF-16 or UTF-32, marked or not, else Windows-1252. */
public final class SavedText {
    private SavedText() {}

    /** The text without its byte-order mark. Line endings stay as they are. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, charsetOf(bytes));
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        return text.substring(start);
    }

    /** Ids and keys are ASCII, so a wrong guess among the legacy code pages can only garble prose. */
    public static Charset charsetOf(byte[] bytes) {
        int first = at(bytes, 0);
        int second = at(bytes, 1);
        if (first == 0 && second == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
            return at(bytes, 2) == 0 && at(bytes, 3) == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
        }
        if ((first == 0xFE && second == 0xFF) || (first == 0 && second > 0)) {
            return UTF_16BE;
        }
        boolean marked = first == 0xEF && second == 0xBB && at(bytes, 2) == 0xBF;
        return marked || isUtf8(bytes) ? UTF_8 : Charset.forName("windows-1252");
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static int at(byte[] bytes, int index) {
        return index < bytes.length ? bytes[index] & 0xFF : -1;
    }
}
