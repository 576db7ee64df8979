package dev.tessera.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.tessera.face.Skip;
import dev.tessera.io.AtomicFiles;
import dev.tessera.io.Printable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What a bake left out, in each form that it is told in. */
record SkipReport(List<Skip> skipped) {
    private static final int MOST_WARNINGS = 25;
    private static final int MOST_STATES = 4;

    /** Every one, with every state. */
    void write(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        skipped.forEach(skip ->
                text.append(Printable.line(line(skip, Integer.MAX_VALUE))).append('\n'));
        AtomicFiles.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** The faults of packs; and all the rest too if the user asked for these very blocks. */
    List<String> warnings(boolean all) {
        List<Skip> told =
                skipped.stream().filter(skip -> all || skip.reason().isFault()).toList();
        List<String> lines = new ArrayList<>();
        told.stream().limit(MOST_WARNINGS).forEach(skip -> lines.add("skipped " + line(skip, MOST_STATES)));
        if (told.size() > MOST_WARNINGS) {
            lines.add("and " + (told.size() - MOST_WARNINGS) + " more like these");
        }
        return lines;
    }

    /** "12 not full cube, 3 see through". */
    String counts() {
        return skipped.stream()
                .collect(Collectors.groupingBy(
                        Skip::reason, TreeMap::new, Collectors.mapping(Skip::block, Collectors.toSet())))
                .entrySet()
                .stream()
                .map(reason ->
                        reason.getValue().size() + " " + reason.getKey().key().replace('_', ' '))
                .collect(Collectors.joining(", "));
    }

    JsonArray toJson() {
        JsonArray json = new JsonArray();
        for (Skip skip : skipped) {
            JsonArray states = new JsonArray();
            skip.states().forEach(states::add);
            JsonObject entry = new JsonObject();
            entry.addProperty("block", skip.block());
            entry.add("states", states);
            entry.addProperty("reason", skip.reason().key());
            entry.addProperty("detail", skip.detail());
            json.add(entry);
        }
        return json;
    }

    private static String line(Skip skip, int mostStates) {
        String states = skip.states().stream()
                .limit(mostStates)
                .map(key -> " [" + key + "]")
                .collect(Collectors.joining());
        String more =
                skip.states().size() > mostStates ? " and " + (skip.states().size() - mostStates) + " more" : "";
        return skip.block() + states + more + ": " + skip.reason().key() + ": " + skip.detail();
    }
}
