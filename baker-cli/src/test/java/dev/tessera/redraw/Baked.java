package dev.tessera.redraw;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.tessera.cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A bake's folder, seen only through {@code layout}, the skin files and the resource pack. */
final class Baked {
    private Baked() {}

    /** Asserts that heads and item models both draw what is expected of each line, and counts the lines. */
    static int assertExact(Path out, int grid, Function<JsonObject, int[][]> expected) throws IOException {
        Map<String, List<Panel>> heads = new HashMap<>();
        Map<String, List<Panel>> models = new HashMap<>();
        List<String> lines = Run.tessera(out, "layout", out.resolve("heads.json"), "--grid", grid)
                .ok()
                .out()
                .lines()
                .toList();
        try (ItemModels pack = new ItemModels(out.resolve("resource-pack.zip"))) {
            for (String text : lines) {
                JsonObject line = JsonParser.parseString(text).getAsJsonObject();
                int[][] block = expected.apply(line);
                same(
                        "heads",
                        line,
                        block,
                        Redraw.surface(
                                line,
                                grid,
                                hash -> heads.computeIfAbsent(
                                        hash, h -> Heads.read(out.resolve("skins/" + h + ".png")))));
                same(
                        "item models",
                        line,
                        block,
                        Redraw.surface(line, grid, hash -> models.computeIfAbsent(hash, pack::read)));
            }
        }
        return lines.size();
    }

    private static void same(String route, JsonObject line, int[][] expected, int[][] drawn) {
        for (int side = 0; side < 6; side++) {
            int texel = Arrays.mismatch(expected[side], drawn[side]);
            if (texel >= 0) {
                line.remove("chunks");
                throw new AssertionError(route + " differ at texel " + texel + " of the "
                        + Side.OF_BLOCK.get(side).name() + " side of " + line);
            }
        }
    }
}
