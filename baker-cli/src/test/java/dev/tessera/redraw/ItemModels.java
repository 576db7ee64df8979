package dev.tessera.redraw;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.tessera.manifest.Skin;
import dev.tessera.pack.Kind;
import dev.tessera.pack.PackStack;
import dev.tessera.pack.ResourceId;
import dev.tessera.pack.png.Image;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The generated resource pack, read as an ordinary pack and drawn by the client's rules for item models. */
final class ItemModels implements AutoCloseable {
    private final PackStack pack;
    private final FileSystem zip;

    ItemModels(Path file) throws IOException {
        pack = PackStack.open(List.of(file), warning -> {
            throw new AssertionError(warning);
        });
        zip = FileSystems.newFileSystem(file);
    }

    List<Panel> read(String hash) {
        JsonObject item =
                definition(new Skin(hash, null).itemModel().split(":", -1)).getAsJsonObject("model");
        assertThat(item.get("type").getAsString()).isEqualTo("minecraft:model");
        JsonObject model = pack.json(Kind.MODEL, id(item.get("model").getAsString()))
                .orElseThrow()
                .root();
        JsonObject box = model.getAsJsonArray("elements").get(0).getAsJsonObject();
        return Side.OF_BLOCK.stream().map(side -> panel(model, box, side)).toList();
    }

    @Override
    public void close() throws IOException {
        pack.close();
        zip.close();
    }

    private Panel panel(JsonObject model, JsonObject box, Side side) {
        V from = V.of(box.getAsJsonArray("from")).times(1 / 16.0);
        V to = V.of(box.getAsJsonArray("to")).times(1 / 16.0);
        V size = to.plus(from.negated());
        V centre = from.plus(to).plus(side.normal().times(size)).times(0.5).plus(new V(-0.5, -0.5, -0.5));
        JsonObject face = box.getAsJsonObject("faces").getAsJsonObject(side.name());
        String variable = face.get("texture").getAsString().substring(1);
        Image sprite = pack.texture(
                        id(model.getAsJsonObject("textures").get(variable).getAsString()))
                .orElseThrow();
        assertThat(sprite.width() % 16 + sprite.height() % 16).isZero();
        int turns = face.has("rotation") ? face.get("rotation").getAsInt() / 90 : 0;
        JsonArray uv = face.getAsJsonArray("uv");
        return new Panel(
                centre.rotated(V.Y, 180),
                side.u().times(size).rotated(V.Y, 180),
                side.v().times(size).rotated(V.Y, 180),
                (i, j) -> {
                    double s = (i + 0.5) / 8;
                    double t = (j + 0.5) / 8;
                    double[] ring = {s, t, 1 - s, 1 - t, s};
                    return sprite.argb(
                            texel(uv, 0, ring[turns], sprite.width()), texel(uv, 1, ring[turns + 1], sprite.height()));
                });
    }

    private static int texel(JsonArray uv, int axis, double along, int size) {
        double start = uv.get(axis).getAsDouble();
        return (int) ((start + along * (uv.get(axis + 2).getAsDouble() - start)) / 16 * size);
    }

    private JsonObject definition(String[] id) {
        try {
            return JsonParser.parseString(Files.readString(zip.getPath("assets", id[0], "items", id[1] + ".json")))
                    .getAsJsonObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ResourceId id(String text) {
        return ResourceId.parse(text).orElseThrow();
    }
}
