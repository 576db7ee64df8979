package dev.tessera.pack;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import dev.tessera.io.SavedText;
import java.io.CharArrayReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;

/** Reads JSON as people save it. Gson's lenient mode does most of it, but has no limits and no trailing commas. */
public final class LenientJson {
    static final int MAX_MEGABYTES = 4;
    static final int MAX_DEPTH = 64;
    static final int MAX_VALUES = 200_000;

    private LenientJson() {}

    /** The first object in the stream; whatever follows it is ignored. */
    public static JsonObject read(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes((MAX_MEGABYTES << 20) + 1);
        if (bytes.length > MAX_MEGABYTES << 20) {
            throw new IOException("larger than the limit of " + MAX_MEGABYTES + " MB for a JSON file");
        }
        try {
            return parse(bytes);
        } catch (IOException e) {
            if (!blankSecondHalves(bytes)) {
                throw e;
            }
            return parse(bytes);
        }
    }

    /** In Shift JIS, GBK and Big5 the second byte of a character can be that of a backslash. */
    private static boolean blankSecondHalves(byte[] bytes) {
        boolean legacy = !SavedText.charsetOf(bytes).name().startsWith("UTF");
        boolean found = false;
        for (int i = 1; legacy && i < bytes.length; i++) {
            if (bytes[i] == '\\' && bytes[i - 1] < 0) {
                bytes[i] = ' ';
                found = true;
            }
        }
        return found;
    }

    private static JsonObject parse(byte[] bytes) throws IOException {
        char[] text = SavedText.decode(bytes).toCharArray();
        JsonReader reader = new JsonReader(new CharArrayReader(text, 0, tidy(text)));
        reader.setStrictness(Strictness.LENIENT);
        try {
            return JsonParser.parseReader(reader).getAsJsonObject();
        } catch (JsonParseException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            String problem = String.valueOf(cause.getMessage()).replaceFirst("(?s)( path \\$|\nSee ).*", "");
            throw new IOException("not valid JSON (" + problem + ")", e);
        }
    }

    /** Blanks comments and spare commas in place, so that errors keep their line and column. Returns the end. */
    private static int tidy(char[] text) throws IOException {
        int depth = 0;
        int values = 0;
        int previous = -1;
        for (int i = 0; i < text.length; i++) {
            char c = text[i];
            char last = previous < 0 ? 0 : text[previous];
            if (c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'))) {
                text[i] = c == '\n' ? c : ' ';
                continue;
            } else if (c == '/' || c == '#') {
                int end = blankComment(text, i);
                if (end > i) {
                    i = end - 1;
                    continue;
                }
            }
            if (depth == 0 && c != '{') {
                throw new IOException("not a JSON object: it should start with {");
            } else if (c == '"' || c == '\'') {
                i = closingQuote(text, i);
            } else if (c == ',' && (last == ',' || last == '[' || last == '{')) {
                text[i] = ' ';
                continue;
            } else if (c == '{' || c == '[' || c == ',' || c == ';') {
                depth += c == '{' || c == '[' ? 1 : 0;
                checkLimits(depth, ++values);
            } else if (c == '}' || c == ']') {
                if (last == ',') {
                    text[previous] = ' ';
                }
                if (--depth == 0) {
                    return i + 1;
                }
            }
            previous = i;
        }
        if (previous < 0) {
            throw new IOException("the file is empty");
        }
        return text.length;
    }

    private static void checkLimits(int depth, int values) throws IOException {
        if (depth > MAX_DEPTH) {
            throw new IOException("nested deeper than the limit of " + MAX_DEPTH + " levels");
        } else if (values > MAX_VALUES) {
            throw new IOException("holds more than the limit of " + MAX_VALUES + " values");
        }
    }

    /** On the way, a backslash that escapes nothing, as in a Windows path, becomes a slash. */
    private static int closingQuote(char[] text, int opening) {
        int i = opening + 1;
        while (i < text.length && text[i] != text[opening]) {
            if (text[i] == '\\' && !isEscape(text, i + 1)) {
                text[i] = '/';
            }
            i += text[i] == '\\' ? 2 : 1;
        }
        return Math.min(i, text.length - 1);
    }

    private static boolean isEscape(char[] text, int at) {
        if (at + 4 < text.length && text[at] == 'u') {
            return new String(text, at + 1, 4).chars().allMatch(HexFormat::isHexDigit);
        }
        return at < text.length && "\"'\\/bfnrt".indexOf(text[at]) >= 0;
    }

    /** Returns where the comment ends, which is its start if there is none. */
    private static int blankComment(char[] text, int start) {
        char second = start + 1 < text.length ? text[start + 1] : 0;
        int end = start;
        if (text[start] == '#' || second == '/') {
            while (end < text.length && text[end] != '\n' && text[end] != '\r') {
                end++;
            }
        } else if (second == '*') {
            end = Math.min(start + 4, text.length);
            while (end < text.length && (text[end - 2] != '*' || text[end - 1] != '/')) {
                end++;
            }
        }
        for (int i = start; i < end; i++) {
            text[i] = text[i] == '\n' ? '\n' : ' ';
        }
        return end;
    }
}
