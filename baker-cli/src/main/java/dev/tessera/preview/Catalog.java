package dev.tessera.preview;

import com.google.gson.stream.JsonWriter;
import dev.tessera.face.Skip;
import dev.tessera.face.SourceTexture;
import dev.tessera.manifest.BakedBlock;
import dev.tessera.manifest.BakedState;
import dev.tessera.manifest.BiomeTints;
import dev.tessera.manifest.Look;
import dev.tessera.manifest.Shape;
import dev.tessera.manifest.Skin;
import dev.tessera.manifest.Tint;
import dev.tessera.manifest.TintSource;
import dev.tessera.manifest.Variant;
import dev.tessera.skin.CanonicalPng;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** What the page reads on opening. Skins and shapes are numbered, and each is stored once however many blocks use it. */
final class Catalog {
    private final PreviewContent content;
    private final Map<String, Integer> skins = new HashMap<>();
    private final Map<Shape, Integer> shapes = new LinkedHashMap<>();
    private final Map<String, List<BakedBlock>> blocks = new TreeMap<>();
    private final Map<String, SourceTexture> textures = new TreeMap<>();

    Catalog(PreviewContent content, List<Skin> skinOrder) {
        this.content = content;
        skinOrder.forEach(skin -> skins.put(skin.hash(), skins.size()));
        for (BakedBlock block : content.manifest().blocks()) {
            blocks.computeIfAbsent(block.id(), id -> new ArrayList<>()).add(block);
            block.shapes().forEach(shape -> shapes.putIfAbsent(shape, shapes.size()));
            texturesOf(block.id()).forEach(texture -> textures.putIfAbsent(texture.id(), texture));
        }
    }

    /** In the order of their numbers. */
    Collection<Shape> shapes() {
        return shapes.keySet();
    }

    String json() {
        return ScriptJson.of(json -> {
            GeometryTables.write(json.beginObject().name("geometry"));
            writePacks(json.name("packs"));
            writeBiomes(json.name("biomes"));
            writeTextures(json.name("textures"));
            writeSkipped(json.name("skipped"));
            writeBlocks(json.name("blocks"));
            json.endObject();
        });
    }

    private List<SourceTexture> texturesOf(String block) {
        return content.textures().getOrDefault(block, List.of());
    }

    private void writePacks(JsonWriter json) throws IOException {
        json.beginArray();
        for (PreviewContent.PackLabel pack : content.packs()) {
            json.beginObject().name("name").value(pack.name());
            json.name("description").value(pack.description()).endObject();
        }
        json.endArray();
    }

    private void writeBiomes(JsonWriter json) throws IOException {
        json.beginArray();
        for (Map.Entry<String, BiomeTints> biome : content.manifest().biomes().entrySet()) {
            json.beginObject().name("id").value(biome.getKey());
            for (Map.Entry<TintSource, Tint> tint : biome.getValue().tints().entrySet()) {
                json.name(tint.getKey().key()).value(tint.getValue().toString());
            }
            json.name("grassPatches").value(Objects.toString(biome.getValue().grassPatches(), null));
            json.endObject();
        }
        json.endArray();
    }

    private void writeTextures(JsonWriter json) throws IOException {
        json.beginArray();
        for (SourceTexture texture : textures.values()) {
            byte[] png = CanonicalPng.encode(texture.width(), texture.argb());
            json.beginObject().name("id").value(texture.id());
            json.name("png").value(Base64.getEncoder().encodeToString(png)).endObject();
        }
        json.endArray();
    }

    private void writeSkipped(JsonWriter json) throws IOException {
        json.beginArray();
        for (Skip skip : content.skipped()) {
            json.beginObject().name("block").value(skip.block());
            ScriptJson.strings(json.name("states"), skip.states());
            json.name("reason").value(skip.reason().key());
            json.name("fault").value(skip.reason().isFault());
            json.name("detail").value(skip.detail()).endObject();
        }
        json.endArray();
    }

    private void writeBlocks(JsonWriter json) throws IOException {
        json.beginArray();
        for (Map.Entry<String, List<BakedBlock>> block : blocks.entrySet()) {
            json.beginObject().name("id").value(block.getKey());
            ScriptJson.strings(
                    json.name("textures"),
                    texturesOf(block.getKey()).stream().map(SourceTexture::id).toList());
            json.name("bakes").beginArray();
            for (BakedBlock bake : block.getValue()) {
                writeBake(json, bake);
            }
            json.endArray().endObject();
        }
        json.endArray();
    }

    private void writeBake(JsonWriter json, BakedBlock block) throws IOException {
        json.beginObject().name("grid").value(block.grid());
        json.name("tintSource").value(block.tintSource().key());
        ScriptJson.numbers(json.name("skins"), numbersOf(block.skins(), skins));
        ScriptJson.numbers(json.name("shapes"), numbersOf(block.shapes(), shapes));
        json.name("states").beginArray();
        for (BakedState state : block.states()) {
            json.beginObject().name("key").value(state.key()).name("variants").beginArray();
            for (Variant variant : state.variants()) {
                writeLooks(json, variant);
            }
            json.endArray().endObject();
        }
        json.endArray().endObject();
    }

    private static void writeLooks(JsonWriter json, Variant variant) throws IOException {
        json.beginArray();
        for (Look look : variant.looks()) {
            json.beginObject().name("shape").value(look.shape());
            json.name("rotation").value(look.rotation().index());
            if (look.tint() != null) {
                json.name("tint").value(look.tint().toString());
            }
            json.endObject();
        }
        json.endArray();
    }

    private static <T> int[] numbersOf(List<T> items, Map<T, Integer> numbers) {
        return items.stream()
                .mapToInt(item -> Objects.requireNonNull(numbers.get(item)))
                .toArray();
    }
}
