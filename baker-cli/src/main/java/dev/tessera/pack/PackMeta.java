package dev.tessera.pack;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.tessera.pack.PackFormat.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.PatternSyntaxException;

/**
 * What {@code pack.mcmeta} says. Forms that the game would refuse as inconsistent are read for what they mean.
 *
 * @param format the format that the pack was made for
 */
record PackMeta(String description, Optional<PackFormat> format, List<Overlay> overlays, List<Filter> filters) {
    static final String FILE = "pack.mcmeta";
    static final PackMeta NONE = new PackMeta("", Optional.empty(), List.of(), List.of());

    private static final int MAX_ENTRIES = 1000;

    /** A folder of files that replace the pack's own in some versions of the game. */
    record Overlay(String directory, Optional<Range> formats, Optional<Range> bounds) {
        boolean appliesTo(GameFormats game, boolean data) {
            boolean old = game.resource().major() <= PackFormat.LAST_WITHOUT_MINOR;
            Optional<Range> range = bounds.isEmpty() || (old && formats.isPresent()) ? formats : bounds;
            return range.isPresent() && range.get().contains(data ? game.data() : game.resource());
        }
    }

    static PackMeta parse(JsonObject root, Consumer<String> problems) {
        JsonObject pack = JsonValues.object(root.get("pack"));
        Optional<Range> range = Range.ofMajors(pack.get("pack_format"));
        range = range.isPresent() ? range : Range.ofBounds(pack);
        range = range.isPresent() ? range : Range.ofMajors(pack.get("supported_formats"));
        return new PackMeta(
                PlainText.of(pack.get("description")),
                range.map(Range::min),
                overlays(entries(root, "overlays", "entries", problems), problems),
                filters(entries(root, "filter", "block", problems), problems));
    }

    private static List<JsonElement> entries(JsonObject root, String section, String key, Consumer<String> problems) {
        List<JsonElement> entries =
                JsonValues.list(JsonValues.object(root.get(section)).get(key));
        if (entries.size() > MAX_ENTRIES) {
            problems.accept("\"" + section + "\" is ignored: it is over the limit of " + MAX_ENTRIES + " entries");
            return List.of();
        }
        return entries;
    }

    private static List<Overlay> overlays(List<JsonElement> entries, Consumer<String> problems) {
        List<Overlay> overlays = new ArrayList<>();
        for (JsonElement element : entries) {
            JsonObject entry = JsonValues.object(element);
            String directory = JsonValues.text(entry.get("directory"));
            Overlay overlay = new Overlay(directory, Range.ofMajors(entry.get("formats")), Range.ofBounds(entry));
            if (directory.isEmpty() || directory.contains("..") || directory.startsWith("/")) {
                problems.accept("overlay \"" + directory + "\" is ignored: it must be a folder in the pack");
            } else if (overlay.formats().isEmpty() && overlay.bounds().isEmpty()) {
                problems.accept("overlay \"" + directory + "\" is ignored: it names no formats");
            } else {
                overlays.add(overlay);
            }
        }
        return overlays;
    }

    private static List<Filter> filters(List<JsonElement> entries, Consumer<String> problems) {
        List<Filter> filters = new ArrayList<>();
        for (JsonElement element : entries) {
            try {
                if (element instanceof JsonObject entry) {
                    filters.add(
                            new Filter(JsonValues.text(entry.get("namespace")), JsonValues.text(entry.get("path"))));
                }
            } catch (PatternSyntaxException e) {
                problems.accept("filter \"" + e.getPattern() + "\" is ignored: " + e.getDescription());
            }
        }
        return filters;
    }
}
