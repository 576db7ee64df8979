package dev.tessera.blocklist;

import dev.tessera.io.Failures;
import dev.tessera.io.InputException;
import dev.tessera.io.SavedText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A typed list, matched against the blocks that exist.
 *
 * @param ids in the order typed, without repeats
 * @param unknown a sentence for each name that is not a block
 * @param ambiguous a sentence for each entry that could be read in two ways
 */
public record BlockList(List<String> ids, List<String> unknown, List<String> ambiguous) {
    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_EXPLAINED = 20;
    private static final int MAX_SHOWN_LENGTH = 80;

    /** Reads a file in whatever encoding it was saved. */
    public static BlockList read(Path file, Collection<String> knownIds) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        } catch (IOException e) {
            throw new InputException(file + ": " + Failures.reason(e), e);
        }
        if (bytes.length > MAX_BYTES) {
            throw new InputException(file + ": over the limit of 1 MB for a block list");
        }
        String text = SavedText.decode(bytes);
        if (text.startsWith("PK\003\004") || text.startsWith("{\\rtf")) {
            throw new InputException(file + ": not plain text; save the list as a .txt file");
        }
        return match(text, new KnownBlocks(knownIds), file + " line ");
    }

    /** Reads the value of an option. */
    public static BlockList parse(String text, Collection<String> knownIds) {
        return match(text, new KnownBlocks(knownIds), "");
    }

    private static BlockList match(String text, KnownBlocks known, String lineLabel) {
        Set<String> ids = new LinkedHashSet<>();
        Map<String, String> unknown = new LinkedHashMap<>();
        Set<String> ambiguous = new LinkedHashSet<>();
        for (Entry entry : ListText.entries(text)) {
            String place = lineLabel.isEmpty() ? "" : lineLabel + entry.line() + ": ";
            List<String> words = List.of(entry.text().split(" ", -1));
            long blocks =
                    words.stream().filter(word -> known.find(word).isPresent()).count();
            boolean oneName = known.find(entry.text()).isPresent();
            if (oneName && blocks > 1 && blocks == words.size()) {
                ambiguous.add(place + "\"" + entry.text() + "\" is read as one block; put commas between several");
            }
            // Half a match is likelier a mistyped "oak log" than two blocks.
            oneName |= blocks < words.size() && unknown.size() < MAX_EXPLAINED && isSlip(entry.text(), known);
            for (String name : oneName ? List.of(entry.text()) : words) {
                known.find(name).ifPresentOrElse(ids::add, () -> unknown.putIfAbsent(name, place));
            }
        }
        return new BlockList(List.copyOf(ids), explain(unknown, known), List.copyOf(ambiguous));
    }

    private static boolean isSlip(String words, KnownBlocks known) {
        return words.contains(" ")
                && !words.contains("_")
                && known.nearest(words)
                        .filter(id -> id.split("_", -1).length == words.split(" ", -1).length)
                        .isPresent();
    }

    private static List<String> explain(Map<String, String> placeByName, KnownBlocks known) {
        List<String> sentences = new ArrayList<>();
        for (Map.Entry<String, String> unknown : placeByName.entrySet()) {
            if (sentences.size() == MAX_EXPLAINED) {
                sentences.add("and " + (placeByName.size() - MAX_EXPLAINED) + " more unknown blocks");
                break;
            }
            String name = unknown.getKey();
            String shown = name.length() > MAX_SHOWN_LENGTH ? name.substring(0, MAX_SHOWN_LENGTH) + "..." : name;
            sentences.add(unknown.getValue() + "unknown block \"" + shown + "\""
                    + known.nearest(name)
                            .map(id -> "; did you mean " + id + "?")
                            .orElse(""));
        }
        return List.copyOf(sentences);
    }
}
