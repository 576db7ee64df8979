package dev.tessera.blocklist;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Cuts a list into entries, dropping comments and what pasting from YAML, JSON or a spreadsheet leaves around ids. */
final class ListText {
    private static final Pattern LINE_END = Pattern.compile("\\R");
    private static final Pattern COMMENT = Pattern.compile("(#|//).*");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x00\\x1a]|\\e\\[[\\d;]*+m");
    private static final Pattern BLOCK_STATE = Pattern.compile("(?<=\\w)\\[[\\w=, ]*+]");
    private static final Pattern BULLET = Pattern.compile("^\\s*+([-*\u2022\u2013]|\\d++[.)])\\s");
    private static final Pattern SEPARATOR = Pattern.compile("[,;|\\t\\[\\]\"'`\\p{Pi}\\p{Pf}\u201e\u3001]");
    private static final Pattern SPACES = Pattern.compile("\\s++");

    private ListText() {}

    static List<Entry> entries(String text) {
        List<Entry> entries = new ArrayList<>();
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        String[] lines = LINE_END.split(plain, -1);
        for (int i = 0; i < lines.length; i++) {
            String line = lines[i];
            for (Pattern noise : List.of(INVISIBLE, COMMENT, BLOCK_STATE, BULLET)) {
                line = noise.matcher(line).replaceAll("");
            }
            for (String cell : SEPARATOR.split(line, -1)) {
                String words = SPACES.matcher(cell).replaceAll(" ").strip();
                if (!words.isEmpty()) {
                    entries.add(new Entry(i + 1, words.replace(" :", ":").replace(": ", ":")));
                }
            }
        }
        return entries;
    }
}
